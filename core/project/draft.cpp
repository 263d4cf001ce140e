#include "core/project/draft.h"

#include "core/archive/store/archive.h"
#include "core/files/files.h"
#include "core/files/json_file.h"
#include "core/project/folder_copy.h"

#include <QDir>

namespace fb {
namespace {

QStringList draftFolders() {
    QStringList folders;
    for (const QFileInfo& folder :
         QDir(dataPath("drafts")).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
        folders << folder.absoluteFilePath();
    return folders;
}

JsonFormat draftFormat() {
    return {"fieldbench-draft", Tr::tr("project"), 1};
}

} // namespace

Draft::Draft() : Draft(QDir(dataPath("drafts/" + newId())).absolutePath()) {}

// The lock lies beside the folder, so that it can be taken before the folder is there.
Draft::Draft(const QString& folder) : folder_(folder), lock_(folder + ".lock") {
    lock_.setStaleLockTime(0);
}

Result<std::unique_ptr<Draft>> Draft::take(const QString& folder) {
    auto draft = std::make_unique<Draft>(folder);
    if (!draft->lock_.tryLock())
        return fail(Cause::Storage, Tr::tr("%1 is locked by another program.").arg(folder));
    return draft;
}

Result<Draft::Summary> Draft::summaryOf(const QString& folder) {
    FB_ASSIGN(Project project, loadProject(fileIn(folder)));
    const QJsonObject about =
        loadJsonFile(draftFormat(), folder + "/draft.json").value_or(QJsonObject());
    return Summary{folder, std::move(project), about["original"].toString(),
                   about["sample"].toBool(), QFileInfo(fileIn(folder)).lastModified()};
}

std::vector<Draft::Summary> Draft::abandoned() {
    std::vector<Summary> found;
    for (const QString& folder : draftFolders()) {
        const auto draft = take(folder);
        if (!draft)
            continue;
        const auto summary = summaryOf(folder);
        const bool hasData = holdsWork(projectFolder(fileIn(folder)), summary && summary->sample);
        if (summary && (hasData || !summary->original.isEmpty() ||
                        (!summary->sample && !summary->project.devices.empty())))
            found.push_back(*summary);
        else if (!hasData)
            (*draft)->remove();
    }
    std::ranges::sort(found, std::greater(), &Summary::changed);
    return found;
}

bool Draft::isHeldFor(const QString& original) {
    return std::ranges::any_of(draftFolders(), [&](const QString& folder) {
        const auto summary = summaryOf(folder);
        return summary && summary->original == original && !take(folder);
    });
}

Status Draft::keep(const Project& project, const QString& original, bool sample) {
    QDir().mkpath(QFileInfo(folder_).path());
    if (!lock_.isLocked())
        lock_.tryLock();
    QDir().mkpath(folder_);
    const QByteArray about =
        toJsonFile(draftFormat(), {{"original", original}, {"sample", sample}});
    if (readTextFile(folder_ + "/draft.json").value_or(QString()).toUtf8() != about)
        FB_TRY(saveFile(folder_ + "/draft.json", about));
    return saveProject(project, file());
}

void Draft::remove() {
    QFile::remove(file()); // first, so that a half-removed draft is not offered
    QDir(folder_).removeRecursively();
    lock_.unlock();
}

bool holdsWork(const QString& dataFolder, bool sample) {
    QStringList names = dataFilesIn(dataFolder);
    names.removeAll("devices.json");
    if (names != QStringList{"results.sqlite"})
        return !names.isEmpty();
    const auto totals =
        archive::Archive::open(dataFolder + "/results.sqlite").and_then([&](const auto& file) {
            return file->totals({.withNote = sample, .newest = 1});
        });
    return totals ? totals->results > 0 : !sample;
}

} // namespace fb
