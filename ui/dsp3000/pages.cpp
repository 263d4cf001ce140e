#include "ui/dsp3000/pages.h"

#include "ui/shell/write_dialog.h"
#include "ui/widgets/controls.h"

#include <QDateTimeEdit>

namespace fb::ui {
namespace {

QWidget* makeClockPage(DeviceHandle& device) {
    auto* page = new QWidget;
    auto* time = new QDateTimeEdit(QDateTime::currentDateTime());
    time->setDisplayFormat("yyyy-MM-dd HH:mm:ss");
    time->setDateRange({2000, 1, 1}, {2099, 12, 31});
    time->setCalendarPopup(true);
    QLabel* last = plainLabel();
    const auto showLast = [last](const std::shared_ptr<const Cycle>& cycle) {
        last->setText(Tr::tr("The axis dated its last cycle %1.")
                          .arg(deviceTimeText(cycle->result.time).replace(u'T', u' ')));
    };
    if (!device.recentCycles().empty())
        showLast(device.recentCycles().back());
    QObject::connect(&device, &DeviceHandle::cycleArrived, page, showLast);
    const auto set = [page, &device](const QString& text) {
        writeValues(page, device, {{*device.catalog().find("clock"), Value(text)}});
    };
    page->setLayout(column(
        {hintLabel(Tr::tr("The axis's clock dates its results. It cannot be read back; the next "
                          "result shows the new time.")),
         last,
         row({pushButton(Tr::tr("Set to this computer's time…"), page, [set] { set("now"); }),
              stretch}),
         row({time,
              pushButton(Tr::tr("Set to this time…"), page,
                         [set, time] { set(deviceTimeText(time->dateTime())); }),
              stretch}),
         stretch}));
    return page;
}

} // namespace

Views dsp3000Views() {
    return {.pages = [](const DeviceHandle& device, Pages& pages) {
        if (device.info().id == u"dsp3000")
            insertPage(pages, "history", {"clock", Tr::tr("Clock"), makeClockPage});
    }};
}

} // namespace fb::ui
