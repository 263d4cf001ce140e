#include "ui/window/device_view.h"

#include "ui/doctor/doctor_dialog.h"
#include "ui/flash/flash_views.h"
#include "ui/shell/arming_bar.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/window/address_offer.h"

#include <QApplication>
#include <QScrollArea>
#include <QTabWidget>

namespace fb::ui {

DeviceView::DeviceView(DeviceHandle& device) : device_(device), tabs_(new QTabWidget) {
    for (const Views& views : allViews())
        if (views.pages)
            views.pages(device, pages_);
    tabs_->setDocumentMode(true);
    for (const Page& page : pages_) {
        // A page that needs more room scrolls, and never forces the window beyond a small screen.
        auto* area = new QScrollArea;
        area->setWidgetResizable(true);
        area->setFrameShape(QFrame::NoFrame);
        area->setFocusPolicy(Qt::NoFocus);
        tabs_->addTab(area, withoutMnemonic(page.title));
    }
    auto* offline = new Banner;
    offline->setObjectName("offline");
    offline->layout()->addWidget(pushButton(Tr::tr("Find out why…"), this, [this] {
        new DoctorDialog(window(), device_.workspace(), device_.entry().address);
    }));
    auto* disconnected = new Banner;
    auto* motion = new Banner;
    setLayout(column({new ArmingBar(device),
                      offline,
                      disconnected,
                      makeAddressOffer(device),
                      motion,
                      makeFlashBar(device),
                      {tabs_, 1}}));
    layout()->setContentsMargins({});
    layout()->setSpacing(2);

    Connection& connection = device.connection();
    const auto showState = [offline, disconnected, &connection] {
        disconnected->showMessage(
            Tone::Info,
            connection.state() == LinkState::Disconnected
                ? Tr::tr("The device is disconnected. Nothing is sent to it or recorded, and the "
                         "values shown are old.")
                : QString());
        offline->showMessage(Tone::Bad, connection.state() == LinkState::Offline &&
                                                connection.lastError().address.isEmpty()
                                            ? connection.lastError().text() + u' ' +
                                                  Tr::tr("Fieldbench keeps trying.")
                                            : QString());
    };
    showState();
    connect(&connection, &Connection::stateChanged, this, showState);
    connect(&device, &DeviceHandle::connectingFailed, disconnected, &Banner::showError);
    connect(&connection, &Connection::motionFailed, motion,
            [motion](const QString& text) { motion->showMessage(Tone::Bad, text); });
    connect(&connection, &Connection::armingChanged, motion, [motion, &connection] {
        if (connection.arming() != Arming::ReadOnly)
            motion->clear();
    });
    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        device_.connection().releaseMotion();
        makeCurrentPage();
    });
    makeCurrentPage();
}

void DeviceView::whenEditsMayGo(QWidget* asker, const DeviceHandle* device,
                                const std::function<void()>& reopen) {
    const bool hasEdits =
        std::ranges::any_of(QApplication::allWidgets(), [&](const QWidget* widget) {
            const auto* view = dynamic_cast<const DeviceView*>(widget);
            return view != nullptr && &view->device_ == device && hasPendingEdits(view);
        });
    if (!hasEdits)
        return reopen();
    ask(asker,
        Tr::tr("%1 will be opened again, and its edits that are not written will be lost.")
            .arg(device->name()),
        Tr::tr("Discard changes"), reopen);
}

QWidget* DeviceView::showPage(const QString& id) {
    const auto page = std::ranges::find(pages_, id, &Page::id);
    if (page == pages_.end())
        return nullptr;
    tabs_->setCurrentIndex(static_cast<int>(page - pages_.begin()));
    return makeCurrentPage();
}

QWidget* DeviceView::makeCurrentPage() {
    const int index = tabs_->currentIndex();
    if (!made_.contains(index)) {
        made_[index] = pages_.at(index).make(device_);
        static_cast<QScrollArea*>(tabs_->widget(index))->setWidget(made_[index]);
    }
    return made_[index];
}

} // namespace fb::ui
