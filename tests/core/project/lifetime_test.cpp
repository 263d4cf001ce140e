// Whatever is done to a project, every item is found under the right device and no other.

#include "core/backup/restore.h"
#include "core/project/draft.h"
#include "core/project/pack.h"
#include "core/project/snapshot_folder.h"
#include "core/recording/recorder.h"
#include "core/recording/taught_envelope.h"
#include "core/session/project_session.h"
#include "tests/core/project/stores.h"
#include "tests/support/results.h"

#include <QDir>

#include <random>

namespace fb::test {
namespace {

struct Belongings {
    QStringList backups;
    QStringList snapshots;
    QStringList parts;
    QStringList writes;
    QStringList envelope;
    qsizetype undoFiles = 0;
    qsizetype replacements = 0;

    QString text() const {
        const auto sorted = [](QStringList items) { return (items.sort(), items.join(u' ')); };
        return QStringLiteral(
                   "backups %1; snapshots %2; parts %3; writes %4; envelope %5; undo %6; spares %7")
            .arg(sorted(backups), sorted(snapshots), parts.join(u' '), sorted(writes),
                 envelope.join(u' '), QString::number(undoFiles), QString::number(replacements));
    }
};

Belongings foundUnder(const DeviceStore& device) {
    Belongings found{backupNotes(device), {}, recordedParts(device), writtenValues(device)};
    for (const SnapshotSummary& summary : listLineSnapshots(device.project().snapshotFolder()))
        for (const DeviceState& state : must(device.project().loadSnapshot(summary.folder)).devices)
            if (state.id == device.id())
                found.snapshots << must(state.settings).note;
    if (const auto file = archive::Archive::open(device.project().resultsPath()))
        for (const auto& curve :
             must(archive::taughtCurves(**file, device, must(archive::keptEnvelope(device, 1)))))
            found.envelope << curve.of.result.partId;
    found.undoFiles = QDir(device.undoFolder()).entryList(QDir::Files).size();
    found.replacements =
        std::ranges::count(device.events(), DeviceEvent::Kind::Replaced, &DeviceEvent::kind);
    return found;
}

/// Few names and addresses, so that devices keep taking over those of others.
class Lifetime : public testing::TestWithParam<unsigned> {
protected:
    static constexpr int places = 5;

    int below(qsizetype count) { return static_cast<int>(random() % count); }
    QString next() { return QString::number(++serial); }
    ProjectDevice anyDevice() {
        const Project project = store->project();
        return project.devices.at(below(std::ssize(project.devices)));
    }
    QString unused(QString ProjectDevice::*field) {
        for (const Project project = store->project();;) {
            const int place = below(places);
            const QString value = field == &ProjectDevice::name ? "Press " + QString::number(place)
                                                                : rig.address(place);
            if (std::ranges::count(project.devices, value, field) == 0)
                return value;
        }
    }
    void change(const QString& id, QString ProjectDevice::*field, const QString& value) {
        Project project = store->project();
        (*std::ranges::find(project.devices, id, &ProjectDevice::id)).*field = value;
        must(store->update(project));
    }
    std::unique_ptr<Session> session(const ProjectDevice& device, bool bare = false) {
        const SessionSettings plain{.timeout = Milliseconds(10'000)};
        return must(Session::open(must(DeviceAddress::parse(device.address, allKinds())),
                                  bare ? plain : sessionSettingsOf(device, *store, plain)));
    }
    Snapshot read(const ProjectDevice& device, const QString& note) {
        const auto open = session(device);
        Snapshot backup =
            must(takeSnapshot(*open, must(open->catalog().expandAll({"set1.105"})), job));
        backup.note = note;
        return backup;
    }
    void restore(const ProjectDevice& device, bool bare) {
        Snapshot backup = read(device, {});
        const Decimal load = number(QStringLiteral("1.%1").arg(++loads, 2, 10, QChar(u'0')));
        backup.entries.at(0).reading = load;
        const auto open = session(device, bare);
        const RestorePlan plan = must(planRestore(*open, backup, {}, job));
        open->guard().arm(Arming::Writes);
        ASSERT_TRUE(succeeded(must(executeRestore(*open, plan, job)).write));
        expected[device.id].writes << load.toString();
        expected[device.id].undoFiles += bare ? 0 : 1;
    }
    QString newPlace() {
        const QString folder = scratch("place" + next());
        QDir().mkpath(folder);
        return folder;
    }
    void close() {
        recorder.reset();
        store.reset();
    }

    void add() {
        Project project = store->project();
        if (std::ssize(project.devices) == places - 1)
            project.devices.erase(project.devices.begin() + below(places - 1));
        must(store->update(project));
        project.devices.push_back({unused(&ProjectDevice::name), unused(&ProjectDevice::address)});
        must(store->update(project));
    }
    void rename() { change(anyDevice().id, &ProjectDevice::name, unused(&ProjectDevice::name)); }
    void readdress() {
        change(anyDevice().id, &ProjectDevice::address, unused(&ProjectDevice::address));
    }
    void replace() {
        ProjectDevice spare = anyDevice();
        spare.address = unused(&ProjectDevice::address);
        restore(spare, false);
        must(store->device(spare.id).noteReplacement(spare.address));
        change(spare.id, &ProjectDevice::address, spare.address);
        ++expected[spare.id].replacements;
    }
    void write() { restore(anyDevice(), below(2) == 0); }
    void backUp() {
        const ProjectDevice device = anyDevice();
        must(store->device(device.id).addBackup(
            read(device, (expected[device.id].backups << next()).last())));
    }
    void snapshot() {
        LineState line{.created = QDateTime::currentDateTime()};
        for (const ProjectDevice& device : store->project().devices)
            line.devices.push_back(
                {.name = device.name,
                 .address = device.address,
                 .settings = read(device, (expected[device.id].snapshots << next()).last()),
                 .id = device.id});
        must(store->addSnapshot(line));
    }
    /// The recorder goes on through the steps that follow, as it does in the window.
    void record() {
        if (!recorder)
            recorder = std::make_unique<archive::Recorder>(archive::Recorder::Settings{
                .stored = [this](const auto& results) { waiting -= std::ssize(results); },
                .failed = [](const Error& error,
                             size_t) { ADD_FAILURE() << error.text().toStdString(); },
                .project = store});
        const ProjectDevice device = anyDevice();
        archive::NewResult result = madeResult(++serial);
        result.source = store->sourceAt(must(DeviceAddress::parse(device.address, allKinds())));
        expected[device.id].parts << result.cycle.result.partId;
        ++waiting;
        recorder->store(result);
        if (below(3) == 0)
            saveAs();
        ASSERT_TRUE(eventually([&] { return waiting == 0; }));
    }
    void teach() {
        const DeviceStore device = store->device(anyDevice().id);
        archive::TaughtEnvelope taught;
        if (const auto file = archive::Archive::open(store->resultsPath()))
            for (const auto& stored :
                 must((*file)->results({.device = archive::keyOfDevice(device.id())})))
                taught.parts << archive::partMark(stored);
        must(archive::keepEnvelope(device, 1, taught));
        expected[device.id()].envelope = expected[device.id()].parts;
    }
    void saveAs() { must(store->saveAs(newPlace() + "/line" + next() + ".fieldbench")); }
    void save() { store->path().isEmpty() ? saveAs() : must(store->save()); }
    void reopen() {
        save();
        const QString path = store->path();
        close();
        store = must(ProjectStore::open(path, allKinds()));
    }
    void move() {
        save();
        const QFileInfo file(store->path());
        close();
        const QString folder = newPlace() + "/moved";
        ASSERT_TRUE(QDir().rename(file.path(), folder));
        store = must(ProjectStore::open(folder + u'/' + file.fileName(), allKinds()));
    }
    void packForAnotherLaptop() {
        const QString zip = must(packProject(*store, newPlace() + "/line.zip", job)).path;
        close();
        ASSERT_TRUE(QDir(dataPath({})).removeRecursively());
        store =
            must(ProjectStore::open(must(unpackProject(zip, newPlace(), job)).path, allKinds()));
    }
    /// A store does nothing as it ends but free its lock, which a killed program's also is.
    void kill() {
        const QString path = store->path();
        const bool unsaved = path.isEmpty() || store->isModified();
        EXPECT_TRUE(Draft::abandoned().empty());
        close();
        const auto drafts = Draft::abandoned();
        ASSERT_EQ(drafts.size(), unsaved ? 1 : 0);
        store = must(unsaved ? ProjectStore::recover(drafts[0].folder, allKinds())
                             : ProjectStore::open(path, allKinds()));
    }

    void run() {
        using Step = std::pair<const char*, void (Lifetime::*)()>;
        const std::vector<Step> steps{{"add", &Lifetime::add},
                                      {"rename", &Lifetime::rename},
                                      {"readdress", &Lifetime::readdress},
                                      {"replace", &Lifetime::replace},
                                      {"write", &Lifetime::write},
                                      {"back up", &Lifetime::backUp},
                                      {"snapshot", &Lifetime::snapshot},
                                      {"record", &Lifetime::record},
                                      {"record", &Lifetime::record},
                                      {"teach", &Lifetime::teach},
                                      {"kill", &Lifetime::kill},
                                      {"save", &Lifetime::save},
                                      {"save as", &Lifetime::saveAs},
                                      {"reopen", &Lifetime::reopen},
                                      {"move", &Lifetime::move},
                                      {"pack", &Lifetime::packForAnotherLaptop}};
        constexpr qsizetype firstThatSaves = 11;
        add();
        add();
        QStringList done;
        for (int n = 0; n < 40; ++n) {
            const int chosen = below(n < 8 ? firstThatSaves : std::ssize(steps));
            const Project before = store->project();
            SCOPED_TRACE((done << steps[chosen].first).join(", ").toStdString());
            ASSERT_NO_FATAL_FAILURE((this->*steps[chosen].second)());
            ASSERT_TRUE(chosen < 4 || store->project() == before);
            for (const ProjectDevice& device : store->project().devices)
                expected[device.id];
            for (const auto& [id, own] : expected)
                ASSERT_EQ(foundUnder(store->device(id)).text(), own.text());
        }
    }

    std::mt19937 random{GetParam()};
    Rig rig{"dsp3000", {"cycle=0", "axes=5"}};
    Job job;
    ProjectStore::Pointer store = ProjectStore::start({}, allKinds());
    std::unique_ptr<archive::Recorder> recorder;
    std::map<QString, Belongings> expected;
    int serial = 0;
    int loads = 0;
    qint64 waiting = 0;
};

TEST_P(Lifetime, EveryItemStaysUnderItsDevice) {
    run();
}

INSTANTIATE_TEST_SUITE_P(Seeds, Lifetime, testing::Range(1U, 7U));

} // namespace
} // namespace fb::test
