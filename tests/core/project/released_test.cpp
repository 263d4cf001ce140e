// What earlier releases stored, and the header names that programs were written against.

#include "core/archive/analysis/taught_envelope.h"
#include "core/archive/recording/demo_history.h"
#include "core/archive/recording/recorder.h"
#include "core/backup/backup_csv.h"
#include "core/backup/backup_file.h"
#include "core/capture/frame.h"
#include "core/device/connection.h"
#include "core/device/poller.h"
#include "core/device/project_session.h"
#include "core/device/session.h"
#include "core/device/simulation_mark.h"
#include "core/device/write_guard.h"
#include "core/flash/flash_ledger.h"
#include "core/history/author.h"
#include "core/history/block_names.h"
#include "core/history/found_changes.h"
#include "core/history/used_points.h"
#include "core/line/backup_choice.h"
#include "core/line/line_state.h"
#include "core/line/snapshot_folder.h"
#include "core/project/csv.h"
#include "core/project/disk.h"
#include "core/project/draft.h"
#include "core/project/files.h"
#include "core/project/folder_copy.h"
#include "core/project/json_file.h"
#include "core/project/language.h"
#include "core/project/waveform_csv.h"
#include "protocols/registry.h"
#include "tests/support/testing.h"

namespace fb::test {
namespace {

QString copyOfFixture(const QString& name, const QString& to) {
    must(copyFolder(sourcePath("tests/fixtures/" + name), scratch(to),
                    [](const QString&) { return Status(); }));
    return scratch(to);
}

void expectLostTargetLoad(const DeviceStore* store) {
    const auto address = must(DeviceAddress::parse("dsp3000+tcp://127.0.0.1:33111", allKinds()));
    const auto lost = must(FlashLedger::load(address, must(address.kind().catalog(address)), store))
                          .in(RamValue::State::Lost);
    ASSERT_EQ(lost.size(), 1U);
    EXPECT_EQ(lost[0].point.name(), "set1.target-load");
    EXPECT_EQ(lost[0].value.toString(), "9.00");
    EXPECT_EQ(lost[0].found, Value(number("12.00")));
}

TEST(Version1, OfAProjectsStatesAndFoundChangesOpens) {
    const auto project =
        must(ProjectStore::open(copyOfFixture("line-v1", "line") + "/line.fieldbench", allKinds()));
    const DeviceStore press = project->device(project->project().devices.at(0).id);
    expectLostTargetLoad(&press);
    const FoundChanges found = must(loadFoundChanges(foundChangesFiles(press).value(0)));
    EXPECT_EQ(found.author, "sample");
    ASSERT_EQ(found.changes.size(), 1U);
    EXPECT_EQ(found.changes[0].before + " to " + found.changes[0].after, "12.00 kN to 9.00 kN");
}

TEST(Version1, OfTheUsersFlashNotesAndDraftsOpens) {
    copyOfFixture("user-data-v1", "data");
    expectLostTargetLoad(nullptr);
    const auto drafts = Draft::abandoned();
    ASSERT_EQ(drafts.size(), 1U);
    const auto recovered = must(ProjectStore::recover(drafts[0].folder, allKinds()));
    EXPECT_EQ(recovered->project().devices.at(0).name, "Press");
}

} // namespace
} // namespace fb::test
