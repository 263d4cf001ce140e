// Who is answering: a controller instead of a converter, and another master.

#include "core/backup/snapshot.h"
#include "tests/protocols/cmc10b/support.h"

namespace fb::cmc10b {
namespace {

using namespace test;
using ::testing::ElementsAre;
using ::testing::IsEmpty;

TEST(ConverterProof, RefusesAControllerBeforeItGivesAValueOrIsWrittenTo) {
    using Answers = QMap<QByteArray, QByteArrayList>;
    const QByteArray eightWords = "00" + QByteArray("00FA").repeated(8);
    for (Answers answers :
         {Answers{{proofText, {"21"}}, {"RD01910001", {"21"}}},
          Answers{{proofText, {"99"}}, {"RD01910001", {"000001"}}, {"RD03210001", {"41"}}},
          Answers{{proofText, {"0004D20001"}}},
          Answers{{proofText, {"0000000000"}}, {"RD03E90008", {eightWords}}}}) {
        answers["RD03E90001"] = {"0000FA"};
        Rig rig = scriptedConverter(answers);
        Probe probe(rig.address());
        EXPECT_TRUE(failsWith(probe.read("1001"), Cause::WrongDevice, "no CMC10B"));
        EXPECT_LE(probe.takeRequests().size(), 5U);
        EXPECT_TRUE(failsWith(probe.plan({"1001=5"}), Cause::WrongDevice));
        EXPECT_TRUE(failsWith(probe.device().ping(probe.job), Cause::WrongDevice));
        EXPECT_THAT(sentBodies(probe).filter("W"), IsEmpty());
    }
}

TEST(ConverterProof, AcceptsEverySetupAndModeWithoutDoubt) {
    for (const char* setup : {"setup=empty", "setup=oven", "setup=full"}) {
        Rig rig("cmc10b", {setup, "boot=cold"}, "pty");
        for (const QString mode : {"0", "2", "3", "1"}) {
            EXPECT_TRUE(succeeded(Probe(rig.address()).write({"801=" + mode})));
            Probe probe(rig.address());
            EXPECT_THAT(must(probe.device().prove(probe.job)).doubts, IsEmpty());
        }
    }
}

TEST(ConverterProof, SaysSoWhereTheWordsShowNothing) {
    Rig rig = scriptedConverter({{proofText, {"0000000000"}}});
    Probe probe(rig.address());
    EXPECT_EQ(must(probe.device().prove(probe.job)).doubts.size(), 1);
}

TEST(ConverterProof, AlsoGivesTheModeAndCostsNothingAfterTheFirstRead) {
    const QStringList first{"0100X" + proofText, "0100XRD03EC0001"};
    for (const auto& [listen, expected] :
         {std::pair("pty", first),
          std::pair("tcp://127.0.0.1:0", first + QStringList{"0100XRD03210002"})}) {
        Rig rig("cmc10b", {}, listen);
        Probe probe(rig.address());
        EXPECT_EQ(probe.text("1004"), "1001");
        EXPECT_TRUE(must(
            probe.device().isCurrent(must(probe.session().catalog().find("1004")), probe.job)));
        EXPECT_EQ(sentBodies(probe), expected);
        EXPECT_EQ(probe.text("1005"), "1002");
        EXPECT_THAT(sentBodies(probe), ElementsAre("0100XRD03ED0001"));
    }
}

TEST(ConverterChanges, AreReportedForWritesAndForNoRead) {
    Rig rig("cmc10b", {"setup=oven", "speed=100"});
    Probe probe(rig.address());
    must(probe.device().identify(probe.job));
    must(probe.device().checkAssumptions(probe.job));
    must(takeSnapshot(probe.session(), {}, probe.job));
    readTexts(probe, "1001..1043,local1.9102");
    EXPECT_THAT(rig.takeChanges(), IsEmpty());
    for (const char* write : {"802=5", "local2.9102=7", "1017=9"})
        EXPECT_TRUE(succeeded(probe.write({write})));
    EXPECT_THAT(rig.takeChanges(),
                ElementsAre("station1.802: 0 -> 5", "station1.local2.9102: 1700 -> 7",
                            "station1.1017: 1600 -> 9", "station1.local1.9102: 1600 -> 9"));
}

TEST(ConverterRival, ARequestOnTheWireRevealsAnotherMaster) {
    Rig rig(
        "cmc10b", "station=1", scanFrame,
        [](const QByteArray& request) {
            return request.contains(proofText) ? provenReply(request)
                                               : framed("0100XRD03EA0001") + framed("0100X0003EA");
        },
        "pty");
    EXPECT_TRUE(failsWith(Probe(rig.address()).read("1001"), Cause::Garbled, "Another master is"));
}

TEST(ConverterRival, ASkippedReplyThatComesAfterAllIsNotBlamedOnOne) {
    Rig rig("cmc10b", "station=1", scanFrame, [](const QByteArray& request) {
        const QByteArray body = bodyOf(request);
        if (!body.contains("RD03E9"))
            return provenReply(request);
        return body[4] == 'X' ? QByteArray() : framed("0100x000002") + framed("0100X000001");
    });
    EXPECT_EQ(Probe(rig.address(), Milliseconds(400)).text("1001"), "2");
}

TEST(ConverterRead, KeepsWhatItReadBeforeAFailureButNoZeroThatIsUnexplained) {
    Rig rig = scriptedConverter({{"RD03E90002", {"00007B0000"}}, {"RD1B5A0001", {""}}});
    Probe probe(rig.address(), Milliseconds(400), 0);
    const PartialRead read = readAsFarAsPossible(
        probe.device(), must(probe.session().catalog().expand("1001..1002")), probe.job);
    EXPECT_EQ(read.readings[0], Value(Decimal(123)));
    EXPECT_TRUE(failsWith(read.readings[1], Cause::Timeout));
}

} // namespace
} // namespace fb::cmc10b
