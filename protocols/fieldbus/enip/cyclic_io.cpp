#include "protocols/fieldbus/enip/cyclic_io.h"

#include "core/link/best_effort.h"
#include "core/link/log.h"
#include "protocols/fieldbus/wire.h"

#include <QNetworkProxy>
#include <QRandomGenerator>

namespace fb::fieldbus::enip {

CyclicIo::CyclicIo(Messenger& messenger) : messenger_(messenger) {
    timer_.setTimerType(Qt::PreciseTimer);
    QObject::connect(&timer_, &QTimer::timeout, &timer_, [this] { produce(); });
}

CyclicIo::~CyclicIo() {
    // An adapter closes a TCP connection that has been idle for two minutes, and keeps this one.
    if (isAlive() || messenger_.isConnected())
        goOnAfter("closing cyclic I/O", close(false, Job()));
}

void CyclicIo::stop() {
    timer_.stop();
    port_.reset();
    if (originator_)
        originator_->giveTurn();
}

Status CyclicIo::close(bool withRetries, const Job& job) {
    timer_.stop();
    const auto closed = connection_ ? originator_->close(withRetries, job) : Result<bool>();
    stop();
    FB_TRY(closed);
    connection_.reset();
    return {};
}

Status CyclicIo::bind(const Job& job) {
    // Connecting a UDP socket sends nothing, and shows which of our addresses faces the adapter.
    const Conversation& conversation = messenger_.conversation();
    QUdpSocket route;
    route.setProxy(QNetworkProxy::NoProxy);
    QObject::connect(&route, &QAbstractSocket::connected, &loop_, &QEventLoop::quit);
    route.connectToHost(conversation.link().endpoint().host, ioPort, QIODevice::ReadWrite,
                        QAbstractSocket::IPv4Protocol);
    FB_ASSIGN(const bool routed, job.wait(loop_, Clock::now() + conversation.timing().timeout, [&] {
        return route.state() == QAbstractSocket::ConnectedState;
    }));
    adapter_ = route.peerAddress();
    local_ = route.localAddress();
    for (const quint16 number : {settings_.port, quint16{0}})
        if (routed && !port_)
            port_ = IoPort::open(local_, number);
    if (port_)
        return {};
    return fail(Cause::NoLink, Tr::tr("No UDP port could be opened for cyclic I/O."),
                Tr::tr("Cyclic I/O needs IPv4. Try io=explicit."));
}

Result<Messenger::Answer> CyclicIo::askToOpen(qsizetype imageBytes, const Job& job) {
    const auto sizeWith = [&](bool header) {
        return static_cast<int>(imageBytes + (header ? runHeaderBytes : 0) + 2);
    };
    // The adapter may open it although its answer never reaches us.
    connection_ = originator_->connection();
    connection_->inId = QRandomGenerator::global()->generate() | 1;
    connection_->multiplier = multiplierFor(settings_.interval);
    connection_->outInterval = connection_->inInterval = settings_.interval;
    connection_->outSize = sizeWith(headers_.out);
    connection_->inSize = sizeWith(headers_.in);
    auto answer =
        messenger_.ask({ForwardOpen, {ConnectionManagerClass, 1}, encodeOpen(*connection_)}, false,
                       job, port_->number() == ioPort ? 0 : port_->number());
    qCInfo(driverLog) << "Forward_Open at" << adapter_.toString() << "sizes" << connection_->outSize
                      << connection_->inSize << "UDP port" << port_->number()
                      << (answer ? QStringLiteral("granted") : answer.error().message);
    if (!answer && answer.error().cause == Cause::Refused)
        connection_.reset();
    return answer;
}

Result<Messenger::Answer> CyclicIo::negotiate(qsizetype imageBytes, const Job& job) {
    const auto giveUp = Clock::now() + lingeringTime(settings_.interval);
    for (std::vector<RunHeaders> left = settings_.headers;;) {
        headers_ = left.front();
        auto answer = askToOpen(imageBytes, job);
        if (answer || answer.error().cause != Cause::Refused)
            return answer;
        // What is in the way may be the connection of a copy that was killed.
        const int code = answer.error().code;
        if (code == connectionInUse || code == ownershipConflict || code == connectionFailure) {
            FB_ASSIGN(const bool ours, originator_->close(true, job));
            if ((ours || code == connectionInUse) && Clock::now() < giveUp) {
                FB_TRY(job.sleep(Milliseconds(100)));
                continue;
            }
        }
        ruleOut(left, answer.error());
        if (left.empty())
            return answer;
    }
}

Status CyclicIo::open(const Settings& settings, const QByteArray& output, const Job& job) {
    settings_ = settings;
    FB_TRY(originator_.emplace(messenger_, settings.assemblies).takeTurn(job));
    FB_TRY(bind(job));
    FB_ASSIGN(const Messenger::Answer answer, negotiate(output.size(), job));
    FrameSource source = messenger_.conversation().source();
    source.endpoint.transport = Transport::Udp;
    source.endpoint.port = answer.adapterPort != 0 ? answer.adapterPort : ioPort;
    source_ = std::make_shared<FrameSource>(std::move(source));
    const auto granted = decodeOpened(answer.data, *connection_);
    if (!granted)
        return fail(Cause::Garbled, Tr::tr("The reply to Forward_Open is cut short."));
    port_->connectTo(
        {adapter_, source_->endpoint.port, granted->inId, granted->inId != connection_->inId},
        &timer_, [this] { consume(); });
    connection_ = granted;
    lastSent_ = lastHeard_ = Clock::now();
    setOutput(output);
    return {};
}

bool CyclicIo::isAlive() const {
    // How long the first input may take is for `next` to say.
    const auto now = Clock::now();
    return timer_.isActive() && now - lastSent_ < connection_->timeout() &&
           (!consumed_ || now - lastHeard_ < connection_->inTimeout());
}

void CyclicIo::setOutput(const QByteArray& image) {
    consumeAllThatCame(); // none of it can answer this output
    // Sending now, and counting the interval from now, keeps step with the adapter's own cycle.
    outputChanged_ = std::exchange(images_.out, image) != image;
    timer_.start(std::chrono::ceil<Milliseconds>(connection_->outInterval));
    produce();
}

void CyclicIo::produce() {
    if (!port_ || !isAlive())
        return stop();
    const QByteArray datagram =
        encode(IoPacket{connection_->outId, ++produced_, withRunHeader(images_.out, headers_.out)});
    port_->send(datagram);
    lastSent_ = Clock::now();
    if (std::exchange(outputChanged_, false))
        record(Direction::ToDevice, datagram);
}

void CyclicIo::consumeAllThatCame() {
    if (port_)
        port_->catchUp();
    consume();
}

void CyclicIo::consume() {
    if (!port_)
        return;
    for (const QByteArray& datagram : port_->take()) {
        const IoPacket packet = *decodeIoPacket(datagram);
        const qsizetype header = headers_.in ? runHeaderBytes : 0;
        inputHasOtherSize_ = packet.data.size() != images_.out.size() + header;
        if (inputHasOtherSize_ || !isNewer(packet, consumed_))
            continue;
        inputIsIdle_ = headers_.in && !saysRun(packet.data);
        if (inputIsIdle_)
            continue;
        consumed_ = packet.sequence;
        lastHeard_ = Clock::now();
        const QByteArray image = packet.data.sliced(header).toByteArray();
        if (std::exchange(images_.in, image) != image)
            record(Direction::FromDevice, datagram);
        loop_.quit();
    }
}

void CyclicIo::record(Direction direction, const QByteArray& datagram) const {
    messenger_.conversation().record(
        {.source = source_, .direction = direction, .bytes = datagram});
}

Result<Images> CyclicIo::next(const Job& job) {
    // What waited while this thread was busy is of unknown age.
    if (Clock::now() - lastHeard_ > connection_->inInterval)
        consumeAllThatCame();
    const auto before = consumed_;
    const auto until =
        Clock::now() + messenger_.conversation().timing().timeout + connection_->inInterval;
    FB_ASSIGN(const bool came, job.wait(loop_, until, [&] { return consumed_ != before; }));
    if (came)
        return images_;
    return fail(whyNoInput());
}

Error CyclicIo::whyNoInput() const {
    if (inputIsIdle_)
        return {Cause::Timeout, Tr::tr("The adapter marks its cyclic input as idle."),
                Tr::tr("Such data is not valid. Check that the controller is running.")};
    if (consumed_ || !port_)
        return {Cause::NoLink, Tr::tr("The adapter's cyclic input has stopped."),
                Tr::tr("Check the cable, and that the device is on.")};
    if (inputHasOtherSize_)
        return {Cause::Garbled,
                Tr::tr("The adapter's cyclic input has another size than it agreed to."),
                Tr::tr("It may add a run/idle header, or leave it out: set the option in-header.")};
    const auto because = [](const QString& advice) {
        return Error{Cause::Timeout,
                     Tr::tr("The adapter accepted the connection, but no cyclic input arrives."),
                     advice};
    };
    if (const QHostAddress stranger = port_->stranger(); !stranger.isNull())
        return because(Tr::tr("Input comes from %1 instead, and is not trusted. If that is the "
                              "adapter, connect to that address; or use io=explicit.")
                           .arg(stranger.toString()));
    if (settings_.port != 0 && port_->number() != settings_.port) {
        const auto process = IoPort::holderOf(local_, settings_.port);
        return because(
            Tr::tr("UDP port %1 is in use by %2, and the adapter seems to ignore the port that we "
                   "announced instead. Close that program, or use io=explicit.")
                .arg(settings_.port)
                .arg(process ? Tr::tr("another copy of Fieldbench (process %1)").arg(*process)
                             : Tr::tr("another program")));
    }
    return because((port_->number() == ioPort
                        ? Tr::tr("A firewall probably drops UDP port %1 on this computer. Open it, "
                                 "or use io=explicit.")
                        : Tr::tr("The adapter may always send to UDP port 2222: leave the option "
                                 "io-port out. Or a firewall drops UDP port %1 on this computer."))
                       .arg(port_->number()));
}

} // namespace fb::fieldbus::enip
