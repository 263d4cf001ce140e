#include "core/snapshot/backup_file.h"

#include "core/device/address_files.h"
#include "core/device/kind.h"
#include "core/device/simulated_address.h"
#include "core/files/json_file.h"

#include <QDir>
#include <QJsonArray>
#include <QSet>

namespace fb {
namespace {

JsonFormat backupFormat() {
    return {"fieldbench-backup", Tr::tr("backup"), 1};
}

void addEntry(JsonRows& rows, const SnapshotEntry& entry) {
    const bool isNumber = entry.reading && entry.reading->isNumber();
    rows.beginRow();
    rows.add("name", entry.name);
    if (isNumber) // as a string, which keeps its decimals and never passes through a double
        rows.add("value", entry.reading->toString());
    if (!entry.coding.isEmpty())
        rows.add("coding", entry.coding);
    if (!entry.reading)
        rows.add("error", entry.reading.error().message);
    if (entry.joined)
        rows.add("joined",
                 entry.joined->isValid() ? entry.joined->toUTC().toString(Qt::ISODate) : "plotted");
    if (!entry.number.isEmpty())
        rows.add("number", entry.number);
    if (entry.reading && !isNumber)
        rows.add("text", entry.reading->toString());
    if (!entry.unit.isEmpty())
        rows.add("unit", entry.unit);
}

Result<SnapshotEntry> parseEntry(const QJsonObject& object) {
    SnapshotEntry entry{.name = plainText(member(object, "name").toString()),
                        .unit = member(object, "unit").toString().trimmed(),
                        .number = plainText(member(object, "number").toString()),
                        .coding = plainText(member(object, "coding").toString())};
    if (entry.name.isEmpty())
        return fail(Cause::BadInput, Tr::tr("A value has no name."));
    if (const QJsonValue joined = object.value(u"joined"); joined.isString())
        entry.joined = QDateTime::fromString(joined.toString(), Qt::ISODate);
    if (const QJsonValue value = member(object, "value"); value.isString() || value.isDouble()) {
        const auto number =
            Decimal::parse(value.isString() ? value.toString()
                                            : QString::number(value.toDouble(), 'f',
                                                              QLocale::FloatingPointShortest));
        if (!number)
            return fail(number.error().about(entry.name));
        entry.reading = *number;
    } else if (const QJsonValue text = member(object, "text"); text.isString()) {
        entry.reading = Value(text.toString());
    } else if (const QJsonValue error = member(object, "error"); error.isString()) {
        entry.reading = fail(Cause::BadValue, error.toString());
    } else {
        return fail(Cause::BadInput, Tr::tr("%1 has no value.").arg(entry.name));
    }
    return entry;
}

} // namespace

QByteArray toJson(const Snapshot& snapshot) {
    JsonRows values;
    for (const SnapshotEntry& entry : snapshot.entries)
        addEntry(values, entry);
    const QDateTime created = snapshot.created.toOffsetFromUtc(snapshot.created.offsetFromUtc());
    QJsonObject head{{"kind", snapshot.kind},
                     {"device", snapshot.device},
                     {"address", snapshot.address},
                     {"created", created.toString(Qt::ISODate)},
                     {"note", snapshot.note},
                     {"partial", snapshot.partial},
                     {"omitted", QJsonArray::fromStringList(snapshot.omissions)}};
    if (isSimulation(snapshot.address)) // for whoever reads the file; the address is what counts
        head.insert("simulation", true);
    if (!snapshot.unit.serialNumber.isEmpty())
        head.insert("serialNumber", snapshot.unit.serialNumber);
    if (!snapshot.unit.firmware.isEmpty())
        head.insert("firmware", snapshot.unit.firmware);
    if (!snapshot.unit.doubts.isEmpty())
        head.insert("unproven", QJsonArray::fromStringList(snapshot.unit.doubts));
    if (!snapshot.author.isEmpty())
        head.insert("author", snapshot.author);
    QJsonArray names;
    for (auto name = snapshot.names.begin(); name != snapshot.names.end(); ++name)
        names.append(QJsonObject{{"of", name.key()}, {"title", *name}});
    if (!names.isEmpty())
        head.insert("names", names);
    return toJsonFile(backupFormat(), head, "values", values);
}

Result<Snapshot> parseBackup(const QString& text) {
    FB_ASSIGN(const QJsonObject object, parseJsonFile(backupFormat(), text));
    const auto string = [&](const char* key) { return member(object, key).toString().trimmed(); };
    Snapshot snapshot{.kind = string("kind").toLower(),
                      .device = string("device"),
                      .address = string("address"),
                      .created = QDateTime::fromString(string("created"), Qt::ISODate),
                      .note = string("note"),
                      .partial = member(object, "partial").toVariant().toBool(),
                      .omissions = member(object, "omitted").toVariant().toStringList(),
                      .unit = {string("serialNumber"), string("firmware"),
                               member(object, "unproven").toVariant().toStringList()}};
    snapshot.author = string("author");
    for (const auto& name : member(object, "names").toArray())
        snapshot.names.insert(member(name.toObject(), "of").toString().trimmed().toLower(),
                              member(name.toObject(), "title").toString().simplified());
    const QJsonValue values = member(object, "values");
    if (snapshot.kind.isEmpty() || !values.isArray())
        return fail(Cause::BadInput, Tr::tr("A backup needs a \"kind\" and a list \"values\"."));
    QSet<QString> seen;
    for (const auto& element : values.toArray()) {
        FB_ASSIGN(SnapshotEntry entry, parseEntry(element.toObject()));
        if (seen.contains(entry.name.toLower()))
            return fail(Cause::BadInput, Tr::tr("%1 is given twice.").arg(entry.name));
        seen.insert(entry.name.toLower());
        snapshot.entries.push_back(std::move(entry));
    }
    return snapshot;
}

Result<Snapshot> loadBackup(const QString& path) {
    FB_ASSIGN(const QString text, readTextFile(path));
    return parseBackup(text).map_error([&](const Error& error) { return error.about(path); });
}

Result<BackupOutline> loadBackupOutline(const QString& path) {
    FB_ASSIGN(const QString text, readTextFile(path));
    // As `toJson` lays it out. A file that was laid out anew is read whole.
    const qsizetype start = text.indexOf(u"\n  \"values\": [\n    {\"name\"");
    if (start > 0 && text.endsWith(u"}\n  ]\n}\n"))
        if (const auto head = parseBackup(text.first(start) + "\"values\": []}")) {
            const QStringView rows = QStringView(text).sliced(start);
            return BackupOutline{*head, rows.count(u"\n    {"), rows.count(u", \"error\": ")};
        }
    FB_ASSIGN(Snapshot whole, loadBackup(path));
    const auto unread = static_cast<qsizetype>(whole.unreadCount());
    const qsizetype values = std::ssize(std::exchange(whole.entries, {}));
    return BackupOutline{whole, values, unread};
}

Result<QString> saveBackup(const Snapshot& snapshot, const QString& path, IfExists ifExists) {
    return saveFile(path, toJson(snapshot), ifExists);
}

Result<std::shared_ptr<const Catalog>> catalogOf(const Snapshot& snapshot, const Kinds& kinds) {
    FB_ASSIGN(const DeviceKind* kind, findKind(kinds, snapshot.kind));
    const auto catalogAt = [&](const QString& text) {
        return DeviceAddress::parseLoosely(text, {kind})
            .and_then([&](const DeviceAddress& address) { return kind->catalog(address); });
    };
    auto own = catalogAt(snapshot.address);
    // A relative path was meant for another working folder, so that file must prove to be the one.
    const auto describes = [&](const SnapshotEntry& entry) {
        const auto point = pointOf(entry, **own);
        return point && point->name().compare(entry.name, Qt::CaseInsensitive) == 0 &&
               point->spec().coding == entry.coding && point->spec().unit == entry.unit;
    };
    if (own && (std::ranges::none_of(namedFiles(snapshot.address, {kind}), QDir::isRelativePath) ||
                std::ranges::all_of(snapshot.entries, describes)))
        return own;
    own = catalogAt(withFiles(snapshot.address, {kind}, [](const QString&) { return QString(); }));
    return own ? own : catalogAt(snapshot.kind);
}

} // namespace fb
