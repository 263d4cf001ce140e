#include "core/simulator/listener.h"

#include "core/link/system.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QSocketNotifier>
#include <QTcpServer>
#include <QTcpSocket>
#include <QUdpSocket>

namespace fb {
namespace {

QString hostAndPort(const QHostAddress& host, quint16 port) {
    const bool six = host.protocol() == QAbstractSocket::IPv6Protocol;
    return QString(six ? "[%1]:%2" : "%1:%2").arg(host.toString()).arg(port);
}

Error cannotListen(const ListenAddress& address, const QString& reason) {
    return {Cause::NoLink,
            Tr::tr("Cannot listen on %1:%2: %3.").arg(address.host).arg(address.port).arg(reason),
            Tr::tr("Give an IP address of this computer, and port 0 to take a free one.")};
}

class TcpListener final : public Listener {
public:
    explicit TcpListener(Handlers handlers) : handlers_(std::move(handlers)) {}
    ~TcpListener() override {
        for (const auto& [id, socket] : sockets_)
            socket->disconnect();
    }

    Status start(const ListenAddress& address) {
        server_.setProxy(QNetworkProxy::NoProxy);
        if (!server_.listen(QHostAddress(address.host), address.port))
            return fail(cannotListen(address, server_.errorString()));
        QObject::connect(&server_, &QTcpServer::newConnection, &server_, [this] {
            while (QTcpSocket* socket = server_.nextPendingConnection())
                adopt(socket);
        });
        return {};
    }

    QString where() const override {
        return hostAndPort(server_.serverAddress(), server_.serverPort());
    }

    void send(int client, const QByteArray& bytes) override {
        if (const auto found = sockets_.find(client);
            found != sockets_.end() && found->second->isOpen()) {
            found->second->write(bytes);
            found->second->flush();
        }
    }

    void drop(int client) override {
        if (const auto found = sockets_.find(client); found != sockets_.end())
            found->second->abort();
    }

private:
    void adopt(QTcpSocket* socket) {
        if (!handlers_.admits(sockets_.size())) {
            socket->abort();
            socket->deleteLater();
            return;
        }
        const Client client{++lastId_, socket->peerAddress().toString()};
        sockets_[client.id] = socket;
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        QObject::connect(socket, &QIODevice::readyRead, socket,
                         [this, socket, client] { handlers_.received(client, socket->readAll()); });
        // Queued, so that no handler finds its client gone in the middle of a call.
        QObject::connect(
            socket, &QAbstractSocket::disconnected, socket,
            [this, socket, client] {
                sockets_.erase(client.id);
                socket->deleteLater();
                handlers_.left(client);
            },
            Qt::QueuedConnection);
        if (handlers_.joined)
            handlers_.joined(client);
    }

    Handlers handlers_;
    QTcpServer server_;
    std::map<int, QTcpSocket*> sockets_;
    int lastId_ = 0;
};

class UdpListener final : public Listener {
public:
    explicit UdpListener(Handlers handlers) : handlers_(std::move(handlers)) {}

    Status start(const ListenAddress& address) {
        socket_.setProxy(QNetworkProxy::NoProxy);
        if (!socket_.bind(QHostAddress(address.host), address.port))
            return fail(cannotListen(address, socket_.errorString()));
        QObject::connect(&socket_, &QIODevice::readyRead, &socket_, [this] {
            while (socket_.hasPendingDatagrams()) {
                const QNetworkDatagram datagram = socket_.receiveDatagram();
                handlers_.received({idOf({datagram.senderAddress(), datagram.senderPort()}),
                                    datagram.senderAddress().toString()},
                                   datagram.data());
            }
        });
        return {};
    }

    QString where() const override {
        return hostAndPort(socket_.localAddress(), socket_.localPort());
    }

    void send(int client, const QByteArray& bytes) override {
        if (const auto found = senders_.find(client); found != senders_.end())
            socket_.writeDatagram(bytes, found->second.first,
                                  static_cast<quint16>(found->second.second));
    }

private:
    using Sender = std::pair<QHostAddress, int>;

    int idOf(const Sender& sender) {
        constexpr size_t mostSenders = 64;
        for (const auto& [id, known] : senders_)
            if (known == sender)
                return id;
        if (senders_.size() >= mostSenders) {
            const auto oldest = senders_.extract(senders_.begin());
            handlers_.left({oldest.key(), oldest.mapped().first.toString()});
        }
        senders_[++lastId_] = sender;
        return lastId_;
    }

    Handlers handlers_;
    QUdpSocket socket_;
    std::map<int, Sender> senders_;
    int lastId_ = 0;
};

class TerminalListener final : public Listener {
public:
    explicit TerminalListener(Handlers handlers) : handlers_(std::move(handlers)) {}
    ~TerminalListener() override {
        notifier_.reset();
        closePseudoTerminal(terminal_);
    }

    Status start(const ListenAddress& /*address*/) {
        FB_ASSIGN(terminal_, openPseudoTerminal());
        notifier_ = std::make_unique<QSocketNotifier>(terminal_.master, QSocketNotifier::Read);
        QObject::connect(notifier_.get(), &QSocketNotifier::activated, notifier_.get(), [this] {
            handlers_.received({1, {}}, readPseudoTerminal(terminal_));
        });
        return {};
    }

    QString where() const override { return terminal_.path; }
    void send(int /*client*/, const QByteArray& bytes) override {
        writePseudoTerminal(terminal_, bytes);
    }

private:
    Handlers handlers_;
    PseudoTerminal terminal_;
    std::unique_ptr<QSocketNotifier> notifier_;
};

template <typename T>
Result<std::unique_ptr<Listener>> startListener(const ListenAddress& address,
                                                Listener::Handlers handlers) {
    auto listener = std::make_unique<T>(std::move(handlers));
    FB_TRY(listener->start(address));
    return listener;
}

} // namespace

Result<std::unique_ptr<Listener>> Listener::open(Transport transport, const ListenAddress& address,
                                                 Handlers handlers) {
    if (transport == Transport::Serial)
        return startListener<TerminalListener>(address, std::move(handlers));
    if (QHostAddress(address.host).isNull())
        return fail(cannotListen(address, Tr::tr("not an IP address")));
    return transport == Transport::Tcp ? startListener<TcpListener>(address, std::move(handlers))
                                       : startListener<UdpListener>(address, std::move(handlers));
}

} // namespace fb
