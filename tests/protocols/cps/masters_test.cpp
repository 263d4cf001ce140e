#include "core/backup/snapshot.h"
#include "protocols/cps/codec/dynamic_frame.h"
#include "protocols/cps/driver/cycle_result.h"
#include "protocols/cps/driver/overheard.h"
#include "protocols/fieldbus/fieldbus.h"
#include "tests/protocols/cps/support.h"

namespace fb::cps {
namespace {

/// Another master, which writes the image itself.
class Rival {
public:
    explicit Rival(const QString& text) : address_(loosely(text)) {
        link_ = fieldbus::fieldbusOf(address_.link())
                    .makeLink({std::make_shared<Link>(address_.endpoint()),
                               {Milliseconds(10'000)},
                               std::make_shared<FrameSource>(),
                               [this](Frame frame) { frames.push_back(std::move(frame)); }},
                              address_.options(), Layout::of(address_).shape());
    }

    void write(const char* image) { must(link_->write({hex(image), 0, 12}, Job())); }
    fieldbus::Images sample() { return must(link_->sample(Job())); }

    /// What an inspector finds, with the frames a millisecond apart, and a second before `late`.
    QString findings(size_t late = SIZE_MAX) {
        const auto inspector = address_.kind().makeInspector(address_);
        std::vector<Finding> found;
        for (size_t i = 0; i < frames.size(); ++i) {
            frames[i].time = frames[0].time + Milliseconds(i < late ? i : i + 1000);
            inspector->inspect(frames[i], static_cast<qint64>(i), found);
        }
        QStringList rules;
        for (const Finding& finding : found)
            rules << finding.rule;
        return rules.join(u' ');
    }

    std::vector<Frame> frames;

private:
    DeviceAddress address_;
    std::unique_ptr<fieldbus::ImageLink> link_;
};

constexpr const char* peakLoadRequest = "00 00 00 00 03 40 00 43 00 00 00 00";

TEST(TwoMasters, AHandshakeInUseIsRefusedUntouched) {
    for (const QString link : {"modbus", "slmp", "s7"}) {
        Station press("cps-press", link, {"bus=devicenet"});
        Rival rival(press.rig.address());
        rival.write(peakLoadRequest);
        EXPECT_TRUE(failsWith(press.probe.read("load.1"), Cause::Refused, "Another master"));
        EXPECT_TRUE(failsWith(press.probe.device().identify(press.probe.job), Cause::Refused,
                              "Another master"));
        EXPECT_EQ(rival.sample().out, hex(peakLoadRequest));
        EXPECT_EQ(Probe(press.rig.address() + "&takeover=yes").text("load.1"), "25.00");
        EXPECT_TRUE(failsWith(press.probe.read("load.1"), Cause::Refused, "within the last"));
    }
}

TEST(TwoMasters, AnOwnedAdapterIsLeftAloneUntilItsOwnerCloses) {
    Rig rig("cps-press", {"cycle=0", "rpi=100"}, on("enip"));
    Probe second(rig.address() + "&io=explicit");
    {
        Probe owner(rig.address());
        EXPECT_EQ(owner.text("load.1"), "25.00");
        EXPECT_TRUE(failsWith(second.read("load.1"), Cause::Refused, "already owns"));
        EXPECT_EQ(second.text("pout.ok"), "1");
    }
    EXPECT_EQ(second.text("load.1"), "25.00");
}

TEST(TwoMasters, AReadNeverSendsAgainAMotionSignalThatWasLeftOn) {
    Station press("cps-press", "enip");
    Rival(press.rig.address() + "&io=explicit").write("80 00 00 00 00 00 00 00 00 00 00 00");
    EXPECT_TRUE(failsWith(press.probe.read("load.1"), Cause::Refused, "can move the axis"));
    EXPECT_TRUE(succeeded(press.probe.write({"pin.jog-ena=0"}, {.allowMotion = true})));
    EXPECT_EQ(press.probe.text("load.1"), "25.00");
}

TEST(TwoMasters, ABackupCarriesAStopThatIsSetMeanwhileButNeverAJog) {
    for (const auto& [pins, change] :
         {std::pair(1, "STOP: 0 -> 1"), std::pair(0x80, "JOG_ENA: 0 -> 1")}) {
        Station press("cps-press", "enip", {"io=explicit"}, {}, Milliseconds(300));
        Rival rival(press.rig.address());
        bool set = false;
        press.probe.job.onProgress([&, bits = pins](const Progress& now) {
            if (now.done > 0 && !std::exchange(set, true))
                rival.write(qPrintable(toHex(rival.sample().out.replace(0, 1, bytesOf({bits})))));
        });
        const Points points = must(press.probe.session().catalog().expand("table.0..table.9"));
        const auto read = press.probe.device().read(points, press.probe.job);
        EXPECT_TRUE(set);
        EXPECT_TRUE(pins == 1 ? ::testing::AssertionResult(read.has_value())
                              : failsWith(read, Cause::Refused, "can move the axis"));
        EXPECT_EQ(press.rig.takeChanges(), QStringList{change});
    }
}

TEST(TwoMasters, StopGetsThroughAndEndsAJogThatAnotherLeftOn) {
    for (const QString io : {"io=explicit", "io=cyclic"}) {
        Station press("cps-press", "enip", {io});
        Rival(QString(press.rig.address()).replace("io=cyclic", "") +
              (io.endsWith("cyclic") ? "&io=explicit" : ""))
            .write("80 00 00 00 00 00 00 00 00 00 00 00");
        EXPECT_TRUE(contains(
            must(press.probe.plan({"pin.stop=1"}, {.allowMotion = true})).warnings.join(u' '),
            "has set JOG_ENA"));
        EXPECT_TRUE(succeeded(press.probe.write({"pin.stop=1"}, {.allowMotion = true})));
        EXPECT_EQ(press.rig.takeChanges(),
                  QStringList({"JOG_ENA: 0 -> 1", "JOG_ENA: 1 -> 0", "STOP: 0 -> 1"}));
    }
}

TEST(TwoMasters, ACopyThatHoldsAJogIsNamedAndNotDisturbed) {
    Station press("cps-press", "enip", {"io=explicit"});
    EXPECT_TRUE(succeeded(press.probe.write({"pin.jog-ena=1"}, {.allowMotion = true})));
    Probe second(press.rig.address() + "&listen=0", Milliseconds(500));
    EXPECT_TRUE(failsWith(second.read("load.1"), Cause::NoLink, "another copy of Fieldbench"));
    must(press.probe.guard().releaseMotion());
    EXPECT_TRUE(eventually([&] { return second.read("load.1").has_value(); }));
    EXPECT_EQ(press.rig.takeChanges(), QStringList({"JOG_ENA: 0 -> 1", "JOG_ENA: 1 -> 0"}));
}

TEST(TwoMasters, APlcProgramThatOverwritesOurWordsStopsUs) {
    for (const QString link : {"slmp", "s7", "modbus"}) {
        Station press("cps-press", link, {"plc=idle", "scan=5", "delay=20"});
        Findings findings(press.probe);
        EXPECT_TRUE(failsWith(takeSnapshot(press.probe.session(), {}, press.probe.job),
                              Cause::Mismatch, "overwritten"));
        EXPECT_TRUE(contains(findings.text(), "two-masters"));
    }
}

TEST(TwoMasters, ARestartThatClearsOurWordsIsNoOtherMaster) {
    for (const auto& [found, afterPause] :
         {std::pair("00 00 00 00 00 00 00 00 00 00 00 00", ""),
          {"00 00 00 00 01 00 00 01 00 00 00 00", "two-masters"}}) {
        const Rig rig("cps-press", {"cycle=0"}, on("slmp"));
        Rival master(rig.address());
        master.write(peakLoadRequest);
        Rival(rig.address()).write(found);
        const size_t late = master.frames.size();
        master.sample();
        EXPECT_EQ(master.findings(), "two-masters");
        EXPECT_EQ(master.findings(late), afterPause);
    }
}

TEST(Findings, AMastersTimingIsJudgedByItsOwnWrites) {
    Rig dynamic("cps-press", {"cycle=0", "stroke=10"}, on("modbus"));
    Rival hasty(dynamic.address());
    hasty.write("02 00 00 00 00 00 00 00 00 00 00 00"); // RESET
    hasty.sample();
    hasty.write("08 00 00 00 00 00 00 00 00 00 00 00"); // START
    ASSERT_TRUE(eventually([&] { return (hasty.sample().in[0] & 0x20) != 0; }));
    hasty.write(peakLoadRequest);
    EXPECT_EQ(hasty.findings(), "result-read-too-early");

    Rig banked("cps-press", {"cycle=0", "mode=static"}, on("modbus"));
    Rival eager(banked.address());
    eager.sample();
    eager.write("00 00 00 F0 00 00 00 00 00 00 00 00");
    EXPECT_EQ(eager.findings(), "strobe-before-echo");
}

class PlcMistake : public ::testing::TestWithParam<std::pair<const char*, const char*>> {};

TEST_P(PlcMistake, IsFoundByTheMonitorRole) {
    const auto [style, rule] = GetParam();
    const bool stuck = QString(style) == u"valid-stuck";
    Rig rig("cps-press",
            {QString("plc=") + style, stuck ? "cycle=1300" : "cycle=150", "stroke=40", "scan=20",
             QString(style) == u"early-strobe" ? "mode=static" : "mode=dynamic", "delay=8"},
            on("slmp"));
    Probe monitor(rig.address() + "&sample=1");
    Findings findings(monitor);
    must(monitor.device().ping(monitor.job));
    const QString wanted = rule;
    EXPECT_TRUE(eventually([&] { return findings.text().contains(wanted); }))
        << findings.text().toStdString();
}

INSTANTIATE_TEST_SUITE_P(
    Classic, PlcMistake,
    ::testing::Values(std::pair("wrong-checksum",
                                "wrong-checksum: The checksum is 44H, and should be 43H"),
                      std::pair("swapped-bytes", "swapped-bytes"),
                      std::pair("swapped-words", "swapped-words"),
                      std::pair("valid-stuck", "valid-not-cleared"),
                      std::pair("no-read-tbl", "table-without-read-tbl"),
                      std::pair("early-read", "result-read-too-early"),
                      std::pair("early-strobe", "strobe-before-echo")));

TEST(Monitor, ShowsTheResultsThatThePlcReadsAndNeverWrites) {
    for (const auto& [link, mode] :
         {std::pair("slmp", "mode=dynamic"), std::pair("s7", "mode=dynamic4x"),
          std::pair("slmp-udp", "mode=static")}) {
        Rig rig("cps-press", {mode, "plc=reads", "cycle=600", "stroke=50", "scan=20"}, on(link));
        Probe monitor(rig.address() + "&wait=0");
        CycleResult result;
        ASSERT_TRUE(eventually([&] {
            result = must(monitor.device().lastResult(monitor.job));
            return result.cycle && result.number("peak-load") && result.judgement == Judgement::Ok;
        }));
        EXPECT_GT(result.number("peak-load"), number("10"));
        EXPECT_TRUE(failsWith(monitor.plan({"load.1=1"}), Cause::NotAllowed, "never writes"));
        EXPECT_TRUE(failsWith(monitor.read("power-hours"), Cause::NotAllowed));

        const DeviceAddress& address = monitor.session().address();
        const auto dissector = address.kind().makeDissector(address);
        const auto inspector = address.kind().makeInspector(address);
        std::vector<Finding> found;
        QString summaries;
        for (const Frame& frame : monitor.takeFrames()) {
            EXPECT_TRUE(frame.direction == Direction::FromDevice ||
                        dissector->traitsOf({frame.direction, frame.bytes}).observes);
            summaries += explain(frame, *dissector, Detail::Summary).summary;
            inspector->inspect(frame, 0, found);
        }
        EXPECT_TRUE(contains(summaries, "peak-load = "));
        EXPECT_TRUE(found.empty());
    }
}

TEST(Monitor, AReplyLeftInTheImageOrReadTooEarlyIsNoResult) {
    Overheard heard(must(ControllerCatalog::of(loosely("cps-press"))));
    const auto start = Clock::now();
    const auto see = [&](int ms, const char* pout, const char* reply) {
        heard.take({start + Milliseconds(ms), {hex(pout) + hex(reply), QByteArray(12, '\0')}});
        return heard.valueOf(codeItem(3), start + Milliseconds(ms));
    };
    EXPECT_EQ(see(0, "20 00 00 00", "03 40 00 19 D2 04 00 00"), 1234);
    EXPECT_EQ(see(100, "10 00 00 00", "03 40 00 19 D2 04 00 00"), std::nullopt);
    EXPECT_EQ(see(200, "20 00 00 00", "03 40 00 19 D2 04 00 00"), std::nullopt);
    EXPECT_EQ(see(205, "20 00 00 00", "03 40 00 43 00 00 00 00"), std::nullopt);
    EXPECT_EQ(see(300, "20 00 00 00", "03 40 00 44 01 00 00 00"), 1);
}

TEST(Plc, ATransactionTakesNoMoreRoundTripsThanOverModbus) {
    const auto roundTrips = [](const QString& link) {
        Station press("cps-press", link);
        press.probe.text("load.1");
        press.probe.takeFrames();
        press.probe.text("load.2");
        return press.probe.takeRequests().size();
    };
    EXPECT_LE(roundTrips("slmp"), roundTrips("modbus"));
    EXPECT_LE(roundTrips("s7"), roundTrips("modbus"));
}

TEST(Monitor, WarnsWhenItsSamplesWereTooFarApartForThePlc) {
    const auto catalog = must(ControllerCatalog::of(loosely("cps-press")));
    const auto warningsAt = [&](int sampleMs, int replyMs) {
        const std::array replies{"03 40 00 19 D2 04 00 00", "04 40 00 45 01 00 00 00",
                                 "05 40 00 46 01 00 00 00"};
        Overheard heard(catalog);
        const auto start = Clock::now();
        for (int ms = 0; ms < 2000; ms += sampleMs) {
            const char* pout = ms < 100 ? "10 00 00 00" : "20 00 00 00";
            const char* reply = replies.at(std::clamp((ms - 200) / replyMs + 1, 0, 6) % 3);
            heard.take({start + Milliseconds(ms), {hex(pout) + hex(reply), QByteArray(12, '\0')}});
        }
        EXPECT_TRUE(heard.result());
        return toCycleResult(*catalog, heard.result().value_or(RawResult())).warnings.join(u' ');
    };
    EXPECT_FALSE(contains(warningsAt(5, 10), "apart"));
    EXPECT_TRUE(contains(warningsAt(16, 10), "Samples were up to 16 ms apart"));
    EXPECT_FALSE(contains(warningsAt(16, 80), "apart"));
}

} // namespace
} // namespace fb::cps
