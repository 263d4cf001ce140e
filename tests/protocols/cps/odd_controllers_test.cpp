// Controllers that read the manual otherwise than our simulator does.

#include "core/backup/snapshot.h"
#include "core/simulator/simulator_host.h"
#include "protocols/cps/codec/dynamic_frame.h"
#include "protocols/cps/codec/signal_bits.h"
#include "protocols/fieldbus/fieldbus.h"
#include "tests/protocols/cps/support.h"

#include <atomic>

namespace fb::cps {
namespace {

/// Gives the reply to each standard frame that has VALID.
using Answering = std::function<QByteArray(QByteArray request)>;

class ScriptedController final : public fieldbus::ImageDevice {
public:
    /// With `byEdge`, it takes a request only as VALID comes on.
    ScriptedController(Answering answer, bool byEdge)
        : answer_(std::move(answer)), byEdge_(byEdge) {}

    QByteArray input() override { return in_; }
    QByteArray output() override { return out_; }
    void setOutput(const QByteArray& image) override {
        const QByteArray request = image.sliced(4);
        const bool ignored =
            byEdge_ && isValid(Model::Press, request) && isValid(Model::Press, out_.sliced(4));
        if (std::exchange(out_, image) != image && !ignored)
            in_.replace(4, 8, isValid(Model::Press, request) ? answer_(request) : request);
    }
    void powerCycle() override { in_ = out_.fill('\0'); }

private:
    Answering answer_;
    bool byEdge_;
    QByteArray in_ = QByteArray(12, '\0');
    QByteArray out_ = in_;
};

/// A static controller whose card loses the first data that it is sent, as in a restart.
class ForgetfulController final : public fieldbus::ImageDevice {
public:
    QByteArray input() override { return out_.first(4).leftJustified(12, '\0'); }
    QByteArray output() override { return out_; }
    void setOutput(const QByteArray& image) override {
        out_ = image;
        strobed_ = strobed_ || hasStrobe(image);
        if (longAt(image, 4) != 0 && !std::exchange(forgot_, true))
            powerCycle();
    }
    void powerCycle() override { out_.fill('\0'); }

    bool wasStrobed() const { return strobed_; }

private:
    QByteArray out_ = QByteArray(12, '\0');
    bool forgot_ = false;
    std::atomic<bool> strobed_ = false;
};

std::unique_ptr<SimulationThread> serve(const QString& kind,
                                        const std::shared_ptr<fieldbus::ImageDevice>& device,
                                        const QString& link = "modbus", const QString& query = {}) {
    return must(SimulationThread::start([&] {
        const SimulationSettings settings{must(ListenAddress::parse(on(link)))};
        const QString options = query + "listen=0";
        const auto server = must(fieldbus::fieldbusOf(link).makeServer(
            {device, {12, 2}, loosely(kind + u'+' + link + u'?' + options).options()}));
        return SimulatorHost::start(server, settings, {kind, {options}, Transport::Tcp});
    }));
}

std::unique_ptr<SimulationThread> serve(const QString& kind, const Answering& answer,
                                        bool byEdge = false) {
    return serve(kind, std::make_shared<ScriptedController>(answer, byEdge));
}

QByteArray withData(QByteArray request, quint32 data) {
    putLong(request, 4, data);
    return sealed(request);
}

/// Nothing of the request, not even VALID.
QByteArray bareRefusal(int code) {
    return sealed(bytesOf({code, 0x80, 0, 0, 0, 0, 0, 0}));
}

TEST(OddControllers, RefusalsThatAllLookAlikeGoToTheRightPoints) {
    const auto press = serve("cps-press", [](const QByteArray& request) {
        return request[0] == 3 ? withData(request, 1234) : bareRefusal(FormatError);
    });
    Probe probe(press->addresses().first());
    const Readings readings = must(probe.device().read(
        must(probe.session().catalog().expandAll({"code.26,code.200,code.3,table.141"})),
        probe.job));
    EXPECT_TRUE(failsWith(readings[0], Cause::Refused, "254"));
    EXPECT_TRUE(failsWith(readings[1], Cause::Refused, "254"));
    EXPECT_EQ(readings[2], Value(number("12.34")));
    EXPECT_TRUE(failsWith(readings[3], Cause::Refused, "254"));
}

TEST(OddControllers, Error252MeansAnUnknownNumberOnlyIfItLasts) {
    const auto nut = serve("cps-nutrunner", [busy = true](const QByteArray& request) mutable {
        const int parameter = byteAt(request, 1) & 0x1F;
        const bool refuses = parameter > 2 || (parameter == 1 && std::exchange(busy, false));
        return refuses ? bareRefusal(OtherError) : withData(request, 7);
    });
    Probe probe(nut->addresses().first());
    const Points points =
        must(probe.session().catalog().expandAll({"program1.129.0..5", "program2.129.0..5"}));
    const Snapshot backup = must(takeSnapshot(probe.session(), points, probe.job));
    EXPECT_EQ(backup.entries.size(), 6U);
    EXPECT_EQ(backup.unreadCount(), 0U);
}

TEST(OddControllers, AReadWhoseDamageIsLatchedIsAskedAgain) {
    const auto press = serve("cps-press", [asked = 0](const QByteArray& request) mutable {
        asked += request[0] == 3 ? 1 : 0;
        return asked == 1   ? refusalTo(request, ChecksumError)
               : asked == 2 ? spoiled(withData(request, 9))
                            : withData(request, 1234);
    });
    EXPECT_EQ(Probe(press->addresses().first()).text("peak-load"), "12.34");
}

TEST(OddControllers, ACycleThatEndedUnseenIsNotReadAsZeros) {
    // The cycle is counted at once, and its values follow 10 ms later (press 7.5.2).
    const auto press =
        serve("cps-press",
              [ended = std::optional<Clock::time_point>()](const QByteArray& request) mutable {
                  if (request[0] == OperationsCode && !ended)
                      ended = Clock::now();
                  const bool early = ended && Clock::now() - *ended < Milliseconds(10);
                  return withData(request, request[0] == 3 && early ? 0 : 1234);
              });
    Probe probe(press->addresses().first());
    EXPECT_EQ(must(probe.device().lastResult(probe.job)).number("peak-load"), number("12.34"));
}

TEST(OddControllers, OneThatNeedsValidClearedAfterEachRequestIsRead) {
    const auto press = serve(
        "cps-press",
        [](const QByteArray& request) { return withData(request, byteAt(request, 0)); }, true);
    Probe probe(press->addresses().first(), Milliseconds(200));
    const Points points = must(probe.session().catalog().expand("code.3..code.5"));
    Result<Readings> readings;
    ASSERT_TRUE(eventually([&] {
        readings = probe.device().read(points, probe.job);
        return readings.has_value();
    }));
    EXPECT_EQ(readings->front(), Value(number("0.03")));
    EXPECT_EQ(readings->back(), Value(number("0.05")));
}

TEST(OddControllers, FirmwareThatAnswersEveryCodeIsStillToldFromTheOtherKind) {
    const auto press = serve("cps-nutrunner", [](const QByteArray& request) {
        const bool table = (byteAt(request, 2) & 0x40) != 0;
        return withData(request, table ? 3000 : request[0] == VersionCode ? 0x010260 : 0);
    });
    Probe probe(press->addresses().first());
    EXPECT_TRUE(failsWith(probe.read("final-torque"), Cause::WrongDevice, "is a servo press"));

    const auto nut = serve("cps-press", [](const QByteArray& request) {
        return withData(request, request[0] == VersionCode ? 0x010260 : 0);
    });
    EXPECT_TRUE(failsWith(Probe(nut->addresses().first()).read("position.3"), Cause::WrongDevice,
                          "is a nut runner"));
}

TEST(OddControllers, AWriteThatTheControllerItselfRefusesIsRefused) {
    const auto press = serve("cps-press", [](const QByteArray& request) {
        return decodeFrame({}, request).write ? refusalTo(request, OtherError)
                                              : withData(request, 7);
    });
    const WriteReport report = Probe(press->addresses().first()).write({"load.1=1"});
    EXPECT_TRUE(failsWith(report, Cause::Refused, "252"));
    EXPECT_FALSE(report.touchedDevice());
}

TEST(OddControllers, WhatLandedIsNeverRefusedWhicheverStepThePlcRefuses) {
    const DeviceKind* kind = must(findKind(allKinds(), "cps-press"));
    for (const QString mode : {"mode=dynamic", "mode=static"}) {
        const auto plc = must(kind->makeSimulator(
            must(simulationSettings(*kind, on("slmp"), {"cycle=0", "role=master", mode}))));
        const auto countdown = std::make_shared<std::atomic<int>>(0);
        const Rig rig(
            "cps-press",
            "role=master&listen=0&" + mode + (mode.endsWith("static") ? "&banks=simulator" : ""),
            [plc](QByteArrayView bytes) { return plc->scanRequest(bytes); },
            [plc, countdown](const QByteArray& request) {
                QByteArray reply = plc->respond(request, {1, "127.0.0.1"}).bytes;
                return --*countdown == 0 ? reply.replace(9, 1, "\x01") : reply; // the end code
            },
            on("slmp"));
        Probe probe(rig.address());
        const DeviceAddress& address = probe.session().address();
        int landed = 0;
        for (int step = 1; step <= 40; ++step) {
            QStringList words{"write", QStringLiteral("position.1=%1").arg(step)};
            if (mode.endsWith("static"))
                words << "position.2=1";
            const WritePlan plan =
                must(probe.guard().planFrame(must(kind->encode(address, words)), {}, probe.job));
            probe.guard().arm(Arming::Writes);
            *countdown = step;
            const WriteReport report = probe.guard().execute(plan, probe.job);
            *countdown = 0;
            const bool changed = must(probe.read("position.1")) != plan.changes.at(0).before;
            EXPECT_TRUE(report.touchedDevice() || !changed) << mode.toStdString() << ' ' << step;
            landed += changed && report.error ? 1 : 0;
        }
        EXPECT_GT(landed, 0) << "no refusal came after the write";
    }
}

TEST(OddControllers, ABankThatTheCardHasLostIsNotStrobedIn) {
    const auto card = std::make_shared<ForgetfulController>();
    const auto press = serve("cps-press", card);
    Probe probe(press->addresses().first() + "&mode=static");
    const QStringList bank{"bank2.write0=5", "bank2.write1=6"};
    EXPECT_TRUE(
        failsWith(probe.write(bank, {.allowUnlisted = true}), Cause::Mismatch, "restarted"));
    EXPECT_FALSE(card->wasStrobed());
    EXPECT_TRUE(succeeded(probe.write(bank, {.allowUnlisted = true})));
    EXPECT_TRUE(card->wasStrobed());
}

TEST(OddControllers, OutputsThatCannotBeReadAreNotShownAsZero) {
    Station press("cps-press", "s7", {"in=PIB256", "out=PQB256"});
    EXPECT_TRUE(failsWith(press.probe.read("pin.start"), Cause::Unsupported));
    EXPECT_EQ(press.probe.text("pout.ok"), "1");
}

/// Word 2 of each reply crosses the bus two looks before the rest.
class TearingController final : public fieldbus::ImageDevice {
public:
    QByteArray input() override { return early_-- > 0 ? in_.first(6) + before_.sliced(6) : in_; }
    QByteArray output() override { return out_; }
    void setOutput(const QByteArray& image) override {
        const QByteArray request = (out_ = image).sliced(4);
        const auto data = 1000U * (1 + (byteAt(request, 1) & 0x1F)) + byteAt(request, 0);
        before_ = in_;
        in_.replace(4, 8, isValid(Model::Press, request) ? withData(request, data) : request);
        early_ = 2;
    }
    void powerCycle() override {}

private:
    QByteArray in_ = QByteArray(12, '\0');
    QByteArray out_ = in_;
    QByteArray before_ = in_;
    int early_ = 0;
};

TEST(OddControllers, ATornReplyWhoseOldChecksumStillHoldsIsNotTaken) {
    const auto press = serve("cps-press", std::make_shared<TearingController>());
    Probe probe(press->addresses().first());
    const Readings readings = must(probe.device().read(
        must(probe.session().catalog().expandAll({"judge1.148,judge2.147"})), probe.job));
    EXPECT_EQ(readings.front(), Value(number("11.48")));
    EXPECT_EQ(readings.back(), Value(number("21.47")));
}

TEST(OddControllers, OneThatOnlyEchoesIsNotReadAsZerosOnAnyLink) {
    const auto echo = std::make_shared<ScriptedController>(
        [](const QByteArray& request) { return request; }, false);
    const auto press =
        serve("cps-press", echo, "slmp", "role=master&in=X1000,D1000&out=Y1000,D1100&");
    EXPECT_TRUE(
        failsWith(Probe(press->addresses().first()).read("load.1"), Cause::Timeout, "only echoes"));
}

} // namespace
} // namespace fb::cps
