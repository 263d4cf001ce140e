// Drives the npm peers: node peers.js PEER HOST PORT. Clients ask a simulated press for load table
// 1 and print the eight bytes of its answer.
"use strict";

const net = require("net");
const [peer, host, port] = process.argv.slice(2);
const request = Buffer.from("204040a000000000", "hex");
const image = Buffer.concat([Buffer.alloc(4), request]);

const pause = () => new Promise(resolve => setTimeout(resolve, 10));
const call = (object, method, ...args) => new Promise((resolve, reject) =>
    object[method](...args, (error, value) => error ? reject(error) : resolve(value)));

async function printAnswer(read) {
    let reply = await read();
    for (; reply[0] !== request[0]; reply = await read())
        await pause();
    console.log(`answer ${Buffer.from(reply).toString("hex")}`);
    process.exit(0);
}

const peers = {
    async explicit() {
        const adapter = new (require("st-ethernet-ip").Controller)(false);
        await adapter.connect(host, 0, false);
        console.log((await adapter.getAttributeSingle(1, 1, 7)).subarray(1).toString());
        await adapter.setAttributeSingle(4, 150, 3, image);
        await printAnswer(async () => (await adapter.getAttributeSingle(4, 100, 3)).subarray(4));
    },

    // It always receives on port 2222, so it takes the loopback address that PORT names.
    async cyclic() {
        const scanner = new (require("st-ethernet-ip").IO.Scanner)(2222, port);
        const connection = scanner.addConnection({
            configInstance: {assembly: 1, size: 0},
            outputInstance: {assembly: 150, size: 12},
            inputInstance: {assembly: 100, size: 12},
        }, 50, host);
        connection.outputData = image;
        await printAnswer(() => connection.inputData.subarray(4));
    },

    async nodes7() {
        const plc = new (require("nodes7"))({silent: true});
        await call(plc, "initiateConnection", {host, port: Number(port), rack: 0, slot: 1});
        await call(plc, "writeItems", "QB260.8", [...request]);
        plc.addItems(["IB260.8", "I256.5"]);
        console.log(`OK is ${(await call(plc, "readAllItems"))["I256.5"]}`);
        await printAnswer(async () => (await call(plc, "readAllItems"))["IB260.8"]);
    },

    async mcprotocol(input = "D1000,4", output = "D1100,4") {
        const plc = new (require("mcprotocol"))();
        await call(plc, "initiateConnection", {host, port: Number(port), frame: "3E"});
        // It judges a write's reply by the 1E frame's subheader, and so calls every 3E write bad.
        const words = [0, 2, 4, 6].map(at => request.readInt16LE(at));
        await new Promise(resolve => plc.writeItems(output, words, resolve));
        plc.addItems(input);
        await printAnswer(async () =>
            Buffer.from(Int16Array.from((await call(plc, "readAllItems"))[input]).buffer));
    },

    "mcprotocol-r": () => peers.mcprotocol("R1000,4", "R1100,4"),

    // A PLC whose controller echoes each request with 1234 as its data. Prints its port.
    async snap7() {
        const free = net.createServer();
        await call(free, "listen", 0, host);
        const chosen = free.address().port;
        await call(free, "close");

        const server = new (require("node-snap7").S7Server)();
        server.SetParam(server.LocalPort, chosen);
        for (const area of [server.srvAreaPE, server.srvAreaPA])
            server.RegisterArea(area, Buffer.alloc(512));
        server.RegisterArea(server.srvAreaDB, 10, Buffer.alloc(32));
        const answer = (from, to) => {
            from.copy(to, 0, 0, 8);
            to.writeInt32LE(from[1] & 0x40 ? 1234 : 0, 4);
            to[3] = to.subarray(0, 8).reduce((sum, byte) => sum + byte, -to[3]);
        };
        setInterval(() => {
            const inputs = server.GetArea(server.srvAreaPE);
            answer(server.GetArea(server.srvAreaPA).subarray(260), inputs.subarray(260));
            answer(server.GetArea(server.srvAreaDB, 10).subarray(4), inputs.subarray(4));
            server.SetArea(server.srvAreaPE, inputs);
        }, 5);
        await call(server, "StartTo", host);
        console.log(chosen);
    },
};

peers[peer]().catch(error => {
    console.error(error);
    process.exit(1);
});
