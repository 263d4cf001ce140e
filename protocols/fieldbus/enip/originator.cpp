#include "protocols/fieldbus/enip/originator.h"

#include "core/link/log.h"
#include "core/link/system.h"
#include "protocols/fieldbus/wire.h"

#include <QCryptographicHash>
#include <QSysInfo>

namespace fb::fieldbus::enip {

namespace {

QByteArray digestOf(const QByteArray& text, qsizetype bytes) {
    return QCryptographicHash::hash("Fieldbench originator " + text, QCryptographicHash::Sha256)
        .first(bytes);
}

QByteArray triadFor(const QString& place) {
    constexpr int noVendor = 0xFFFF;
    // It needs no file, and is the same for every user. Computers that were set up from one disk
    // image can have the same ID, and still differ in their names.
    static const QByteArray serial =
        digestOf(QSysInfo::machineUniqueId() + QSysInfo::machineHostName().toUtf8(), 4);
    return Writer().add(digestOf(place.toUtf8(), 2)).le16(noVendor).add(serial).bytes();
}

} // namespace

Originator::Originator(Messenger& messenger, const Assemblies& assemblies)
    : messenger_(messenger), place_(QStringLiteral("%1 assembly %2")
                                        .arg(placeOf(messenger.conversation().link().endpoint()))
                                        .arg(assemblies.out)),
      turn_(place_, place_), connection_{.triad = triadFor(place_),
                                         .path = {AssemblyClass, assemblies.configuration, 0,
                                                  assemblies.out, assemblies.in}} {}

Status Originator::takeTurn(const Job& job) {
    // Enough for a copy that is ending. One that stays keeps its connection however long we wait.
    const Status taken = turn_.take(Milliseconds(500), job);
    FB_TRY(job.check());
    if (taken)
        return {};
    const auto process = Claim::holderOf(place_);
    return fail(Cause::Refused,
                process ? Tr::tr("Another copy of Fieldbench on this computer (process %1) already "
                                 "owns the adapter's outputs.")
                              .arg(*process)
                        : Tr::tr("Another copy of Fieldbench on this computer already owns the "
                                 "adapter's outputs."),
                Tr::tr("Disconnect it there, or watch it with role=monitor."), ownershipConflict);
}

Result<bool> Originator::close(bool withRetries, const Job& job) {
    if (!turn_.take(Milliseconds(0), job))
        return false;
    const auto closed = messenger_.ask(
        {ForwardClose, {ConnectionManagerClass, 1}, encodeClose(connection_)}, withRetries, job);
    qCInfo(driverLog) << "Forward_Close at" << place_
                      << (closed ? QStringLiteral("done") : closed.error().message);
    if (!closed && closed.error().cause != Cause::Refused)
        return fail(closed.error());
    constexpr int privilegeViolation = 0x0F; // it is there, but was opened from another address
    return closed || closed.error().code == privilegeViolation;
}

int multiplierFor(Milliseconds interval) {
    // A laptop is no PLC: it can stall for a good part of a second.
    IoConnection connection{.outInterval = interval};
    while (connection.multiplier < 7 && connection.timeout() < Milliseconds(1000))
        ++connection.multiplier;
    return connection.multiplier;
}

Microseconds lingeringTime(Milliseconds interval) {
    const IoConnection connection{.multiplier = multiplierFor(interval), .outInterval = interval};
    return connection.timeout() + Milliseconds(1000);
}

} // namespace fb::fieldbus::enip
