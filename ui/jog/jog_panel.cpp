#include "ui/jog/jog_panel.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/hold_button.h"

#include <QGridLayout>

namespace fb::ui {

namespace {

QLabel* makeArmingHint(Connection& connection) {
    QLabel* hint = hintLabel();
    const auto follow = [hint, &connection] {
        hint->setText(connection.arming() == Arming::Motion
                          ? Tr::tr("A jog signal is on only while its button is held.")
                          : Tr::tr("These signals can move the axis. To use the buttons, arm "
                                   "writing and then motion."));
    };
    QObject::connect(&connection, &Connection::armingChanged, hint, follow);
    follow();
    return hint;
}

} // namespace

JogPanel::JogPanel(DeviceHandle& device, const QString& direction,
                   const std::array<QWidget*, 3>& captions, QWidget* chooser)
    : device_(device), buttons_(new QHBoxLayout), lampRow_(new QHBoxLayout), problem_(new Banner) {
    const std::array titles{Tr::tr("Position"), Tr::tr("Speed"),
                            Tr::tr("Load", "of a motor or a ram")};
    const std::array names{"position", "speed", "load"};
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(16);
    for (int at = Position; at <= Load; ++at) {
        const auto quantity = static_cast<size_t>(at);
        QLabel* value = readouts_.at(quantity).label = headingLabel("–", 1.8);
        value->setObjectName(names.at(quantity));
        value->setAccessibleName(titles.at(quantity));
        // No value may change the layout, or a button would move under the finger.
        value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        captions.at(quantity)->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        grid->addWidget(plainLabel(titles.at(quantity)), 0, at);
        grid->addWidget(value, 1, at);
        grid->addWidget(captions.at(quantity), 2, at);
        grid->setColumnStretch(at, 1);
    }
    buttons_->setSpacing(12);
    grid->addLayout(buttons_, 0, 3, chooser != nullptr ? 2 : 3, 1);
    if (chooser != nullptr)
        grid->addWidget(chooser, 2, 3);
    all_ = column({grid, row({lampRow_, stretch}), makeArmingHint(device.connection()),
                   hintLabel(direction),
                   hintLabel(Tr::tr("This is no safety function. If the cable is pulled, the "
                                    "bits may stay as they were.")),
                   problem_});
    all_->setContentsMargins({});
    setLayout(all_);

    // A poll may wait for its reply through several time-outs, while the axis moves on.
    expiry_.setSingleShot(true);
    expiry_.setInterval(1000);
    expiry_.callOnTimeout(this, [this] {
        take(fail(Cause::Timeout, Tr::tr("No new values have come for a second.")));
    });
    onVisibilityChange(this, [this](bool visible) {
        showSample(nullptr);
        if (poller_)
            poller_->setRunning(visible);
    });
}

void JogPanel::addBelow(QWidget* controls) {
    all_->insertWidget(all_->indexOf(problem_), controls);
}

void JogPanel::watch(const std::array<Source, 3>& sources, const Points& lamps) {
    Points points;
    for (size_t i = 0; i < sources.size(); ++i) {
        Readout& readout = readouts_.at(i);
        readout = {readout.label, sources.at(i), points.size()};
        if (readout.source.point)
            points.push_back(*readout.source.point);
    }
    for (const Readout& lamp : std::exchange(lamps_, {}))
        delete lamp.label;
    for (const Point& point : lamps) {
        QLabel* label = plainLabel();
        label->setMinimumWidth(fontMetrics().horizontalAdvance("● " + point->title) + 16);
        lampRow_->addWidget(label);
        lamps_.push_back({label, {point}, points.size()});
        points.push_back(point);
    }
    problem_->clear();
    showSample(nullptr);
    poller_.reset();
    if (points.empty())
        return;
    // A plain read, because a release cancels that at once. `watch` may register words with the
    // device, and such an exchange has to be seen through.
    poller_ = std::make_unique<Poller>(
        device_.connection(), Milliseconds(150),
        Connection::Work<Sample>([points](Session& session, Job& job) -> Result<Sample> {
            FB_ASSIGN(Readings readings, session.device().read(points, job));
            return Sample{std::move(readings), Clock::now()};
        }),
        Connection::Done<Sample>([this](const Result<Sample>& sample) { take(sample); }));
    poller_->reportDelays();
    poller_->setRunning(isVisible());
}

void JogPanel::setMoves(const std::vector<Move>& moves) {
    qDeleteAll(findChildren<HoldButton*>());
    for (const auto& [title, held] : moves) {
        const QString symbol =
            held.back().point.name().section(u'.', -1).toUpper().replace(u'-', u'_');
        auto* button = new HoldButton(title + u'\n' + symbol, device_.connection(), held);
        button->setMinimumSize(button->sizeHint().width() + 48, 64);
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
        buttons_->addWidget(button);
    }
}

void JogPanel::take(const Result<Sample>& sample) {
    if (!isVisible())
        return;
    showSample(sample ? &*sample : nullptr);
    if (!sample)
        return problem_->showError(sample.error());
    const auto failed = std::ranges::find(sample->readings, false, &Reading::has_value);
    if (failed != sample->readings.end())
        return problem_->showError(failed->error());
    problem_->clear();
}

/// With no sample nothing is known: an old position is worse than none beside a jog button.
void JogPanel::showSample(const Sample* now) {
    for (const Readout& readout : readouts_) {
        const QString text = now != nullptr ? textOf(readout, *now) : QString();
        readout.label->setText(text.isEmpty() ? "–" : text);
    }
    for (const Readout& lamp : lamps_) {
        const Reading state = now != nullptr ? now->readings.at(lamp.index) : unread();
        const bool on = state && *state != Value(Decimal(0));
        const QString text = (!state ? "? " : on ? "● " : "○ ") + (*lamp.source.point)->title;
        if (lamp.label->text() != text) {
            lamp.label->setText(text);
            setTone(lamp.label, on ? Tone::Plain : Tone::Muted);
        }
    }
    last_ = now != nullptr ? std::optional(*now) : std::nullopt;
    now != nullptr ? expiry_.start() : expiry_.stop();
}

QString JogPanel::textOf(const Readout& readout, const Sample& now) const {
    const auto& [point, asRate] = readout.source;
    if (!point || !now.readings.at(readout.index))
        return {};
    const Value& value = *now.readings[readout.index];
    if (!asRate)
        return describeValue(point->spec(), value);
    if (!last_ || !last_->readings.at(readout.index) || now.time <= last_->time)
        return {};
    const double change =
        value.number().toDouble() - last_->readings[readout.index]->number().toDouble();
    const double seconds = std::chrono::duration<double>(now.time - last_->time).count();
    return QStringLiteral("%1 %2/s").arg(Decimal(qRound64(10 * change / seconds), 1).toString(),
                                         (*point)->unit);
}

} // namespace fb::ui
