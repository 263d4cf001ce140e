// Comparing the entries of a history view, and restoring from one.

#include "core/history/entry_values.h"
#include "core/line/line_reader.h"
#include "protocols/registry.h"
#include "ui/history/comparison_notes.h"
#include "ui/history/history_view.h"
#include "ui/line/line_jobs.h"
#include "ui/shell/workspace.h"
#include "ui/shell/write_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/job_panel.h"

#include <QMenu>

namespace fb::ui {

void HistoryView::compareSelected() {
    const std::vector<HistoryEntry> chosen = selected();
    if (chosen.size() == 1)
        return chosen[0].deviceId.isEmpty() ? compareWithLine(chosen[0])
                                            : compareWithDevice(chosen[0]);
    notes_->begin();
    jobs_->runInBackground<std::vector<DeviceDrift>>(
        [store = workspace_.store(), chosen](Job&) {
            return compareEntries(*store, chosen[1], chosen[0], allKinds());
        },
        [this, chosen](const std::vector<DeviceDrift>& drifts) {
            showDrifts(drifts, chosen[1].caption(), chosen[0].caption());
        });
}

void HistoryView::compareWithDevice(const HistoryEntry& entry) {
    withBackup(entry, entry.deviceId, [this, entry](DeviceHandle& device, const Snapshot& earlier) {
        showSelected();
        notes_->begin({device.id()});
        jobs_->run<Comparison>(
            device.connection(),
            [earlier](Session& session, Job& job) {
                return compareWithPast(session, earlier, job);
            },
            [this, entry](const Comparison& comparison) {
                showDrifts({{entry.device, comparison}}, entry.caption(), Tr::tr("Now"));
            });
    });
}

void HistoryView::compareWithLine(const HistoryEntry& snapshot) {
    using Drifts = std::vector<DeviceDrift>;
    showSelected();
    notes_->beginWithLine();
    jobs_->runObject<LineState>(
        [&](const Connection::ProgressObserver& progress, const LineReader::Done& finish) {
            return new LineReader(workspace_.project(), connectorOf(workspace_), progress, finish,
                                  LastCycles::Skip);
        },
        [this, snapshot](const LineState& now) {
            jobs_->runInBackground<Drifts>(
                [store = workspace_.store(), path = snapshot.path, now](Job&) -> Result<Drifts> {
                    FB_ASSIGN(const LineState before, store->loadSnapshot(path));
                    return findChanges(*store, before, now, allKinds());
                },
                [this, snapshot](const Drifts& drifts) {
                    showDrifts(drifts, snapshot.caption(), Tr::tr("Now"));
                });
        });
}

void HistoryView::showDrifts(const std::vector<DeviceDrift>& drifts, const QString& a,
                             const QString& b) {
    size_t compared = 0;
    size_t differing = 0;
    size_t skipped = 0;
    for (const DeviceDrift& drift : drifts) {
        compared += drift.comparison ? drift.comparison->compared : 0;
        differing += drift.comparison ? drift.comparison->differences.size() : 0;
        skipped += drift.comparison ? 0 : 1;
    }
    QString heading = Tr::tr("%1 of %2 values differ.").arg(differing).arg(compared);
    if (skipped > 0)
        heading += u' ' + Tr::tr("Devices that could not be compared: %1.").arg(skipped);
    showsComparison_ = true;
    showBelow(heading, driftTable(drifts, a, b));
    notes_->finish(omissionsOf(drifts));
    reload();
}

void HistoryView::restoreSelected() {
    const HistoryEntry entry = selected().at(0);
    const auto restore = [this, entry](const QString& deviceId) {
        withBackup(entry, deviceId, [this](DeviceHandle& device, const Snapshot& backup) {
            connect(restoreBackup(this, device, backup), &WriteDialog::written, this,
                    &HistoryView::reload);
        });
    };
    if (!entry.deviceId.isEmpty())
        return restore(entry.deviceId);
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const DeviceHandle* device : workspace_.devices())
        menu->addAction(withoutMnemonic(device->name()), this,
                        [restore, id = device->id()] { restore(id); });
    menu->popup(restore_->mapToGlobal(restore_->rect().bottomLeft()));
}

void HistoryView::withBackup(const HistoryEntry& entry, const QString& deviceId,
                             const std::function<void(DeviceHandle&, const Snapshot&)>& use) {
    jobs_->runInBackground<Snapshot>(
        [store = workspace_.store(), entry, deviceId](Job&) {
            return backupIn(*store, entry, deviceId, allKinds());
        },
        [this, deviceId, use](const Snapshot& backup) {
            if (DeviceHandle* device = workspace_.deviceWithId(deviceId))
                return use(*device, backup);
            jobs_->banner().showMessage(
                Tone::Bad, Tr::tr("%1 is not open.").arg(workspace_.store()->nameOf(deviceId)));
        });
}

} // namespace fb::ui
