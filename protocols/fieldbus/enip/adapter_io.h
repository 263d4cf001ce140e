#pragma once

#include "core/simulator/traffic.h"
#include "protocols/fieldbus/enip/codec.h"
#include "protocols/fieldbus/enip/enip.h"
#include "protocols/fieldbus/enip/options.h"
#include "protocols/fieldbus/enip/run_headers.h"

#include <QTimer>
#include <QUdpSocket>

namespace fb::fieldbus::enip {

/// The class 1 side of a simulated adapter: one exclusive owner at a time. When the owner leaves,
/// the outputs stay as they were.
class AdapterIo {
public:
    explicit AdapterIo(const ServerSetup& setup);

    /// Takes port 2222 beside the standard message port, and otherwise a free one.
    Status listen(const ListenAddress& address);
    quint16 port() const { return socket_.localPort(); }
    bool isOwned() const { return connection_.has_value(); }
    IoState state() const;

    /// Fills in the output's identifier. Gives the extended status of a refusal, or 0.
    int open(IoConnection& asked, const QHostAddress& scanner, quint16 scannerPort);
    bool close(QByteArrayView triad);
    void drop();
    /// The packets of each direction count from 1, as requests do.
    void setConditions(const LinkConditions& conditions, std::function<void()> restart);
    void overhear(const Overhearable::Ear& ear) { ear_ = ear; }

private:
    int refusalFor(const IoConnection& asked) const;
    void timeOut();
    void produce();
    void consume();
    void tell(Direction direction, const QByteArray& datagram) const;
    void takeOutput(const QByteArray& datagram);
    /// Lets a packet arrive now, after later ones, or twice.
    void carry(FaultPlan& faults, const std::function<void()>& arrive);

    std::shared_ptr<ImageDevice> device_;
    Assemblies assemblies_;
    ImageShape shape_;
    AdapterOptions habits_;
    RunHeaders headers_;
    QUdpSocket socket_;
    QTimer timer_;
    std::optional<IoConnection> connection_;
    QByteArray timedOut_; ///< The triad of a connection that is kept for its originator.
    bool running_ = false;
    QHostAddress scanner_;
    quint16 scannerPort_ = 0;
    quint32 lastId_ = 0x1000;
    quint32 produced_ = 0;
    std::optional<quint32> consumed_;
    Clock::time_point giveUp_;
    FaultPlan inputFaults_;
    FaultPlan outputFaults_;
    Milliseconds lateBy_{0};
    std::function<void()> restart_;
    Overhearable::Ear ear_;
};

} // namespace fb::fieldbus::enip
