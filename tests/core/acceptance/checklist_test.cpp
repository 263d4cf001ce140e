#include "core/acceptance/checklist.h"
#include "core/files/files.h"
#include "core/line/replacement.h"
#include "core/link/job.h"
#include "core/project/project_store.h"
#include "protocols/registry.h"
#include "tests/support/results.h"
#include "tests/support/testing.h"

#include <QDir>

namespace fb {
namespace {

using namespace test;
using Item = ChecklistItem::State;

constexpr auto pressAddress = "dsp3000+tcp://127.0.0.1:5000";

class Handover : public testing::Test {
protected:
    void SetUp() override {
        must(saveProject({"Line", {{"Press", pressAddress}}}, scratch("line.fieldbench")));
        store = must(ProjectStore::open(scratch("line.fieldbench"), allKinds()));
        id = store->project().devices.at(0).id;
        line.devices.push_back({.name = "Press", .address = pressAddress, .id = id});
        hold("12.00");
        must(store->device(id).addBackup(*line.devices[0].settings));
    }

    /// What the press is read as.
    void hold(const QString& target, const QString& lower = "11.00") {
        const auto entry = [](const char* name, const QString& value) {
            return SnapshotEntry{name, Value(must(Decimal::parse(value))), "kN"};
        };
        line.devices[0].settings =
            Snapshot{.kind = "dsp3000",
                     .address = pressAddress,
                     .created = QDateTime::currentDateTime().addSecs(3600),
                     .entries = {entry("set1.target-load", target), entry("set1.load-lower", lower),
                                 entry("set1.load-upper", "14.00")}};
    }

    /// Records parts that alternate between two loads, against the limits 11 and 13.
    void make(int count, const QString& a, const QString& b, const QString& target = "12.00",
              int set = 1) {
        std::vector<archive::NewResult> results;
        for (int i = 0; i < count; ++i) {
            results.push_back(madeResult(++cycle, i % 2 == 0 ? a : b));
            results.back().source.key = archive::keyOfDevice(id);
            results.back().cycle.result.set = set;
            results.back().settings.values = {
                {QStringLiteral("set%1.target-load").arg(set), target, "kN"}};
            results.back().recorded = QDateTime::currentDateTime();
        }
        must(must(archive::Archive::openOrCreate(store->resultsPath()))->add(results));
    }

    Checklist check() {
        return must(checkLine({line, store.get(), store->resultsPath(), findings},
                              must(loadCriteria(*store)), allKinds(), job));
    }

    ChecklistItem item(Criterion criterion) {
        const Checklist list = check();
        for (const ChecklistItem& each : list.devices.at(0).items)
            if (each.criterion == criterion)
                return each;
        throw std::runtime_error("no such item");
    }

    void choose(const std::function<void(Criteria&)>& change) {
        must(changeCriteria(*store, change));
    }

    ProjectStore::Pointer store;
    QString id;
    LineState line;
    std::optional<QStringList> findings;
    qint64 cycle = 0;
    Job job;
};

TEST_F(Handover, PassesOnlyWhileEachCriterionIsMet) {
    EXPECT_EQ(check().verdict(), Acceptance::Pass);
    EXPECT_EQ(item(Criterion::Capability).state, Item::NotJudged);

    hold("12.00", "15.00");
    EXPECT_EQ(check().devices[0].reasons(),
              (QStringList{"Crossed limits", "The backup is out of date"}));
    EXPECT_EQ(check().verdict(), Acceptance::Fail);
    choose([](Criteria& c) { c.waived = {Criterion::NoCrossedLimits, Criterion::CurrentBackup}; });
    EXPECT_EQ(check().verdict(), Acceptance::Pass);

    findings = QStringList{"The PLC sends wrong checksums."};
    EXPECT_EQ(check().verdict(), Acceptance::Fail);
    EXPECT_TRUE(contains(check().summary(), "traffic has open findings"));
    findings->clear();
    line.devices[0].troubles << "Alarm 12";
    EXPECT_EQ(item(Criterion::NoFinding).details, QStringList{"Alarm 12"});
    EXPECT_EQ(check().verdict(), Acceptance::Fail);
}

TEST_F(Handover, IsIncompleteWithAnUnreadDeviceWhateverElseFails) {
    hold("9.00");
    line.devices.push_back({"Other", pressAddress, fail(Cause::NoLink, "No reply.")});
    EXPECT_EQ(check().devices[0].verdict(), Acceptance::Fail);
    EXPECT_EQ(check().verdict(), Acceptance::Incomplete);
    line.devices.clear();
    EXPECT_EQ(check().verdict(), Acceptance::Incomplete);
}

TEST_F(Handover, FailsALowCpkThatNobodyAskedFor) {
    make(30, "13.50", "13.60");
    // The mean is 13.55 and sigma 0.1 / 1.128, so Cpk = -0.55 / (3 * 0.08865).
    EXPECT_TRUE(contains(item(Criterion::Capability).brief, "Cpk -2.07"));
    EXPECT_EQ(check().verdict(), Acceptance::Fail);
}

TEST_F(Handover, JudgesEachSetOnItsPartsSinceTheLastChange) {
    choose([this](Criteria& c) { c.fields[id] = QStringList{"final-load"}; });
    EXPECT_EQ(item(Criterion::Capability).brief, "Too few parts");
    make(40, "13.50", "13.60", "13.50");
    make(29, "11.95", "12.05");
    EXPECT_TRUE(contains(item(Criterion::Capability).explanation(), "29 of 30 parts"));
    EXPECT_EQ(check().verdict(), Acceptance::Incomplete);
    make(1, "12.05", "12.05");
    EXPECT_EQ(item(Criterion::Capability).state, Item::Met);

    hold("12.50");
    EXPECT_EQ(item(Criterion::Capability).brief, "No parts with the present parameters");
    hold("12.00");
    make(30, "12.80", "13.00", "12.90", 2);
    EXPECT_TRUE(contains(item(Criterion::Capability).brief, "Set or program 2"));
    EXPECT_EQ(check().verdict(), Acceptance::Fail);
}

TEST_F(Handover, ASpareIsNotJudgedByThePartsOfTheOldUnit) {
    choose([&](Criteria& c) { c.fields[id] = QStringList{"final-load"}; });
    make(40, "12.00", "12.02");
    EXPECT_EQ(item(Criterion::Capability).state, Item::Met);
    const QDateTime made = QDateTime::currentDateTime();
    ASSERT_TRUE(eventually([&] { return QDateTime::currentDateTime() > made; }));
    must(must(Replacement::begin(store->device(id), allKinds())).finish({}, {}));
    EXPECT_EQ(item(Criterion::Capability).brief, "Too few parts");

    cycle += 500; // the spare's own count
    make(40, "12.00", "12.02");
    EXPECT_TRUE(contains(item(Criterion::Capability).explanation(), "over 40 parts reaches"));
    EXPECT_TRUE(
        contains(must(must(archive::Archive::open(store->resultsPath()))->totals({})).summary(),
                 "Missed cycles: 0."));
    const auto file = must(archive::Archive::open(store->resultsPath()));
    const auto all = must(file->results({}));
    EXPECT_EQ(std::ranges::count(all, true, &archive::StoredResult::isFirstOfUnit), 1);
    EXPECT_EQ(all.at(40).breakInCount(), "the first result of another unit");
    EXPECT_TRUE(
        must(archive::fieldHistory(*file, {}, "final-load", job))
            .notes.contains("The unit was replaced. The present one made 40 of these parts."));
}

TEST_F(Handover, ASpareThatWasRecordedEarlyLeavesNoMissedCycles) {
    const auto file = must(archive::Archive::openOrCreate(store->resultsPath()));
    const auto breaksAfter = [&](const CycleResult& held) {
        must(file->noteSpare(archive::keyOfDevice(id), held,
                             QDateTime::currentDateTime().addDays(-1)));
        make(1, "12.00", "12.02");
        QStringList breaks;
        for (const archive::StoredResult& stored : must(file->results({})))
            if (!stored.breakInCount().isEmpty())
                breaks << QString::number(*stored.result.cycle) + ": " + stored.breakInCount();
        return breaks.join("; ");
    };
    make(3, "12.00", "12.02");
    cycle += 2; // the old unit's, which were really missed
    make(1, "12.00", "12.02");
    cycle = 500;
    make(2, "12.00", "12.02");
    EXPECT_EQ(breaksAfter(must(file->results({})).back().result),
              "6: 2 missed before it; 501: the first result of another unit");

    cycle += 4;
    make(1, "12.00", "12.02");
    cycle = 20;
    EXPECT_TRUE(contains(breaksAfter(madeResult(9000, "12.00").cycle.result),
                         "508: 4 missed before it; 21: the first result of another unit"));
}

TEST_F(Handover, ASpareNeedsABackupOfItsOwn) {
    const auto recorded = [this] {
        return must(checkRecords(*store, {}, {}, {}, job)).devices.at(0).reasons();
    };
    for (const QString& path : store->device(id).backupFiles())
        QFile::remove(path);
    Snapshot backup = *line.devices[0].settings;
    backup.created = QDateTime::currentDateTime().addSecs(-60);
    must(store->device(id).addBackup(backup));
    EXPECT_EQ(recorded(), QStringList());

    must(must(Replacement::begin(store->device(id), allKinds())).finish({}, {}));
    EXPECT_EQ(recorded(), QStringList{"No backup of the spare"});
    EXPECT_EQ(check().devices[0].reasons(), recorded());

    backup.created = QDateTime::currentDateTime();
    must(store->device(id).addBackup(backup));
    EXPECT_EQ(recorded(), QStringList());
    EXPECT_EQ(check().verdict(), Acceptance::Pass);
}

TEST_F(Handover, ARunTakesTheNextPartsAndBreaksOnAChange) {
    const auto run = [this] { return must(capabilityRunOf(*store, id, job)).value(); };
    const auto start = [this] {
        const QDateTime before = QDateTime::currentDateTime();
        ASSERT_TRUE(eventually([&] { return QDateTime::currentDateTime() > before; }));
        must(startCapabilityRun(*store, id, 30));
    };
    make(50, "13.50", "13.60");
    start();
    make(11, "11.95", "12.05");
    EXPECT_EQ(run().collected, 10);
    EXPECT_EQ(check().verdict(), Acceptance::Incomplete);
    make(30, "11.95", "12.05", "12.10");
    EXPECT_EQ(run().state, RunProgress::State::Broken);

    start();
    make(31, "11.95", "12.05");
    make(20, "13.50", "13.60");
    store = must(ProjectStore::open(scratch("line.fieldbench"), allKinds()));
    EXPECT_EQ(run().state, RunProgress::State::Done);
    EXPECT_TRUE(contains(item(Criterion::Capability).explanation(), "Cpk 3.76 over 30 parts"));
    EXPECT_EQ(check().verdict(), Acceptance::Pass);
    must(dropCapabilityRun(*store, id));
    EXPECT_EQ(check().verdict(), Acceptance::Fail);
}

TEST_F(Handover, APartWithOnlySomeOfItsSettingsIsNoChange) {
    const auto makeWithOthers = [this] {
        archive::NewResult partial = madeResult(++cycle, "12.00");
        partial.source.key = archive::keyOfDevice(id);
        partial.cycle.result.set = 1;
        partial.settings.values = {{"set1.load-upper", "14.00", "kN"}};
        partial.recorded = QDateTime::currentDateTime();
        must(must(archive::Archive::openOrCreate(store->resultsPath()))->add({&partial, 1}));
    };
    must(startCapabilityRun(*store, id, 40));
    make(21, "11.95", "12.05");
    makeWithOthers();
    make(10, "11.95", "12.05");
    EXPECT_EQ(must(capabilityRunOf(*store, id, job)).value().collected, 31);
    must(dropCapabilityRun(*store, id));
    EXPECT_TRUE(contains(item(Criterion::Capability).explanation(), "over 32 parts"));

    makeWithOthers(); // nor does it hide one
    hold("12.50");
    EXPECT_EQ(item(Criterion::Capability).brief, "No parts with the present parameters");
    make(30, "11.95", "12.05", "12.50");
    EXPECT_TRUE(contains(item(Criterion::Capability).explanation(), "over 30 parts"));
}

TEST_F(Handover, GoesByTheRecordsWithoutReading) {
    const auto verdict = [this](const Sighting& seen) {
        return must(checkRecords(*store, {{id, seen}}, {}, {}, job)).verdict();
    };
    EXPECT_EQ(verdict({}), Acceptance::Pass);
    EXPECT_EQ(verdict({.unreachable = "No reply."}), Acceptance::Incomplete);
    EXPECT_EQ(verdict({.troubles = {"Alarm 12"}}), Acceptance::Fail);
}

TEST_F(Handover, OpensVersion1AndRefusesWhatItCannotUse) {
    const QString path = store->folder() + "/criteria.json";
    const QByteArray sample = contentsOf(sourcePath("tests/fixtures/criteria-v1.json"));
    must(saveFile(path, sample));
    const Criteria criteria = must(loadCriteria(*store));
    EXPECT_EQ(criteria.customer, "Example Works");
    EXPECT_EQ(criteria.leastCpk.toString(), "1.67");
    EXPECT_EQ(criteria.waived, std::set{Criterion::NoFinding});
    EXPECT_EQ(criteria.fields.value("842fcb5e60989a03"), QStringList{"final-load"});
    EXPECT_EQ(criteria.runs.value("842fcb5e60989a03").parts, 50);
    EXPECT_EQ(must(changeCriteria(*store, [](Criteria&) {})), criteria);
    EXPECT_EQ(must(loadCriteria(*store)), criteria);
    EXPECT_FALSE(changeCriteria(*store, [](Criteria& c) { c.logo = "<svg/>"; }));

    for (const auto& [from, to] : {std::pair("1.67", "high"),
                                   {"no-finding", "no-findigs"},
                                   {"\"version\": 1", "\"version\": 2"}}) {
        const QByteArray broken = QByteArray(sample).replace(from, to);
        must(saveFile(path, broken));
        EXPECT_FALSE(changeCriteria(*store, [](Criteria&) {})) << to;
        EXPECT_EQ(contentsOf(path), broken);
    }
}

} // namespace
} // namespace fb
