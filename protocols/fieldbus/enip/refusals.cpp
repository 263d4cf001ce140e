#include "protocols/fieldbus/enip/refusals.h"

#include "protocols/fieldbus/wire.h"

namespace fb::fieldbus::enip {

namespace {

using Explanation = std::pair<QString, QString>;

QString instanceAdvice() {
    return Tr::tr("Check the assembly instances: the options in, out and config.");
}

QString connectionSizeAdvice() {
    return sizeAdvice() + u' ' +
           Tr::tr("A run/idle header adds four bytes: the options out-header and in-header say "
                  "where the adapter has one, and auto tries both.");
}

Explanation extendedFailure(int extended) {
    switch (extended) {
    case connectionInUse:
        return {Tr::tr("this connection is already open."), Tr::tr("Wait a moment and try again.")};
    case 0x0103:
    case 0x0108:
    case 0x0123:
    case 0x0124:
        return {Tr::tr("it does not offer this type of connection."), Tr::tr("Try io=explicit.")};
    case ownershipConflict:
        return {Tr::tr("another master, such as a PLC, already owns its outputs."),
                Tr::tr("Disconnect that master, or watch it with role=monitor.")};
    case 0x0107: return {Tr::tr("it knows no such connection."), {}};
    case 0x0109: return {Tr::tr("the size of the connection is wrong."), connectionSizeAdvice()};
    case 0x0127: return {Tr::tr("the size of the output image is wrong."), connectionSizeAdvice()};
    case 0x0128: return {Tr::tr("the size of the input image is wrong."), connectionSizeAdvice()};
    case 0x0111:
    case 0x0112:
        return {Tr::tr("it cannot keep this packet interval."), Tr::tr("Raise the option rpi.")};
    case 0x0113:
    case 0x011A:
        return {Tr::tr("it has no connection left."),
                Tr::tr("Close another master's connection, or try io=explicit.")};
    case 0x0117:
    case 0x0118:
    case 0x0129:
    case 0x012A:
    case 0x012B:
    case 0x012F:
    case 0x0315: return {Tr::tr("the connection path names no assembly of it."), instanceAdvice()};
    default: return {Tr::tr("the connection failed."), Tr::tr("Try io=explicit.")};
    }
}

Explanation generalFailure(int status) {
    switch (status) {
    case connectionFailure:
        return {Tr::tr("the connection failed, and it does not say why."),
                Tr::tr("Another master may own its outputs. If not, check the options in, out, "
                       "config and rpi, or try io=explicit.")};
    case 0x03:
    case 0x09:
    case 0x20:
        return {Tr::tr("a parameter of the request is not valid."),
                Tr::tr("Check the options in, out, config and rpi.")};
    case 0x02: return {Tr::tr("it is out of resources."), Tr::tr("Try again.")};
    case 0x04:
    case 0x05:
    case 0x14:
    case 0x26:
    case 0x16: return {Tr::tr("it has no such object or attribute."), instanceAdvice()};
    case 0x08: return {Tr::tr("it does not offer this service."), Tr::tr("Check the option io.")};
    case 0x0E: return {Tr::tr("this assembly cannot be written."), instanceAdvice()};
    case 0x2C: return {Tr::tr("this attribute cannot be read."), {}};
    case 0x0B:
    case 0x0C:
    case 0x0F:
    case 0x10:
        return {Tr::tr("its present state does not allow this."),
                Tr::tr("Another master, such as a PLC, may own its outputs.")};
    case 0x13: return {Tr::tr("the data is too short."), sizeAdvice()};
    case 0x15: return {Tr::tr("the data is too long."), sizeAdvice()};
    default: return {Tr::tr("see this status in the adapter's manual."), {}};
    }
}

} // namespace

QString sizeAdvice() {
    return Tr::tr("Set the options mode and bus to what the device is set to: they give the size.");
}

Error refusalOf(const Reply& reply) {
    const bool ofConnection = reply.status == connectionFailure && reply.extended != 0;
    const auto [meaning, advice] =
        ofConnection ? extendedFailure(reply.extended) : generalFailure(reply.status);
    return {Cause::Refused,
            Tr::tr("The adapter refused with %1: %2")
                .arg(ofConnection ? hexCode(reply.extended, 4) : hexCode(reply.status, 2), meaning),
            advice, ofConnection ? reply.extended : reply.status};
}

Error refusalOf(const Packet& packet) {
    const QString code = hexCode(packet.status, 4);
    if (packet.status == invalidSession)
        return {Cause::NoLink, Tr::tr("The adapter no longer knows this session (%1).").arg(code),
                Tr::tr("It may have restarted.")};
    return {Cause::Refused, Tr::tr("The adapter refused the packet with status %1.").arg(code),
            Tr::tr("It may have no session left, or not offer this command.")};
}

} // namespace fb::fieldbus::enip
