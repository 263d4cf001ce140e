#include "core/project/folder_copy.h"

#include "core/archive/database.h"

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
    for (QDirIterator files(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
         files.hasNext();)
        if (const QString name = QDir(folder).relativeFilePath(files.next());
            !passing.match(name).hasMatch())
            names << name;
    names.sort();
    return names;
}

Status copyDataFile(const QString& from, const QString& to) {
    QDir().mkpath(QFileInfo(to).path());
    if (Database::isDatabase(from))
        return Database::copy(from, to);
    if (QFile source(from); !source.copy(to))
        return fail(Cause::Storage, Tr::tr("Cannot write %1: %2.").arg(to, source.errorString()));
    QFile copy(to);
    copy.setPermissions(copy.permissions() | QFile::WriteOwner);
    if (copy.open(QIODevice::Append))
        copy.setFileTime(QFileInfo(from).lastModified(), QFile::FileModificationTime);
    return {};
}

Status copyFolder(const QString& from, const QString& to) {
    if (!dataFilesIn(to).isEmpty())
        return fail(Cause::BadInput, Tr::tr("%1 holds the data of another project.").arg(to),
                    Tr::tr("Choose another name."));
    QTemporaryDir draft(QFileInfo(to).path() + "/.unfinished-XXXXXX");
    if (!draft.isValid())
        return fail(Cause::Storage, Tr::tr("Cannot write %1: %2.").arg(to, draft.errorString()));
    QDir(draft.path()).mkdir("data");
    for (const QString& name : dataFilesIn(from))
        FB_TRY(copyDataFile(from + u'/' + name, draft.filePath("data/" + name)));
    QDir().rmdir(to);
    if (!QDir().rename(draft.filePath("data"), to))
        return fail(Cause::Storage, Tr::tr("Cannot write %1: %2.").arg(to, qt_error_string()));
    return {};
}

} // namespace fb
