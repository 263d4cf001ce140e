#include "core/project/folder_copy.h"

#include "core/archive/database.h"
#include "core/files/disk.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace fb {

bool liesWithin(const QString& path, const QString& folder) {
    const auto clean = [](const QString& p) { return QDir::cleanPath(QDir(p).absolutePath()); };
    return clean(path).startsWith(clean(folder) + u'/');
}

QStringList dataFilesIn(const QString& folder) {
    static const QRegularExpression passing(
        R"((^|/)\.(lock|unfinished-)|\.sqlite-(wal|shm|journal)$)");
    QStringList names;
    for (QDirIterator files(folder, QDir::Files | QDir::Hidden,
                            QDirIterator::Subdirectories | QDirIterator::FollowSymlinks);
         files.hasNext();)
        if (const QString name = QDir(folder).relativeFilePath(files.next());
            !passing.match(name).hasMatch())
            names << name;
    names.sort();
    return names;
}

Status copyDataFile(const QString& from, const QString& to) {
    QDir().mkpath(QFileInfo(to).path());
    if (Database::isDatabase(from)) {
        if (const Status copied = Database::copy(from, to);
            copied || copied.error().code != Database::damagedCode)
            return copied;
        QFile::remove(to); // a damaged one is copied as it is, and does not hold up the rest
    }
    if (QFile source(from); !source.copy(to))
        return fail(Cause::Storage, Tr::tr("Cannot write %1: %2.").arg(to, source.errorString()));
    QFile copy(to);
    copy.setPermissions(copy.permissions() | QFile::WriteOwner);
    if (copy.open(QIODevice::Append))
        copy.setFileTime(QFileInfo(from).lastModified(), QFile::FileModificationTime);
    syncToDisk(to);
    return {};
}

Status copyFolder(const QString& from, const QString& to,
                  const std::function<Status(const QString& copy)>& complete) {
    if (!dataFilesIn(to).isEmpty())
        return fail(Cause::BadInput, Tr::tr("%1 holds the data of another project.").arg(to),
                    Tr::tr("Choose another name."));
    QTemporaryDir draft(QFileInfo(to).path() + "/.unfinished-XXXXXX");
    if (!draft.isValid())
        return fail(Cause::Storage, Tr::tr("Cannot write %1: %2.").arg(to, draft.errorString()));
    QDir(draft.path()).mkdir("data");
    for (const QString& name : dataFilesIn(from))
        FB_TRY(copyDataFile(from + u'/' + name, draft.filePath("data/" + name)));
    FB_TRY(complete(draft.filePath("data")));
    for (QDirIterator folders(draft.path(), QDir::Dirs | QDir::NoDotAndDotDot,
                              QDirIterator::Subdirectories);
         folders.hasNext();)
        syncToDisk(folders.next());
    QDir().rmdir(to);
    if (!QDir().rename(draft.filePath("data"), to))
        return fail(Cause::Storage, Tr::tr("Cannot write %1: %2.").arg(to, qt_error_string()));
    return {};
}

} // namespace fb
