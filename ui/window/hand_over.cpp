#include "ui/window/hand_over.h"

#include "core/files/files.h"
#include "core/project/pack.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/job_panel.h"

#include <QDialog>
#include <QDir>

namespace fb::ui {
namespace {

QString packFilter() {
    return Tr::tr("Packed projects (*.zip)");
}

/// Closing the dialog cancels its job.
JobPanel* handOverDialog(QWidget* window, const QString& title) {
    auto* dialog = new QDialog(window);
    auto* jobs = new JobPanel;
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setObjectName("handOver");
    dialog->setWindowTitle(title);
    dialog->setLayout(column(
        {jobs, stretch,
         row({stretch, pushButton(Tr::tr("Close"), dialog, [dialog] { dialog->reject(); })})}));
    dialog->resize(560, 140);
    dialog->open();
    return jobs;
}

void unpackInto(QWidget* window, const QString& zip, const QString& folder,
                const PathHandler& unpacked) {
    JobPanel* jobs = handOverDialog(window, Tr::tr("Unpack a project"));
    jobs->runInBackground<PackSummary>(
        [zip, folder](Job& job) { return unpackProject(zip, folder, job); },
        [jobs, unpacked](const PackSummary& summary) {
            jobs->window()->close();
            unpacked(summary.path);
        });
}

} // namespace

void choosePack(QWidget* window, const ProjectStore::Pointer& store, const QString& title) {
    const auto pack = [window, store](const QString& path) {
        JobPanel* jobs = handOverDialog(window, Tr::tr("Pack the project"));
        jobs->runInBackground<PackSummary>(
            [store, path](Job& job) { return packProject(*store, path, job); },
            [jobs](const PackSummary& summary) {
                jobs->banner().showMessage(
                    summary.warning().isEmpty() ? Tone::Good : Tone::Warning,
                    Tr::tr("Saved %1.").arg(QDir::toNativeSeparators(summary.path)) + u' ' +
                        summary.warning());
            });
    };
    chooseFileToSave(window, Tr::tr("Pack the project"), packFilter(), fileNameFor(title) + ".zip",
                     pack);
}

void chooseUnpack(QWidget* window, const PathHandler& unpacked) {
    chooseFileToOpen(window, Tr::tr("Unpack a project"), packFilter(),
                     [=](const QString& zip) { offerUnpacking(window, zip, unpacked); });
}

void offerUnpacking(QWidget* window, const QString& zip, const PathHandler& unpacked) {
    const QFileInfo file(zip);
    const QString name = fileNameFor(file.completeBaseName());
    chooseFolder(window, Tr::tr("Choose where to make the folder \"%1\"").arg(name),
                 file.absolutePath(), [=](const QString& place) {
                     unpackInto(window, zip, unusedPath(QDir(place).filePath(name)), unpacked);
                 });
}

} // namespace fb::ui
