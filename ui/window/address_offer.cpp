#include "ui/window/address_offer.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

#include <QPushButton>

namespace fb::ui {

void whenAgreed(QWidget* parent, const Error& refusal, const std::function<void()>& take) {
    if (refusal.cause == Cause::NotAllowed)
        ask(parent, refusal.message + "\n\n" + Tr::tr("Is that safe at the machine?"),
            Tr::tr("Yes, go on"), take);
    else
        take();
}

QWidget* makeAddressOffer(DeviceHandle& device) {
    auto* banner = new Banner;
    banner->setObjectName("offer");
    const Connection& connection = device.connection();
    banner->layout()->addWidget(pushButton(Tr::tr("Use this address"), banner, [banner, &device] {
        if (const auto refusal = device.connection().suggestion())
            whenAgreed(banner, *refusal, [&device, refusal] { device.reopen(refusal->address); });
    }));
    const auto show = [banner, &connection] {
        if (connection.suggestion())
            banner->showError(*connection.suggestion());
        else
            banner->clear();
    };
    show();
    QObject::connect(&connection, &Connection::suggestionChanged, banner, show);
    return banner;
}

} // namespace fb::ui
