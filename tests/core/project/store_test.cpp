#include "core/project/snapshot_folder.h"
#include "core/session/project_session.h"
#include "tests/core/project/stores.h"

#include <QDir>

namespace fb::test {
namespace {

void writeLoad(const QString& address, const QString& value, const SessionSettings& settings = {}) {
    const auto session =
        must(Session::open(must(DeviceAddress::parse(address, allKinds())), settings));
    Job job;
    const WritePlan plan = must(session->guard().plan(
        must(parseAssignments(session->catalog(), {"set1.105=" + value})), {}, job));
    session->guard().arm(Arming::Writes);
    ASSERT_TRUE(succeeded(session->guard().execute(plan, job)));
}

TEST(Store, AFileWithoutIdsIsLeftAsItIsAndKeepsItsDataThroughAnEditor) {
    const auto first = openWritten({{"A", pressAt(1)}, {"B", pressAt(2)}});
    EXPECT_TRUE(must(loadProject(first->path())).devices[0].id.isEmpty());
    must(deviceAt(first, 0).addBackup(notedBackup("one")));
    must(deviceAt(first, 1).addBackup(notedBackup("two")));

    const auto swapped = openWritten({{"B", pressAt(1)}, {"A", pressAt(2)}});
    EXPECT_EQ(backupNotes(deviceAt(swapped, 0)), QStringList{"one"});
    const auto edited = openWritten({{"New", pressAt(5)}, {"B", pressAt(3)}, {"C", pressAt(2)}});
    EXPECT_EQ(backupNotes(deviceAt(edited, 0)), QStringList());
    EXPECT_EQ(backupNotes(deviceAt(edited, 1)), QStringList{"one"});
    EXPECT_EQ(backupNotes(deviceAt(edited, 2)), QStringList{"two"});
    EXPECT_EQ(deviceAt(edited, 1).events().back().kind, DeviceEvent::Kind::Readdressed);
}

TEST(Store, ACopiedEntrySharesNothing) {
    const auto first = openWritten({{.name = "A", .address = pressAt(1), .id = newId()}});
    must(deviceAt(first, 0).addBackup(notedBackup("own")));
    const ProjectDevice own = first->project().devices[0];
    const ProjectDevice copy{.name = "Copy", .address = pressAt(2), .id = own.id};
    const auto second = openWritten({copy, own});
    EXPECT_EQ(backupNotes(deviceAt(second, 0)), QStringList());
    EXPECT_EQ(backupNotes(deviceAt(second, 1)), QStringList{"own"});
    EXPECT_EQ(openWritten({copy, own})->project(), second->project());
}

TEST(Store, DataUnderNamesStaysWithItsDevice) {
    const QString data = scratch("line-data");
    const auto keep = [&](const QString& name, int axis) {
        QDir().mkpath(backupFolderIn(data, name));
        must(saveBackup(notedBackup(name, name, pressAt(axis)),
                        unusedPath(backupFolderIn(data, name) + "/b.json")));
    };
    keep("Press 1", 1);
    keep("Press #1", 2);
    keep("Earlier name", 3);
    const QString snapshot =
        must(saveLineSnapshot({.created = QDateTime::currentDateTime(),
                               .devices = {{"Press 1", pressAt(1), notedBackup("line")}}},
                              {}, historyIn(data)));
    const auto store =
        openWritten({{"Press 1", pressAt(1)}, {"Press #1", pressAt(2)}, {"Third", pressAt(3)}});
    Project project = store->project();
    project.devices[0].name = "Renamed";
    project.devices.push_back({"Press 1", pressAt(4)});
    must(store->update(project));
    EXPECT_EQ(backupNotes(deviceAt(store, 0)), QStringList{"Press 1"});
    EXPECT_EQ(backupNotes(deviceAt(store, 1)), QStringList{"Press #1"});
    EXPECT_EQ(backupNotes(deviceAt(store, 2)), QStringList{"Earlier name"});
    EXPECT_EQ(must(store->loadSnapshot(snapshot)).devices[0].id, project.devices[0].id);
    EXPECT_TRUE(failsWith(deviceAt(store, 3).newestBackup(), Cause::BadInput));
}

TEST(Store, DataUnderANameThatWindowsReservesIsStillFound) {
    if (QSysInfo::kernelType() == u"winnt")
        GTEST_SKIP() << "no such folder can be made";
    QDir().mkpath(scratch("line-data/backups/Aux"));
    must(saveBackup(notedBackup("old"), scratch("line-data/backups/Aux/b.json")));
    EXPECT_EQ(backupNotes(deviceAt(openWritten({{"Aux", pressAt(1)}}), 0)), QStringList{"old"});
}

TEST(Store, WritesFollowTheDeviceToANewAddressAndToAnotherComputer) {
    const Rig old("dsp3000");
    const Rig spare("dsp3000");
    writeLoad(old.address(), "1.00");
    const auto store = ProjectStore::start({"", {{"Press", old.address()}}}, allKinds());
    Project project = store->project();
    writeLoad(old.address(), "2.00", sessionSettingsOf(project.devices[0], *store));
    writeLoad(spare.address(), "9.00");
    must(deviceAt(store, 0).noteReplacement(spare.address()));
    project.devices[0].address = spare.address();
    must(store->update(project));
    writeLoad(old.address(), "8.00");
    writeLoad(spare.address(), "3.00");
    must(deviceAt(store, 0).setState("tuning", {{"n", 3}}));
    EXPECT_EQ(deviceAt(store, 0).events().size(), 2);

    const auto next = ProjectStore::start({"", {{"Press", old.address()}}}, allKinds());
    EXPECT_EQ(writtenValues(deviceAt(next, 0)), (QStringList{"8.00", "1.00"}));

    must(store->saveAs(scratch("line.fieldbench")));
    ASSERT_TRUE(QFile::remove(AuditTrail::defaultPath()));
    const auto moved = must(ProjectStore::open(scratch("line.fieldbench"), allKinds()));
    EXPECT_EQ(writtenValues(deviceAt(moved, 0)), (QStringList{"3.00", "2.00", "1.00"}));
    EXPECT_EQ(must(deviceAt(moved, 0).state("tuning")), (QJsonObject{{"n", 3}}));
    EXPECT_TRUE(failsWith(next->saveAs(moved->path()), Cause::BadInput, "another project"));
}

} // namespace
} // namespace fb::test
