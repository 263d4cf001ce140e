#include "core/project/pack.h"

#include "core/archive/audit_trail.h"
#include "core/archive/database.h"
#include "core/files/disk.h"
#include "core/files/file_names.h"
#include "core/files/files.h"
#include "core/link/best_effort.h"
#include "core/project/folder_copy.h"
#include "core/project/named_files.h"

#include <QDir>
#include <QTemporaryDir>

namespace fb {
namespace {

/// Names in the zip, and the files that they stand for.
using PackList = QMap<QString, QString>;

Status listData(ProjectStore& store, const QString& prefix, const QString& staging, PackList& list,
                Job& job) {
    const QString folder = store.folder();
    for (const QString& name : dataFilesIn(folder)) {
        FB_TRY(job.check());
        const bool isLive = Database::isDatabase(folder + u'/' + name);
        if (isLive)
            FB_TRY(copyDataFile(folder + u'/' + name, staging + u'/' + name));
        list.insert(prefix + name, (isLive ? staging : folder) + u'/' + name);
    }
    Roster roster = store.roster();
    roster.projectId = newId();
    FB_TRY(store.completeCopy(staging, roster));
    for (const QString& name : dataFilesIn(staging))
        list.insert(prefix + name, staging + u'/' + name);
    return {};
}

/// Gives the project with its files' names in the zip.
Result<Project> listNamedFiles(const ProjectStore& store, const QString& stem, PackList& list) {
    const QDir base = QFileInfo(store.folder()).dir();
    const Project project = store.project();
    QMap<QString, QString> names;
    for (const QString& path : namedFiles(project, store.kinds())) {
        if (!QFileInfo(path).isFile())
            return fail(Cause::BadInput,
                        Tr::tr("The project names %1, which is missing.").arg(path),
                        Tr::tr("Put the file back, or correct the device's address."));
        QString name =
            base.relativeFilePath(following(store.folder(), base.filePath(stem + "-data"))(path));
        const auto isTaken = [&] {
            return list.value(name) != path && list.keys().contains(name, Qt::CaseInsensitive);
        };
        const QString own = QFileInfo(path).fileName();
        for (int n = 1; !isPortablePath(name) || isTaken(); ++n)
            name = QStringLiteral("%1-files/%2/%3")
                       .arg(stem, QString::number(n), isPortablePath(own) ? own : fileNameFor(own));
        list.insert(names[path] = name, path);
    }
    return withFiles(project, store.kinds(), [&](const QString& path) { return names[path]; });
}

Result<QString> projectAmong(const QStringList& names, const QString& zipPath) {
    QString found;
    for (const QString& name : names)
        if (name.endsWith(u".fieldbench") && !name.contains(u"-data/") &&
            (found.isEmpty() || name.count(u'/') < found.count(u'/')))
            found = name;
    if (found.isEmpty())
        return fail(Cause::BadInput, Tr::tr("%1 holds no Fieldbench project.").arg(zipPath));
    return found;
}

Status checkFree(const QStringList& names, const QDir& folder) {
    for (const QString& name : names)
        if (const QFileInfo there(folder.filePath(name)); there.exists() || there.isSymLink())
            return fail(Cause::BadInput, Tr::tr("%1 already exists.").arg(there.filePath()),
                        Tr::tr("Unpack into an empty folder."));
    return {};
}

Status moveAll(const QStringList& names, const QDir& from, const QDir& to) {
    for (qsizetype done = 0; done < names.size(); ++done) {
        if (QDir().rename(from.filePath(names[done]), to.filePath(names[done])))
            continue;
        const QString reason = qt_error_string();
        for (const QString& moved : names.first(done))
            QDir().rename(to.filePath(moved), from.filePath(moved));
        return fail(Cause::Storage,
                    Tr::tr("Cannot write %1: %2.").arg(to.filePath(names[done]), reason));
    }
    syncToDisk(to.path());
    return {};
}

/// So that the `audit` verb shows them too. The project has them, whether or not this succeeds.
Status joinAuditTrail(const QString& packed) {
    if (!QFileInfo::exists(packed))
        return {};
    FB_ASSIGN(const auto from, AuditTrail::open(packed));
    FB_ASSIGN(const auto entries, from->entries({.limit = INT_MAX}));
    FB_ASSIGN(const auto own, AuditTrail::open(AuditTrail::defaultPath()));
    return own->keep(entries);
}

} // namespace

QString PackSummary::warning() const {
    if (bytes <= ZipLimits().bytes)
        return {};
    return Tr::tr("It is beyond the usual size limit. Unpack it with: line unpack --limit %1")
        .arg((bytes >> 20) + 1);
}

Result<PackSummary> packProject(ProjectStore& store, const QString& zipPath, Job& job) {
    if (QFileInfo::exists(zipPath) && !zipPath.endsWith(u".zip", Qt::CaseInsensitive))
        return fail(Cause::BadInput, Tr::tr("%1 already exists.").arg(zipPath),
                    Tr::tr("Choose another name."));
    FB_TRY(checkSavable(zipPath));
    job.beginStep(Tr::tr("Packing"));
    QString stem = store.path().isEmpty() ? "line" : QFileInfo(store.path()).completeBaseName();
    stem = isPortablePath(stem) ? stem : fileNameFor(stem);
    const QTemporaryDir staging(QFileInfo(zipPath).absolutePath() + "/.unfinished-XXXXXX");
    if (!staging.isValid() || !QDir(staging.path()).mkdir("data"))
        return fail(Cause::Storage,
                    Tr::tr("Cannot write %1: %2.").arg(zipPath, staging.errorString()));

    PackList list{{stem + ".fieldbench", staging.filePath("project")}};
    FB_TRY(listData(store, stem + "-data/", staging.filePath("data"), list, job));
    FB_ASSIGN(const Project project, listNamedFiles(store, stem, list));
    FB_TRY(saveProject(project, staging.filePath("project")));
    PackSummary summary{zipPath};
    std::vector<ZippedFile> files;
    for (const auto& [name, path] : list.asKeyValueRange()) {
        if (QFileInfo(path) == QFileInfo(zipPath))
            continue;
        files.push_back({name, path});
        ++summary.files;
        summary.bytes += QFileInfo(path).size();
    }
    FB_TRY(saveZip(zipPath, files, job));
    return summary;
}

Result<PackSummary> unpackProject(const QString& zipPath, const QString& folder, Job& job,
                                  const ZipLimits& limits) {
    FB_ASSIGN(const ZipListing listing, listZip(zipPath, limits));
    FB_ASSIGN(const QString project, projectAmong(listing.names, zipPath));
    const QDir target(QDir(folder).absolutePath());
    // The project comes last, so that it is never there without its data.
    QStringList tops{project.section(u'/', 0, 0)};
    for (const QString& name : listing.names)
        tops << name.section(u'/', 0, 0);
    tops.removeDuplicates();
    std::ranges::reverse(tops);
    FB_TRY(checkFree(tops + QStringList{projectFolder(target.filePath(project))}, target));

    QStringList made;
    for (QFileInfo level(target.path()); !level.exists(); level.setFile(level.path()))
        made << level.filePath();
    const Status unpacked = [&]() -> Status {
        QDir().mkpath(target.path());
        const QTemporaryDir staging(target.filePath(".unfinished-XXXXXX"));
        if (!staging.isValid())
            return fail(Cause::Storage,
                        Tr::tr("Cannot write %1: %2.").arg(folder, staging.errorString()));
        job.beginStep(Tr::tr("Unpacking"));
        FB_TRY(extractZip(zipPath, staging.path(), limits, job));
        FB_TRY(readTextFile(staging.filePath(project))
                   .and_then(parseProject)
                   .map_error([&](const Error& error) { return error.about(project); }));
        return moveAll(tops, staging.path(), target);
    }();
    for (const QString& level : unpacked ? QStringList() : made)
        QDir().rmdir(level);
    FB_TRY(unpacked);
    goOnAfter("joining the audit trail",
              joinAuditTrail(projectFolder(target.filePath(project)) + "/audit.sqlite"));
    return PackSummary{target.filePath(project), listing.names.size(), listing.bytes};
}

} // namespace fb
