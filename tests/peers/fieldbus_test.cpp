// Our links and simulators against implementations that others wrote, all on loopback.

#include "tests/support/process.h"
#include "tests/support/rig.h"

#include <QUrl>

namespace fb::test {
namespace {

constexpr const char* loadTableAnswer = "answer 2040406dc4090000";

void findNpmPeers() {
    static const Run installed = runProgram(sourcePath("tests/peers/install-npm"), {});
    ASSERT_EQ(installed.code, 0) << installed.err.toStdString();
    qputenv("NODE_PATH", installed.out.trimmed().toUtf8() + "/node_modules");
}

QString runNpmPeer(const QString& peer, const QString& host, const QString& port) {
    findNpmPeers();
    const Run run = runProgram("node", {sourcePath("tests/peers/peers.js"), peer, host, port});
    return run.out + run.err;
}

QString portOf(const Rig& rig) {
    return QString::number(QUrl(rig.address()).port());
}

/// A loopback address of this process's own, on which the standard ports are free.
QString ownLoopback(int last) {
    const qint64 id = QCoreApplication::applicationPid();
    return QStringLiteral("127.%1.%2.%3").arg(id / 256 % 250 + 1).arg(id % 256).arg(last);
}

TEST(Peers, PymodbusServesOurClientInBothByteOrders) {
    for (const QString order : {"high-first", "low-first"}) {
        Background server("/usr/bin/python3",
                          {sourcePath("tests/peers/modbus_controller.py"), order});
        Probe probe("cps-press+modbus://127.0.0.1:" + server.nextLine() + "?order=" + order);
        EXPECT_EQ(probe.text("peak-load"), "12.34");
        EXPECT_EQ(probe.text("peak-stroke"), "-0.50");
        EXPECT_TRUE(failsWith(probe.read("final-load"), Cause::Refused, "254"));
        EXPECT_TRUE(succeeded(probe.write({"load.1=-7.25"})));
    }
}

TEST(Peers, MbpollRunsTheHandshakeOnOurServer) {
    Rig rig("cps-press", {"cycle=0", "order=low-first"}, "modbus://127.0.0.1:0");
    const QStringList common{"-0", "-1", "-o", "10", "-p", portOf(rig), "-r", "2"};
    EXPECT_EQ(runProgram("mbpoll", common + QStringList{"-t", "4:hex", "127.0.0.1", "0x4020",
                                                        "0xA040", "0", "0"})
                  .code,
              0);
    const auto read =
        runProgram("mbpoll", common + QStringList{"-t", "3:hex", "-c", "4", "127.0.0.1"});
    EXPECT_TRUE(contains(read.out.simplified(), "[2]: 0x4020 [3]: 0x6D40 [4]: 0x09C4 [5]: 0x0000"));
}

TEST(Peers, StEthernetIpUsesOurAdapterExplicitlyAndCyclically) {
    for (const QString peer : {"explicit", "cyclic"}) {
        Rig rig("cps-press", {"cycle=0"}, "enip://" + ownLoopback(1) + ":44818");
        const QString output = runNpmPeer(peer, ownLoopback(1), ownLoopback(2));
        EXPECT_TRUE(contains(output, loadTableAnswer));
        EXPECT_TRUE(peer == u"cyclic" || output.contains("Fieldbench simulator"));
    }
}

TEST(Peers, Nodes7AndMcprotocolUseOurPlcs) {
    Rig siemens("cps-press", {"cycle=0"}, "s7://127.0.0.1:0");
    const QString output = runNpmPeer("nodes7", "127.0.0.1", portOf(siemens));
    EXPECT_TRUE(contains(output, loadTableAnswer));
    EXPECT_TRUE(contains(output, "OK is true"));
    Rig mitsubishi("cps-press", {"cycle=0"}, "slmp://127.0.0.1:0");
    EXPECT_TRUE(
        contains(runNpmPeer("mcprotocol", "127.0.0.1", portOf(mitsubishi)), loadTableAnswer));
    Rig files("cps-press", {"cycle=0", "in=L0,R1000", "out=L32,ZR1100"}, "slmp://127.0.0.1:0");
    EXPECT_TRUE(contains(runNpmPeer("mcprotocol-r", "127.0.0.1", portOf(files)), loadTableAnswer));
}

TEST(Peers, Snap7ServesOurClient) {
    findNpmPeers();
    Background server("node", {sourcePath("tests/peers/peers.js"), "snap7", ownLoopback(3)});
    const QString plc = "cps-press+s7://" + ownLoopback(3) + u':' + server.nextLine();
    EXPECT_EQ(Probe(plc + "?role=master").text("peak-load"), "12.34");
    EXPECT_EQ(Probe(plc + "?role=master&in=IB0&out=DB10.DBB0&slot=2").text("load.1"), "12.34");
    EXPECT_TRUE(
        failsWith(Probe(plc + "?in=DB11.DBB0").read("pout"), Cause::Refused, "does not exist"));
}

TEST(Peers, TsharkFindsNothingMalformed) {
    const std::vector<std::tuple<QString, QString, QStringList>> cases{
        {"modbus", "", {":modbus"}},
        {"enip", "", {":cip:cipcm", ":cipio"}},
        {"enip", "&io=explicit", {":enip:cip"}},
        {"s7", "", {":cotp:s7comm"}}};
    for (const auto& [link, query, layers] : cases) {
        Rig rig("cps-press", {"cycle=0", "role=master"}, link + "://127.0.0.1:0");
        const QString capture = scratch(link + QString::number(query.size()) + ".pcapng");
        ASSERT_EQ(runCli({"write", rig.address() + query, "load.1=12.34", "--yes", "--timeout",
                          "10000", "--capture", capture})
                      .code,
                  0);
        const auto decoded =
            runProgram("tshark", {"-n", "-r", capture, "-T", "fields", "-e", "frame.protocols",
                                  "-e", "_ws.malformed", "-e", "_ws.expert.message"});
        for (const QString& layer : layers)
            EXPECT_TRUE(contains(decoded.out, layer));
        EXPECT_FALSE(contains(decoded.out.toLower(), "malformed"));
    }
}

TEST(Peers, TsharkReadsTheStatusAndTheSizesOfAnOddAdapterAsWeDo) {
    Rig rig("cps-press", {"cycle=0", "out-header=no", "in-header=yes"}, "enip://127.0.0.1:0");
    const QString capture = scratch("headers.pcapng");
    ASSERT_EQ(
        runCli({"read", rig.address(), "load.1", "--timeout", "10000", "--capture", capture}).code,
        0);
    const auto column = [&](const QString& field) {
        return runProgram("tshark", {"-n", "-r", capture, "-T", "fields", "-e", field})
            .out.simplified();
    };
    EXPECT_EQ(column("cip.cm.fwo.consize"), "18,14 14,14 14,18");
    EXPECT_EQ(column("cip.cm.ext_status"), "0x0127 0x0128");
    EXPECT_TRUE(contains(column("cip.id.status"), "0x0030"));
}

TEST(Cli, TheMonitorRoleRefusesToWriteAndTheCpsVerbsWork) {
    Rig rig("cps-nutrunner", {"cycle=0", "mode=dynamic4x", "labels=simulator"},
            "slmp://127.0.0.1:0");
    EXPECT_EQ(runCli({"write", rig.address(), "utility=1", "--yes"}).code, 2);
    EXPECT_EQ(runCli({"cps-image", rig.address(), "--count", "1", "--json"}).json()["state"],
              "Idle: nothing is asked.");
    const QString master = rig.address() + "&role=master";
    EXPECT_TRUE(contains(runCli({"cps-test", master}).out, "SIM0001234"));
    EXPECT_EQ(runCli({"cps-alarms", master, "--json"}).json()["history"].toArray().size(), 4);
    EXPECT_TRUE(contains(runCli({"cps-program", master, "2"}).out,
                         "When at or above the value (H): end the program"));
    EXPECT_TRUE(contains(runCli({"cps-frame", "cps-press", "read", "peak-load"}).out.simplified(),
                         "D1101 4300"));
    EXPECT_EQ(runCli({"cps-frame", "cps-press", "4003", "4400", "0000", "0000"}).code, 2);
    EXPECT_EQ(runCli({"cps-tags", "cps-press", "-o", scratch("tags.csv")}).code, 0);
    EXPECT_TRUE(
        contentsOf(scratch("tags.csv")).contains("To_CPS_START,out,Bool,0,3,Y1003,%Q256.3"));
}

} // namespace
} // namespace fb::test
