#include "ui/window/standard_pages.h"

#include "ui/backup/backup_page.h"
#include "ui/history/history_view.h"
#include "ui/parameters/editors.h"
#include "ui/results/live/live_page.h"
#include "ui/shell/workspace.h"

namespace fb::ui {
namespace {

QWidget* makeHistoryPage(DeviceHandle& device) {
    auto* view = new HistoryView(device.workspace(), device.id());
    QObject::connect(&device, &DeviceHandle::written, view, &HistoryView::reload);
    return view;
}

void addStandardPages(const DeviceHandle& device, Pages& pages) {
    if (device.info().hasResults)
        pages.push_back(
            {"live", Tr::tr("Live"), [](DeviceHandle& shown) { return new LivePage(shown); }});
    pages.push_back({"parameters", Tr::tr("Parameters"),
                     [](DeviceHandle& shown) { return makeDeviceEditor(shown); }, anyPoint});
    pages.push_back(
        {"backup", Tr::tr("Backup"), [](DeviceHandle& shown) { return new BackupPage(shown); }});
    pages.push_back({"history", Tr::tr("History"), makeHistoryPage});
    pages.push_back({"about", Tr::tr("About"), makeAboutPage});
    if (device.workspace().simulationOf(device) != nullptr)
        pages.push_back({"simulator", Tr::tr("Simulator"), makeSimulatorPage});
}

} // namespace

Views standardViews() {
    return {.pages = addStandardPages};
}

} // namespace fb::ui
