#include "core/link/port_lock.h"

#include <QDateTime>
#include <QDir>
#include <QtEndian>

#ifdef Q_OS_LINUX
#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>
#endif

namespace fb {

Error busyPort(const QString& name, const QString& holder) {
    return {Cause::NoLink, Tr::tr("The serial port %1 is busy.").arg(name), holder};
}

#ifdef Q_OS_LINUX

namespace {

QByteArray startOfFile(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(64)
                                                                      : QByteArray();
}

QString processTitle(int process) {
    const QByteArray program = startOfFile(QStringLiteral("/proc/%1/comm").arg(process)).trimmed();
    return Tr::tr("%1 (process %2)")
        .arg(QString::fromLocal8Bit(program), QString::number(process))
        .trimmed();
}

/// Programs name a lock after the path below /dev, or after its last part.
QStringList lockFilesOf(const QStringList& names) {
    QStringList files;
    for (const QString& name : names) {
        const QString belowDev = name.startsWith(u"/dev/") ? name.mid(5) : name;
        for (const QString& tail : {name.section(u'/', -1), QString(belowDev).replace(u'/', u'_')})
            files << "/var/lock/LCK.." + tail << "/run/lock/LCK.." + tail
                  << "/run/lock/lockdev/LCK.." + tail;
    }
    files.removeDuplicates();
    return files;
}

/// As text, or in old programs' files as four bytes. 0 if there is none.
int processInLockFile(const QString& path) {
    const QByteArray bytes = startOfFile(path);
    const int process = bytes.simplified().split(' ').first().toInt();
    return process == 0 && bytes.size() == 4 ? qFromUnaligned<qint32>(bytes.data()) : process;
}

/// The other processes that have the port open, as far as we may look into them.
QString describeOpeners(const QString& path) {
    QStringList titles;
    for (const QString& entry : QDir("/proc").entryList(QDir::Dirs)) {
        const int process = entry.toInt();
        if (process <= 0 || process == getpid())
            continue;
        const auto files = QDir("/proc/" + entry + "/fd").entryInfoList(QDir::System | QDir::Files);
        if (std::ranges::count(files, path, &QFileInfo::symLinkTarget) > 0)
            titles << processTitle(process);
    }
    return titles.isEmpty()
               ? Tr::tr("Close the other program that has it open.")
               : Tr::tr("Close the program that has it open: %1.").arg(titles.join(", "));
}

} // namespace

Result<std::unique_ptr<PortLock>> PortLock::take(const QString& name) {
    const QFileInfo port(name.contains(u'/') ? name : "/dev/" + name);
    const QString path = port.canonicalFilePath();
    if (path.isEmpty())
        return nullptr;
    bool holderWasKilled = false;
    for (const QString& file : lockFilesOf({port.filePath(), path})) {
        const int process = processInLockFile(file);
        if (process <= 0)
            continue;
        if (kill(process, 0) == 0 || errno == EPERM)
            return fail(busyPort(name, Tr::tr("Close the program that has locked it with %1: %2.")
                                           .arg(file, processTitle(process))));
        holderWasKilled =
            holderWasKilled || QFileInfo(file).lastModified() >= port.metadataChangeTime();
    }
    const int descriptor =
        ::open(QFile::encodeName(path).constData(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0 && errno != EBUSY)
        return nullptr;
    auto lock = std::make_unique<PortLock>(descriptor);
    // The system lets root open an exclusive port, so we ask. A pseudo-terminal stays exclusive
    // after its holder was killed.
    int exclusive = 0;
    if (descriptor < 0 || (flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) ||
        (ioctl(descriptor, TIOCGEXCL, &exclusive) == 0 && exclusive != 0 && !holderWasKilled))
        return fail(busyPort(name, describeOpeners(path)));
    return lock;
}

PortLock::~PortLock() {
    if (descriptor_ >= 0)
        ::close(descriptor_);
}

#else

Result<std::unique_ptr<PortLock>> PortLock::take(const QString& /*name*/) {
    return nullptr;
}

PortLock::~PortLock() = default;

#endif

} // namespace fb
