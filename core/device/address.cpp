#include "core/device/address.h"

#include "core/device/kind.h"
#include "core/link/line_options.h"
#include "core/value/spelling.h"

#include <QRegularExpression>
#include <QUrl>

namespace fb {
namespace {

Result<const LinkKind*> findLink(const KindInfo& info, const QString& scheme) {
    QStringList schemes;
    for (const LinkKind& link : info.links) {
        if (scheme.isEmpty() || link.scheme == scheme)
            return &link;
        schemes << link.scheme;
    }
    return fail(Cause::BadInput, Tr::tr("%1 has no link \"%2\".").arg(info.id, scheme),
                chooseFrom(scheme, schemes));
}

Result<Endpoint> parseWhere(const QString& where, const LinkKind& link) {
    if (link.transport == Transport::Serial) {
        if (where.isEmpty())
            return fail(Cause::BadInput, Tr::tr("The address names no serial port."));
        return Endpoint{link.transport,
                        QString::fromStdString(platform::canonicalPortName(where.toStdString()))};
    }
    static const QRegularExpression shape(R"(^(?:\[([^\]]+)\]|([\w.-]+))(?::([^/]*))?/?$)");
    const auto match = shape.match(where);
    if (!match.hasMatch())
        return fail(Cause::BadInput, Tr::tr("\"%1\" is not a host and port.").arg(where.left(80)),
                    Tr::tr("Give HOST or HOST:PORT."));
    const QString host = match.captured(1) + match.captured(2);
    // Resolvers read 192.168.011.010 as octal and 192.168.11 as 192.168.0.11: another machine.
    static const QRegularExpression numeric(R"(^[\d.]+$)");
    static const QRegularExpression dotted(
        R"(^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(?!$)|$)){4}$)");
    if (numeric.match(host).hasMatch() && !dotted.match(host).hasMatch())
        return fail(Cause::BadInput, Tr::tr("\"%1\" is not an IP address.").arg(host.left(80)),
                    Tr::tr("Give four numbers from 0 to 255, without leading zeros."));
    int port = link.defaultPort;
    if (match.hasCaptured(3) || port == 0) {
        FB_ASSIGN(port, parseInteger(match.captured(3), 1, 65535, Tr::tr("The port")));
    }
    return Endpoint{link.transport, host.toLower(), static_cast<quint16>(port)};
}

} // namespace

Result<const DeviceKind*> findKind(const Kinds& kinds, const QString& id) {
    QStringList ids;
    for (const DeviceKind* kind : kinds) {
        if (kind->info().id.compare(id.trimmed(), Qt::CaseInsensitive) == 0)
            return kind;
        ids << kind->info().id;
    }
    return fail(Cause::BadInput, Tr::tr("Unknown device kind \"%1\".").arg(id.left(40)),
                chooseFrom(id, ids));
}

Result<DeviceAddress> DeviceAddress::parse(const QString& text, const Kinds& kinds) {
    return read(text, kinds, false);
}

Result<DeviceAddress> DeviceAddress::parseLoosely(const QString& text, const Kinds& kinds) {
    return read(text, kinds, true);
}

bool DeviceAddress::resembles(const QString& text) {
    return text.contains(u"://");
}

Result<DeviceAddress> DeviceAddress::read(const QString& text, const Kinds& kinds, bool loosely) {
    static const QRegularExpression shape(R"(^([\w-]+)(?:\+([\w-]+))?(?:://([^?]*))?(?:\?(.*))?$)");
    const auto match = shape.match(text.trimmed());
    if (!match.hasMatch() || (!loosely && (!match.hasCaptured(2) || !match.hasCaptured(3))))
        return fail(Cause::BadInput, Tr::tr("\"%1\" is not a device address.").arg(text.left(80)),
                    Tr::tr("An address has the form KIND+LINK://WHERE?OPTIONS."));

    DeviceAddress address;
    FB_ASSIGN(address.kind_, findKind(kinds, match.captured(1)));
    const KindInfo& info = address.kind_->info();
    FB_ASSIGN(const LinkKind* link, findLink(info, match.captured(2).toLower()));
    address.link_ = link->scheme;
    address.where_ = match.captured(3);
    address.endpoint_.transport = link->transport;
    if (!loosely || !address.where_.isEmpty()) {
        FB_ASSIGN(address.endpoint_, parseWhere(address.where_, *link));
    }

    FB_ASSIGN(address.given_, Options::split(match.captured(4).split(u'&', Qt::SkipEmptyParts)));
    for (QString& value : address.given_)
        value = QUrl::fromPercentEncoding(value.toUtf8());
    FB_ASSIGN(address.options_, Options::check(address.given_, info.optionsFor(*link)));
    if (const auto line = optionsAs<LineOptions>(address.options_); line.baud > 0) {
        FB_ASSIGN(address.endpoint_.serial, SerialFormat::parse(line.baud, line.format));
    }
    if (link->transport == Transport::Serial) {
        const auto lines = optionsAs<ControlLineOptions>(address.options_);
        address.endpoint_.rts = lines.rts;
        address.endpoint_.dtr = lines.dtr;
    }
    if (!address.where_.isEmpty())
        FB_TRY(address.kind_->checkAddress(address));
    return address;
}

QString DeviceAddress::compose(const QString& kind, const QString& link, const QString& where,
                               const QMap<QString, QString>& options) {
    QStringList words;
    for (const auto& [name, value] : options.asKeyValueRange())
        words << name + u'=' + QString(value).replace(u'%', "%25").replace(u'&', "%26");
    return kind + u'+' + link + QStringLiteral("://") + where +
           (words.isEmpty() ? QString() : u'?' + words.join(u'&'));
}

Result<DeviceAddress> DeviceAddress::with(const QString& option, const QString& value) const {
    auto options = given_;
    options.insert(option, value);
    return parseLoosely(compose(kind_->info().id, link_, where_, options), {kind_});
}

QString DeviceAddress::toString() const {
    return compose(kind_->info().id, link_, where_, given_);
}

} // namespace fb
