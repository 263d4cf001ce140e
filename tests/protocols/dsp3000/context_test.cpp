// Another unit than the one that was meant, a smaller tool, and another copy of Fieldbench.

#include "core/link/turn.h"
#include "protocols/dsp3000/bcd.h"
#include "protocols/dsp3000/parameters.h"
#include "tests/protocols/dsp3000/scripted_axis.h"
#include "tests/support/process.h"

#include <QUrl>

namespace fb::dsp3000 {
namespace {

using namespace test;

/// The first request for which `when` holds is not answered, and `other` answers from then on.
Rig swappedFor(const SimulatedAxis& other, const std::function<bool(const Request&)>& when) {
    const auto next = std::make_shared<SimulatedAxis>(other);
    return scriptedAxis([=, swapped = false](const Request& request, SimulatedAxis& first) mutable {
        if (swapped)
            return next->answer(request, Clock::now());
        swapped = when(request);
        return swapped ? SimulatedAxis::Answer{0} : first.answer(request, Clock::now());
    });
}

PartialRead readSets(Probe& probe) {
    const Points points =
        must(probe.device().catalog().expandAll({"set1", "set2", "set3", "set4"}));
    return readAsFarAsPossible(probe.device(), points, probe.job);
}

size_t valuesIn(const PartialRead& read) {
    return std::ranges::count_if(read.readings, &Reading::has_value);
}

TEST(Dsp3000Proof, CostsOneExchangeAConnectionAndNoneAfterASetWasRead) {
    Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address());
    must(probe.device().prove(probe.job));
    must(probe.device().prove(probe.job));
    probe.text("live.load");
    EXPECT_EQ(probe.takeRequests(),
              (std::vector{hex("FD 01 00 83 20 00 00 01 01 00 FE"), hex("FD 01 00 87 20 FE")}));

    Probe reader(rig.address());
    must(readSets(reader).outcome);
    must(reader.device().prove(reader.job));
    EXPECT_EQ(reader.takeRequests().size(), 4U);
}

TEST(Dsp3000Proof, NeedsAPressAtThisAxisButNotItsFullScale) {
    const auto proof = [](const QString& address) {
        Probe probe(address);
        return probe.device().prove(probe.job);
    };
    const Rig rig("dsp3000", {"cycle=0", "axes=1"});
    EXPECT_TRUE(failsWith(proof(rig.address().replace("axis=1", "axis=2")), Cause::Refused,
                          "not connected"));
    EXPECT_TRUE(failsWith(proof(refusing(Command::ReadParameter, ModelError).address()),
                          Cause::WrongDevice, "not a DSP3000"));
    const Rig unreachable =
        scriptedAxis([](const Request&, SimulatedAxis&) { return SimulatedAxis::Answer{Nak}; });
    EXPECT_TRUE(failsWith(proof(unreachable.address()), Cause::Refused, "could not reach"));
    must(proof(refusing(Command::ReadParameter, NumberError).address()));
}

TEST(Dsp3000Proof, AReadNeverMixesTwoUnits) {
    SimulatedAxis sameTool({});
    sameTool.answer(
        {.command = Command::WriteParameter, .set = 1, .number = 105, .data = toWritten(900)},
        Clock::now());
    for (const auto& [other, words] :
         {std::pair(SimulatedAxis({.fullScale = 50}), "was 30.00 kN, and is 50.00 kN"),
          std::pair(sameTool, "set1.target-load was 12.00, and is 9.00")}) {
        const Rig rig = swappedFor(other, [](const Request& request) { return request.set == 3; });
        Probe probe(rig.address(), Milliseconds(500));
        const PartialRead read = readSets(probe);
        EXPECT_TRUE(failsWith(read.outcome, Cause::WrongDevice, words));
        EXPECT_EQ(valuesIn(read), read.readings.size() / 2);
        must(readSets(probe).outcome);
    }
}

TEST(Dsp3000Proof, TheSameUnitMayComeBackInTheMiddleOfARead) {
    const Rig rig =
        swappedFor(SimulatedAxis({}), [](const Request& request) { return request.set == 3; });
    Probe probe(rig.address(), Milliseconds(500));
    const PartialRead read = readSets(probe);
    EXPECT_EQ(valuesIn(read), read.readings.size());
}

TEST(Dsp3000Proof, AValueScaledForOneToolIsNeverSentToAnother) {
    // Its distances have the same decimals, so reading the first value back would not reveal it.
    const auto changes = std::make_shared<std::atomic<int>>(0);
    SimulatedAxis other(
        {.loadDecimals = 1, .changes = ChangeLog([=](const SimulatedChange&) { ++*changes; })});
    other.answer(
        {.command = Command::WriteParameter, .set = 1, .number = 204, .data = toWritten(37'000)},
        Clock::now());
    *changes = 0;
    const Rig rig = swappedFor(other, &Request::isWrite);
    Probe probe(rig.address(), Milliseconds(500));
    EXPECT_TRUE(failsWith(probe.write({"set1.204=37", "set2.105=2"}), Cause::WrongDevice));
    EXPECT_EQ(*changes, 0);
    EXPECT_EQ(probe.guard().arming(), Arming::ReadOnly);
}

TEST(Dsp3000Cli, AReadThatBreaksOffGivesWhatItHas) {
    Rig rig("dsp3000", {"cycle=0"});
    rig.setFaults({"lose-reply@3"});
    const test::Run run = runCli({"read", rig.address(), "set1.105", "set2.105", "set3.105",
                                  "set4.105", "--json", "--retries", "0"});
    EXPECT_EQ(run.code, 3);
    const QJsonArray values = run.json()["values"].toArray();
    ASSERT_EQ(values.size(), 4);
    EXPECT_EQ(values[0]["value"], 12);
    EXPECT_EQ(values[1]["value"], 13);
    for (const int rest : {2, 3}) {
        EXPECT_TRUE(contains(values[rest]["error"].toString(), "Timed out"));
        EXPECT_TRUE(values[rest]["value"].isUndefined());
    }
}

TEST(Dsp3000Cli, ACutCurveIsWarnedOfWhenItIsPrintedAndRecorded) {
    const Rig rig("dsp3000", {"history=3", "distance-range=3"});
    const test::Run recorded = runCli(
        {"record", rig.address(), "--archive", scratch("a.sqlite"), "--count", "3", "--json"});
    EXPECT_EQ(recorded.err.count("stroke is missing"), 1);
    EXPECT_EQ(recorded.out.count("stroke is missing"), 3);
    const test::Run printed = runCli({"waveform", rig.address(), "--json"});
    EXPECT_EQ(printed.code, 0);
    EXPECT_TRUE(contains(printed.err, "stroke is missing"));
    EXPECT_TRUE(contains(printed.json()["warnings"][0].toString(), "stroke is missing"));
}

TEST(Dsp3000FullScale, ALoadAboveItIsRefusedBeforeAnythingIsWritten) {
    const Rig large("dsp3000", {"cycle=0", "full-scale=50"});
    EXPECT_TRUE(succeeded(Probe(large.address()).write({"set1.104=15", "set2.104=30.01"})));
    const QString backup = scratch("large.json");
    ASSERT_EQ(runCli({"backup", large.address(), "-o", backup, "--only", "set1..set2"}).code, 0);

    Rig rig("dsp3000", {"cycle=0"});
    for (const QStringList& command :
         {QStringList{"write", rig.address(), "set1.104=15", "set2.104=30.01"},
          QStringList{"restore", backup, rig.address()},
          QStringList{"send", rig.address(), "FD 01 00 84 20 00 00 02 01 04 00 30 01 00 FE"}}) {
        const test::Run run = runCli(command + QStringList{"--yes"});
        EXPECT_EQ(run.code, 2);
        EXPECT_TRUE(contains(run.err, "30.01 kN is above the full-scale load of this axis, 30.00"));
    }
    EXPECT_EQ(rig.takeChanges(), QStringList());
    EXPECT_TRUE(succeeded(Probe(rig.address()).write({"set2.104=30", "set2.204=31"})));
}

TEST(Dsp3000FullScale, AnAxisThatReportsNoneIsWrittenWithAWarning) {
    const Rig rig = scriptedAxis([](const Request& request, SimulatedAxis& axis) {
        auto answer = axis.answer(request, Clock::now());
        if (request.command == Command::ReadSet)
            answer.data.replace(3 + offsetInBlock(fullScaleLoad), 3, QByteArray(3, 0));
        if (request.number == fullScaleLoad)
            answer.data.replace(5, 3, QByteArray(3, 0));
        return answer;
    });
    EXPECT_TRUE(contains(must(Probe(rig.address()).plan({"set2.105=11"})).warnings.join(u' '),
                         "not checked"));
}

TEST(Dsp3000Copies, NoneWritesBetweenAnothersReadAndWriteOfASet) {
    Rig rig("dsp3000", {"cycle=0"});
    const auto turnAt = [&](int axis) {
        return QStringLiteral("127.0.0.1:%1 axis %2").arg(QUrl(rig.address()).port()).arg(axis);
    };
    for (const char* assignment : {"set1.105=11", "set1.check1=off"}) {
        Turn other(turnAt(1), {});
        must(other.take({}, Job()));
        Background writer(cliPath(), {"write", rig.address(), assignment, "--yes"});
        ASSERT_TRUE(eventually([&] { return other.isWanted(); }));
        EXPECT_EQ(Probe(rig.address()).text("set2.105"), "13.00");
        EXPECT_EQ(rig.takeChanges(), QStringList());
        other.give();
        ASSERT_TRUE(writer.process().waitForFinished());
        EXPECT_EQ(rig.takeChanges().size(), 1);
    }
}

TEST(Dsp3000Copies, TwoThatWriteOptionsOfOneSetKeepEachOthersValues) {
    // Both read the set before either's write arrives, unless they take turns.
    Rig rig("dsp3000", {"cycle=0"}, "tcp://127.0.0.1:0", {.latency = Milliseconds(100)});
    Background first(cliPath(), {"write", rig.address(), "set1.check3=on", "--yes"});
    Background second(cliPath(), {"write", rig.address(), "set1.band-check=on", "--yes"});
    for (Background* copy : {&first, &second}) {
        ASSERT_TRUE(copy->process().waitForFinished());
        EXPECT_EQ(copy->process().exitCode(), 0);
    }
    EXPECT_THAT(rig.takeChanges(), ::testing::UnorderedElementsAre("axis1.set1.004: 3 -> 7",
                                                                   "axis1.set1.005: 0 -> 1"));
}

} // namespace
} // namespace fb::dsp3000
