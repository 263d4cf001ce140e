// Saving a project, and keeping what is not saved yet.

#include "core/files/disk.h"
#include "core/files/files.h"
#include "core/link/best_effort.h"
#include "core/project/draft.h"
#include "core/project/folder_copy.h"
#include "core/project/named_files.h"
#include "core/project/project_store.h"

#include <QDir>

namespace fb {

Result<ProjectStore::Pointer> ProjectStore::recover(const QString& draftFolder,
                                                    const Kinds& kinds) {
    FB_ASSIGN(auto draft, Draft::take(draftFolder));
    FB_ASSIGN(const Draft::Summary summary, draft->summary());
    const bool hasFile = !summary.original.isEmpty();
    FB_ASSIGN(const Pointer store, open(hasFile ? summary.original : draft->file(), kinds));
    store->draft_ = std::move(draft);
    store->unsaved_ = !hasFile;
    if (hasFile)
        goOnAfter("noting recovered changes", store->update(summary.project));
    else
        store->saved_ = {};
    return store;
}

bool ProjectStore::isModified() const {
    const std::scoped_lock lock(mutex_);
    return project_ != saved_;
}

bool ProjectStore::holdsUnsavedData() const {
    return path().isEmpty() && holdsWork(folder(), sample_);
}

void ProjectStore::markAsSample() {
    const std::scoped_lock turn(writing_);
    sample_ = true;
    goOnAfter("keeping the draft", keepDraft());
}

void ProjectStore::discard() {
    const std::scoped_lock turn(writing_);
    discarded_ = true;
    if (path().isEmpty())
        return; // its folder goes once nothing writes to it any more
    if (isModified())
        goOnAfter("noting discarded changes", update(saved_));
    draft_->remove();
}

Status ProjectStore::keepDraft() {
    if (path().isEmpty() || isModified())
        return draft_->keep(project(), path(), sample_ && !isModified());
    draft_->remove();
    return {};
}

Status ProjectStore::writeFile(const Project& project, const QString& path) const {
    // A file elsewhere does not move with the project, unless the user has written it that way.
    const QDir base = QFileInfo(path).dir();
    const Project written = withFiles(project, kinds_, [&](const QString& named) {
        return liesWithin(named, base.path()) || (path == file() && relativeFiles_.contains(named))
                   ? base.relativeFilePath(named)
                   : named;
    });
    FB_TRY(saveFile(path, toJson(written), path == file() ? IfExists::Replace : IfExists::KeepOld));
    return {};
}

Status ProjectStore::save() {
    const std::scoped_lock turn(writing_);
    if (path().isEmpty())
        return keepDraft();
    const Project saved = project();
    FB_TRY(writeFile(saved, file()));
    noteSaved(saved);
    return {};
}

void ProjectStore::noteSaved(const Project& saved) {
    {
        const std::scoped_lock lock(mutex_);
        saved_ = saved;
    }
    goOnAfter("noting the saved devices", changeRoster([&](Roster& roster) {
                  roster.follow(saved, QDateTime::currentDateTime(), kinds_);
                  roster.noteListed(saved);
              }));
    goOnAfter("gathering the audit trail", gatherAudit());
    draft_->remove();
}

Status ProjectStore::saveAs(const QString& path) {
    const QString target = QFileInfo(path).absoluteFilePath();
    if (target == file())
        return save();
    const std::scoped_lock still(moving_);
    const std::scoped_lock turn(writing_);
    const QString from = folder();
    const QString to = projectFolder(target);
    if (liesWithin(target, from) || liesWithin(target, dataPath("drafts")))
        return fail(Cause::BadInput, Tr::tr("A project cannot be saved inside a data folder."));
    FB_TRY(checkSavable(target));
    const Project moved = withFiles(project(), kinds_, following(from, to));
    Roster copied = roster();
    if (to != from) {
        if (!this->path().isEmpty())
            copied.projectId = newId(); // the original stays, and is another project from now on
        FB_TRY(
            copyFolder(from, to, [&](const QString& copy) { return completeCopy(copy, copied); }));
    }
    if (const Status written = writeFile(moved, target); !written) {
        if (to != from)
            QDir(to).removeRecursively();
        return written;
    }
    if (!this->path().isEmpty() && isModified() && to != from)
        goOnAfter("noting the devices left behind", changeRoster([&](Roster& left) {
                      left.follow(saved_, QDateTime::currentDateTime(), kinds_);
                  }));
    {
        const std::scoped_lock lock(mutex_);
        file_ = target;
        unsaved_ = false;
        project_ = withFiles(project_, kinds_, following(from, to));
        roster_ = copied;
        notes_ = QStringList{sharedFolderNote(to)};
    }
    relativeFiles_.clear();
    noteSaved(moved);
    return {};
}

} // namespace fb
