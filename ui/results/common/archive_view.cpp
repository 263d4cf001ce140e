#include "ui/results/common/archive_view.h"

#include "core/device/catalog.h"
#include "core/device/kind.h"
#include "core/device/point_titles.h"
#include "protocols/registry.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"

#include <QFileInfo>
#include <QSet>

namespace fb::ui {

Result<ScopeFields> fieldsInScope(archive::Archive& file, const archive::Filter& filter) {
    FB_ASSIGN(const auto devices, file.devices());
    ScopeFields fields;
    QSet<QString> kindsSeen;
    for (const auto& [id, source] : devices) {
        if (kindsSeen.contains(source.kind) ||
            (!filter.device.isEmpty() && filter.device != source.title() &&
             filter.orDevice != source.key))
            continue;
        kindsSeen.insert(source.kind);
        FB_ASSIGN(const auto newest, file.results({.device = source.key, .newest = 1}));
        const auto kind = findKind(allKinds(), source.kind);
        for (const archive::StoredResult& stored : newest)
            for (const ResultField& field : stored.result.fields)
                if (field.point->form == Form::Number &&
                    std::ranges::find(fields.all, field.point->name, &Point::name) ==
                        fields.all.end())
                    fields.all.push_back(field.point);
        for (const QString& name : kind ? (*kind)->info().mainFields : QStringList())
            if (const auto field = std::ranges::find(fields.all, name, &Point::name);
                field != fields.all.end() &&
                std::ranges::find(fields.main, name, &Point::name) == fields.main.end())
                fields.main.push_back(*field);
    }
    return fields;
}

archive::Source sourceAmong(const std::vector<archive::StoredDevice>& devices, qint64 id) {
    const auto found = std::ranges::find(devices, id, &archive::StoredDevice::id);
    return found != devices.end() ? found->source : archive::Source();
}

EmptyView* emptyViewOver(QWidget* plot, Icon shape, const QString& purpose) {
    auto* empty = new EmptyView(shape, purpose);
    empty->setBackgroundRole(QPalette::Base);
    empty->setAutoFillBackground(true);
    plot->setLayout(column({empty}));
    plot->layout()->setContentsMargins({});
    plot->layout()->setSizeConstraint(QLayout::SetNoConstraint);
    empty->hide();
    return empty;
}

ArchiveView::ArchiveView() {
    static constexpr qint64 shortestPauseMs = 500;
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &ArchiveView::catchUp);
    connect(loading_, &JobPanel::busyChanged, this, [this](bool busy) {
        if (busy)
            return took_.start();
        pause_.start(Milliseconds(std::max(shortestPauseMs, took_.elapsed() * 9)));
        // It failed or was cancelled, and the old scope's results must not pass for the new one's.
        if (anew_ && !loading_->banner().text().isEmpty())
            showNothing_();
    });
}

void ArchiveView::setScope(const ArchiveScope& scope) {
    if (std::exchange(scope_, scope) != scope)
        reload(true);
}

void ArchiveView::noteNewResults() {
    stale_ = true;
    if (!pause_.isActive())
        catchUp();
}

void ArchiveView::catchUp() {
    if (stale_ && !loading_->isBusy())
        reload(false);
}

void ArchiveView::reload(bool anew) {
    anew_ = anew_ || anew;
    // A query that is under way must be replaced, or its answer would pass for the new scope's.
    stale_ = !isVisible() && !loading_->isBusy();
    if (!stale_)
        load(anew_);
}

void ArchiveView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (stale_)
        reload(false);
}

std::function<QString(const QString&)> settingTitles(const archive::Source& source) {
    const auto catalog =
        DeviceAddress::parseLoosely(source.address, allKinds())
            .and_then([](const DeviceAddress& address) { return address.kind().catalog(address); });
    return [catalog](const QString& name) {
        const auto point = catalog.and_then([&](const auto& known) { return known->find(name); });
        return point && titleTellsItApart(*point, **catalog) ? (*point)->title : name;
    };
}

Result<std::unique_ptr<archive::Archive>> openIfMade(const QString& path) {
    // The recorder makes the file first and its tables a moment later.
    if (const QFileInfo file(path); !file.exists() || file.size() == 0)
        return nullptr;
    return archive::Archive::openOrCreate(path);
}

} // namespace fb::ui
