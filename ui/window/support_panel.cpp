#include "ui/window/support_panel.h"

#include "core/support/line_check.h"
#include "ui/line/line_jobs.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job_panel.h"

#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QTemporaryDir>

namespace fb::ui {

SupportPanel::SupportPanel(Workspace& workspace) : workspace_(workspace), jobs_(new JobPanel) {
    QLabel* contents = plainLabel(Tr::tr(
        "A support bundle is one zip file for someone who helps you with a fault. It holds "
        "the log, the frames in the monitor, the versions, and what each device says of "
        "itself. Fieldbench checks its assumptions on each device for it, by reading only."));
    contents->setWordWrap(true);
    QPushButton* choose = pushButton(Tr::tr("Save the bundle…"), this, [this] {
        chooseFileToSave(this, Tr::tr("Support bundle"), Tr::tr("Zip files (*.zip)"),
                         QDateTime::currentDateTime().toString("'support-'yyyyMMdd-HHmmss'.zip'"),
                         [this](const QString& path) { save(path); });
    });
    connect(jobs_, &JobPanel::busyChanged, choose, &QWidget::setDisabled);
    setLayout(column(
        {contents, hintLabel(supportBundleNotice()), jobs_, stretch, row({stretch, choose})}));
}

void SupportPanel::save(const QString& path) {
    const auto folder = std::make_shared<QTemporaryDir>();
    const auto pack = [this, path, folder](const DeviceChecks& checks) {
        jobs_->runInBackground<bool>(
            [=](Job&) {
                return saveSupportBundle(path, checks, folder->filePath("frames")).map([] {
                    return true;
                });
            },
            [this, path, stopped = stoppedChecks(checks)](bool) {
                showSaved(
                    jobs_->banner(),
                    Tr::tr("Saved the support bundle to %1.").arg(QDir::toNativeSeparators(path)),
                    stopped);
            });
    };
    jobs_->runObject<DeviceChecks>(
        [this](auto progress, auto done) {
            return new LineCheck(workspace_.project(), connectorOf(workspace_), std::move(progress),
                                 std::move(done));
        },
        [this, folder, pack](const DeviceChecks& checks) {
            workspace_.saveFrames(folder->filePath("frames"), this,
                                  [this, pack, checks](const Result<qint64>& saved) {
                                      saved ? pack(checks)
                                            : jobs_->banner().showError(saved.error());
                                  });
        });
}

} // namespace fb::ui
