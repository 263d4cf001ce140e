#pragma once

#include "core/flash/flash_ledger.h"
#include "ui/shell/device_handle.h"

namespace fb::ui {

/// Keeps a device's values that are not in flash up to date for its views. It only ever reads.
class FlashWatch : public QObject {
    Q_OBJECT

public:
    /// Made on first use, and owned by the device.
    static FlashWatch& of(DeviceHandle& device);

    explicit FlashWatch(DeviceHandle& device);

    DeviceHandle& device() const { return device_; }
    const FlashLedger& ledger() const { return ledger_; }
    /// Why the record cannot be read or kept; empty if it can.
    const QString& problem() const { return problem_; }
    /// The count and the losses, a line each; empty if there is neither.
    QString summary() const;

    /// For readings that a view took anyway.
    void notice(const Points& points, const Readings& readings);
    void forgetLosses();

signals:
    void changed();

private:
    void reload(bool always);
    void take(const Result<FlashLedger>& ledger);
    void check();
    void readWitness();
    bool isOnline() const { return device_.connection().state() == LinkState::Online; }

    DeviceHandle& device_;
    FlashLedger ledger_;
    QString problem_;
    QString stamp_;
    QTimer timer_;
    int loads_ = 0; ///< Numbers them, so that only the newest counts.
    size_t witnesses_ = 0;
    bool loading_ = false;
    bool checking_ = false;
    bool witnessing_ = false;
    bool checkDue_ = true;
};

} // namespace fb::ui
