#pragma once

// The result archive: one SQLite file that the recorder adds to while others read it.

#include "core/archive/store/records.h"

#include <QJsonArray>

#include <functional>
#include <span>

class QSqlQuery;

namespace fb {
class Database;
}

namespace fb::archive {

enum class Order { OldestFirst, NewestFirst };

/// An SQLite file of results, curves and the settings that they ran under. Several threads and
/// programs may have it open, each with an `Archive` of its own.
class Archive {
public:
    /// Refuses a file that is not there.
    static Result<std::unique_ptr<Archive>> open(const QString& path);
    static Result<std::unique_ptr<Archive>> openOrCreate(const QString& path);

    explicit Archive(std::unique_ptr<Database> database);
    ~Archive();

    /// Stores all or nothing, and gives those that were new, at most `room` of them. A result
    /// that is its device's last one again is left out. Gaps in the cycle count are noted.
    Result<std::vector<StoredResult>> add(std::span<const NewResult> results,
                                          size_t room = SIZE_MAX);
    /// An empty text removes the note.
    Status setNote(qint64 id, const QString& text);

    Status rename(qint64 device, const QString& name);
    /// Another unit has taken the device's place. Its first result is marked, and the jump in the
    /// count is no missed cycle.
    Status forgetCount(const QString& key);
    /// The same where the spare may have been recorded already, since `notBefore`. `held` is a
    /// result that it was seen to hold.
    Status noteSpare(const QString& key, const CycleResult& held, const QDateTime& notBefore);
    /// Gives `owner` a device's results from `from` until before `to`. Either may be left open.
    Status reassign(qint64 device, const Source& owner, const QDateTime& from, const QDateTime& to);
    /// Copies those results of an older archive that this one lacks, ahead of its own, whose ids
    /// change. `owners` says for each device there whose they become.
    Status takeEarlier(const QString& path, const std::vector<StoredDevice>& owners);

    Database& database() { return *database_; }

    Result<std::vector<StoredDevice>> devices();
    /// The numeric fields that any device's results have.
    Result<Points> numericFields();
    /// Every NG cause that was ever stored.
    Result<QStringList> causes();

    Result<Totals> totals(const Filter& filter);
    /// How many results that were not OK had each first cause, the most frequent first.
    Result<std::vector<CauseCount>> firstCauses(const Filter& filter);

    using Visitor = std::function<Status(StoredResult&)>;
    /// Passes results one at a time. With `onlyField` they have no other field, which is quicker.
    Status visit(const Filter& filter, Order order, const Visitor& take,
                 const QString& onlyField = {});
    Result<std::vector<StoredResult>> results(const Filter& filter,
                                              Order order = Order::OldestFirst);
    /// Passes the curves of those that have one, oldest first.
    Status visitCurves(Filter filter, const std::function<Status(StoredCurve&)>& take);
    Result<std::vector<StoredCurve>> curves(const Filter& filter);
    Result<std::vector<Setting>> settings(qint64 settingsId);

private:
    struct Condition {
        QString sql = "1";
        QVariantList values;
    };
    struct ReadCache;
    /// In `count_reset`, for a spare's first result.
    static constexpr int resetBySpare = 2;
    /// In `last_cycle`, until that result has come.
    static constexpr qint64 awaitsSpare = -(qint64{1} << 40);

    Result<std::optional<StoredResult>> addOne(const NewResult& entry);
    /// The id of that same cycle among the newest results, or 0.
    Result<qint64> storedLately(qint64 device, const CycleResult& result);
    Status insert(const NewResult& entry, StoredResult& stored);
    Result<qint64> deviceId(const Source& source);
    Result<qint64> ownerId(const Source& owner);
    /// Null for an empty list.
    Result<QVariant> textId(const char* kind, const QJsonArray& json);
    Result<QJsonArray> text(qint64 id);
    Status eachText(const char* kind, const std::function<void(qint64, const QJsonArray&)>& take);
    Result<Condition> condition(const Filter& filter);
    Result<StoredResult> resultAt(const QSqlQuery& row, ReadCache& cache);
    Error damaged(qint64 id) const;

    std::unique_ptr<Database> database_;
};

} // namespace fb::archive
