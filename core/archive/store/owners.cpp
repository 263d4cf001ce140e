// Giving results to another device, and taking over another archive's.

#include "core/archive/database.h"
#include "core/archive/store/archive.h"
#include "core/link/best_effort.h"

#include <QFileInfo>
#include <QScopeGuard>

namespace fb::archive {
namespace {

/// Ids rise in the order of recording, so the present results make room for the earlier ones.
Status makeRoom(Database& database, qint64 room) {
    for (const char* table : {"results", "details", "curves", "notes"}) {
        FB_TRY(database.run(QStringLiteral("UPDATE main.%1 SET id = -id").arg(table)));
        FB_TRY(database.run(QStringLiteral("UPDATE main.%1 SET id = ? - id").arg(table), {room}));
    }
    return {};
}

Status copyEarlier(Database& database) {
    const auto text = [](const char* column) {
        return QStringLiteral("(SELECT n.id FROM earlier.texts o JOIN main.texts n"
                              " USING (kind, json) WHERE o.id = %1)")
            .arg(column);
    };
    const QString wanted = " WHERE id IN (SELECT id FROM taken)";
    const QStringList statements{
        "INSERT OR IGNORE INTO main.texts SELECT NULL, kind, json FROM earlier.texts",
        QStringLiteral("INSERT INTO main.results SELECT id, owner, judgement, missed, time_ms,"
                       " set_number, %1, curve, part_id FROM earlier.results JOIN taken USING (id)")
            .arg(text("causes")),
        QStringLiteral("INSERT INTO main.details SELECT id, cycle, count_reset, device_time, %1,"
                       " readings, %2, %3, %4, settings_ms, %5 FROM earlier.details")
                .arg(text("layout"), text("limits"), text("warnings"), text("settings"),
                     text("why_no_curve")) +
            wanted,
        QStringLiteral("INSERT INTO main.curves SELECT id, %1, %2, x, y FROM earlier.curves")
                .arg(text("axes"), text("windows")) +
            wanted,
        "INSERT INTO main.notes SELECT id, text FROM earlier.notes" + wanted,
        "DROP TABLE taken"};
    for (const QString& statement : statements)
        FB_TRY(database.run(statement));
    return {};
}

/// So that the result which the device still shows is not stored once more.
Status inheritLastCycle(Database& database, const char* table, qint64 from, qint64 to) {
    FB_TRY(
        database.run(QStringLiteral("UPDATE main.devices SET (last_cycle, last_time, last_digest)"
                                    " = (SELECT last_cycle, last_time, last_digest FROM %1"
                                    " WHERE id = ?) WHERE id = ? AND last_digest IS NULL")
                         .arg(table),
                     {from, to}));
    return {};
}

} // namespace

Status Archive::rename(qint64 device, const QString& name) {
    FB_TRY(database_->run("UPDATE devices SET name = ? WHERE id = ?", {name, device}));
    return {};
}

Status Archive::forgetCount(const QString& key) {
    FB_TRY(database_->run("UPDATE devices SET last_cycle = ? WHERE key = ?", {awaitsSpare, key}));
    return {};
}

Status Archive::noteSpare(const QString& key, const CycleResult& held, const QDateTime& notBefore) {
    return database_->transaction([&]() -> Status {
        FB_ASSIGN(const auto newest, results({.device = key, .newest = 1}));
        if (newest.empty())
            return {};
        const qint64 device = newest.front().deviceId;
        FB_ASSIGN(const qint64 seen, storedLately(device, held));
        // The results that lead up to that one without a break in the count are the spare's too.
        FB_ASSIGN(QSqlQuery jump,
                  database_->run("SELECT max(id) FROM results JOIN details USING (id)"
                                 " WHERE device = ? AND id <= ? AND time_ms >= ?"
                                 " AND (missed > 0 OR count_reset > 0)",
                                 {device, seen, notBefore.toMSecsSinceEpoch()}));
        const qint64 first = jump.next() ? jump.value(0).toLongLong() : 0;
        jump.finish();
        if (first == 0)
            return forgetCount(key);
        FB_TRY(database_->run("UPDATE results SET missed = 0 WHERE id = ?", {first}));
        FB_TRY(database_->run("UPDATE details SET count_reset = ? WHERE id = ?",
                              {resetBySpare, first}));
        return {};
    });
}

Result<qint64> Archive::ownerId(const Source& owner) {
    FB_ASSIGN(QSqlQuery known, database_->run("SELECT id FROM devices WHERE key = ?", {owner.key}));
    return known.next() ? known.value(0).toLongLong() : deviceId(owner);
}

Status Archive::reassign(qint64 device, const Source& owner, const QDateTime& from,
                         const QDateTime& to) {
    const QString those = " WHERE device = ? AND time_ms >= ? AND time_ms < ?";
    const QVariantList span{device, from.isValid() ? from.toMSecsSinceEpoch() : LLONG_MIN,
                            to.isValid() ? to.toMSecsSinceEpoch() : LLONG_MAX};
    return database_->transaction([&]() -> Status {
        FB_ASSIGN(QSqlQuery any,
                  database_->run("SELECT 1 FROM results" + those + " LIMIT 1", span));
        if (!any.next())
            return {};
        any.finish();
        FB_ASSIGN(const qint64 heir, ownerId(owner));
        FB_TRY(database_->run("UPDATE results SET device = ?" + those, QVariantList{heir} + span));
        if (!to.isValid())
            FB_TRY(inheritLastCycle(*database_, "main.devices", device, heir));
        FB_TRY(database_->run("DELETE FROM devices WHERE id = ?"
                              " AND NOT EXISTS (SELECT 1 FROM results WHERE device = ?)",
                              {device, device}));
        return {};
    });
}

Status Archive::takeEarlier(const QString& path, const std::vector<StoredDevice>& owners) {
    FB_TRY(database_->run("ATTACH ? AS earlier", {QFileInfo(path).absoluteFilePath()}));
    const auto detach =
        qScopeGuard([this] { goOnAfter("detaching", database_->run("DETACH earlier")); });
    return database_->transaction([&]() -> Status {
        FB_TRY(database_->run("CREATE TEMP TABLE taken (id INTEGER PRIMARY KEY, owner INTEGER)"));
        for (const auto& [device, owner] : owners) {
            FB_ASSIGN(const qint64 heir, ownerId(owner));
            FB_TRY(database_->run(
                "INSERT INTO taken SELECT id, ? FROM earlier.results JOIN earlier.details USING "
                "(id)"
                " WHERE device = ? AND (coalesce(cycle, -1), coalesce(device_time, time_ms),"
                " coalesce(readings, 0)) NOT IN (SELECT coalesce(cycle, -1),"
                " coalesce(device_time, time_ms), coalesce(readings, 0)"
                " FROM main.results JOIN main.details USING (id) WHERE device = ?)",
                {heir, device, heir}));
            FB_TRY(inheritLastCycle(*database_, "earlier.devices", device, heir));
        }
        FB_ASSIGN(QSqlQuery last, database_->run("SELECT max(id) FROM taken"));
        const qint64 room = last.next() ? last.value(0).toLongLong() : 0;
        last.finish();
        FB_TRY(makeRoom(*database_, room));
        return copyEarlier(*database_);
    });
}

} // namespace fb::archive
