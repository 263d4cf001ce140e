#include "core/capture/analysis/examination.h"
#include "core/health/health.h"
#include "core/session/connection.h"
#include "protocols/registry.h"
#include "tests/support/testing.h"

namespace fb {
namespace {

using namespace test;
using Source = Health::Source;

class HealthModel : public ::testing::Test {
protected:
    HealthModel() { health.setLink(LinkState::Online, {}, at(0)); }

    static QDateTime at(qint64 seconds) {
        return QDateTime::fromSecsSinceEpoch(1'800'000'000 + seconds);
    }
    static FindingGroup finding(const QString& rule, qint64 latest, qint64 pause = 0) {
        return {.finding = {rule, "Wrong: " + rule, "Mend it.", {}, {7}},
                .count = 1,
                .symptom = rule == u"lost-replies",
                .latest = FrameTime(std::chrono::seconds(at(latest).toSecsSinceEpoch())),
                .longestPause = std::chrono::seconds(pause)};
    }
    Condition conditionAt(qint64 seconds) {
        health.advance(at(seconds));
        return health.state().condition;
    }

    Health health{at(0)};
    const Concern alarm{"alarm", Severity::Fault, "Alarm 3-1."};
    const Error silence{Cause::Timeout, "No reply."};
};

TEST_F(HealthModel, IsNotGoodBeforeTheDeviceWasLookedAt) {
    health.setChecked(false);
    EXPECT_EQ(conditionAt(0), Condition::Checking);
    health.setChecked(true);
    EXPECT_EQ(conditionAt(0), Condition::Good);
}

TEST_F(HealthModel, ALinkThatCameBackLeavesNoOpenFinding) {
    const auto rulesOf = [](const std::vector<FindingGroup>& all) {
        QStringList rules;
        for (const FindingGroup& group : withoutHealedLosses(all))
            rules << group.finding.rule;
        return rules.join(u' ');
    };
    std::vector all{finding("wrong-checksum", 1), finding("lost-replies", 2),
                    finding(linkLostRule, 3)};
    EXPECT_EQ(rulesOf(all), "wrong-checksum lost-replies link-lost");
    all[2].symptom = true;
    EXPECT_EQ(rulesOf(all), "wrong-checksum");
    all[1] = finding("lost-replies", 4);
    EXPECT_EQ(rulesOf(all), "wrong-checksum lost-replies");
    all[1] = finding("lost-replies", 2);
    all[1].finding.station = 2;
    all[2].finding.station = 1;
    EXPECT_EQ(rulesOf(all), "wrong-checksum lost-replies");
    all[2].finding.station = 2;
    EXPECT_EQ(rulesOf(all), "wrong-checksum");
}

TEST_F(HealthModel, ABriefFaultStaysLongEnoughToBeReadAndIsThenLogged) {
    health.report(Source::Checkup, {alarm}, at(1));
    EXPECT_EQ(conditionAt(1), Condition::Fault);
    EXPECT_EQ(health.takeNews().size(), 1U);
    health.report(Source::Checkup, {alarm}, at(2));
    EXPECT_TRUE(health.takeNews().empty());

    health.report(Source::Checkup, {}, at(3));
    EXPECT_EQ(health.advance(at(3)), at(8));
    EXPECT_EQ(conditionAt(7), Condition::Warning);
    EXPECT_TRUE(health.state().concerns.at(0).over);
    EXPECT_EQ(conditionAt(8), Condition::Good);
    const PastConcern past = health.state().past.at(0);
    EXPECT_EQ(past.concern.since, at(1));
    EXPECT_EQ(past.ended, at(3));
}

TEST_F(HealthModel, AFaultThatComesAndGoesIsOneConcern) {
    for (int second = 1; second < 30; ++second) {
        health.report(Source::Checkup, second % 2 == 1 ? Concerns{alarm} : Concerns(), at(second));
        EXPECT_NE(conditionAt(second), Condition::Good);
    }
    EXPECT_EQ(health.state().concerns.at(0).since, at(1));
    EXPECT_TRUE(health.state().past.empty());
}

TEST_F(HealthModel, WhatTheUserMendsGoesAtOnce) {
    health.report(Source::Flash, {{"flash-pending", Severity::Warning, "1 value"}}, at(1));
    EXPECT_EQ(conditionAt(1), Condition::Warning);
    health.report(Source::Flash, {}, at(2));
    EXPECT_EQ(conditionAt(2), Condition::Good);
}

TEST_F(HealthModel, ALostLinkHidesWhatCannotBeKnownAndKeepsAMotionFault) {
    health.report(Source::Checkup, {alarm}, at(1));
    health.report(Source::Motion, {{"motion", Severity::Fault, "JOG may be on."}}, at(1));
    health.setLink(LinkState::Offline, silence, at(2));
    health.report(Source::Results, {{"results", Severity::Fault, "Late."}}, at(2));
    const HealthState state = health.state();
    EXPECT_EQ(state.condition, Condition::Offline);
    EXPECT_FALSE(state.resultIsCurrent);
    ASSERT_EQ(state.concerns.size(), 2U);
    EXPECT_EQ(state.concerns[0].key, "motion");
    EXPECT_EQ(state.concerns[1].message, "No reply.");
}

TEST_F(HealthModel, AResultIsNotCurrentWhileResultsAreRefused) {
    EXPECT_TRUE(health.state().resultIsCurrent);
    health.report(Source::Results, {{"results", Severity::Fault, "Another master."}}, at(1));
    EXPECT_FALSE(health.state().resultIsCurrent);
    health.report(Source::Results, {}, at(2));
    EXPECT_TRUE(health.state().resultIsCurrent);
}

TEST_F(HealthModel, AMistakeLastsAcrossThePausesOfASlowPlc) {
    health.setFindings({finding("wrong-checksum", 1)}, {}, at(1));
    EXPECT_EQ(conditionAt(30), Condition::Fault);
    EXPECT_EQ(conditionAt(31), Condition::Good);
    health.setFindings({finding("wrong-checksum", 101, 100)}, {}, at(101));
    EXPECT_EQ(conditionAt(400), Condition::Fault);
    EXPECT_EQ(conditionAt(401), Condition::Good);
    EXPECT_EQ(health.takeNews().size(), 2U);
    EXPECT_EQ(health.state().findings, 1);
}

TEST_F(HealthModel, IgnoresFindingsOfAnEarlierSessionOrThatSomethingElseExplains) {
    health.setLink(LinkState::Offline, silence, at(2));
    health.setLink(LinkState::Online, {}, at(4));
    health.setFindings({finding("wrong-checksum", -1), finding("lost-replies", 3),
                        finding("cpl-items-missing", 5)},
                       {"cpl-items-missing"}, at(5));
    EXPECT_EQ(conditionAt(9), Condition::Good);
    health.setFindings({finding("lost-replies", 10)}, {}, at(10));
    EXPECT_EQ(conditionAt(10), Condition::Warning);
}

TEST(FindingOwner, IsTheStationOrEveryDeviceOnTheLink) {
    const auto axis = must(DeviceAddress::parse("dsp3000+tcp://127.0.0.1:9?axis=2", allKinds()));
    FindingGroup group{.address = "dsp3000+tcp://127.0.0.1:9?axis=1"};
    EXPECT_TRUE(isAbout(group, axis));
    group.finding.station = 1;
    EXPECT_FALSE(isAbout(group, axis));
    group.finding.station = 2;
    EXPECT_TRUE(isAbout(group, axis));
    group.address = "dsp3000+tcp://127.0.0.1:99?axis=2";
    EXPECT_FALSE(isAbout(group, axis));
}

} // namespace
} // namespace fb
