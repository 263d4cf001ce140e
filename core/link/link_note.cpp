#include "core/link/link_note.h"

#include "core/files/files.h"

#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QFileInfo>

namespace fb {

LinkNote::LinkNote(const Endpoint& link, const QString& folder, const QString& suffix)
    : port_(link.transport == Transport::Serial ? QFileInfo(link.host).canonicalFilePath()
                                                : QString()),
      path_(dataPath(folder + u'/' + fileNameFor(port_.isEmpty() ? link.name() : port_) + suffix)) {
}

std::optional<QByteArray> LinkNote::load() const {
    constexpr qint64 mostBytes = 1 << 20;
    const QFileInfo note(path_);
    if (!note.exists() ||
        (!port_.isEmpty() && QFileInfo(port_).metadataChangeTime() > note.lastModified()))
        return std::nullopt;
    QFile file(path_);
    return file.open(QIODevice::ReadOnly) ? file.read(std::min(file.size(), mostBytes))
                                          : QByteArray();
}

bool LinkNote::isRecent(std::chrono::seconds validFor) const {
    const QFileInfo note(path_);
    return note.exists() &&
           note.lastModified().secsTo(QDateTime::currentDateTime()) <= validFor.count();
}

bool LinkNote::save(const QByteArray& bytes) const {
    QFile file(path_);
    return QDir().mkpath(QFileInfo(path_).path()) && file.open(QIODevice::WriteOnly) &&
           file.write(bytes) == bytes.size() && file.flush();
}

void LinkNote::remove() const {
    QFile::remove(path_);
}

} // namespace fb
