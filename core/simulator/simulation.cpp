#include "core/simulator/simulation.h"

#include "core/device/kind.h"

#include <QUrl>

namespace fb {

Result<ListenAddress> ListenAddress::parse(const QString& text) {
    if (text.compare(u"pty", Qt::CaseInsensitive) == 0)
        return ListenAddress{.scheme = "pty"};
    const QUrl url(text, QUrl::StrictMode);
    if (!url.isValid() || url.scheme().isEmpty() || url.host().isEmpty() || url.hasQuery())
        return fail(Cause::BadInput, Tr::tr("Cannot listen on \"%1\".").arg(text.left(80)),
                    Tr::tr("Give SCHEME://HOST:PORT, like tcp://127.0.0.1:0, or pty."));
    return ListenAddress{url.scheme(), url.host() == u"localhost" ? "127.0.0.1" : url.host(),
                         static_cast<quint16>(url.port(0))};
}

Result<SimulationSettings> simulationSettings(const DeviceKind& kind, const QString& listen,
                                              const QStringList& options) {
    SimulationSettings settings;
    FB_ASSIGN(settings.listen, ListenAddress::parse(listen));
    QStringList schemes;
    for (const LinkKind& link : kind.info().links)
        schemes << (link.transport == Transport::Serial ? "pty" : link.scheme);
    if (!schemes.contains(settings.listen.scheme))
        return fail(Cause::BadInput,
                    Tr::tr("%1 has no link \"%2\".").arg(kind.info().id, settings.listen.scheme),
                    Tr::tr("Choose from: %1.").arg(schemes.join(", ")));
    FB_ASSIGN(const auto given, Options::split(options));
    FB_ASSIGN(settings.options, Options::check(given, kind.info().simulatorOptions));
    return settings;
}

} // namespace fb
