#include "ui/vc2/watch_page.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/tables.h"
#include "ui/widgets/trend_chart.h"

#include <QComboBox>
#include <QCompleter>
#include <QJsonArray>
#include <QSplitter>

namespace fb::ui {
namespace {

constexpr const char* watchListKey = "vc2Watch";
constexpr size_t mostWatched = 40;

QString seriesTitle(const Point& point) {
    return point->unit.isEmpty() ? point.name() : point.name() + " (" + point->unit + u')';
}

} // namespace

DriveWatchPage::DriveWatchPage(DeviceHandle& device)
    : device_(device),
      model_(new TextTableModel(
          {Tr::tr("Point"), Tr::tr("Value"), Tr::tr("Min"), Tr::tr("Max"), Tr::tr("Unit")}, this)),
      table_(makeTableView(model_)), entry_(new QLineEdit), interval_(new QComboBox),
      chart_(new TrendChart), problem_(new Banner) {
    model_->setNumericColumns({1, 2, 3});
    table_->setLeastWidths({21, 10, 10, 10, 6});
    chart_->setPlaceholder(Tr::tr("Add a point, and tick it to see its trend."));
    auto* panes = new QSplitter;
    panes->addWidget(table_);
    panes->addWidget(chart_);
    panes->setSizes({490, 610});
    setLayout(column({makeControls(), {panes, 1}, problem_}));

    for (const auto& name : device.setting(watchListKey).toArray()) {
        const auto point = device.catalog().find(name.toString());
        if (point && watched_.size() < mostWatched)
            watched_.push_back({*point});
        else if (!point)
            problem_->showError(point.error());
    }
    connect(model_, &TextTableModel::dataChanged, this, &DriveWatchPage::chooseSeries);
    onVisibilityChange(this, [this](bool visible) {
        if (visible)
            restartPolling();
        else
            poller_.reset();
    });
    showList();
}

QLayout* DriveWatchPage::makeControls() {
    entry_->setObjectName("entry");
    entry_->setPlaceholderText(Tr::tr("A label, a signal, an address or a range"));
    QStringList names;
    for (const Point& point : device_.catalog().points())
        names << point.name();
    auto* completer = new QCompleter(names, entry_);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    completer->setFilterMode(Qt::MatchContains);
    entry_->setCompleter(completer);
    const auto add = [this] {
        problem_->clear();
        if (const Status added = addTyped(); !added)
            problem_->showError(added.error());
    };
    connect(entry_, &QLineEdit::returnPressed, this, add, Qt::QueuedConnection);
    interval_->setAccessibleName(Tr::tr("Interval"));
    for (const int ms : {20, 100, 500, 2000})
        interval_->addItem(Tr::tr("Every %1 ms").arg(ms), ms);
    interval_->addItem(Tr::tr("Paused"), 0);
    interval_->setCurrentIndex(1);
    connect(interval_, &QComboBox::currentIndexChanged, this, &DriveWatchPage::restartPolling);
    const auto forget = [this] {
        for (Watched& each : watched_)
            each = {each.point};
    };
    return row({{entry_, 1},
                pushButton(Tr::tr("Add"), this, add),
                pushButton(Tr::tr("Remove"), this, [this] { removeSelected(); }),
                pushButton(Tr::tr("Reset min and max"), this, forget),
                stretch,
                interval_});
}

Status DriveWatchPage::addTyped() {
    FB_ASSIGN(const Points points, device_.catalog().expandAll({entry_->text().trimmed()}));
    std::vector<Watched> longer = watched_;
    for (const Point& point : points) {
        if (std::ranges::none_of(longer,
                                 [&](const Watched& w) { return w.point.name() == point.name(); }))
            longer.push_back({point});
        if (longer.size() > mostWatched)
            return fail(Cause::BadInput,
                        Tr::tr("A watch list has %1 points at most.").arg(mostWatched));
    }
    watched_ = std::move(longer);
    entry_->clear();
    keepList();
    return {};
}

void DriveWatchPage::removeSelected() {
    for (auto line = std::ssize(watched_) - 1; line >= 0; --line)
        if (table_->selectionModel()->isRowSelected(int(line)))
            watched_.erase(watched_.begin() + line);
    keepList();
}

void DriveWatchPage::keepList() {
    QJsonArray addresses; // which outlast a change of labels
    for (const Watched& each : watched_)
        addresses.append(each.point.number());
    device_.setSetting(watchListKey, addresses);
    showList();
    restartPolling();
}

void DriveWatchPage::showList() {
    constexpr size_t tickedAtFirst = 8;
    std::deque<TextRow> rows;
    for (const Watched& each : watched_) {
        const QString name = each.point.name();
        const auto old =
            std::ranges::find(model_->rows(), name, [](const TextRow& r) { return r.cells[0]; });
        rows.push_back({{name, {}, {}, {}, each.point->unit},
                        Tone::Plain,
                        old != model_->rows().end() ? old->checked : rows.size() < tickedAtFirst});
    }
    model_->setRows(std::move(rows));
    chooseSeries();
}

void DriveWatchPage::chooseSeries() {
    QStringList titles;
    for (size_t i = 0; i < watched_.size(); ++i)
        if (model_->rows()[i].checked == true)
            titles << seriesTitle(watched_[i].point);
    if (std::exchange(series_, titles) != titles)
        chart_->setSeries(titles);
}

void DriveWatchPage::restartPolling() {
    poller_.reset();
    chart_->addGap();
    for (int i = 0; i < model_->rowCount(); ++i) {
        TextRow old = model_->rows()[i];
        old.tone = Tone::Muted;
        model_->replace(i, old);
    }
    const Milliseconds interval(interval_->currentData().toInt());
    if (watched_.empty() || interval.count() == 0)
        return;
    Points points;
    for (const Watched& each : watched_)
        points.push_back(each.point);
    poller_ = std::make_unique<Poller>(
        device_.connection(), interval,
        Connection::Work<Readings>(
            [points](Session& session, Job& job) { return session.device().watch(points, job); }),
        Connection::Done<Readings>([this](const Result<Readings>& now) { showSample(now); }));
    poller_->reportDelays();
    poller_->setRunning(true);
}

void DriveWatchPage::showSample(const Result<Readings>& readings) {
    const QDateTime now = QDateTime::currentDateTime();
    const auto text = [](const std::optional<Decimal>& n) { return n ? n->toString() : QString(); };
    for (size_t i = 0; i < watched_.size(); ++i) {
        Watched& each = watched_[i];
        const Reading reading = readings ? (*readings)[i] : fail(readings.error());
        const auto value = reading ? std::optional(reading->number()) : std::nullopt;
        if (value) {
            each.lowest = std::min(each.lowest.value_or(*value), *value);
            each.highest = std::max(each.highest.value_or(*value), *value);
        } else if (!reading.error().isLinkFailure()) { // which the device's own banner shows
            problem_->showError(reading.error().about(each.point.name()));
        }
        chart_->addSample(seriesTitle(each.point), value, now);
        model_->replace(int(i), {{each.point.name(), value ? value->toString() : Tr::tr("missing"),
                                  text(each.lowest), text(each.highest), each.point->unit},
                                 value ? Tone::Plain : Tone::Bad,
                                 model_->rows()[i].checked});
    }
}

} // namespace fb::ui
