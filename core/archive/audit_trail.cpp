#include "core/archive/audit_trail.h"

#include "core/archive/database.h"
#include "core/archive/recording/source.h"
#include "core/device/kind.h"
#include "core/files/files.h"

#include <QHash>

namespace fb {
namespace {

// A table of its own, because earlier versions must still be able to note their writes.
const char* const contextTable =
    "TABLE IF NOT EXISTS contexts (id INTEGER PRIMARY KEY, project TEXT,"
    " device_id TEXT, author TEXT, reason TEXT, origin TEXT)";

const char* const originColumn = "coalesce(origin, time_ms || '-' || id)";

AuditEntry auditEntryAt(const QSqlQuery& row) {
    const auto text = [&](int column) { return row.value(column).toString(); };
    return {QDateTime::fromMSecsSinceEpoch(row.value(0).toLongLong()),
            text(1),
            text(2),
            text(3),
            text(4),
            text(5),
            text(6),
            text(7),
            row.value(8).toBool(),
            outcomeNamed(text(9)),
            text(10),
            text(11),
            text(12),
            text(13),
            text(14),
            text(15)};
}

} // namespace

QString writeTargetOf(const QString& address, const Kinds& kinds) {
    const auto parsed = DeviceAddress::parse(address, kinds);
    if (!parsed)
        return address;
    // The kind's own options count too, because one of them may name a group of stations.
    QStringList parts{parsed->kind().info().id + u'+', archive::sourceOf(*parsed).key};
    for (const OptionSpec& option : parsed->kind().info().options)
        if (option.type != OptionSpec::Type::File)
            parts << parsed->options().text(option.name);
    return parts.join(u' ');
}

QString AuditTrail::defaultPath() {
    return dataPath("audit.sqlite");
}

Result<std::unique_ptr<AuditTrail>> AuditTrail::open(const QString& path) {
    const Schema schema{
        Tr::tr("audit trail"),
        0x46424154, // "FBAT"
        {{"CREATE TABLE writes (id INTEGER PRIMARY KEY, time_ms INTEGER NOT NULL, device TEXT,"
          " address TEXT, purpose TEXT, point TEXT, old TEXT, new TEXT, unit TEXT,"
          " flash INTEGER, outcome TEXT, detail TEXT)"}}};
    auto database = Database::open(path, schema);
    if (!database)
        return fail(database.error().about(Tr::tr("The audit trail")));
    if (const auto made = (*database)->run(QStringLiteral("CREATE ") + contextTable); !made) {
        if (made.error().code == Database::lockedCode)
            return fail(made.error());
        FB_TRY((*database)->run(QStringLiteral("CREATE TEMP ") + contextTable)); // it is read-only
    }
    return std::make_unique<AuditTrail>(std::move(*database));
}

AuditTrail::AuditTrail(std::unique_ptr<Database> database) : database_(std::move(database)) {}

AuditTrail::~AuditTrail() = default;

Result<qint64> AuditTrail::begin(const QString& device, const QString& address,
                                 const QString& purpose, const Changes& batch) {
    return begin({.device = device, .address = address, .purpose = purpose}, batch);
}

Result<qint64> AuditTrail::begin(const AuditEntry& head, const Changes& batch) {
    qint64 last = 0;
    FB_TRY(database_->transaction([&]() -> Status {
        AuditEntry entry = head;
        entry.time = QDateTime::currentDateTimeUtc();
        for (const Change& change : batch) {
            entry.point = change.point.name();
            if (!head.origin.isEmpty())
                entry.origin = head.origin + u'/' + entry.point;
            entry.before = change.before ? change.before->toString() : QString();
            entry.after = change.after.toString();
            entry.unit = change.point->unit;
            entry.toFlash = change.toFlash;
            FB_ASSIGN(last, insert(entry));
        }
        return {};
    }));
    return last + 1 - static_cast<qint64>(batch.size());
}

Result<qint64> AuditTrail::insert(const AuditEntry& e) {
    FB_ASSIGN(
        const QSqlQuery query,
        database_->run("INSERT INTO writes VALUES (NULL,?,?,?,?,?,?,?,?,?,?,?)",
                       {e.time.toMSecsSinceEpoch(), e.device, e.address, e.purpose, e.point,
                        e.before, e.after, e.unit, e.toFlash, outcomeName(e.outcome), e.detail}));
    const qint64 id = query.lastInsertId().toLongLong();
    if (!(e.projectId + e.deviceId + e.author + e.reason + e.origin).isEmpty())
        FB_TRY(database_->run("REPLACE INTO contexts VALUES (?,?,?,?,?,nullif(?, ''))",
                              {id, e.projectId, e.deviceId, e.author, e.reason, e.origin}));
    return id;
}

Status AuditTrail::keep(const std::vector<AuditEntry>& copies) {
    if (copies.empty())
        return {};
    return database_->transaction([&]() -> Status {
        QHash<QString, std::pair<qint64, Outcome>> known;
        FB_TRY(database_->each(
            QStringLiteral("SELECT %1, id, outcome FROM writes LEFT JOIN contexts USING (id)"
                           " WHERE time_ms >= ?")
                .arg(originColumn),
            {std::ranges::min(copies, {}, &AuditEntry::time).time.toMSecsSinceEpoch()},
            [&](const QSqlQuery& row) {
                known.insert(row.value(0).toString(),
                             {row.value(1).toLongLong(), outcomeNamed(row.value(2).toString())});
                return Status();
            }));
        for (auto copy = copies.rbegin(); copy != copies.rend(); ++copy) {
            if (const auto own = known.constFind(copy->origin); own == known.constEnd())
                FB_TRY(insert(*copy));
            else if (own->second == Outcome::Unknown && copy->outcome != Outcome::Unknown)
                FB_TRY(database_->run("UPDATE writes SET outcome = ?, detail = ? WHERE id = ?",
                                      {outcomeName(copy->outcome), copy->detail, own->first}));
        }
        return {};
    });
}

Status AuditTrail::finish(qint64 first, std::span<const ChangeReport> reports,
                          const QString& detail) {
    return database_->transaction([&]() -> Status {
        for (const ChangeReport& report : reports)
            FB_TRY(database_->run("UPDATE writes SET outcome = ?, detail = ? WHERE id = ?",
                                  {outcomeName(report.outcome), detail, first++}));
        return {};
    });
}

Result<std::vector<AuditEntry>> AuditTrail::entries(const AuditFilter& filter) {
    return entries(filter, {});
}

Result<std::vector<AuditEntry>> AuditTrail::entries(const AuditFilter& filter, const Kinds& kinds) {
    QVariantList values{filter.address.isEmpty()};
    QStringList marks;
    if (!filter.address.isEmpty()) {
        const QString wanted = writeTargetOf(filter.address, kinds);
        FB_TRY(
            database_->each("SELECT DISTINCT address FROM writes", {}, [&](const QSqlQuery& row) {
                if (writeTargetOf(row.value(0).toString(), kinds) == wanted) {
                    values << row.value(0);
                    marks << "?";
                }
                return Status();
            }));
    }
    values << filter.projectId.isEmpty() << filter.projectId << filter.deviceId.isEmpty()
           << filter.deviceId << !filter.withoutProject
           << (filter.from.isValid() ? filter.from.toMSecsSinceEpoch() : 0)
           << (filter.to.isValid() ? filter.to.toMSecsSinceEpoch() : LLONG_MAX) << filter.limit;
    const QString statement =
        QStringLiteral("SELECT time_ms, device, address, purpose, point, old, new, unit, flash,"
                       " outcome, detail, project, device_id, author, reason, %1"
                       " FROM writes LEFT JOIN contexts USING (id) WHERE (? OR address IN (%2))"
                       " AND (? OR project = ?) AND (? OR device_id = ?)"
                       " AND (? OR coalesce(device_id, '') = '')"
                       " AND time_ms BETWEEN ? AND ? ORDER BY time_ms DESC, id DESC LIMIT ?")
            .arg(originColumn, marks.join(u','));
    std::vector<AuditEntry> found;
    FB_TRY(database_->each(statement, values, [&](const QSqlQuery& row) {
        found.push_back(auditEntryAt(row));
        return Status();
    }));
    return found;
}

} // namespace fb
