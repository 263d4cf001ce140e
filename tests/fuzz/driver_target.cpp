// Each driver against its simulator, whose replies the input damages.

#include "core/device/cycle_reader.h"
#include "core/link/link.h"
#include "core/session/session.h"
#include "core/simulator/simulator.h"
#include "core/value/bytes.h"
#include "tests/fuzz/targets.h"
#include "tests/fuzz/wires.h"

// A target looks for crashes. Whether its input is taken or refused does not matter.
#pragma GCC diagnostic ignored "-Wunused-result"

namespace fb::test {
namespace {

/// `edits` has four bytes for each: which reply, two for where in it, and the byte to put there.
class DamagingChannel final : public Channel {
public:
    DamagingChannel(const KindOnLink& wire, QByteArray edits)
        : wire_(wire), edits_(std::move(edits)) {}
    ~DamagingChannel() override { wire_.simulator().clientLeft(client_); }
    Q_DISABLE_COPY_MOVE(DamagingChannel)

    Status open(Milliseconds /*timeout*/, const Job& /*job*/) override {
        reset();
        open_ = true;
        return {};
    }
    void close() override { open_ = false; }
    bool isOpen() const override { return open_; }

    Status send(const QByteArray& bytes) override {
        Simulator& simulator = wire_.simulator();
        eachFrame(
            bytes, [&](QByteArrayView rest) { return simulator.scanRequest(rest); },
            [&](const QByteArray& request) {
                deliver(damaged(simulator.respond(request, client_).bytes));
            });
        return {};
    }

private:
    QByteArray damaged(const QByteArray& sound) {
        QByteArray reply = sound;
        for (qsizetype at = 0; at + 4 <= edits_.size() && !reply.isEmpty(); at += 4)
            if (byteAt(edits_, at) == replies_)
                reply[(byteAt(edits_, at + 1) + 256 * byteAt(edits_, at + 2)) % reply.size()] =
                    edits_[at + 3];
        ++replies_;
        return reply == sound ? sound : wire_.dissector->withChecksum(reply, true).value_or(reply);
    }

    const KindOnLink& wire_;
    QByteArray edits_;
    Client client_{2, "127.0.0.1"};
    int replies_ = 0;
    bool open_ = false;
};

constexpr int driverJobs = 4;

void fuzzDrivers(const QByteArray& input) {
    const KindOnLink& wire = wireOf(input);
    Endpoint endpoint = wire.address.endpoint();
    endpoint.serial.reset(); // which spares the wait for the wire
    Session session(
        wire.address, wire.catalog, {.timeout = Milliseconds(1), .retries = 0},
        std::make_shared<Link>(endpoint, std::make_unique<DamagingChannel>(wire, input.mid(2))));
    Device& device = session.device();
    Job job;
    job.setDeadline(Milliseconds(30));
    switch (input.size() < 2 ? 0 : byteAt(input, 1) % driverJobs) {
    case 0: device.identify(job); break;
    case 1: readCycle(device, {{}, 0}, job); break;
    case 2: device.checkAssumptions(job); break;
    default:
        const Points points = firstOf(wire.catalog->settings(), 70);
        if (const auto readings = device.read(points, job);
            readings && readings->size() != points.size())
            throw std::runtime_error("a driver gave another number of readings than was asked for");
    }
}

Seeds driverSeeds() {
    Seeds seeds;
    for (int wire = 0; wire < std::ssize(wires()); ++wire)
        for (int job = 0; job < driverJobs; ++job)
            seeds.push_back(bytesOf({wire, job, job, 12, 0, '9'}));
    return seeds;
}

} // namespace

FuzzTarget driverTarget() {
    return {"drivers", fuzzDrivers, driverSeeds};
}

} // namespace fb::test
