#pragma once

#include "core/capture/decode/decoders.h"
#include "core/capture/file/segment.h"

#include <QFile>

#include <deque>

namespace fb {

/// When a capture goes on in a new file: `line.pcapng`, then `line-00002.pcapng`.
struct Rotation {
    qint64 bytes = 0; ///< The size of each file; 0 for one file only.
    int files = 0;    ///< How many of the newest to keep; 0 for all.
};

/// Writes frames to pcapng. Network frames get made-up Ethernet, IP and TCP or UDP headers with
/// their link's usual port, so that Wireshark picks its own dissectors.
class CaptureWriter {
public:
    /// Replaces a capture that has this name, but no other kind of file.
    static Result<std::unique_ptr<CaptureWriter>> open(const QString& path, Decoders& decoders,
                                                       Rotation rotation = {});

    CaptureWriter(QString path, Decoders& decoders, Rotation rotation)
        : path_(std::move(path)), decoders_(decoders), rotation_(rotation) {}

    Status write(const Frame& frame);
    /// This frame is not saved. The next one of its source will say that something is missing.
    void leaveOut(const std::shared_ptr<const FrameSource>& source) { ++leftOut_[source]; }
    /// Hands what was written to the system, where a crash of this program cannot lose it.
    Status flush();

private:
    struct Tap {
        quint32 index = 0;
        Socket device;
        Socket client;
        std::array<quint32, 2> sent{1, 1}; ///< The next sequence number, by direction.
    };

    Status startFile(const QString& path);
    Status rotate();
    Tap& tapOf(const FrameSource& source);
    void addBlock(quint32 type, const QByteArray& body);
    Error failure() const;

    QString path_;
    Decoders& decoders_;
    Rotation rotation_;
    QFile file_;
    QByteArray unwritten_;
    qint64 written_ = 0;
    int fileNumber_ = 1;
    std::deque<QString> files_;
    std::map<std::tuple<QString, QString, QString, Transport>, Tap> taps_;
    std::map<std::shared_ptr<const FrameSource>, quint32> leftOut_;
};

} // namespace fb
