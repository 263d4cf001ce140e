#include "core/link/turn.h"

#include "core/link/log.h"
#include "core/link/system.h"

#include <QFileInfo>
#include <QHostInfo>

namespace fb {
namespace {

QString queueFor(const QString& place) {
    return place + " (next)";
}

Error heldByAnother(const QString& place, const QString& title) {
    const auto process = Claim::holderOf(place);
    return {Cause::NoLink,
            process
                ? Tr::tr("%1 is in use by another copy of Fieldbench on this computer "
                         "(process %2).")
                      .arg(title, QString::number(*process))
                : Tr::tr("%1 is in use by another copy of Fieldbench on this computer.").arg(title),
            Tr::tr("Wait until it has finished, or close it.")};
}

} // namespace

Turn::Turn(QString place, QString title) : place_(std::move(place)), title_(std::move(title)) {}

Turn::~Turn() = default;

Status Turn::take(Milliseconds patience, const Job& job) {
    // Only whoever is next may try for the turn, so a busy copy cannot take it back at once.
    std::unique_ptr<Claim> next;
    for (const auto giveUp = Clock::now() + patience; !claim_;) {
        if (!next)
            next = Claim::tryToTake(queueFor(place_));
        if (next)
            claim_ = Claim::tryToTake(place_);
        if (claim_)
            break;
        if (Clock::now() >= giveUp) {
            qCInfo(linkLog) << "no turn at" << place_ << "within" << patience.count() << "ms";
            return fail(heldByAnother(place_, title_));
        }
        FB_TRY(job.sleep(Milliseconds(3))); // long enough for the thread's events to run
    }
    return {};
}

void Turn::give() {
    claim_.reset();
}

bool Turn::isWanted() const {
    return Claim::tryToTake(queueFor(place_)) == nullptr;
}

QString hostPlaceOf(const QString& host) {
    QList<QHostAddress> addresses{QHostAddress(host)};
    if (addresses.first().isNull())
        addresses = QHostInfo::fromName(host).addresses();
    for (const QHostAddress& address : addresses)
        if (address.protocol() == QAbstractSocket::IPv4Protocol)
            return address.toString();
    return addresses.isEmpty() ? host : addresses.first().toString();
}

QString placeOf(const Endpoint& endpoint) {
    if (endpoint.transport != Transport::Serial)
        return QStringLiteral("%1:%2").arg(hostPlaceOf(endpoint.host)).arg(endpoint.port);
    const QString path = QFileInfo(endpoint.host).canonicalFilePath();
    return path.isEmpty() ? endpoint.host.toUpper() : path;
}

} // namespace fb
