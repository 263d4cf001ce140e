#include "core/backup/restore.h"
#include "protocols/cmc10b/cpl/command.h"
#include "protocols/cmc10b/setup/configuration_file.h"
#include "protocols/cmc10b/simulator/sample_setups.h"
#include "tests/protocols/cmc10b/support.h"

namespace fb::cmc10b {
namespace {

using namespace test;
using ::testing::ElementsAre;

MATCHER_P(Says, part, "") {
    return arg.startsWith(u'!') && arg.contains(part);
}

TEST(ConverterRead, TakesFifteenFramesForTheWholeBufferAndKeepsTheGap) {
    Rig rig("cmc10b", {}, "pty");
    Probe probe(rig.address());
    const QStringList texts = readTexts(probe, "1001..1868");
    EXPECT_EQ(texts.size(), 868);
    EXPECT_EQ(texts.back(), "31025");
    const auto frames = probe.takeFrames();
    ASSERT_EQ(frames.size(), 2U * (1 + 15)) << "the proof, and the words";
    for (size_t i = 2; i < frames.size(); i += 2)
        EXPECT_GE(frames[i].time - frames[i - 1].time, Microseconds(9900));
}

TEST(ConverterRead, ConfirmsEqualRepliesOnlyOnce) {
    Rig rig("cmc10b", {"setup=empty"}, "pty");
    Probe probe(rig.address());
    must(probe.device().prove(probe.job));
    probe.takeFrames();
    EXPECT_EQ(readTexts(probe, "6001..6300").count("136"), 300);
    EXPECT_EQ(probe.takeRequests().size(), 5U + 1U);
}

TEST(ConverterRead, GivesTheCauseOfAFailedItemAndKeepsARealZero) {
    Rig rig = scriptedConverter({{"RD03E90004", {"85007B000000000000"}},
                                 {"RD17720003", {"00008100000041"}},
                                 {"RD03EB0001", {"000000"}},
                                 {"RD1B5B0001", {"000000"}}});
    Probe probe(rig.address());
    EXPECT_THAT(readTexts(probe, "1001..1004"),
                ElementsAre("123", Says("No response"), "0", Says("code 41")));
}

TEST(ConverterRead, ReadsAgainWhenTheCodeCameWithoutData) {
    Rig rig = scriptedConverter(
        {{"RD03E90002", {"81"}}, {"RD17710002", {"0000000081"}}, {"RD03E90001", {"00FFCE"}}});
    Probe probe(rig.address());
    EXPECT_THAT(readTexts(probe, "1001,1002"), ElementsAre("-50", Says("No response")));
}

TEST(ConverterRead, DoesNotTrustAZeroWhoseStationHasJustComeBack) {
    Rig rig = scriptedConverter({{"RD03E90001", {"810000", "000063"}}, {"RD17710001", {"000000"}}});
    Probe probe(rig.address());
    EXPECT_EQ(probe.text("1001"), "99");
}

TEST(ConverterRead, DoesNotTrustAKeptValueWhoseStationHasFailed) {
    Rig rig = scriptedConverter({{"RD03E90002", {"81007B0366"}}, {"RD17710002", {"0000000081"}}});
    Probe probe(rig.address());
    EXPECT_THAT(readTexts(probe, "1001,1002"), ElementsAre("123", Says("No response")));
}

TEST(ConverterRead, TellsReadDisabledMissingAndUnbufferedWordsApart) {
    Rig rig("cmc10b", {"setup=oven", "dead=8"});
    Probe probe(rig.address());
    EXPECT_THAT(readTexts(probe, "1017,1024,1025,1043,1044,77,401"),
                ElementsAre("1600", Says("No response"), "0", Says("read-disabled"),
                            Says("outside the buffer"), Says("code 21"), "43"));
}

TEST(ConverterRead, UsesTheNamesAndScalesOfAConfiguration) {
    Rig rig("cmc10b", {"setup=oven", "speed=100"});
    Probe probe(rig.address() +
                "&config=" + scratchFile("oven.json", configurationFile(ovenSetup())));
    EXPECT_EQ(probe.text("zone-1-sp"), "160.0");
    EXPECT_TRUE(failsWith(probe.plan({"1017=160.05"}), Cause::BadInput, "decimals"));
    EXPECT_TRUE(succeeded(probe.write({"zone-1-sp=171.5"})));
    EXPECT_EQ(probe.text("local1.9102"), "1715");
}

TEST(ConverterRead, NoticesWhileWatchingThatBufferingHasStopped) {
    Rig rig = scriptedConverter({{"RD03E90001", {"00007B"}}, {"RD03210001", {"000001", "000000"}}});
    Probe probe(rig.address());
    const Points points = must(probe.session().catalog().expand("1001"));
    const auto sampleIsCurrent = [&] {
        must(probe.device().watch(points, probe.job));
        return must(probe.device().isCurrent(points.front(), probe.job));
    };
    EXPECT_TRUE(sampleIsCurrent());
    EXPECT_TRUE(eventually([&] { return !sampleIsCurrent(); }));
}

TEST(ConverterRead, SharesALineWithOtherConverters) {
    Rig rig("cmc10b", {"converters=2", "station=9"}, "pty");
    Probe first(rig.address(0));
    const auto second = must(Session::open(must(first.session().address().with("station", "10")),
                                           {}, first.session().link()));
    EXPECT_TRUE(succeeded(first.write({"802=5"})));
    EXPECT_EQ(must(second->device().readOne("802", first.job)).toString(), "0");
    EXPECT_EQ(first.text("802"), "5");
}

TEST(PassThrough, FindsTheCommandsThatAStationTakesAndRemembersThem) {
    Rig rig("cmc10b", {"setup=oven", "speed=100"}, "pty");
    Probe probe(rig.address());
    EXPECT_THAT(readTexts(probe, "local5.9001..9002,local5.9102"), ElementsAre("0", "0", "2000"));
    probe.takeFrames();
    readTexts(probe, "local5.9001..9002,local5.9102");
    EXPECT_THAT(sentBodies(probe), ElementsAre("0105XRS,9001W,2", "0105XRS,9102W,1"));
    EXPECT_THAT(readTexts(probe, "local5.9102..9103"),
                ElementsAre("2000", Says("Local station 5")));
}

TEST(PassThrough, BlamesADeadStationAndNotTheLink) {
    Rig rig("cmc10b", {"dead=3", "speed=100"});
    Probe probe(rig.address() + "&local-wait=0", Milliseconds(500), 0);
    EXPECT_THAT(readTexts(probe, "local3.9102,local4.9102"),
                ElementsAre(Says("local station 3"), "1900"));
}

TEST(PassThrough, ReadsBackAfterAStationsOwnCode) {
    Rig rig = scriptedConverter({{"RS,9102W,1", {"00,1", "00,1", "00,2"}}, {"WS,9102W,2", {"41"}}});
    const WriteReport report = Probe(rig.address()).write({"local5.9102=2"});
    EXPECT_TRUE(failsWith(report, Cause::Mismatch, "code 41"));
    EXPECT_TRUE(report.touchedDevice());
}

TEST(PassThrough, WaitsLongerThanForTheConverter) {
    Rig rig("cmc10b", {}, "pty", {.lateBy = Milliseconds(600)});
    rig.setFaults({"late@2"}); // after the proof
    Probe probe(rig.address(), Milliseconds(400), 0);
    EXPECT_EQ(probe.text("local1.9102"), "1600");
}

TEST(BufferWrite, IsDoneOnlyWhenTheStationHasIt) {
    Rig rig("cmc10b", {"setup=oven", "speed=4"});
    Probe probe(rig.address());
    const WriteReport report = probe.write({"1017=1234", "1019=0", "1020=77"});
    EXPECT_EQ(report.count(Outcome::Verified), 3U);
    EXPECT_THAT(readTexts(probe, "local1.9102,local3.9102,local4.9102,7017"),
                ElementsAre("1234", "0", "77", "0"));
}

TEST(BufferWrite, ReportsTheStationsRefusalAndWarnsOfItNextTime) {
    Rig rig("cmc10b", {"setup=oven", "speed=100"});
    Probe probe(rig.address());
    const WriteReport report = probe.write({"1018=20000"});
    EXPECT_TRUE(failsWith(report, Cause::Refused, "9102 of local station 2"));
    EXPECT_EQ(report.count(Outcome::Refused), 1U);
    EXPECT_TRUE(contains(must(probe.plan({"1018=5"})).warnings.join(u' '), "earlier error"));
    EXPECT_TRUE(succeeded(probe.write({"1018=5"})));
    EXPECT_TRUE(succeeded(probe.write({"901=0"})));
    EXPECT_THAT(readTexts(probe, "901..904"), ElementsAre("0", "0", "0", "0"));
}

TEST(BufferWrite, IsNotDoneWhileItIsPendingEvenIfTheBufferShowsIt) {
    Rig rig = scriptedConverter({{"RD03E90001", {"000001", "000001", "000002"}},
                                 {"RD1B590001", {"000000", "000010"}},
                                 {"RU0003210385038603870388", {"0000010000000000000000"}},
                                 {"RD03850004", {"000000000000000000"}},
                                 {"WD03E90002", {"00"}}},
                                "station=1&settle=0");
    Probe probe(rig.address());
    const WriteReport report = probe.write({"1001=2"});
    EXPECT_TRUE(failsWith(report, Cause::Mismatch, "had not passed it on"));
    EXPECT_EQ(report.count(Outcome::Verified), 0U);
}

TEST(BufferWrite, ThatIsStillPendingMayYetLandAndCannotBeTakenBackBySkipping) {
    Rig rig = scriptedConverter({{"RD03E90001", {"000001"}},
                                 {"RD1B590001", {"000000", "000010"}},
                                 {"RD03210001", {"000001"}},
                                 {"RU0003210385038603870388", {"0000010000000000000000"}},
                                 {"RD03850004", {"000000000000000000"}},
                                 {"WD03E90002", {"00"}}},
                                "station=1&settle=0");
    Probe probe(rig.address());
    EXPECT_EQ(probe.write({"1001=2"}).count(Outcome::Unknown), 1U);
    EXPECT_TRUE(failsWith(probe.plan({"1001=1"}), Cause::Refused, "still pending"));
}

TEST(BufferWrite, RefusesAWriteDisabledItemBeforeSending) {
    Rig rig("cmc10b", {"setup=oven"});
    Probe probe(rig.address());
    EXPECT_TRUE(failsWith(probe.plan({"1001=5"}), Cause::Refused, "write-disabled"));
    EXPECT_TRUE(failsWith(probe.plan({"1017=40000"}), Cause::BadInput));
    EXPECT_TRUE(failsWith(probe.plan({"901=1"}), Cause::BadInput));
    EXPECT_TRUE(failsWith(probe.plan({"3001=1"}), Cause::NotAllowed));
    EXPECT_TRUE(sentBodies(probe).filter("XW").isEmpty());
}

TEST(BufferWrite, SendsToAReadDisabledItemWithoutClaimingToHaveVerifiedIt) {
    Rig rig("cmc10b", {"setup=oven", "speed=100"});
    Probe probe(rig.address() + "&local-wait=0", Milliseconds(500));
    const WriteReport report = probe.write({"1043=2"});
    EXPECT_TRUE(succeeded(report));
    EXPECT_EQ(report.count(Outcome::Unverified), 1U);
    EXPECT_EQ(probe.text("local9.1204"), "2");
    EXPECT_TRUE(failsWith(probe.write({"1043=7"}), Cause::Refused, "1204"));
    EXPECT_TRUE(failsWith(probe.plan({"1043=7"}), Cause::NotAllowed, "901=0"))
        << "it would fail unseen";
}

TEST(BufferWrite, SaysSoWhenAStoppedBufferCannotShowIt) {
    Rig rig("cmc10b", {"setup=oven", "speed=100"});
    Probe probe(rig.address() + "&settle=300");
    EXPECT_EQ(must(probe.plan({"1017=1600"})).unchanged, 1U);
    EXPECT_TRUE(succeeded(probe.write({"buffering-mode=stopped"})));
    EXPECT_EQ(must(probe.plan({"1017=1600"})).changes.size(), 1U) << "the copy may be old";
    EXPECT_TRUE(failsWith(probe.write({"1017=5"}), Cause::Mismatch, "did not show"));
}

TEST(RawFrame, GoesThroughTheGuard) {
    Rig rig("cmc10b", {"setup=oven", "speed=100"});
    Probe probe(rig.address());
    WriteGuard& guard = probe.guard();
    const auto planned = [&](const QByteArray& body) {
        return guard.planFrame(framed(body), {}, probe.job);
    };
    EXPECT_EQ(guard.execute(must(planned("0100XRS,1001W,A")), probe.job).reply, framed("0100X10"));
    const WritePlan write = must(planned("0100XWS,1017W,55"));
    EXPECT_TRUE(failsWith(guard.execute(write, probe.job), Cause::NotAllowed));
    guard.arm(Arming::Writes);
    EXPECT_EQ(guard.execute(write, probe.job).count(Outcome::Verified), 1U);
    EXPECT_TRUE(failsWith(planned("0100XWS,3001W,2"), Cause::NotAllowed, "item1.station"));
    EXPECT_TRUE(failsWith(planned("01F0XWS,401W,2"), Cause::NotAllowed));
    EXPECT_TRUE(failsWith(planned("0100XAA,1001W,1"), Cause::BadInput));
    EXPECT_TRUE(failsWith(planned("0200XRS,401W,1"), Cause::BadInput, "station 2"));
    EXPECT_TRUE(failsWith(
        guard.planFrame(framed("0100XRS,401W,1") + framed("0100XWS,801W,0"), {}, probe.job),
        Cause::BadInput));
}

TEST(ConverterBackup, SaysWhatItLacksAndNeverWritesByAnUnconfirmedMap) {
    Rig source("cmc10b", {"setup=oven"});
    Probe from(source.address());
    EXPECT_TRUE(succeeded(from.write({"801=selected", "802=3"})));
    const Snapshot backup = must(takeSnapshot(from.session(), {}, from.job));
    EXPECT_TRUE(contains(backup.omissions.join(u' '), "Folder size"));
    Rig target("cmc10b", {"setup=empty"});
    Probe to(target.address());
    const RestorePlan plan = must(planRestore(to.session(), backup, {}, to.job));
    ASSERT_EQ(plan.write.changes.size(), 2U);
    EXPECT_EQ(plan.write.changes[0].point.number(), "801");
}

TEST(ConverterBackup, DoesWithoutASetupThatIsRefused) {
    Rig rig("cmc10b", "station=1", scanFrame, [](const QByteArray& request) {
        const auto command = *parseCommand(bodyOf(request).mid(5));
        const bool known = std::ranges::all_of(command.addresses, isDocumented);
        return framed(
            bodyOf(request).left(5) +
            (known ? "00" + QByteArray("0001").repeated(std::ssize(command.addresses)) : "21"));
    });
    Probe probe(rig.address());
    const Snapshot backup = must(takeSnapshot(probe.session(), {}, probe.job));
    EXPECT_EQ(backup.entries.size(), 5U);
    EXPECT_LT(probe.takeRequests().size(), 80U);
}

TEST(BufferWrite, IsNotVerifiedByAnOldCopyOfTheSameValue) {
    // Buffering is stopped, and the station's silence is recorded only after its time-outs.
    const QByteArray clear = "000000000000000000";
    const QByteArray silent = "00010001238E0081";
    Rig rig = scriptedConverter({{"RD03E90001", {"000002"}},
                                 {proofText, {"0003640000"}},
                                 {"RD03210001", {"000000"}},
                                 {"RD1B590001", {"000000"}},
                                 {"RU0003210385038603870388", {clear + "0000", "000000" + silent}},
                                 {"RD03850004", {clear, clear, "00" + silent}},
                                 {"WD03E90002", {"00"}}});
    Probe probe(rig.address());
    const WriteReport report = probe.write({"1001=2"});
    EXPECT_TRUE(failsWith(report, Cause::Mismatch, "9102 of local station 1"));
    EXPECT_EQ(report.count(Outcome::Verified), 0U);
    EXPECT_TRUE(failsWith(probe.plan({"1001=2"}), Cause::NotAllowed, "901=0"))
        << "it would fail unseen";
}

TEST(BufferWrite, DeliversAValueThatAnOldCopyShowsAlready) {
    Rig rig("cmc10b", {"setup=oven", "speed=100"});
    Probe probe(rig.address() + "&local-wait=0", Milliseconds(500));
    EXPECT_TRUE(succeeded(probe.write({"buffering-mode=stopped"})));
    EXPECT_TRUE(succeeded(probe.write({"local1.9102=7"})));
    EXPECT_TRUE(succeeded(probe.write({"1017=1600"})));
    EXPECT_EQ(probe.text("local1.9102"), "1600");
}

} // namespace
} // namespace fb::cmc10b
