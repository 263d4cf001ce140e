#pragma once

#include <QHostAddress>

#include <deque>
#include <functional>
#include <memory>

class QObject;

namespace fb::fieldbus::enip {

/// One connection's share of a UDP port. Many adapters send to port 2222 whatever is announced, so
/// all the connections of this process share one socket, whichever threads they run on.
class IoPort {
public:
    /// The other end of a connection.
    struct Peer {
        QHostAddress host;
        quint16 port = 0; ///< Where it takes output.
        quint32 inId = 0;
        bool choseId = false; ///< It did not take ours, so another adapter may use the same.
    };

    /// Null if another program has the port. 0 takes a free one.
    static std::unique_ptr<IoPort> open(const QHostAddress& local, quint16 number);
    /// The copy of Fieldbench that has a port, if one has.
    static std::optional<qint64> holderOf(const QHostAddress& local, quint16 number);
    ~IoPort();
    Q_DISABLE_COPY_MOVE(IoPort)

    quint16 number() const;
    /// From now on the peer's input is kept, and `arrived` runs on the thread of `context`, which
    /// must outlive this.
    void connectTo(const Peer& peer, QObject* context, std::function<void()> arrived);
    void send(const QByteArray& datagram);
    /// Waits until all that has reached this computer can be taken.
    void catchUp();
    std::deque<QByteArray> take();
    /// Another host from which input with our identifier came, if any did.
    QHostAddress stranger() const;

private:
    class Socket;
    struct Mailbox;

    explicit IoPort(std::shared_ptr<Socket> socket);

    std::shared_ptr<Socket> socket_;
    std::unique_ptr<Mailbox> mailbox_;
};

} // namespace fb::fieldbus::enip
