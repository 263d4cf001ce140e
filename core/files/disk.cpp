#include "core/files/disk.h"

#include "core/value/result.h"

#include <QDir>
#include <QRegularExpression>
#include <QStorageInfo>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#else
#include <qt_windows.h>
#endif

namespace fb {
namespace {

bool isOnNetwork(const QString& folder) {
#ifdef Q_OS_UNIX
    static const QRegularExpression remote(
        R"(^(nfs|cifs|smb|afs|9p|ceph|davfs|vboxsf|virtiofs|fuse\.(sshfs|rclone|gvfs|gluster|)"
        R"(vmhgfs|s3fs|onedrive|google|davfs)))");
    return remote.match(QString::fromLatin1(QStorageInfo(folder).fileSystemType())).hasMatch();
#else
    const QString root = QDir::toNativeSeparators(QStorageInfo(folder).rootPath());
    return folder.startsWith(u"//") || GetDriveTypeW(qUtf16Printable(root)) == DRIVE_REMOTE;
#endif
}

/// Goes by the names that the usual programs give their folders, and by the marks that they leave.
bool isSynced(QDir folder) {
    static const QRegularExpression known(
        R"(^(Dropbox|OneDrive|Google ?Drive|My Drive|Nextcloud|ownCloud|iCloud ?Drive|Box Sync|)"
        R"(SynologyDrive)($| \(| - |-))",
        QRegularExpression::CaseInsensitiveOption);
    for (bool more = true; more; more = !folder.isRoot() && folder.cdUp())
        if (known.match(folder.dirName()).hasMatch() || folder.exists(".stfolder") ||
            folder.exists(".dropbox.cache") || QFileInfo(folder.filePath(".dropbox")).isFile() ||
            folder.exists(".nextcloudsync.log") || folder.exists(".owncloudsync.log"))
            return true;
    return false;
}

} // namespace

void syncToDisk([[maybe_unused]] const QString& path) {
#ifdef Q_OS_UNIX
    if (const int file = ::open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC);
        file >= 0) {
        ::fsync(file);
        ::close(file);
    }
#endif
}

QString identityOfFile(const QString& path) {
#ifdef Q_OS_UNIX
    struct stat found {};
    if (::stat(QFile::encodeName(path).constData(), &found) != 0)
        return {};
    return QStringLiteral("%1:%2").arg(found.st_dev).arg(found.st_ino);
#else
    return QFileInfo::exists(path) ? path : QString(); // an open file cannot be replaced there
#endif
}

bool isSharedFolder(const QString& folder) {
    QFileInfo existing(QDir(folder).absolutePath());
    while (!existing.exists() && !existing.isRoot())
        existing.setFile(existing.path());
    const QString real = existing.canonicalFilePath();
    return isSynced(real) || isOnNetwork(real);
}

QString sharedFolderNote(const QString& folder) {
    if (!isSharedFolder(folder))
        return {};
    return Tr::tr("%1 is on a network or in a synced folder. Its databases are therefore kept "
                  "without a write-ahead log (WAL), which is slower but safe there. Use them from "
                  "one computer at a time.")
        .arg(QDir::toNativeSeparators(folder));
}

} // namespace fb
