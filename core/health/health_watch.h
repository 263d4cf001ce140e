#pragma once

#include "core/health/health.h"
#include "core/session/poller.h"

namespace fb {

class FlashLedger;

/// Keeps a connected device's health up to date, whether or not any view of it is open. It only
/// ever reads.
class HealthWatch : public QObject {
public:
    struct Observer {
        std::function<void()> changed;
        /// Something has begun, or happened again.
        std::function<void(const Concern&)> news;
        /// For the findings: the link was lost, or has come back. Only a loss has a count.
        std::function<void(const FindingGroup&)> linkEvent;
    };

    /// The connection must outlive it. `settings` is what the project keeps for the device.
    HealthWatch(Connection& connection, const QJsonObject& settings, Observer observer);

    const HealthState& state() const { return state_; }
    /// A live value that stands for a device which has no results, if one is known.
    const std::optional<Point>& lead() const { return lead_; }

    void setSettings(const QJsonObject& settings);
    void report(Health::Source source, const Concerns& concerns);
    /// Takes those of all devices.
    void noteFindings(const std::vector<FindingGroup>& findings);
    /// Why results cannot be read; empty if they can.
    void noteResultProblem(const QString& problem);
    void noteCycle(const Cycle& cycle);
    /// `problem` is why the ledger cannot be kept, if so.
    void noteFlash(const FlashLedger& ledger, const QString& problem);
    /// After a write, which may have cured or caused something.
    void lookNow();
    /// Before the device is removed or gets another address: a loss of its link is then over.
    void giveUpLink();

private:
    void followLink();
    void logLink(LinkState state, const QDateTime& now);
    void logLoss(const QString& message, bool isOver);
    void followSuggestion();
    void takeLook(const Result<Checkup::Outcome>& outcome);
    void publish();

    Connection& connection_;
    QString link_; ///< Rules out most findings of a long line quickly.
    Observer observer_;
    Health health_;
    HealthState state_;
    std::optional<Point> lead_;
    std::unique_ptr<Poller> checkup_;
    QStringList supersededRules_;
    bool wasOnline_ = false;
    QDateTime lostAt_; ///< Invalid unless the link is lost now.
    QString lossCause_;
    QTimer expiry_;
};

} // namespace fb
