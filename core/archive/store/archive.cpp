// Opening an archive, and all that writes to it.

#include "core/archive/store/archive.h"

#include "core/archive/database.h"
#include "core/archive/store/packing.h"
#include "core/archive/store/shared_texts.h"
#include "core/device/cycle_reader.h"
#include "core/files/workbook/spreadsheet_names.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace fb::archive {
namespace {

// `results` holds only what filters ask about. It is so narrow that a scan of a million rows is
// quick whatever the filter, which no set of indexes would give.
Schema archiveSchema() {
    const QString version1 = R"(
        CREATE TABLE devices (id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, name TEXT,
            address TEXT, kind TEXT, simulated INTEGER, last_cycle INTEGER, last_time TEXT,
            last_digest BLOB);
        CREATE TABLE texts (id INTEGER PRIMARY KEY, kind TEXT NOT NULL, json TEXT NOT NULL,
            UNIQUE (kind, json));
        CREATE TABLE results (id INTEGER PRIMARY KEY, device INTEGER NOT NULL,
            judgement TEXT NOT NULL, missed INTEGER NOT NULL, time_ms INTEGER NOT NULL,
            set_number INTEGER, causes INTEGER, curve INTEGER NOT NULL, part_id TEXT);
        CREATE TABLE details (id INTEGER PRIMARY KEY, cycle INTEGER, count_reset INTEGER,
            device_time INTEGER, layout INTEGER, readings BLOB, limits INTEGER, warnings INTEGER,
            settings INTEGER, settings_ms INTEGER, why_no_curve INTEGER);
        CREATE TABLE curves (id INTEGER PRIMARY KEY, axes INTEGER, windows INTEGER, x BLOB, y BLOB);
        CREATE TABLE notes (id INTEGER PRIMARY KEY, text TEXT NOT NULL))";
    return {Tr::tr("result archive"), 0x46425241 /* "FBRA" */, {version1.split(u';')}};
}

Result<std::unique_ptr<Archive>> openArchive(const QString& path, Database::Mode mode) {
    FB_ASSIGN(auto database, Database::open(path, archiveSchema(), mode));
    return std::make_unique<Archive>(std::move(database));
}

template <typename T>
QVariant orNull(const std::optional<T>& value) {
    return value ? QVariant(*value) : QVariant();
}

QVariant millisecondsOf(const QDateTime& time) {
    return time.isValid() ? QVariant(time.toMSecsSinceEpoch()) : QVariant();
}

Status checkStorable(const Result<Waveform>& curve) {
    FB_TRY(curve);
    const size_t points = curve->x.units.size();
    if (points == 0 || points > mostCurvePoints || points != curve->y.units.size())
        return fail(Cause::BadValue, Tr::tr("A curve of %1 points cannot be stored.").arg(points));
    return {};
}

} // namespace

Result<std::unique_ptr<Archive>> Archive::open(const QString& path) {
    return openArchive(path, Database::Mode::MustExist);
}

Result<std::unique_ptr<Archive>> Archive::openOrCreate(const QString& path) {
    if (!QFileInfo::exists(path))
        FB_TRY(checkNotSpreadsheetName(path));
    return openArchive(path, Database::Mode::Create);
}

Archive::Archive(std::unique_ptr<Database> database) : database_(std::move(database)) {}

Archive::~Archive() = default;

Result<std::vector<StoredResult>> Archive::add(std::span<const NewResult> results, size_t room) {
    std::vector<StoredResult> added;
    FB_TRY(database_->transaction([&]() -> Status {
        for (size_t i = 0; i < results.size() && added.size() < room; ++i) {
            FB_ASSIGN(auto stored, addOne(results[i]));
            if (stored)
                added.push_back(std::move(*stored));
        }
        return {};
    }));
    return added;
}

Result<std::optional<StoredResult>> Archive::addOne(const NewResult& entry) {
    StoredResult stored{.device = entry.source.title(),
                        .recorded = entry.recorded,
                        .result = entry.cycle.result,
                        .settingsRead = entry.settings.read};
    FB_ASSIGN(stored.deviceId, deviceId(entry.source));

    // Asked within the transaction, so that two recorders of one device do not both store it.
    std::optional<CycleMark> last;
    FB_TRY(database_->each("SELECT last_cycle, last_time, last_digest FROM devices"
                           " WHERE id = ? AND last_digest IS NOT NULL",
                           {stored.deviceId}, [&](const QSqlQuery& row) {
                               last = {row.isNull(0) ? std::nullopt
                                                     : std::optional(row.value(0).toLongLong()),
                                       row.value(1).toString(), row.value(2).toByteArray()};
                               return Status();
                           }));
    const CycleMark mark = CycleMark::of(stored.result);
    stored.isFirstOfUnit = last && last->cycle == awaitsSpare;
    stored.countWasReset = stored.isFirstOfUnit;
    if (stored.isFirstOfUnit)
        last->cycle.reset();
    if (last && mark.isSameCycle(*last))
        return std::nullopt;
    if (last && mark.cycle && last->cycle) {
        stored.missedBefore = mark.missedSince(*last);
        stored.countWasReset = mark.cycle <= last->cycle;
    }
    if (stored.countWasReset) {
        // A second recorder that lags brings cycles that the first has stored: its count only
        // seems to fall.
        FB_ASSIGN(const qint64 twin, storedLately(stored.deviceId, stored.result));
        if (twin != 0)
            return std::nullopt;
    }
    FB_TRY(insert(entry, stored));
    FB_TRY(database_->run(
        "UPDATE devices SET last_cycle = ?, last_time = ?, last_digest = ? WHERE id = ?",
        {orNull(mark.cycle), mark.time, mark.digest, stored.deviceId}));
    return stored;
}

Result<qint64> Archive::storedLately(qint64 device, const CycleResult& result) {
    constexpr int resultsSearched = 20'000;
    FB_ASSIGN(QSqlQuery twin,
              database_->run("SELECT id FROM details JOIN results USING (id)"
                             " WHERE id > (SELECT max(id) FROM results) - ? AND cycle = ?"
                             " AND device = ? AND device_time = ? AND readings = ?",
                             {resultsSearched, orNull(result.cycle), device,
                              millisecondsOf(result.time), packReadings(result.fields)}));
    return twin.next() ? twin.value(0).toLongLong() : 0;
}

Status Archive::insert(const NewResult& entry, StoredResult& stored) {
    const CycleResult& result = stored.result;
    const Result<Waveform>& curve = entry.cycle.waveform;
    QJsonArray whyNoCurve;
    if (const Status storable = checkStorable(curve)) {
        stored.curve = curve->sampled ? CurveOrigin::Sampled : CurveOrigin::Device;
    } else {
        stored.whyNoCurve = storable.error().message;
        whyNoCurve.append(stored.whyNoCurve);
    }
    FB_ASSIGN(const QVariant causes, textId("causes", QJsonArray::fromStringList(result.causes)));
    FB_ASSIGN(const QSqlQuery row,
              database_->run("INSERT INTO results VALUES (NULL,?,?,?,?,?,?,?,?)",
                             {stored.deviceId, judgementName(result.judgement), stored.missedBefore,
                              millisecondsOf(stored.recorded), orNull(result.set), causes,
                              static_cast<int>(stored.curve), result.partId}));
    stored.id = row.lastInsertId().toLongLong();

    FB_ASSIGN(const QVariant layout, textId("layout", layoutJson(result.fields)));
    FB_ASSIGN(const QVariant limits, textId("limits", limitsJson(result.limits)));
    FB_ASSIGN(const QVariant warnings,
              textId("words", QJsonArray::fromStringList(result.warnings)));
    FB_ASSIGN(const QVariant settings, textId("settings", settingsJson(entry.settings.values)));
    FB_ASSIGN(const QVariant why, textId("words", whyNoCurve));
    stored.settingsId = settings.toLongLong();
    FB_TRY(database_->run("INSERT INTO details VALUES (?,?,?,?,?,?,?,?,?,?,?)",
                          {stored.id, orNull(result.cycle),
                           stored.isFirstOfUnit ? resetBySpare : int{stored.countWasReset},
                           millisecondsOf(result.time), layout, packReadings(result.fields), limits,
                           warnings, settings, millisecondsOf(stored.settingsRead), why}));
    if (stored.curve == CurveOrigin::None)
        return {};
    FB_ASSIGN(const QVariant axes, textId("axes", axesJson(*curve)));
    FB_ASSIGN(const QVariant windows, textId("windows", windowsJson(entry.cycle.windows)));
    FB_TRY(database_->run(
        "INSERT INTO curves VALUES (?,?,?,?,?)",
        {stored.id, axes, windows, packSeries(curve->x.units), packSeries(curve->y.units)}));
    return {};
}

Result<qint64> Archive::deviceId(const Source& source) {
    // A name that was once given stays when the command line, which knows none, records too.
    FB_TRY(database_->run(
        "INSERT INTO devices (key, name, address, kind, simulated) VALUES (?,?,?,?,?)"
        " ON CONFLICT (key) DO UPDATE SET name = coalesce(nullif(excluded.name, ''), name),"
        " address = excluded.address",
        {source.key, source.name, source.address, source.kind, source.simulated}));
    FB_ASSIGN(QSqlQuery row, database_->run("SELECT id FROM devices WHERE key = ?", {source.key}));
    return row.next() ? row.value(0).toLongLong() : 0;
}

Result<QVariant> Archive::textId(const char* kind, const QJsonArray& json) {
    if (json.isEmpty())
        return QVariant();
    const QVariantList key{kind,
                           QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact))};
    FB_ASSIGN(QSqlQuery known,
              database_->run("SELECT id FROM texts WHERE kind = ? AND json = ?", key));
    if (known.next())
        return known.value(0);
    FB_ASSIGN(const QSqlQuery added, database_->run("INSERT INTO texts VALUES (NULL,?,?)", key));
    return added.lastInsertId();
}

Status Archive::setNote(qint64 id, const QString& text) {
    FB_TRY(text.isEmpty()
               ? database_->run("DELETE FROM notes WHERE id = ?", {id})
               : database_->run("REPLACE INTO notes SELECT id, ? FROM results WHERE id = ?",
                                {text, id}));
    return {};
}

} // namespace fb::archive
