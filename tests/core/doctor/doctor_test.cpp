#include "core/capture/dissector.h"
#include "core/doctor/doctor.h"
#include "core/doctor/subnet.h"
#include "core/link/system.h"
#include "protocols/registry.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"

#include <QTimer>

namespace fb {
namespace {

using namespace test;

struct Seen {
    QString text;
    QStringList found;
    std::vector<Frame> frames;
};

Seen consult(const QString& target, std::pair<int, int> stations = {1, 3}) {
    ScanRequest request = must(ScanRequest::parse(target, allKinds()));
    Seen seen;
    request.stations = stations;
    request.settings = {.timeout = Milliseconds(400),
                        .sink = [&](Frame frame) { seen.frames.push_back(std::move(frame)); }};
    Job job;
    const Diagnosis diagnosis = diagnose(request, job);
    for (const Observation& observation : diagnosis.observations)
        seen.text += observation.text + u'\n';
    for (const DeviceAddress& address : diagnosis.found)
        seen.found << address.toString();
    return seen;
}

QString whereOf(const QString& address) {
    return address.section(u'+', 1).section(u'?', 0, 0);
}

TEST(Doctor, ListsOnlyTheAxesThatExist) {
    const Rig rig("dsp3000", {"axes=2", "cycle=0"});
    const test::Run run =
        runCli({"scan", rig.address().replace("axis=1", "axis=9"), "--timeout", "5000"});
    EXPECT_EQ(run.code, 0);
    EXPECT_TRUE(contains(run.err, "Axis 9 is not connected"));
    EXPECT_EQ(run.out, rig.address(0) + u'\n' + rig.address(1) + u'\n');
}

TEST(Doctor, GivesNoOtherConverterThisOnesConfiguration) {
    const Rig rig("cmc10b", {"converters=2"});
    const QString named =
        rig.address() + "&config=" + sourcePath("tests/fixtures/cmc10b-configuration-v1.json");
    const Seen seen = consult(named, {1, 2});
    ASSERT_EQ(seen.found.size(), 2);
    EXPECT_TRUE(contains(seen.found[0], "config="));
    EXPECT_EQ(seen.found[1], rig.address(1));
}

TEST(Doctor, FindsTheOtherTransportBehindAClosedPort) {
    const Rig rig("dsp3000", {"axes=1", "cycle=0"}, "udp://127.0.0.1:0");
    const Seen seen = consult(rig.address().replace("+udp", "+tcp"));
    EXPECT_TRUE(contains(seen.text, "refused the connection"));
    EXPECT_EQ(seen.found, QStringList{rig.address()});
}

TEST(Doctor, TellsWhichProtocolIsOnALineAndOnlyReads) {
    Rig rig("vc2", {}, "pty");
    rig.setFaults({"echo"});
    const Seen seen = consult(whereOf(rig.address()), {1, 2});
    EXPECT_TRUE(contains(seen.found.join(u' '), "vc2+serial"));
    EXPECT_TRUE(contains(seen.text, "echoes"));
    for (const Frame& frame : seen.frames) {
        const DeviceAddress address = must(DeviceAddress::parse(frame.source->address, allKinds()));
        if (frame.direction == Direction::ToDevice)
            for (const PointMention& point :
                 explain(frame, *address.kind().makeDissector(address), Detail::Summary).points)
                EXPECT_FALSE(point.written) << toHex(frame.bytes).toStdString();
    }
}

TEST(Doctor, FindsTheBaudRate) {
    // A drive that understands only 19200 baud: the pseudo-terminal keeps the rate, though it
    // applies none.
    const DeviceKind* kind = must(findKind(allKinds(), "vc2"));
    const auto chain = must(kind->makeSimulator(must(simulationSettings(*kind, "pty", {}))));
    const PseudoTerminal terminal = must(openPseudoTerminal());
    QByteArray heard;
    QTimer serve;
    QObject::connect(&serve, &QTimer::timeout, [&] {
        heard += readPseudoTerminal(terminal);
        for (FrameScan scan; !heard.isEmpty() && (scan = chain->scanRequest(heard)).length > 0;
             heard.remove(0, scan.length))
            if (scan.state == FrameScan::State::Complete && actualBaudRate(terminal.slave) == 19200)
                writePseudoTerminal(terminal, chain->respond(heard.first(scan.length), {}).bytes);
    });
    serve.start(2);
    const Seen seen = consult("vc2+serial://" + terminal.path + "?baud=4800", {1, 1});
    EXPECT_TRUE(contains(seen.text, "runs at 19200 8N2, not at 4800 8N2"));
    EXPECT_TRUE(contains(seen.found.value(0), "baud=19200"));
    closePseudoTerminal(terminal);
}

TEST(Doctor, StaysSilentOnALineThatHasAMaster) {
    const PseudoTerminal terminal = must(openPseudoTerminal());
    QTimer master;
    QObject::connect(&master, &QTimer::timeout, [&] {
        writePseudoTerminal(terminal, "\x05"
                                      "FFFFWW0R00370112343D\r\n");
    });
    master.start(10);
    const Seen seen = consult("serial://" + terminal.path);
    EXPECT_TRUE(contains(seen.text, "nothing was sent"));
    EXPECT_TRUE(contains(seen.text, "VC II"));
    EXPECT_EQ(readPseudoTerminal(terminal), QByteArray());
    closePseudoTerminal(terminal);
}

TEST(Doctor, NamesAMissingPortAndAnotherSubnet) {
    const test::Run run = runCli({"scan", "serial://" + scratch("ttyUSB7")});
    EXPECT_EQ(run.code, 3);
    EXPECT_TRUE(contains(run.err, "does not exist"));
    const QList<LocalAddress> laptop{{QHostAddress("198.51.100.7"), 24}};
    EXPECT_TRUE(contains(subnetProblem("192.0.2.10", laptop), "192.0.2.x"));
    EXPECT_EQ(subnetProblem("198.51.100.10", laptop), "");
}

TEST(Check, WritesASummaryAndACaptureForEveryKind) {
    for (const DeviceKind* kind : allKinds()) {
        const QString id = kind->info().id;
        const LinkKind& link = kind->info().links.front();
        const Rig rig(id, {},
                      link.transport == Transport::Serial ? "pty" : link.scheme + "://127.0.0.1:0");
        const test::Run run =
            runCli({"check", rig.address(), "-o", scratch(id), "--json", "--timeout", "5000"});
        EXPECT_EQ(run.code, 0) << (run.out + run.err).toStdString();
        EXPECT_FALSE(run.json()["checks"].toArray().isEmpty());
        EXPECT_TRUE(contains(contentsOf(scratch(id + "/summary.txt")), "[holds]"));
        EXPECT_GT(runCli({"frames", scratch(id + "/capture.pcapng"), "--count"}).out.toInt(), 0);
    }
}

} // namespace
} // namespace fb
