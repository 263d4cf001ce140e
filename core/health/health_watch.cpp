#include "core/health/health_watch.h"

#include "core/capture/analysis/examination.h"
#include "core/device/point_titles.h"
#include "core/flash/flash_ledger.h"
#include "core/link/log.h"

namespace fb {
namespace {

constexpr Milliseconds checkupInterval{3000};

QString momentText(const QDateTime& time) {
    return time.toLocalTime().toString("yyyy-MM-dd HH:mm:ss");
}

QDateTime present() {
    return QDateTime::currentDateTimeUtc();
}

std::optional<Point> firstLabelledValue(const Catalog& catalog) {
    const auto found = std::ranges::find_if(catalog.points(), [](const Point& point) {
        return point->labelled && point->role == Role::Live && point->form == Form::Number &&
               point->access == Access::ReadOnly;
    });
    return found == catalog.points().end() ? std::nullopt : std::optional(*found);
}

} // namespace

HealthWatch::HealthWatch(Connection& connection, const QJsonObject& settings, Observer observer)
    : connection_(connection), link_(connection.address().toString().section(u'?', 0, 0)),
      health_(present()) {
    expiry_.setSingleShot(true);
    expiry_.callOnTimeout(this, [this] { publish(); });
    connect(&connection, &Connection::stateChanged, this, [this] { followLink(); });
    connect(&connection, &Connection::suggestionChanged, this, [this] { followSuggestion(); });
    connect(&connection, &Connection::motionFailed, this, [this](const QString& text) {
        report(Health::Source::Motion, {{"motion", Severity::Fault, text}});
    });
    connect(&connection, &Connection::armingChanged, this, [this] {
        if (connection_.arming() != Arming::ReadOnly)
            report(Health::Source::Motion, {});
    });
    if (!connection.address().kind().info().hasResults)
        lead_ = firstLabelledValue(*connection.catalog());
    setSettings(settings);
    health_.setChecked(!checkup_);
    followLink();
    followSuggestion();
    observer_ = std::move(observer); // only now, since its owner does not have it yet
}

void HealthWatch::setSettings(const QJsonObject& settings) {
    const auto* kind = dynamic_cast<const Checkable*>(&connection_.address().kind());
    if (kind == nullptr)
        return;
    const std::shared_ptr checkup = kind->makeCheckup(connection_.address(), settings);
    supersededRules_ = checkup->supersededRules();
    using Outcome = Checkup::Outcome;
    checkup_ = std::make_unique<Poller>(
        connection_, checkupInterval,
        Connection::Work<Outcome>(
            [checkup](Session& session, Job& job) { return checkup->look(session.device(), job); }),
        Connection::Done<Outcome>([this](const Result<Outcome>& outcome) { takeLook(outcome); }));
    checkup_->setRunning(connection_.state() == LinkState::Online);
}

void HealthWatch::takeLook(const Result<Checkup::Outcome>& outcome) {
    if (connection_.state() != LinkState::Online)
        return;
    if (outcome && !outcome->whole) // what it has not covered may still be wrong
        return checkup_->pollNow();
    health_.setChecked(true);
    if (outcome && outcome->lead)
        lead_ = outcome->lead;
    if (outcome)
        report(Health::Source::Checkup, outcome->concerns);
    else if (const Error& error = outcome.error(); error.address.isEmpty())
        report(
            Health::Source::Checkup,
            {{"unchecked", Severity::Warning,
              Tr::tr("The device's state cannot be read: %1").arg(error.message), error.advice}});
    else
        publish();
}

void HealthWatch::lookNow() {
    if (checkup_ && connection_.state() == LinkState::Online)
        checkup_->pollNow();
}

void HealthWatch::followLink() {
    const LinkState state = connection_.state();
    const QDateTime now = present();
    logLink(state, now);
    health_.setLink(state, connection_.lastError(), now);
    if (checkup_) {
        checkup_->setRunning(state == LinkState::Online);
        if (state != LinkState::Online)
            health_.setChecked(false);
    }
    publish();
}

void HealthWatch::logLink(LinkState state, const QDateTime& now) {
    const bool lost = state == LinkState::Offline && !lostAt_.isValid();
    const bool back = state == LinkState::Online && lostAt_.isValid();
    if (lost) {
        lostAt_ = now;
        lossCause_ = connection_.lastError().text();
    }
    if (lost || back) {
        qCInfo(linkLog) << connection_.address().toString() << (lost ? "is offline" : "is back");
        logLoss(back ? Tr::tr("The link was down from %1, and came back at %2.")
                           .arg(momentText(lostAt_), momentText(now))
                : wasOnline_
                    ? Tr::tr("The link was lost at %1.").arg(momentText(now))
                    : Tr::tr("The device could not be reached at %1.").arg(momentText(now)),
                back);
    }
    wasOnline_ = wasOnline_ || state == LinkState::Online;
}

void HealthWatch::giveUpLink() {
    if (lostAt_.isValid())
        logLoss(Tr::tr("The link was down from %1, and was given up at %2.")
                    .arg(momentText(lostAt_), momentText(present())),
                true);
}

void HealthWatch::logLoss(const QString& message, bool isOver) {
    if (isOver)
        lostAt_ = {};
    if (!observer_.linkEvent)
        return;
    const DeviceAddress& address = connection_.address();
    bool hasStation = false;
    const int station =
        address.options().text(address.kind().info().stationOption).toInt(&hasStation);
    observer_.linkEvent({.finding = {linkLostRule, message, lossCause_,
                                     hasStation ? std::optional(station) : std::nullopt},
                         .count = isOver ? 0 : 1,
                         .symptom = isOver,
                         .address = address.toString(),
                         .latest = frameTimeNow()});
}

void HealthWatch::followSuggestion() {
    Concerns concerns;
    if (const auto& refusal = connection_.suggestion())
        concerns.push_back(
            {"address", Severity::Fault, refusal->message,
             (refusal->advice + u' ' + Tr::tr("The address to use: %1").arg(refusal->address))
                 .trimmed()});
    report(Health::Source::Address, concerns);
}

void HealthWatch::report(Health::Source source, const Concerns& concerns) {
    health_.report(source, concerns, present());
    publish();
}

void HealthWatch::noteFindings(const std::vector<FindingGroup>& findings) {
    std::vector<FindingGroup> own;
    std::ranges::copy_if(findings, std::back_inserter(own), [this](const FindingGroup& group) {
        return group.address.startsWith(link_) && isAbout(group, connection_.address());
    });
    if (own.empty() && state_.findings == 0)
        return;
    health_.setFindings(own, supersededRules_, present());
    publish();
}

void HealthWatch::noteResultProblem(const QString& problem) {
    Concerns concerns;
    if (!problem.isEmpty())
        concerns.push_back(
            {"results", Severity::Fault, Tr::tr("Results cannot be read: %1").arg(problem)});
    report(Health::Source::Results, concerns);
}

void HealthWatch::noteCycle(const Cycle& cycle) {
    Concerns concerns;
    // An NG part is the device doing its job. An abnormal end is the device's own trouble.
    if (cycle.result.judgement == Judgement::Abnormal)
        concerns.push_back({"abnormal", Severity::Fault, Tr::tr("The last cycle ended abnormally."),
                            cycle.result.causes.join("; "), "live"});
    if (cycle.missedBefore > 0)
        concerns.push_back(
            {"missed",
             Severity::Warning,
             Tr::tr("Cycles that ran unseen before the last one: %1.").arg(cycle.missedBefore),
             Tr::tr("Their results are not recorded."),
             {}});
    report(Health::Source::Cycle, concerns);
}

void HealthWatch::noteFlash(const FlashLedger& ledger, const QString& problem) {
    using State = RamValue::State;
    Concerns concerns;
    if (const QString losses = ledger.lossText(); !losses.isEmpty()) {
        const bool lost = ledger.count(State::Lost) > 0;
        concerns.push_back(
            {lost ? "flash-lost" : "flash-changed", lost ? Severity::Fault : Severity::Warning,
             withTitles(losses, *connection_.catalog(), connection_.address().kind().info())});
    }
    if (ledger.count(State::InRam) > 0)
        concerns.push_back({"flash-pending", Severity::Warning,
                            Tr::tr("%1. The device loses such values when it is switched off.")
                                .arg(ledger.countText())});
    if (!problem.isEmpty())
        concerns.push_back(
            {"flash-unknown", Severity::Fault,
             Tr::tr("Which values are not in flash cannot be told: %1").arg(problem)});
    report(Health::Source::Flash, concerns);
}

void HealthWatch::publish() {
    const QDateTime now = present();
    if (const QDateTime next = health_.advance(now); next.isValid())
        expiry_.start(Milliseconds(now.msecsTo(next) + 1));
    HealthState state = health_.state();
    const bool changed = state != state_;
    state_ = std::move(state);
    const Concerns news = health_.takeNews();
    if (changed && observer_.changed)
        observer_.changed();
    for (const Concern& concern : news)
        if (observer_.news)
            observer_.news(concern);
}

} // namespace fb
