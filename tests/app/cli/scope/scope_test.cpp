#include "core/project/project.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace fb::test {
namespace {

/// Two devices, one of whose names is the beginning of the other's.
class ScopeVerb : public ::testing::Test {
protected:
    ScopeVerb() {
        must(saveProject({"Line", {{"Cell 1: cam", drive.address()}, {"Cell 1", press.address()}}},
                         project));
        set(0);
    }

    QStringList words(const QStringList& more) const {
        return QStringList{"scope", project, "--json", "--timeout", "10000"} + more;
    }
    void set(int value) {
        EXPECT_TRUE(succeeded(other.write({"R0100=" + QString::number(value)},
                                          {.evenIfEqual = true, .allowUnlisted = true})));
    }
    /// Starts a run that waits for R0100 to pass 5, and waits until it has some samples.
    std::unique_ptr<Background> startWaiting(const QStringList& more) {
        const QString capture = scratch("run.pcapng");
        auto run = std::make_unique<Background>(
            cliPath(), words(QStringList{"Cell 1: cam:R0100", "--trigger", "Cell 1: cam:R0100>5",
                                         "--capture", capture} +
                             more));
        EXPECT_TRUE(eventually([&] { return QFileInfo(capture).size() > 6000; }));
        return run;
    }
    static QJsonObject jsonOf(Background& run) {
        return QJsonDocument::fromJson(run.nextLine().toUtf8()).object();
    }
    static int endOf(Background& run) {
        run.process().waitForFinished(60'000);
        return run.process().exitCode();
    }

    Rig drive{"vc2"};
    Rig press{"dsp3000", {"cycle=300", "faulty=100"}};
    Probe other{drive.address()};
    const QString project = scratch("line.fieldbench");
};

TEST_F(ScopeVerb, TimeZeroIsTheFirstSampleThatMeetsTheTrigger) {
    const auto run = startWaiting({"--before", "60000", "--after", "50", "cell 1:live.load"});
    set(6);
    const QJsonArray channels = jsonOf(*run)["channels"].toArray();
    EXPECT_EQ(endOf(*run), 0);
    ASSERT_EQ(channels.size(), 2);
    EXPECT_EQ(channels[0]["name"].toString(), "Cell 1: cam:R0100");
    EXPECT_EQ(channels[1]["name"].toString(), "cell 1:live.load");
    EXPECT_EQ(channels[1]["unit"].toString(), "kN");
    const QJsonArray times = channels[0]["t"].toArray();
    const QJsonArray values = channels[0]["values"].toArray();
    ASSERT_EQ(times.size(), values.size());
    EXPECT_LT(times.first().toDouble(), 0);
    EXPECT_TRUE(times.contains(0));
    for (qsizetype i = 0; i < times.size(); ++i)
        if (!values[i].isNull()) // a machine under load leaves gaps
            EXPECT_EQ(values[i].toInt(), times[i].toDouble() < 0 ? 0 : 6);
}

TEST_F(ScopeVerb, WithoutATriggerItRecordsFromNowAndKeepsThatOnRequest) {
    const test::Run run = runCli(words({"Cell 1: cam:R0100..R0101", "--after", "50", "--keep"}));
    ASSERT_EQ(run.code, 0) << run.err.toStdString();
    EXPECT_EQ(run.json()["channels"][1]["name"].toString(), "Cell 1: cam:R0101");
    EXPECT_EQ(run.json()["channels"][0]["t"][0].toDouble(-1), 0);
    EXPECT_EQ(runCli(words({"--recording", "latest"})).json()["channels"], run.json()["channels"]);
    const QString frames = runCli(words({"--list"})).json()["recordings"][0]["frames"].toString();
    EXPECT_GT(runCli({"frames", frames, "--count"}).out.trimmed().toInt(), 0);
    EXPECT_TRUE(contains(runCli({"scope", project, "--recording", "latest"}).out,
                         "time,t (ms),Cell 1: cam:R0100,"));
}

TEST_F(ScopeVerb, TriggersOnAnNgPart) {
    const test::Run run =
        runCli(words({"Cell 1:live.load", "--trigger", "Cell 1:ng", "--after", "0", "--keep"}));
    EXPECT_EQ(run.code, 0) << run.err.toStdString();
    EXPECT_TRUE(contains(runCli({"scope", project, "--list"}).out, "NG part of Cell 1"));
}

TEST_F(ScopeVerb, ATriggerThatNeverComesIsNoSuccess) {
    const auto run = startWaiting({});
    EXPECT_EQ(run->stop(), 2);
    EXPECT_EQ(jsonOf(*run)["triggered"], false);
    const test::Run limited =
        runCli(words({"Cell 1:live.load", "--trigger", "Cell 1: cam:R0100!=0", "--wait", "100"}));
    EXPECT_EQ(limited.code, 4);
    EXPECT_TRUE(contains(limited.err, "did not come"));
}

TEST_F(ScopeVerb, ALostLinkIsExitCode3) {
    const auto run = startWaiting({});
    drive.stop();
    EXPECT_EQ(endOf(*run), 3);
    const test::Run dead = runCli(words({"Cell 1:live.load", "Cell 1: cam:R0100"}));
    EXPECT_EQ(dead.code, 3);
    EXPECT_TRUE(contains(dead.err, "Cell 1: cam: "));
}

TEST_F(ScopeVerb, TriggersOnAFindingOfADeviceThatHasNoChannel) {
    const QString capture = scratch("run.pcapng");
    Background run(cliPath(), words({"Cell 1: cam:R0100", "--trigger", "Cell 1:finding", "--after",
                                     "50", "--capture", capture}));
    ASSERT_TRUE(eventually([&] { return QFileInfo(capture).size() > 12'000; }));
    press.stop();
    const QJsonObject caught = jsonOf(run);
    EXPECT_TRUE(caught["triggered"].toBool());
    EXPECT_FALSE(caught["channels"][0]["t"].toArray().isEmpty());
    endOf(run);
}

TEST_F(ScopeVerb, WhatARearmedRunHasCaughtSurvivesItsCrash) {
    const auto run = startWaiting({"--rearm", "--after", "0"});
    set(6);
    const QString name = jsonOf(*run)["recording"].toString();
    run->process().kill();
    endOf(*run);
    EXPECT_TRUE(
        runCli(words({"--recording", name})).json()["channels"][0]["values"].toArray().contains(6));
}

TEST_F(ScopeVerb, RefusesBadInputBeforeItContactsAnything) {
    drive.stop();
    const QString word = "Cell 1: cam:R0100";
    for (const auto& [given, cause] : std::vector<std::pair<QStringList, QString>>{
             {{}, "No channel"},
             {{"R0100"}, "names no device"},
             {{"Cell 2:R0100"}, "no device \"Cell 2\""},
             {{"Cell 1: cam:Q1"}, "no point"},
             {{"Cell 1: cam:R0000..R0064"}, "64 channels"},
             {{word + "#16"}, "no bit 16"},
             {{word, "--trigger", word}, "is no trigger"},
             {{word, "--trigger", word + ">high"}, "high"},
             {{word, "--trigger", "Cell 1: cam:ng"}, "do not judge"},
             {{word, "--after", "-1"}, "--after"},
             {{word, "--after", "3600000", "--interval", "1"}, "together"},
             {{"--setup", "Night"}, "no set-up"}}) {
        const test::Run run = runCli(words(given));
        EXPECT_EQ(run.code, 2) << cause.toStdString();
        EXPECT_TRUE(contains(run.err, cause));
        EXPECT_EQ(run.out, "");
    }
}

} // namespace
} // namespace fb::test
