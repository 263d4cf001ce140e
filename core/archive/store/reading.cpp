// Reading whole results and curves from an archive.

#include "core/archive/database.h"
#include "core/archive/store/archive.h"
#include "core/archive/store/packing.h"
#include "core/archive/store/shared_texts.h"
#include "core/value/utc.h"

#include <QJsonDocument>

namespace fb::archive {
namespace {

// In the order of the statement in `Archive::visit`.
enum ResultColumn {
    IdAt,
    DeviceAt,
    JudgementAt,
    MissedAt,
    RecordedAt,
    SetAt,
    CausesAt,
    CurveAt,
    PartIdAt,
    CycleAt,
    CountResetAt,
    DeviceTimeAt,
    LayoutAt,
    ReadingsAt,
    LimitsAt,
    WarningsAt,
    SettingsAt,
    SettingsReadAt,
    WhyNoCurveAt,
    NoteAt,
};

/// Shared texts of one kind, each fetched and decoded once.
template <typename T>
class Decoded {
public:
    using Fetch = std::function<Result<QJsonArray>(qint64)>;

    Decoded(Fetch fetch, T (*decode)(const QJsonArray&))
        : fetch_(std::move(fetch)), decode_(decode) {}

    Result<const T*> at(const QVariant& cell) {
        const qint64 id = cell.toLongLong();
        auto found = known_.find(id);
        if (found == known_.end()) {
            FB_ASSIGN(const QJsonArray json, fetch_(id));
            found = known_.emplace(id, decode_(json)).first;
        }
        return &found->second;
    }

private:
    Fetch fetch_;
    T (*decode_)(const QJsonArray&);
    std::map<qint64, T> known_;
};

/// In UTC: a local time costs a look at the zone rules, which is left to whoever shows it.
QDateTime timeAt(const QSqlQuery& row, int column) {
    return row.isNull(column)
               ? QDateTime()
               : QDateTime::fromMSecsSinceEpoch(row.value(column).toLongLong(), utcZone);
}

} // namespace

struct Archive::ReadCache {
    Decoded<Points> layouts;
    Decoded<std::vector<FieldLimits>> limits;
    Decoded<QStringList> words;
    QString onlyField;
    QHash<qint64, QString> deviceNames;
};

Error Archive::damaged(qint64 id) const {
    return {Cause::Storage,
            Tr::tr("%1 is damaged: entry %2 cannot be read.")
                .arg(database_->path(), QString::number(id)),
            Tr::tr("It was left as it is. A filter that leaves this entry out may still work.")};
}

Result<QJsonArray> Archive::text(qint64 id) {
    if (id == 0)
        return QJsonArray();
    FB_ASSIGN(QSqlQuery row, database_->run("SELECT json FROM texts WHERE id = ?", {id}));
    const auto json = QJsonDocument::fromJson(row.next() ? row.value(0).toByteArray() : "");
    if (!json.isArray())
        return fail(damaged(id));
    return json.array();
}

Result<StoredResult> Archive::resultAt(const QSqlQuery& row, ReadCache& cache) {
    const auto number = [&](int column) { return row.value(column).toLongLong(); };
    FB_ASSIGN(const Points* layout, cache.layouts.at(row.value(LayoutAt)));
    FB_ASSIGN(const auto* limits, cache.limits.at(row.value(LimitsAt)));
    FB_ASSIGN(const QStringList* causes, cache.words.at(row.value(CausesAt)));
    FB_ASSIGN(const QStringList* warnings, cache.words.at(row.value(WarningsAt)));
    FB_ASSIGN(const QStringList* whyNoCurve, cache.words.at(row.value(WhyNoCurveAt)));
    std::optional<size_t> only;
    if (!cache.onlyField.isEmpty())
        only = std::ranges::find(*layout, cache.onlyField,
                                 [](const Point& point) -> const QString& { return point->name; }) -
               layout->begin();
    auto fields = unpackReadings(row.value(ReadingsAt).toByteArray(), *layout, only);
    if (!fields)
        return fail(damaged(number(IdAt)));

    const auto curve = static_cast<CurveOrigin>(std::clamp<qint64>(number(CurveAt), 0, 2));
    return StoredResult{
        .id = number(IdAt),
        .deviceId = number(DeviceAt),
        .device = cache.deviceNames.value(number(DeviceAt)),
        .recorded = timeAt(row, RecordedAt),
        .result = {.cycle = row.isNull(CycleAt) ? std::nullopt : std::optional(number(CycleAt)),
                   .set =
                       row.isNull(SetAt) ? std::nullopt : std::optional(row.value(SetAt).toInt()),
                   .judgement = judgementNamed(row.value(JudgementAt).toString()),
                   .time = timeAt(row, DeviceTimeAt),
                   .partId = row.value(PartIdAt).toString(),
                   .causes = *causes,
                   .warnings = *warnings,
                   .fields = std::move(*fields),
                   .limits = *limits,
                   .hasWaveform = curve != CurveOrigin::None},
        .missedBefore = number(MissedAt),
        .countWasReset = number(CountResetAt) != 0,
        .curve = curve,
        .whyNoCurve = whyNoCurve->value(0),
        .settingsId = number(SettingsAt),
        .settingsRead = timeAt(row, SettingsReadAt),
        .note = row.value(NoteAt).toString(),
        .isFirstOfUnit = number(CountResetAt) == resetBySpare};
}

Status Archive::visit(const Filter& filter, Order order, const Visitor& take,
                      const QString& onlyField) {
    FB_ASSIGN(const Condition where, condition(filter));
    const auto fetch = [this](qint64 id) { return text(id); };
    ReadCache cache{{fetch, layoutFrom}, {fetch, limitsFrom}, {fetch, wordsFrom}, onlyField};
    return database_->each(
        "SELECT r.id, device, judgement, missed, time_ms, set_number, causes, curve, part_id,"
        " cycle, count_reset, device_time, layout, readings, limits, warnings, settings,"
        " settings_ms, why_no_curve, n.text FROM results r LEFT JOIN details d ON d.id = r.id"
        " LEFT JOIN notes n ON n.id = r.id WHERE " +
            where.sql + (order == Order::NewestFirst ? " ORDER BY r.id DESC" : " ORDER BY r.id"),
        where.values, [&](const QSqlQuery& row) -> Status {
            if (cache.deviceNames.isEmpty()) { // now, so that it sees the devices that the rows see
                FB_ASSIGN(const auto known, devices());
                for (const StoredDevice& device : known)
                    cache.deviceNames.insert(device.id, device.source.title());
            }
            FB_ASSIGN(StoredResult stored, resultAt(row, cache));
            return take(stored);
        });
}

Result<std::vector<StoredResult>> Archive::results(const Filter& filter, Order order) {
    std::vector<StoredResult> found;
    FB_TRY(visit(filter, order, [&](StoredResult& stored) {
        found.push_back(std::move(stored));
        return Status();
    }));
    return found;
}

Status Archive::visitCurves(Filter filter, const std::function<Status(StoredCurve&)>& take) {
    filter.withCurve = true;
    const auto fetch = [this](qint64 id) { return text(id); };
    Decoded<Waveform> allAxes(fetch, axesFrom);
    Decoded<std::vector<LimitWindow>> allWindows(fetch, windowsFrom);
    return visit(filter, Order::OldestFirst, [&](StoredResult& stored) -> Status {
        FB_ASSIGN(QSqlQuery row, database_->run("SELECT axes, windows, x, y FROM curves"
                                                " WHERE id = ?",
                                                {stored.id}));
        if (!row.next())
            return fail(damaged(stored.id));
        FB_ASSIGN(const Waveform* axes, allAxes.at(row.value(0)));
        FB_ASSIGN(const auto* windows, allWindows.at(row.value(1)));
        auto x = unpackSeries(row.value(2).toByteArray());
        auto y = unpackSeries(row.value(3).toByteArray());
        if (!x || !y || x->size() != y->size() || x->empty())
            return fail(damaged(stored.id));
        StoredCurve curve{std::move(stored), *axes, *windows};
        curve.waveform.x.units = std::move(*x);
        curve.waveform.y.units = std::move(*y);
        curve.waveform.sampled = curve.of.curve == CurveOrigin::Sampled;
        return take(curve);
    });
}

Result<std::vector<StoredCurve>> Archive::curves(const Filter& filter) {
    std::vector<StoredCurve> found;
    FB_TRY(visitCurves(filter, [&](StoredCurve& curve) {
        found.push_back(std::move(curve));
        return Status();
    }));
    return found;
}

Result<std::vector<Setting>> Archive::settings(qint64 settingsId) {
    return text(settingsId).map(settingsFrom);
}

} // namespace fb::archive
