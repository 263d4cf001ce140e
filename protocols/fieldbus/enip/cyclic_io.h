#pragma once

#include "protocols/fieldbus/enip/io_port.h"
#include "protocols/fieldbus/enip/originator.h"
#include "protocols/fieldbus/enip/run_headers.h"

#include <QTimer>
#include <QUdpSocket>

namespace fb::fieldbus::enip {

/// An exclusive-owner class 1 connection. It lives on while its thread runs events.
///
/// Each side gives the connection up when the other has been silent for the agreed time. After such
/// a silence of ours, a PLC may already own the outputs, so the connection is never taken up again.
class CyclicIo {
public:
    struct Settings {
        Assemblies assemblies;
        Milliseconds interval{0};
        quint16 port = 0;
        std::vector<RunHeaders> headers{RunHeaders()}; ///< Tried in turn.
    };

    explicit CyclicIo(Messenger& messenger);
    /// Closes the connection, so that a PLC can have the outputs at once.
    ~CyclicIo();
    Q_DISABLE_COPY_MOVE(CyclicIo)

    Status open(const Settings& settings, const QByteArray& output, const Job& job);
    /// Stops sending, and tells the adapter. If that fails, the adapter may hold the connection for
    /// up to ten seconds more, and another call tries again.
    Status close(bool withRetries, const Job& job);
    /// False for good once either side has been silent for as long as the other waits.
    bool isAlive() const;
    /// Those that the adapter accepted.
    RunHeaders headers() const { return headers_; }
    const QByteArray& output() const { return images_.out; }
    void setOutput(const QByteArray& image);
    /// Waits for an input that is no older than one interval.
    Result<Images> next(const Job& job);

private:
    Status bind(const Job& job);
    Result<Messenger::Answer> negotiate(qsizetype imageBytes, const Job& job);
    Result<Messenger::Answer> askToOpen(qsizetype imageBytes, const Job& job);
    void stop();
    void produce();
    void consume();
    void consumeAllThatCame();
    Error whyNoInput() const;
    /// Repeats of an unchanged image would bury everything else, so they are left out.
    void record(Direction direction, const QByteArray& datagram) const;

    Messenger& messenger_;
    Settings settings_;
    std::optional<Originator> originator_;
    std::optional<IoConnection> connection_; ///< For as long as the adapter may hold it.
    RunHeaders headers_;
    QTimer timer_; ///< Runs while the connection lives.
    std::unique_ptr<IoPort> port_;
    QEventLoop loop_;
    QHostAddress local_;
    QHostAddress adapter_;
    std::shared_ptr<const FrameSource> source_;
    Images images_;
    bool outputChanged_ = true;
    bool inputIsIdle_ = false;
    bool inputHasOtherSize_ = false;
    quint32 produced_ = 0;
    std::optional<quint32> consumed_;
    Clock::time_point lastSent_;
    Clock::time_point lastHeard_;
};

} // namespace fb::fieldbus::enip
