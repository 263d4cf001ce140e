#pragma once

#include "core/device/write_plan.h"

#include "core/device/address.h"

#include <QDateTime>

#include <span>

namespace fb {

class Database;

struct AuditEntry {
    QDateTime time;
    QString device;
    QString address;
    QString purpose;
    QString point;
    QString before; ///< Empty where it could not be read.
    QString after;
    QString unit;
    bool toFlash = false;
    Outcome outcome = Outcome::Unknown;
    QString detail;
    QString projectId; ///< Empty, like `deviceId`, for a write to a bare address.
    QString deviceId;
    QString author;
    QString reason;
    QString origin; ///< The same in every trail that holds a copy of this entry.

    /// The same for all entries of one plan; empty for those of earlier versions.
    QString plan() const { return origin.contains(u'/') ? origin.section(u'/', 0, 0) : QString(); }
    bool mayHaveChanged() const {
        return outcome != Outcome::NotSent && outcome != Outcome::Refused;
    }
};

struct AuditFilter {
    QString address; ///< Empty for every device.
    QDateTime from;
    QDateTime to;
    int limit = 5000;
    QString projectId;
    QString deviceId;
    bool withoutProject = false;
};

/// Equal for addresses that write to the same place. It starts with the kind and a plus sign.
QString writeTargetOf(const QString& address, const Kinds& kinds);

/// The record of every write. An entry is stored before its frame is sent, with the outcome
/// "unknown", so that a crash cannot hide a write.
class AuditTrail {
public:
    static QString defaultPath();
    static Result<std::unique_ptr<AuditTrail>> open(const QString& path);

    explicit AuditTrail(std::unique_ptr<Database> database);
    ~AuditTrail();

    /// Gives the number of the first entry, for `finish`.
    Result<qint64> begin(const QString& device, const QString& address, const QString& purpose,
                         const Changes& batch);
    /// The same, with the device, address, purpose, ids, author and reason of `head`. Its
    /// `origin`, if it has one, names the plan: see `AuditEntry::plan`.
    Result<qint64> begin(const AuditEntry& head, const Changes& batch);
    Status finish(qint64 first, std::span<const ChangeReport> reports, const QString& detail);

    /// Takes copies of another trail's entries, given the newest first. Of those that it has
    /// already, it takes only an outcome that was unknown.
    Status keep(const std::vector<AuditEntry>& copies);

    /// The newest first.
    Result<std::vector<AuditEntry>> entries(const AuditFilter& filter = {});
    /// The same, but the filter's address stands for every spelling of it: with a default written
    /// out, at another baud rate, or with another label file.
    Result<std::vector<AuditEntry>> entries(const AuditFilter& filter, const Kinds& kinds);

private:
    Result<qint64> insert(const AuditEntry& entry);

    std::unique_ptr<Database> database_;
};

} // namespace fb
