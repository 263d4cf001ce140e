// Filters, and what an archive tells without reading whole results.

#include "core/archive/database.h"
#include "core/archive/store/archive.h"
#include "core/archive/store/shared_texts.h"

#include <QJsonDocument>
#include <QSet>

namespace fb::archive {
namespace {

QString idList(const std::vector<qint64>& ids) {
    QStringList numbers;
    for (const qint64 id : ids)
        numbers << QString::number(id);
    return u'(' + numbers.join(u',') + u')';
}

QString likePattern(QString part) {
    return u'%' + part.replace(u'\\', "\\\\").replace(u'%', "\\%").replace(u'_', "\\_") + u'%';
}

} // namespace

Result<Archive::Condition> Archive::condition(const Filter& filter) {
    Condition all;
    const auto require = [&](bool wanted, const QString& sql, const QVariantList& values = {}) {
        if (!wanted)
            return;
        all.sql += " AND " + sql;
        all.values += values;
    };
    QStringList judgements;
    for (const Judgement judgement : filter.judgements)
        judgements << u'\'' + judgementName(judgement) + u'\'';
    std::vector<qint64> causeLists;
    if (!filter.cause.isEmpty())
        FB_TRY(eachText("causes", [&](qint64 id, const QJsonArray& json) {
            if (!wordsFrom(json).filter(filter.cause, Qt::CaseInsensitive).isEmpty())
                causeLists.push_back(id);
        }));

    require(!filter.device.isEmpty(),
            "device IN (SELECT id FROM devices WHERE ? IN (name, address, key) OR key = ?)",
            {filter.device, filter.orDevice});
    require(!judgements.isEmpty(), "judgement IN (" + judgements.join(u',') + u')');
    require(filter.from.isValid(), "time_ms >= ?", {filter.from.toMSecsSinceEpoch()});
    require(filter.to.isValid(), "time_ms <= ?", {filter.to.toMSecsSinceEpoch()});
    require(filter.set.has_value(), "set_number = ?", {filter.set.value_or(0)});
    require(!filter.cause.isEmpty(), "causes IN " + idList(causeLists));
    require(filter.withCurve, "curve > 0");
    require(filter.withNote, "r.id IN (SELECT id FROM notes)");
    require(!filter.partId.isEmpty(), "part_id LIKE ? ESCAPE '\\'", {likePattern(filter.partId)});
    require(!filter.ids.empty(), "r.id IN " + idList(filter.ids));
    require(filter.afterId > 0, "r.id > ?", {filter.afterId});
    require(filter.beforeId > 0, "r.id < ?", {filter.beforeId});
    if (filter.newest > 0) {
        FB_ASSIGN(QSqlQuery span, database_->run("SELECT min(id), max(id) FROM (SELECT id FROM"
                                                 " results r WHERE " +
                                                     all.sql + " ORDER BY id DESC LIMIT ?)",
                                                 all.values + QVariantList{filter.newest}));
        span.next();
        require(true, "r.id BETWEEN ? AND ?", {span.value(0), span.value(1)});
    }
    return all;
}

Status Archive::eachText(const char* kind,
                         const std::function<void(qint64, const QJsonArray&)>& take) {
    return database_->each("SELECT id, json FROM texts WHERE kind = ? ORDER BY id", {kind},
                           [&](const QSqlQuery& row) {
                               take(row.value(0).toLongLong(),
                                    QJsonDocument::fromJson(row.value(1).toByteArray()).array());
                               return Status();
                           });
}

Result<std::vector<StoredDevice>> Archive::devices() {
    std::vector<StoredDevice> found;
    FB_TRY(database_->each("SELECT id, key, name, address, kind, simulated FROM devices", {},
                           [&](const QSqlQuery& row) {
                               found.push_back({row.value(0).toLongLong(),
                                                {row.value(1).toString(), row.value(2).toString(),
                                                 row.value(3).toString(), row.value(4).toString(),
                                                 row.value(5).toBool()}});
                               return Status();
                           }));
    return found;
}

Result<Points> Archive::numericFields() {
    Points fields;
    QSet<QString> seen;
    FB_TRY(eachText("layout", [&](qint64, const QJsonArray& json) {
        for (const Point& point : layoutFrom(json)) {
            if (point->form == Form::Number && !seen.contains(point->name))
                fields.push_back(point);
            seen.insert(point->name);
        }
    }));
    return fields;
}

Result<QStringList> Archive::causes() {
    QStringList all;
    FB_TRY(eachText("causes", [&](qint64, const QJsonArray& json) { all += wordsFrom(json); }));
    all.removeDuplicates();
    all.sort();
    return all;
}

Result<Totals> Archive::totals(const Filter& filter) {
    FB_ASSIGN(const Condition where, condition(filter));
    FB_ASSIGN(QSqlQuery row,
              database_->run("SELECT count(*), count(*) FILTER (WHERE judgement = 'ok'),"
                             " count(*) FILTER (WHERE judgement = 'ng'),"
                             " total(missed) FILTER (WHERE missed > 0) FROM results r WHERE " +
                                 where.sql,
                             where.values));
    row.next();
    const auto at = [&](int column) { return row.value(column).toLongLong(); };
    return Totals{at(0), at(1), at(2), at(3)};
}

Result<std::vector<CauseCount>> Archive::firstCauses(const Filter& filter) {
    FB_ASSIGN(const Condition where, condition(filter));
    std::map<QString, qint64> counts;
    FB_TRY(database_->each("SELECT causes, judgement, count(*) FROM results r"
                           " WHERE judgement <> 'ok' AND " +
                               where.sql + " GROUP BY causes, judgement",
                           where.values, [&](const QSqlQuery& row) -> Status {
                               FB_ASSIGN(const QJsonArray list, text(row.value(0).toLongLong()));
                               const Judgement judgement = judgementNamed(row.value(1).toString());
                               counts[wordsFrom(list).value(0, judgementTitle(judgement))] +=
                                   row.value(2).toLongLong();
                               return {};
                           }));
    std::vector<CauseCount> ranked;
    ranked.reserve(counts.size());
    for (const auto& [cause, count] : counts)
        ranked.push_back({cause, count});
    std::ranges::stable_sort(ranked, std::greater(), &CauseCount::count);
    return ranked;
}

} // namespace fb::archive
