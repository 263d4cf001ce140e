#include "protocols/cps/driver/surroundings.h"

#include "core/link/turn.h"
#include "protocols/cps/kind.h"
#include "protocols/cps/options.h"
#include "protocols/fieldbus/fieldbus.h"
#include "protocols/fieldbus/plc.h"

#include <QHostAddress>

namespace fb::cps {

Surroundings::Surroundings(DeviceAddress address, Conversation conversation)
    : address_(std::move(address)), conversation_(std::move(conversation)) {}

Surroundings::~Surroundings() = default;

bool Surroundings::isBehindPlc() const {
    return fieldbus::fieldbusOf(address_.link()).throughPlc;
}

bool Surroundings::splitsImage() const {
    return optionsAs<fieldbus::PlcAreaOptions>(address_.options()).in.contains(u',');
}

std::unique_ptr<fieldbus::ImageLink> Surroundings::linkFor(const Layout& layout) const {
    const fieldbus::Fieldbus& bus = fieldbus::fieldbusOf(address_.link());
    if (bus.check != nullptr && !bus.check(address_.options(), layout.shape()))
        return nullptr;
    return bus.makeLink(conversation_, address_.options(), layout.shape());
}

QString Surroundings::addressWith(const QString& options) const {
    QMap<QString, QString> given = address_.givenOptions();
    given.insert(Options::split(options.split(u'&')).value_or(given));
    return DeviceAddress::compose(address_.kind().info().id, address_.link(), address_.where(),
                                  given);
}

QString Surroundings::addressFor(const Layout& found) const {
    const KindInfo& kind = (*findKind(kinds(), kindId(found.model)))->info();
    const OptionSpecs known =
        kind.optionsFor(*std::ranges::find(kind.links, address_.link(), &LinkKind::scheme));
    QMap<QString, QString> given;
    for (const auto& [name, value] : address_.givenOptions().asKeyValueRange())
        if (std::ranges::count(known, name, &OptionSpec::name) > 0)
            given.insert(name, value);
    if (!found.isStatic)
        given.remove(optionName(&ImageOptions::banks));
    if (!found.hasTargets()) {
        given.remove(optionName(&PressOptions::spindle));
        given.remove(optionName(&PressOptions::workPosition));
    }
    given.insert(optionName(&ImageOptions::mode), found.mode());
    return DeviceAddress::compose(kind.id, address_.link(), address_.where(), given);
}

Error Surroundings::mismatch(const Layout& found) const {
    const Layout given = Layout::of(address_);
    QStringList differences;
    if (found.model != given.model)
        differences << (found.model == Model::Press
                            ? Tr::tr("This controller is a servo press, not a nut runner.")
                            : Tr::tr("This controller is a nut runner, not a servo press."));
    if (found.mode() != given.mode())
        differences
            << Tr::tr("The controller is in mode %1, not %2.").arg(found.mode(), given.mode());
    return {.cause = Cause::WrongDevice,
            .message = differences.join(u' '),
            .advice = Tr::tr("Nothing in it was changed."),
            .address = addressFor(found)};
}

Turn& Surroundings::turn() {
    if (!turn_) {
        // One card serves EtherNet/IP and Modbus, and one PLC several ports. Only simulators share
        // a host.
        const Endpoint& endpoint = address_.endpoint();
        const QString host = hostPlaceOf(endpoint.host);
        turn_ = std::make_unique<Turn>(
            QStringLiteral("cps %1 %2 %3")
                .arg(host, QHostAddress(host).isLoopback() ? QString::number(endpoint.port) : "",
                     isBehindPlc()
                         ? optionsAs<fieldbus::PlcAreaOptions>(address_.options()).out.toUpper()
                         : ""),
            Tr::tr("The controller's handshake"));
    }
    return *turn_;
}

} // namespace fb::cps
