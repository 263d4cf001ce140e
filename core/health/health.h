#pragma once

// Whether a device is well, and if not, why. `Health` joins all that is known of one device, and
// `HealthWatch` keeps that up to date. Every view of a device's state shows its `HealthState`.

#include "core/device/checkup.h"

namespace fb {

enum class LinkState;
struct FindingGroup;

/// From the best to the worst.
enum class Condition { Good, Disconnected, Checking, Warning, Fault, Offline };

/// In one word.
QString conditionTitle(Condition condition);

struct PastConcern {
    Concern concern;
    QDateTime ended;

    bool operator==(const PastConcern&) const = default;
};

struct HealthState {
    Condition condition = Condition::Checking;
    Concerns concerns;             ///< The most urgent first.
    std::vector<PastConcern> past; ///< The latest first.
    int findings = 0;              ///< How many of the monitor's open findings are about it.
    /// False while a newer result than the last one could have gone unseen.
    bool resultIsCurrent = false;

    bool operator==(const HealthState&) const = default;
};

/// The rule of the finding that logs a lost link.
constexpr auto linkLostRule = "link-lost";

/// Whether a finding is about this device, or about the whole link that it is on.
bool isAbout(const FindingGroup& group, const DeviceAddress& address);

/// Whether it is the loss of a link that is over, or a silence that such a loss explains.
bool isHealed(const FindingGroup& group, const std::vector<FindingGroup>& all);
/// Those that are not healed.
std::vector<FindingGroup> withoutHealedLosses(const std::vector<FindingGroup>& findings);

/// The health of one device. It does no I/O, and is told the time.
class Health {
public:
    /// Among equally severe concerns, this is the order.
    enum class Source {
        Motion,
        Address,
        Link,
        Checkup,
        Traffic,
        Results,
        Cycle,
        Recording,
        Flash,
        Edits,
        Drift,
    };

    /// What has healed by itself is still shown for this long, so that nothing flashes.
    static constexpr std::chrono::seconds afterglow{5};

    /// Findings from before `start` are another session's.
    explicit Health(QDateTime start);

    void setLink(LinkState state, const Error& error, const QDateTime& now);
    /// All that `source` knows now. What it no longer names has healed.
    void report(Source source, const Concerns& concerns, const QDateTime& now);
    /// A device is not called well before it has been looked at.
    void setChecked(bool checked) { checked_ = checked; }
    /// The findings that are about it. A mistake counts until it has not been made for a while.
    void setFindings(const std::vector<FindingGroup>& findings, const QStringList& supersededRules,
                     const QDateTime& now);

    /// Lets go of what has run out, and says when the next thing does; invalid if nothing will.
    QDateTime advance(const QDateTime& now);
    HealthState state() const;
    /// What has begun or happened again on the device's side since the last call.
    Concerns takeNews() { return std::exchange(news_, {}); }

private:
    struct Entry {
        Source source;
        Concern concern;
        QDateTime ends; ///< Invalid while it stands.
    };

    Entry& enter(Source source, Concern concern, const QDateTime& now);
    void drop(const std::function<bool(const Entry&)>& isGone, const QDateTime& now);
    bool isOutOfReach() const;

    QDateTime start_;
    QDateTime onlineSince_; ///< Invalid until the link has been out of reach.
    LinkState link_;
    bool checked_ = true;
    int findings_ = 0;
    std::vector<Entry> entries_;
    std::vector<PastConcern> past_;
    Concerns news_;
};

} // namespace fb
