#include "ui/results/tuning/tuning_bar.h"

#include "ui/results/common/number_box.h"
#include "ui/results/recording/recording.h"
#include "ui/shell/workspace.h"
#include "ui/shell/write_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plot/limit_layer.h"

namespace fb::ui {
namespace {

bool isSamePlace(const LimitWindow& a, const LimitWindow& b) {
    return std::ranges::all_of(windowSides,
                               [&](WindowSide side) { return edgeOf(a, side) == edgeOf(b, side); });
}

} // namespace

TuningBar::TuningBar(Workspace& workspace, LimitLayer& layer)
    : layer_(layer), summary_(plainLabel()), doubts_(hintLabel()),
      target_(new NumberBox(Tr::tr("Target Cpk"), 0.5, 10, 2, 1.67)),
      propose_(pushButton(Tr::tr("Propose limits"), this, [this] { propose(); })),
      reset_(pushButton(Tr::tr("Device's limits"), this,
                        [this] {
                            archive::LimitValues back = changes();
                            for (const QString& name : back.keys())
                                back[name] = present_.value(name);
                            edit(back, Tr::tr("Device's limits"));
                        })),
      write_(pushButton(writeEditsTitle(0), this, [this] { writeEdits(this, *device_); })) {
    summary_->setObjectName("tuning");
    summary_->setWordWrap(true);
    target_->setPrefix(Tr::tr("Target Cpk") + u' ');
    propose_->setToolTip(Tr::tr("Makes pending edits of the narrowest limits that give the "
                                "recorded OK parts this Cpk. Check them against the drawing."));
    write_->setToolTip(Tr::tr("Shows the write plan first. Nothing is sent until you confirm it."));
    // The plot must keep its size while an edge is held, so the texts have their room at all times.
    for (QLabel* label : {summary_, doubts_}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        label->setFixedHeight(2 * fontMetrics().lineSpacing() + 10); // kanji stand taller
    }
    doubts_->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    setLayout(column(
        {row({{summary_, 1}, propose_, target_, reset_, write_}), doubts_, problem_, loading()}));
    layout()->setContentsMargins({});
    layout()->setSpacing(2);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);

    connect(&layer, &LimitLayer::dragged, this, &TuningBar::drag);
    connect(&layer, &LimitLayer::dropped, this, [this](bool keep) {
        const archive::LimitValues moved = std::exchange(dragged_, {});
        edit(keep ? moved : archive::LimitValues(), Tr::tr("Drag a limit"));
    });
    connect(&Recording::of(workspace), &Recording::stored, this, &ArchiveView::noteNewResults);
    connect(&workspace, &Workspace::deviceClosing, this, [this](const DeviceHandle* device) {
        if (device == device_)
            showNothing();
    });
    refresh();
}

void TuningBar::showNothing(const QString& reason) {
    showSubject({});
    reason_ = reason;
    refresh();
}

void TuningBar::showSubject(const TuningSubject& subject) {
    const CurveMeaning& kind = CurveMeaning::of(subject.kind);
    const std::vector<WindowRule> rules = kind.windowRules(subject.result, subject.curve);
    // The project may have given the device's place to one of another kind.
    DeviceHandle* device =
        subject.device != nullptr && &subject.device->address().kind() == subject.kind
            ? subject.device
            : nullptr;
    const bool another = device != device_ || subject.curve != subject_.curve ||
                         archive::settingsOf(rules) != archive::settingsOf(rules_);
    if (another)
        layer_.abandonDrag(); // it was meant for the other set
    outdated_ =
        outdated_ || another || !std::ranges::equal(subject.windows, subject_.windows, isSamePlace);
    subject_ = subject;
    if (subject_.windows.empty()) // an earlier version recorded a CPS curve without them
        subject_.windows = windowsBy(rules, limitsIn(subject.result));
    rules_ = rules;
    reason_.clear();
    ArchiveScope parts = device != nullptr && !rules.empty() ? subject.parts : ArchiveScope();
    parts.filter.set = subject.result.set;
    if (another)
        follow(device);
    if (parts != scope()) {
        parts_.reset();
        setScope(parts);
    } else if (another) {
        reload(true);
    }
    readLimits();
    refresh();
}

void TuningBar::follow(DeviceHandle* device) {
    device_ = device;
    following_ = std::make_unique<QObject>();
    reading_ = false;
    present_.clear();
    parts_.reset();
    unreadBecause_.clear();
    proposalNotes_.clear();
    problem_->clear();
    if (device == nullptr)
        return;
    const auto readAgain = [this] {
        outdated_ = true;
        readLimits();
        refresh();
    };
    connect(device, &DeviceHandle::written, following_.get(), readAgain);
    connect(&device->connection(), &Connection::stateChanged, following_.get(), [this, readAgain] {
        present_.clear(); // another unit may answer from now on
        readAgain();
    });
    connect(&device->edits(), &EditBuffer::editsChanged, following_.get(), [this] {
        proposalNotes_.clear();
        refresh();
    });
}

void TuningBar::showEvent(QShowEvent* event) {
    ArchiveView::showEvent(event);
    outdated_ = true;
    readLimits();
}

void TuningBar::readLimits() {
    if (!outdated_ || reading_ || !isVisible() || !device_ || rules_.empty() ||
        device_->connection().state() != LinkState::Online)
        return;
    outdated_ = false;
    const auto points = device_->catalog().expandAll(archive::settingsOf(rules_));
    if (!points)
        return takeLimits({}, fail(points.error()));
    reading_ = true;
    device_->connection().submit<Readings>(
        Priority::Poll, following_.get(),
        [points](Session& session, Job& job) { return session.device().read(*points, job); },
        [this, points](const Result<Readings>& readings) {
            reading_ = false;
            takeLimits(*points, readings);
            readLimits();
        });
}

void TuningBar::takeLimits(const Points& points, const Result<Readings>& readings) {
    present_.clear();
    unreadBecause_ = readings ? QString() : readings.error().message;
    for (size_t i = 0; readings && i < points.size(); ++i) {
        if (const Reading& reading = (*readings)[i]; !reading)
            unreadBecause_ = reading.error().about(points[i].name()).message;
        else if (reading->isNumber())
            present_.insert(points[i].name(), reading->number());
    }
    refresh();
}

void TuningBar::load(bool anew) {
    query<archive::TunedParts>(
        [filter = scope().filter, kind = subject_.kind, rules = rules_, curve = subject_.curve,
         known = anew ? archive::TunedParts()
                      : parts_.value_or(archive::TunedParts())](archive::Archive& file, Job& job) {
            return archive::partsToTune(file, filter, CurveMeaning::of(kind), rules, curve, known,
                                        job);
        },
        [this](const archive::TunedParts& parts) {
            parts_ = parts;
            refresh();
        });
}

bool TuningBar::canTune() const {
    return device_ && !present_.isEmpty();
}

archive::LimitValues TuningBar::changes() const {
    archive::LimitValues changed;
    for (const QString& name : canTune() ? present_.keys() : QStringList())
        if (const auto value = device_->edits().value(name);
            device_->edits().isEdited(name) && value->isNumber())
            changed.insert(name, value->number());
    changed.insert(dragged_);
    return changed;
}

archive::LimitValues TuningBar::valuesWith(const archive::LimitValues& changed) const {
    archive::LimitValues values = present_;
    values.insert(changed);
    return values;
}

QString TuningBar::hint() const {
    if (subject_.kind == nullptr)
        return reason_;
    if (rules_.empty())
        return CurveMeaning::of(subject_.kind).whyNoWindows();
    if (!device_)
        return Tr::tr("Limits can be tuned only for a device of the open project.");
    if (device_->connection().state() != LinkState::Online)
        return Tr::tr("Connect the device to tune its limits.");
    if (!canTune())
        return unreadBecause_;
    return Tr::tr("Drag an edge of a window to try another limit for set %1 of %2.")
        .arg(QString::number(subject_.result.set.value_or(0)), device_->name());
}

void TuningBar::refresh() {
    const archive::LimitValues changed = changes();
    draw(changed);
    QStringList doubts;
    if (changed.isEmpty()) {
        summary_->setText(hint());
    } else if (parts_) {
        const archive::Rejudged found = archive::rejudge(*parts_, rules_, present_, changed);
        summary_->setText(found.summary());
        doubts = proposalNotes_ + found.doubts(CurveMeaning::of(subject_.kind));
    } else {
        summary_->setText(Tr::tr("Reading the recorded parts…"));
    }
    setTone(summary_, changed.isEmpty() ? Tone::Muted : Tone::Plain);
    doubts_->setText(doubts.join(u' '));
    doubts_->setToolTip(plainToolTip(doubts.join(u'\n')));
    summary_->setToolTip(plainToolTip(summary_->text()));
    propose_->setEnabled(canTune() && parts_);
    target_->setEnabled(canTune());
    if (layer_.isDragging())
        return;
    doubts_->setVisible(!changed.isEmpty());
    reset_->setVisible(!changed.isEmpty());
    write_->setVisible(!changed.isEmpty());
    write_->setText(writeEditsTitle(device_ ? device_->edits().count() : 0));
}

void TuningBar::draw(const archive::LimitValues& changed) {
    CurveMarkup markup;
    if (subject_.marked)
        markup.marks = CurveMeaning::of(subject_.kind).marks(subject_.result, subject_.curve);
    const ValueLookup values = archive::lookupIn(valuesWith(changed));
    drawn_.clear();
    for (const WindowRule& rule : rules_) {
        const auto window = canTune() ? rule.window(values) : std::nullopt;
        if (!window)
            continue;
        drawn_.push_back(rule);
        DrawnWindow& drawn = markup.windows.emplace_back(DrawnWindow{*window, true});
        for (size_t side = 0; side < rule.edges.size(); ++side)
            drawn.pending.at(side) = changed.contains(rule.edges.at(side).point);
    }
    for (const LimitWindow& recorded : subject_.windows) {
        if (!canTune())
            markup.windows.push_back({recorded});
        else if (std::ranges::none_of(markup.windows, [&](const DrawnWindow& drawn) {
                     return isSamePlace(drawn.window, recorded);
                 }))
            markup.former.push_back(recorded);
    }
    layer_.setMarkup(std::move(markup));
}

void TuningBar::drag(size_t window, WindowSide side, double to) {
    const WindowRule& rule = drawn_.at(window);
    const QString& name = rule.edge(side).point;
    if (const auto point = device_->catalog().find(name))
        dragged_ = {
            {name, archive::fittedEdge(rule, side, point->spec(), to, valuesWith(changes()))}};
    refresh();
}

void TuningBar::propose() {
    const auto proposed = archive::proposeWindows(*parts_, rules_, valuesWith(changes()),
                                                  device_->catalog(), target_->value());
    if (!proposed)
        return problem_->showError(proposed.error());
    edit(proposed->values, Tr::tr("Propose limits"));
    proposalNotes_ = proposed->notes;
    refresh();
}

void TuningBar::edit(const archive::LimitValues& values, const QString& description) {
    const Status edited = [&]() -> Status {
        if (values.isEmpty() || !canTune())
            return {};
        Assignments assignments;
        Points points;
        Readings readings;
        for (const auto& [name, value] : values.asKeyValueRange()) {
            FB_ASSIGN(const Point point, device_->catalog().find(name));
            assignments.push_back({point, value});
            points.push_back(point);
            readings.emplace_back(present_.value(name));
        }
        // The buffer takes the decimals from what was read. Its other values stay as old as they
        // are.
        EditBuffer& buffer = device_->edits();
        const bool stale = buffer.isStale();
        buffer.load(points, readings);
        buffer.setStale(stale);
        return buffer.edit(assignments, description);
    }();
    if (edited)
        problem_->clear();
    else
        problem_->showError(edited.error());
    refresh();
}

} // namespace fb::ui
