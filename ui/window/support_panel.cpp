#include "ui/window/support_panel.h"

#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job_panel.h"

#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QTemporaryDir>

namespace fb::ui {
namespace {

using DeviceChecks = std::vector<DeviceCheck>;

/// Checks all devices at once, each on its own link. Destroying it cancels them.
class LineCheck final : public QObject {
public:
    LineCheck(const Workspace& workspace, Connection::ProgressObserver progress,
              std::function<void(const DeviceChecks&)> done)
        : progress_(std::move(progress)), done_(std::move(done)) {
        for (const Workspace::Slot& slot : workspace.entries()) {
            const size_t index = checks_.size();
            checks_.push_back({.name = slot.entry.name,
                               .address = slot.entry.address,
                               .outcome = fail(slot.problem)});
            if (slot.device)
                start(index, slot.device->connection());
        }
        QMetaObject::invokeMethod(
            this, [this] { report(); }, Qt::QueuedConnection);
    }
    ~LineCheck() override {
        for (const auto& [index, job] : running_)
            job->cancel();
    }
    Q_DISABLE_COPY_MOVE(LineCheck)

private:
    void start(size_t index, Connection& connection) {
        const auto finish = [this, index](const Result<DeviceCheck>& check) {
            if (running_.erase(index) == 0)
                return;
            if (check)
                checks_[index] = *check;
            else
                checks_[index].outcome = fail(check.error());
            report();
        };
        running_[index] = connection.submit<DeviceCheck>(Priority::User, this, checkDevice, finish);
        connect(&connection, &QObject::destroyed, this, [finish] {
            finish(fail(Cause::NoLink, Tr::tr("The device was closed while it was being read.")));
        });
    }

    void report() {
        progress_({std::ssize(checks_) - std::ssize(running_), std::ssize(checks_),
                   Tr::tr("Checking the devices")});
        if (running_.empty() && done_)
            std::exchange(done_, nullptr)(checks_);
    }

    DeviceChecks checks_;
    std::map<size_t, std::shared_ptr<Job>> running_;
    Connection::ProgressObserver progress_;
    std::function<void(const DeviceChecks&)> done_;
};

} // namespace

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
            [this, path](bool) {
                jobs_->banner().showMessage(
                    Tone::Good,
                    Tr::tr("Saved the support bundle to %1.").arg(QDir::toNativeSeparators(path)));
            });
    };
    jobs_->runObject<DeviceChecks>(
        [this](auto progress, auto done) {
            return new LineCheck(workspace_, std::move(progress), std::move(done));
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
