#include "ui/window/device_view.h"

#include "ui/health/health_strip.h"
#include "ui/help/help.h"
#include "ui/scope/offer.h"
#include "ui/shell/arming_bar.h"
#include "ui/shell/titles.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/healing.h"

#include <QEvent>
#include <QMenu>
#include <QScrollArea>
#include <QTabWidget>

namespace fb::ui {
namespace {

/// These are needed about once in a commissioning.
bool isRareTab(const Page& page) {
    static const QStringList ids{"about",   "banks",  "builder",     "chain",    "clock",
                                 "console", "labels", "maintenance", "simulator"};
    return ids.contains(page.id);
}

} // namespace

DeviceView::DeviceView(DeviceHandle& device) : device_(device), tabs_(new QTabWidget) {
    useTitles(this, device.connection().catalog(), device.info());
    for (const Views& views : allViews())
        if (views.pages)
            views.pages(device, pages_);
    // Last, so that no other tab moves when one of them comes out.
    std::ranges::stable_sort(pages_, {}, isRareTab);
    tabs_->setDocumentMode(true);
    auto* more = new QPushButton;
    more->setObjectName("moreTabs");
    more->setText(Tr::tr("More"));
    more->setFlat(true);
    more->setMenu(new QMenu(more));
    tabs_->setCornerWidget(more);
    for (const Page& page : pages_) {
        // A page that needs more room scrolls, and never forces the window beyond a small screen.
        auto* area = new QScrollArea;
        area->setWidgetResizable(true);
        area->setFrameShape(QFrame::NoFrame);
        area->setFocusPolicy(Qt::NoFocus);
        setHelpTopic(area, device.info().id + u'/' + page.id);
        areas_ << area;
        tabs_->addTab(area, withoutMnemonic(page.title));
        if (isRareTab(page))
            more->menu()->addAction(withoutMnemonic(page.title), this,
                                    [this, id = page.id] { showPage(id); });
    }
    setLayout(column({new ArmingBar(device), new HealthStrip(device), {tabs_, 1}}));
    layout()->setContentsMargins({});
    layout()->setSpacing(2);

    connect(&device.connection(), &Connection::stateChanged, this, [this] {
        if (device_.connection().state() == LinkState::Online)
            noteLinkIsBack(*this);
    });
    connect(&device.edits(), &EditBuffer::editsChanged, this, &DeviceView::markTabs);
    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        device_.connection().releaseMotion();
        makeCurrentPage();
        markTabs();
    });
    makeCurrentPage();
}

void DeviceView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::ModifiedChange)
        markTabs();
    QWidget::changeEvent(event);
}

void DeviceView::markTabs() {
    const Points edited = pointsOf(device_.edits().edits());
    QStringList unsaved;
    for (int at = 0; at < areas_.size(); ++at) {
        const Page& page = pages_.at(at);
        const bool hasFile = hasPendingEdits(areas_[at]);
        const bool marked = hasFile || (page.edits && std::ranges::any_of(edited, page.edits));
        tabs_->setTabText(at, withoutMnemonic(page.title) + (marked ? " ✎" : ""));
        const bool shown = !isRareTab(page) || marked || at == tabs_->currentIndex();
        if (tabs_->isTabVisible(at) != shown)
            tabs_->setTabVisible(at, shown);
        if (hasFile)
            unsaved << page.title;
    }
    device_.setUnsavedTabs(unsaved);
}

QWidget* DeviceView::showPage(const QString& id) {
    const auto page = std::ranges::find(pages_, id, &Page::id);
    if (page == pages_.end())
        return nullptr;
    tabs_->setCurrentIndex(static_cast<int>(page - pages_.begin()));
    return makeCurrentPage();
}

QWidget* DeviceView::makeCurrentPage() {
    QScrollArea* area = areas_.at(tabs_->currentIndex());
    if (area->widget() == nullptr) {
        area->setWidget(pages_.at(tabs_->currentIndex()).make(device_));
        offerLabelsToScope(area->widget(), device_);
        markTabs();
    }
    return area->widget();
}

} // namespace fb::ui
