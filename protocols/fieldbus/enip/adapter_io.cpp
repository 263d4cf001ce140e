#include "protocols/fieldbus/enip/adapter_io.h"

#include "core/value/bytes.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>

namespace fb::fieldbus::enip {

AdapterIo::AdapterIo(const ServerSetup& setup)
    : device_(setup.device), assemblies_(Assemblies::of(setup.options)), shape_(setup.shape),
      habits_(optionsAs<AdapterOptions>(setup.simulator)), headers_{habits_.outHeader,
                                                                    habits_.inHeader} {
    timer_.setTimerType(Qt::PreciseTimer);
    socket_.setProxy(QNetworkProxy::NoProxy);
    QObject::connect(&timer_, &QTimer::timeout, &timer_, [this] { produce(); });
    QObject::connect(&socket_, &QIODevice::readyRead, &socket_, [this] { consume(); });
}

Status AdapterIo::listen(const ListenAddress& address) {
    const QHostAddress host(address.host);
    const auto bind = [&](quint16 number) {
        return socket_.bind(host, number, QAbstractSocket::DontShareAddress);
    };
    if (!host.isNull() && ((address.port == messagePort && bind(ioPort)) || bind(0)))
        return {};
    return fail(Cause::NoLink, Tr::tr("Cannot open a UDP port on %1.").arg(address.host),
                Tr::tr("Give an IP address of this computer."));
}

IoState AdapterIo::state() const {
    if (connection_)
        return running_ ? IoRunning : IoIdle;
    return timedOut_.isEmpty() ? NoIo : IoFaulted;
}

int AdapterIo::refusalFor(const IoConnection& asked) const {
    if (connection_)
        return connection_->triad == asked.triad ? connectionInUse : ownershipConflict;
    constexpr qsizetype originatorAt = 2;
    if (!timedOut_.isEmpty() && timedOut_.sliced(originatorAt) != asked.triad.sliced(originatorAt))
        return ownershipConflict;
    if ((asked.transport & 0x0F) != 1)
        return 0x0103;
    if (asked.multicast)
        return 0x0124;
    if (asked.path !=
        Path{AssemblyClass, assemblies_.configuration, 0, assemblies_.out, assemblies_.in})
        return 0x0315;
    if (asked.outSize != shape_.bytes + (headers_.out ? runHeaderBytes : 0) + 2)
        return 0x0127;
    if (asked.inSize != shape_.bytes + (headers_.in ? runHeaderBytes : 0) + 2)
        return 0x0128;
    return std::min(asked.inInterval, asked.outInterval) < Milliseconds(1) ? 0x0111 : 0;
}

int AdapterIo::open(IoConnection& asked, const QHostAddress& scanner, quint16 scannerPort) {
    if (const int refusal = refusalFor(asked); refusal != 0)
        return refusal;
    asked.outId = ++lastId_;
    if (habits_.ownInputId)
        asked.inId = ++lastId_;
    connection_ = asked;
    timedOut_.clear();
    running_ = false;
    consumed_.reset();
    scanner_ = scanner;
    scannerPort_ = scannerPort != 0 ? scannerPort : ioPort;
    if (habits_.inputPort)
        scannerPort_ = static_cast<quint16>(*habits_.inputPort);
    // CIP gives a scanner at least ten seconds for its first packet.
    giveUp_ = Clock::now() + std::max<Microseconds>(asked.timeout(), Milliseconds(10'000));
    timer_.start(std::chrono::ceil<Milliseconds>(asked.inInterval));
    return 0;
}

bool AdapterIo::close(QByteArrayView triad) {
    consume(); // the last output may still wait in the socket
    if (!connection_ || connection_->triad != triad)
        return false;
    drop();
    return true;
}

void AdapterIo::drop() {
    connection_.reset();
    timedOut_.clear();
    timer_.stop();
}

void AdapterIo::timeOut() {
    const QByteArray triad = connection_->triad;
    drop();
    if (habits_.keepsTimedOut)
        timedOut_ = triad;
}

void AdapterIo::setConditions(const LinkConditions& conditions, std::function<void()> restart) {
    inputFaults_ = outputFaults_ = conditions.faults;
    lateBy_ = conditions.lateBy;
    restart_ = std::move(restart);
}

void AdapterIo::carry(FaultPlan& faults, const std::function<void()>& arrive) {
    const Milliseconds delay = faults.strikes(Fault::Late)   ? lateBy_
                               : faults.strikes(Fault::Hold) ? Milliseconds(16)
                                                             : Milliseconds(0);
    if (faults.strikes(Fault::Double)) // the copy does most harm behind a newer packet
        QTimer::singleShot(delay + 2 * timer_.intervalAsDuration(), &socket_, arrive);
    if (delay > Milliseconds(0))
        QTimer::singleShot(delay, &socket_, arrive);
    else
        arrive();
}

void AdapterIo::produce() {
    consume();
    FaultPlan& faults = inputFaults_;
    faults.nextRequest();
    if (faults.strikes(Fault::Restart))
        return restart_();
    if (Clock::now() > giveUp_)
        return timeOut();
    if (faults.strikes(Fault::Disconnect))
        return drop();
    const quint32 id = connection_->inId + (faults.strikes(Fault::WrongStation) ? 1 : 0);
    QByteArray datagram =
        encode(IoPacket{id, ++produced_, withRunHeader(device_->input(), headers_.in)});
    if (faults.strikes(Fault::Corrupt)) {
        const qsizetype at = faults.pick(datagram.size());
        datagram[at] = static_cast<char>(byteAt(datagram, at) ^ (1 << faults.pick(8)));
    }
    if (faults.strikes(Fault::Cut))
        datagram.truncate(datagram.size() / 2);
    if (!faults.strikes(Fault::LoseReply))
        carry(faults, [this, datagram, host = scanner_, number = scannerPort_] {
            tell(Direction::FromDevice, datagram);
            socket_.writeDatagram(datagram, host, number);
        });
}

void AdapterIo::consume() {
    while (socket_.hasPendingDatagrams()) {
        const QByteArray datagram = socket_.receiveDatagram().data();
        tell(Direction::ToDevice, datagram);
        outputFaults_.nextRequest();
        if (!outputFaults_.strikes(Fault::LoseRequest))
            carry(outputFaults_, [this, datagram] { takeOutput(datagram); });
    }
}

void AdapterIo::tell(Direction direction, const QByteArray& datagram) const {
    if (ear_)
        ear_({{scannerPort_, scanner_.toString()}, direction, datagram, true});
}

void AdapterIo::takeOutput(const QByteArray& datagram) {
    const auto packet = decodeIoPacket(datagram);
    const qsizetype header = headers_.out ? runHeaderBytes : 0;
    if (!connection_ || !packet || packet->connection != connection_->outId ||
        packet->data.size() != shape_.bytes + header || !isNewer(*packet, consumed_))
        return;
    consumed_ = packet->sequence;
    giveUp_ = Clock::now() + connection_->timeout();
    running_ = !headers_.out || saysRun(packet->data);
    if (running_)
        device_->setOutput(packet->data.sliced(header).toByteArray());
}

} // namespace fb::fieldbus::enip
