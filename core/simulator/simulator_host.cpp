#include "core/simulator/simulator_host.h"

#include "core/platform/fine_sleep.h"
#include "core/simulator/delivery.h"
#include "core/value/bytes.h"

#include <thread>

namespace fb {

using namespace std::chrono_literals;

namespace {

/// The peer whose replies go to every client. No client has this number.
constexpr int commonLine = 0;

} // namespace

Result<std::unique_ptr<Simulation>> SimulatorHost::start(std::shared_ptr<Simulator> simulator,
                                                         const SimulationSettings& settings,
                                                         const Service& service) {
    const QString scheme = settings.listen.scheme == u"pty" ? "serial" : settings.listen.scheme;
    const Transport transport = service.transport.value_or(scheme == u"serial" ? Transport::Serial
                                                           : scheme == u"udp"  ? Transport::Udp
                                                                               : Transport::Tcp);
    auto host = std::make_unique<SimulatorHost>(std::move(simulator), settings.conditions);
    SimulatorHost* self = host.get();
    Listener::Handlers handlers{
        [self](const Client& client, const QByteArray& bytes) { self->receive(client, bytes); },
        [self](const Client& client) {
            self->ear_({client});
            self->peers_.erase(client.id);
            self->simulator_->clientLeft(client);
        },
        [self](size_t clients) {
            return clients == 0 || !self->conditions_.faults.has(Fault::SingleClient);
        },
        [self](const Client& client) { self->greet(client); }};
    FB_ASSIGN(host->listener_, Listener::open(transport, settings.listen, std::move(handlers)));
    for (const QString& query : service.queries)
        host->addresses_ << QStringLiteral("%1+%2://%3?%4")
                                .arg(service.kind, scheme, host->listener_->where(), query);
    return host;
}

SimulatorHost::SimulatorHost(std::shared_ptr<Simulator> simulator, LinkConditions conditions)
    : simulator_(std::move(simulator)), conditions_(std::move(conditions)) {
    timer_.setSingleShot(true);
    timer_.setTimerType(Qt::PreciseTimer);
    QObject::connect(&timer_, &QTimer::timeout, &timer_, [this] { sendDue(); });
}

void SimulatorHost::powerCycle() {
    simulator_->powerCycle();
    for (auto& [id, peer] : peers_) {
        peer = {};
        listener_->drop(id);
    }
}

void SimulatorHost::overhear(const Ear& ear) {
    ear_ = ear;
    if (auto* own = dynamic_cast<Overhearable*>(simulator_.get()))
        own->overhear(ear);
}

void SimulatorHost::greet(const Client& client) {
    hasConnections_ = true;
    peers_.try_emplace(client.id);
    if (conditions_.faults.has(Fault::Telnet)) // WILL ECHO, WILL SUPPRESS-GO-AHEAD, DO BINARY
        sendTo(client, bytesOf({0xFF, 0xFB, 0x01, 0xFF, 0xFB, 0x03, 0xFF, 0xFD, 0x00}));
    if (conditions_.faults.has(Fault::Banner))
        sendTo(client, "\r\nSimulated device server, port 1\r\n");
}

SimulatorHost::Peer& SimulatorHost::lineOf(const Client& client) {
    return peers_[conditions_.faults.has(Fault::SharedLine) ? commonLine : client.id];
}

void SimulatorHost::send(int line, const QByteArray& bytes) {
    for (const auto& [id, peer] : peers_)
        if ((id == line || line == commonLine) && id != commonLine && !peer.silent)
            sendTo({id, peer.host}, bytes);
}

void SimulatorHost::sendTo(const Client& client, const QByteArray& bytes) {
    ear_({client, Direction::FromDevice, bytes});
    listener_->send(client.id, bytes);
}

void SimulatorHost::receive(const Client& client, const QByteArray& bytes) {
    // As a device does, give up on half a request after a while.
    constexpr auto patience = 2s;
    ear_({client, Direction::ToDevice, bytes});
    Peer& peer = peers_[client.id];
    peer.host = client.host;
    if (Clock::now() - std::exchange(peer.lastHeard, Clock::now()) > patience)
        peer.unread.clear();
    if (!peer.silent)
        peer.unread += bytes;
    Peer& line = lineOf(client);
    while (!peer.unread.isEmpty() && !peer.silent) {
        const FrameScan scan = simulator_->scanRequest(peer.unread);
        if (scan.state == FrameScan::State::NeedMore)
            break;
        const QByteArray request = peer.unread.first(scan.length);
        peer.unread.remove(0, scan.length);
        // The line carries one thing at a time: a late reply holds up those behind it, and so do
        // bytes that get none.
        line.busyUntil = std::max(line.busyUntil, peer.lastHeard);
        if (scan.state == FrameScan::State::Complete)
            serve(client, request);
        else if (conditions_.pacing)
            line.busyUntil += conditions_.pacing->wireTime(request.size());
    }
    sendDue();
}

void SimulatorHost::serve(const Client& client, const QByteArray& request) {
    FaultPlan& faults = conditions_.faults;
    faults.nextRequest();
    if (faults.strikes(Fault::Restart)) {
        powerCycle();
        return;
    }
    Peer& peer = peers_[client.id];
    peer.silent = hasConnections_ && faults.strikes(Fault::Silent);
    if (peer.silent)
        return;
    SimulatedReply reply;
    if (!faults.strikes(Fault::LoseRequest))
        reply = simulator_->respond(request, client);
    if (faults.strikes(Fault::Disconnect)) {
        peer = {};
        listener_->drop(client.id);
        return;
    }
    if (!reply.bytes.isEmpty() && faults.strikes(Fault::WrongStation))
        reply.bytes = simulator_->misaddressed(reply.bytes);

    Peer& line = lineOf(client);
    for (Piece& piece : planDelivery(request, reply, conditions_)) {
        line.busyUntil += piece.delay;
        if (!piece.bytes.isEmpty())
            line.outgoing.emplace_back(line.busyUntil, std::move(piece.bytes));
    }
}

void SimulatorHost::sendDue() {
    // Timers count whole milliseconds; sleeping through the last one keeps pacing exact.
    constexpr auto timerError = 2ms;
    auto next = Clock::time_point::max();
    for (auto& [id, peer] : peers_) {
        for (; !peer.outgoing.empty(); peer.outgoing.pop_front()) {
            const auto& [due, bytes] = peer.outgoing.front();
            if (due - Clock::now() > timerError) {
                next = std::min(next, due);
                break;
            }
            // A wire does not oversleep, as a thread does by up to a millisecond.
            while (conditions_.pacing && Clock::now() < due)
                std::this_thread::yield();
            platform::sleepUntil(due);
            send(id, bytes);
        }
    }
    if (next != Clock::time_point::max())
        timer_.start(
            std::max(0ms, std::chrono::ceil<Milliseconds>(next - timerError - Clock::now())));
}

} // namespace fb
