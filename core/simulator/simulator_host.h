#pragma once

#include "core/simulator/listener.h"
#include "core/simulator/traffic.h"

#include <QTimer>

#include <deque>

namespace fb {

/// Serves a `Simulator` on a socket or pseudo-terminal, through a link that can be made faulty.
class SimulatorHost final : public Simulation, public Overhearable {
public:
    struct Service {
        QString kind; ///< `dsp3000`
        /// The options of each served device's address: `axis=1`, `axis=2`.
        QStringList queries;
        /// For a scheme other than `tcp`, `udp` and `pty`: what carries it.
        std::optional<Transport> transport;
    };

    static Result<std::unique_ptr<Simulation>> start(std::shared_ptr<Simulator> simulator,
                                                     const SimulationSettings& settings,
                                                     const Service& service);

    SimulatorHost(std::shared_ptr<Simulator> simulator, LinkConditions conditions);

    QStringList addresses() const override { return addresses_; }
    void setFaults(FaultPlan faults) override { conditions_.faults = std::move(faults); }
    void powerCycle() override;
    void overhear(const Ear& ear) override;

private:
    struct Peer {
        QByteArray unread;
        Clock::time_point lastHeard;
        Clock::time_point busyUntil; ///< When all that is on the line has been sent.
        std::deque<std::pair<Clock::time_point, QByteArray>> outgoing;
        bool silent = false; ///< It is neither heard nor answered any more.
        QString host;
    };

    void greet(const Client& client);
    /// Whose line carries the replies to this client: its own, or one for all.
    Peer& lineOf(const Client& client);
    void send(int line, const QByteArray& bytes);
    void sendTo(const Client& client, const QByteArray& bytes);
    void receive(const Client& client, const QByteArray& bytes);
    void serve(const Client& client, const QByteArray& request);
    void sendDue();

    std::shared_ptr<Simulator> simulator_;
    LinkConditions conditions_;
    QStringList addresses_;
    std::map<int, Peer> peers_;
    bool hasConnections_ = false;
    Ear ear_ = [](const Traffic&) {};
    QTimer timer_;
    std::unique_ptr<Listener> listener_;
};

} // namespace fb
