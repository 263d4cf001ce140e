#include "core/health/health.h"

#include "core/capture/analysis/examination.h"
#include "core/session/connection.h"

namespace fb {
namespace {

using namespace std::chrono_literals;
using Source = Health::Source;

/// These come and go with the device. The others end by what the user does, and so at once.
bool comesFromDevice(Source source) {
    return source >= Source::Link && source <= Source::Cycle;
}

/// What only a device that answers can tell.
bool needsLink(Source source) {
    return source == Source::Checkup || source == Source::Results || source == Source::Cycle;
}

bool mayComeOfLostLink(const FindingGroup& group) {
    return group.symptom || group.finding.rule == u"never-answers";
}

QDateTime timeOf(FrameTime time) {
    return QDateTime::fromMSecsSinceEpoch(
        std::chrono::floor<Milliseconds>(time.time_since_epoch()).count());
}

/// A PLC makes its mistake once a cycle, however long that is, and must not look well in between.
Milliseconds holdOf(const FindingGroup& group) {
    return group.symptom ? 15s
                         : std::clamp<Milliseconds>(
                               3 * std::chrono::ceil<Milliseconds>(group.longestPause), 30s, 15min);
}

} // namespace

QString conditionTitle(Condition condition) {
    switch (condition) {
    case Condition::Good: return Tr::tr("Online");
    case Condition::Disconnected: return Tr::tr("Disconnected");
    case Condition::Checking: return Tr::tr("Connecting");
    case Condition::Warning: return Tr::tr("Warning");
    case Condition::Fault: return Tr::tr("Fault");
    case Condition::Offline: break;
    }
    return Tr::tr("Offline");
}

bool isAbout(const FindingGroup& group, const DeviceAddress& address) {
    const QString own = address.toString();
    if (group.finding.rule == linkLostRule)
        return group.address == own;
    if (group.address.section(u'?', 0, 0) != own.section(u'?', 0, 0))
        return false;
    const QString& option = address.kind().info().stationOption;
    return !group.finding.station || option.isEmpty() ||
           address.options().text(option) == QString::number(*group.finding.station);
}

bool isHealed(const FindingGroup& group, const std::vector<FindingGroup>& all) {
    const auto linkOf = [](const FindingGroup& each) { return each.address.section(u'?', 0, 0); };
    const auto& station = group.finding.station;
    return mayComeOfLostLink(group) && std::ranges::any_of(all, [&](const FindingGroup& loss) {
               return loss.symptom && loss.finding.rule == linkLostRule &&
                      group.latest <= loss.latest && linkOf(group) == linkOf(loss) &&
                      (!station || !loss.finding.station || station == loss.finding.station);
           });
}

std::vector<FindingGroup> withoutHealedLosses(const std::vector<FindingGroup>& findings) {
    std::vector<FindingGroup> open = findings;
    std::erase_if(open, [&](const FindingGroup& group) { return isHealed(group, findings); });
    return open;
}

Health::Health(QDateTime start) : start_(std::move(start)), link_(LinkState::Connecting) {}

bool Health::isOutOfReach() const {
    return link_ == LinkState::Offline || link_ == LinkState::Disconnected;
}

void Health::setLink(LinkState state, const Error& error, const QDateTime& now) {
    // Time-outs from before a link came back are explained by its loss.
    if (std::exchange(link_, state) != state && state == LinkState::Online &&
        onlineSince_.isValid())
        onlineSince_ = now;
    if (isOutOfReach())
        onlineSince_ = now;
    drop(
        [&](const Entry& entry) {
            return (isOutOfReach() && needsLink(entry.source)) ||
                   (entry.source == Source::Link && entry.concern.key == u"disconnected") ||
                   (state == LinkState::Disconnected && comesFromDevice(entry.source));
        },
        now);
    Concerns concerns;
    if (state == LinkState::Disconnected)
        concerns.push_back({"disconnected", Severity::Note,
                            Tr::tr("The device is disconnected. Nothing is sent to it or recorded, "
                                   "and the values shown are old.")});
    else if (state == LinkState::Offline && error.address.isEmpty())
        concerns.push_back({"link", Severity::Fault, error.message,
                            (error.advice + u' ' + Tr::tr("Fieldbench keeps trying.")).trimmed()});
    report(Source::Link, concerns, now);
}

Health::Entry& Health::enter(Source source, Concern concern, const QDateTime& now) {
    const auto known = std::ranges::find_if(entries_, [&](const Entry& entry) {
        return entry.source == source && entry.concern.key == concern.key;
    });
    const bool isNew = known == entries_.end();
    concern.since = !isNew ? known->concern.since : concern.seen.isValid() ? concern.seen : now;
    if (comesFromDevice(source) && concern.severity != Severity::Note &&
        (isNew || known->concern.over || known->concern.seen != concern.seen))
        news_.push_back(concern);
    return (isNew ? entries_.emplace_back() : *known) = {source, std::move(concern), {}};
}

void Health::report(Source source, const Concerns& concerns, const QDateTime& now) {
    if (isOutOfReach() && needsLink(source))
        return;
    const auto hasHealed = [&](const Entry& entry) {
        return entry.source == source && !entry.concern.over &&
               std::ranges::count(concerns, entry.concern.key, &Concern::key) == 0;
    };
    for (Entry& entry : entries_)
        if (hasHealed(entry) && comesFromDevice(source) &&
            entry.concern.severity != Severity::Note) {
            entry.concern.over = true;
            entry.ends = now.addSecs(afterglow.count());
        }
    drop(hasHealed, now);
    for (const Concern& concern : concerns)
        enter(source, concern, now);
}

void Health::setFindings(const std::vector<FindingGroup>& findings,
                         const QStringList& supersededRules, const QDateTime& now) {
    findings_ = 0;
    QStringList standing;
    for (const FindingGroup& group : findings) {
        const Finding& finding = group.finding;
        const QDateTime seen = timeOf(group.latest);
        if (seen < start_)
            continue;
        findings_ += isHealed(group, findings) ? 0 : 1;
        const bool ofLostLink =
            mayComeOfLostLink(group) &&
            (isOutOfReach() || (onlineSince_.isValid() && seen <= onlineSince_));
        const QDateTime ends = seen.addMSecs(holdOf(group).count());
        if (ends <= now || ofLostLink || link_ == LinkState::Disconnected ||
            finding.rule == linkLostRule || supersededRules.contains(finding.rule))
            continue;
        standing << finding.rule + u'/' +
                        QString::number(finding.frames.empty() ? 0 : finding.frames.front());
        enter(Source::Traffic,
              {.key = standing.last(),
               .severity = group.symptom ? Severity::Warning : Severity::Fault,
               .message = finding.message,
               .advice = finding.advice,
               .seen = seen},
              now)
            .ends = ends;
    }
    drop(
        [&](const Entry& entry) {
            return entry.source == Source::Traffic && !standing.contains(entry.concern.key);
        },
        now);
}

void Health::drop(const std::function<bool(const Entry&)>& isGone, const QDateTime& now) {
    constexpr size_t mostPast = 20;
    for (const Entry& entry : entries_)
        if (const Concern& concern = entry.concern;
            isGone(entry) && concern.severity != Severity::Note)
            past_.insert(past_.begin(),
                         {concern, concern.seen.isValid() ? concern.seen
                                   : concern.over         ? entry.ends.addSecs(-afterglow.count())
                                                          : now});
    std::erase_if(entries_, isGone);
    past_.resize(std::min(past_.size(), mostPast));
}

QDateTime Health::advance(const QDateTime& now) {
    drop([&](const Entry& entry) { return entry.ends.isValid() && entry.ends <= now; }, now);
    QDateTime next;
    for (const Entry& entry : entries_)
        if (entry.ends.isValid() && (!next.isValid() || entry.ends < next))
            next = entry.ends;
    return next;
}

HealthState Health::state() const {
    std::vector<Entry> ordered = entries_;
    for (Entry& entry : ordered)
        if (entry.concern.over)
            entry.concern.severity = Severity::Warning;
    std::ranges::stable_sort(ordered, {}, [](const Entry& entry) {
        return std::tuple(-static_cast<int>(entry.concern.severity), entry.concern.over,
                          entry.source);
    });
    HealthState state{.past = past_, .findings = findings_};
    state.resultIsCurrent = link_ == LinkState::Online;
    for (const Entry& entry : ordered) {
        if (std::ranges::count(state.concerns, entry.concern.message, &Concern::message) == 0)
            state.concerns.push_back(entry.concern);
        if (!entry.concern.over &&
            (entry.source == Source::Results || entry.source == Source::Address))
            state.resultIsCurrent = false;
    }
    const Severity worst = ordered.empty() ? Severity::Note : ordered.front().concern.severity;
    state.condition = link_ == LinkState::Disconnected         ? Condition::Disconnected
                      : link_ == LinkState::Offline            ? Condition::Offline
                      : worst == Severity::Fault               ? Condition::Fault
                      : worst == Severity::Warning             ? Condition::Warning
                      : link_ == LinkState::Online && checked_ ? Condition::Good
                                                               : Condition::Checking;
    return state;
}

} // namespace fb
