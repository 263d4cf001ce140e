#include "protocols/fieldbus/enip/io_port.h"

#include "core/link/system.h"
#include "protocols/fieldbus/enip/codec.h"

#include <QNetworkProxy>
#include <QThread>
#include <QUdpSocket>

#include <array>
#include <map>
#include <mutex>

namespace fb::fieldbus::enip {

namespace {

QString portPlace(const QHostAddress& local, quint16 number) {
    return QStringLiteral("UDP %1:%2").arg(local.toString()).arg(number);
}

/// Held while a socket is found, made or closed, so that nobody finds its port taken by ourselves.
std::mutex socketsMutex;

} // namespace

struct IoPort::Mailbox {
    Peer peer;
    QObject* context = nullptr;
    std::function<void()> arrived;
    std::deque<QByteArray> datagrams;
    int sourcePort = 0; ///< Tells two adapters behind one address apart, if both chose one ID.
    QHostAddress stranger;

    void put(const QByteArray& datagram) {
        constexpr size_t mostKept = 256;
        if (datagrams.empty())
            QMetaObject::invokeMethod(context, arrived, Qt::QueuedConnection);
        datagrams.push_back(datagram);
        if (datagrams.size() > mostKept)
            datagrams.pop_front();
    }
};

/// It has a thread of its own, so that a link whose thread is busy holds up no other's input.
class IoPort::Socket {
public:
    Socket() {
        udp_.setProxy(QNetworkProxy::NoProxy);
        QObject::connect(&udp_, &QIODevice::readyRead, &udp_, [this] { sort(); });
        udp_.moveToThread(&thread_);
        thread_.setObjectName("cyclic I/O");
        thread_.start();
    }

    ~Socket() {
        run([this] { udp_.close(); });
        thread_.quit();
        thread_.wait();
    }
    Q_DISABLE_COPY_MOVE(Socket)

    bool bind(const QHostAddress& local, quint16 wanted) {
        run([&] {
            if (udp_.bind(local, wanted, QAbstractSocket::DontShareAddress))
                number = udp_.localPort();
        });
        if (number != 0)
            claim_ = Claim::tryToTake(portPlace(local, number));
        return number != 0;
    }

    void send(const QByteArray& datagram, const Peer& to) {
        run([&] { udp_.writeDatagram(datagram, to.host, to.port); });
    }

    void catchUp() {
        run([this] { sort(); });
    }

    quint16 number = 0;
    std::mutex mutex; ///< For the list, and for what is in the mailboxes.
    std::vector<Mailbox*> mailboxes;

private:
    void run(const std::function<void()>& work) {
        QMetaObject::invokeMethod(&udp_, work, Qt::BlockingQueuedConnection);
    }

    void sort() {
        // It reads even if nothing waits, as after `catchUp`: Qt signals no more until a read.
        do {
            std::array<char, 1024> buffer{};
            QHostAddress host;
            quint16 port = 0;
            const qint64 size = udp_.readDatagram(buffer.data(), buffer.size(), &host, &port);
            const QByteArray datagram(buffer.data(), std::max<qint64>(size, 0));
            const auto packet = decodeIoPacket(datagram);
            const std::scoped_lock lock(mutex);
            if (Mailbox* mailbox = packet ? mailboxFor(packet->connection, host, port) : nullptr)
                mailbox->put(datagram);
        } while (udp_.hasPendingDatagrams());
    }

    Mailbox* mailboxFor(quint32 id, const QHostAddress& host, quint16 port) {
        Mailbox* unheard = nullptr;
        for (Mailbox* mailbox : mailboxes) {
            if (id != mailbox->peer.inId)
                continue;
            if (host != mailbox->peer.host)
                mailbox->stranger = host;
            else if (!mailbox->peer.choseId || mailbox->sourcePort == port)
                return mailbox;
            else if (mailbox->sourcePort == 0 && (unheard == nullptr || mailbox->peer.port == port))
                unheard = mailbox;
        }
        if (unheard != nullptr)
            unheard->sourcePort = port;
        return unheard;
    }

    QThread thread_;
    QUdpSocket udp_;
    std::unique_ptr<Claim> claim_; ///< Only lets another copy say who has the port.
};

std::unique_ptr<IoPort> IoPort::open(const QHostAddress& local, quint16 number) {
    static std::map<QString, std::weak_ptr<Socket>> sockets;
    const std::scoped_lock lock(socketsMutex);
    std::weak_ptr<Socket>& shared = sockets[portPlace(local, number)];
    std::shared_ptr<Socket> socket = shared.lock();
    if (!socket) {
        socket = std::make_shared<Socket>();
        if (!socket->bind(local, number))
            return nullptr;
        shared = socket;
    }
    return std::unique_ptr<IoPort>(new IoPort(std::move(socket)));
}

std::optional<qint64> IoPort::holderOf(const QHostAddress& local, quint16 number) {
    return Claim::holderOf(portPlace(local, number));
}

IoPort::IoPort(std::shared_ptr<Socket> socket)
    : socket_(std::move(socket)), mailbox_(std::make_unique<Mailbox>()) {}

IoPort::~IoPort() {
    {
        const std::scoped_lock lock(socket_->mutex);
        std::erase(socket_->mailboxes, mailbox_.get());
    }
    const std::scoped_lock lock(socketsMutex);
    socket_.reset();
}

quint16 IoPort::number() const {
    return socket_->number;
}

void IoPort::connectTo(const Peer& peer, QObject* context, std::function<void()> arrived) {
    const std::scoped_lock lock(socket_->mutex);
    *mailbox_ = {peer, context, std::move(arrived)};
    std::erase(socket_->mailboxes, mailbox_.get());
    socket_->mailboxes.push_back(mailbox_.get());
}

void IoPort::send(const QByteArray& datagram) {
    socket_->send(datagram, mailbox_->peer);
}

void IoPort::catchUp() {
    socket_->catchUp();
}

std::deque<QByteArray> IoPort::take() {
    const std::scoped_lock lock(socket_->mutex);
    return std::exchange(mailbox_->datagrams, {});
}

QHostAddress IoPort::stranger() const {
    const std::scoped_lock lock(socket_->mutex);
    return mailbox_->stranger;
}

} // namespace fb::fieldbus::enip
