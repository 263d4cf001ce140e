#include "core/project/roster.h"

#include "core/archive/audit_trail.h"
#include "core/files/json_file.h"

#include <QJsonArray>
#include <QSet>

namespace fb {
namespace {

using EventKind = DeviceEvent::Kind;

JsonFormat rosterFormat() {
    return {"fieldbench-devices", Tr::tr("list of devices"), 1};
}

QStringList eventKindNames() {
    return {"added", "renamed", "readdressed", "replaced", "removed"};
}

QJsonObject listingJson(const Listing& listing) {
    return {{"name", listing.name}, {"address", listing.address}, {"position", listing.position}};
}

Listing listingFrom(const QJsonValue& json) {
    return {json["name"].toString(), json["address"].toString(), json["position"].toInt(-1)};
}

/// 0 if it is another device. The place in the list tells two names that were swapped from two
/// addresses that were.
int resemblance(const Listing& entry, const Listing& known) {
    const auto kindOf = [](const Listing& listing) { return listing.address.section(u'+', 0, 0); };
    const bool name = entry.name.compare(known.name, Qt::CaseInsensitive) == 0;
    const bool address = entry.address == known.address;
    if (known.position < 0
            ? !(name && address)
            : !(name || address) || kindOf(entry).compare(kindOf(known), Qt::CaseInsensitive) != 0)
        return 0;
    return (name ? 4 : 0) + (address ? 3 : 0) + (entry.position == known.position ? 2 : 0);
}

/// For each entry, the id that it certainly or most likely has; empty for a new device.
QStringList knownIds(const Project& project, const Roster& roster, const Kinds& kinds) {
    struct Claim {
        int strength;
        int entry;
        QString id;
    };
    constexpr int written = 100;
    std::vector<Listing> known;
    for (const DeviceRecord& record : roster.devices)
        known.push_back({record.listed.name, writeTargetOf(record.listed.address, kinds),
                         record.listed.position});
    std::vector<Claim> claims;
    for (int at = 0; at < std::ssize(project.devices); ++at) {
        const ProjectDevice& device = project.devices[at];
        const Listing entry{device.name, writeTargetOf(device.address, kinds), at};
        if (!device.id.isEmpty())
            claims.push_back({written, at, device.id});
        for (size_t i = 0; i < known.size(); ++i)
            if (const int strength = resemblance(entry, known[i]); strength > 0)
                claims.push_back({strength + (roster.devices[i].id == device.id ? written : 0), at,
                                  roster.devices[i].id});
    }
    std::ranges::stable_sort(claims, std::greater(), &Claim::strength);
    QStringList ids(std::ssize(project.devices));
    QSet<QString> taken;
    for (const Claim& claim : claims)
        if (ids[claim.entry].isEmpty() && !taken.contains(claim.id))
            taken.insert(ids[claim.entry] = claim.id);
    return ids;
}

} // namespace

bool DeviceRecord::isRemoved() const {
    return !events.empty() && events.back().kind == EventKind::Removed;
}

bool Tenure::covers(const QDateTime& time) const {
    return (!from.isValid() || time >= from) && (!to.isValid() || time < to);
}

DeviceRecord* Roster::find(const QString& id) {
    const auto found = std::ranges::find(devices, id, &DeviceRecord::id);
    return found == devices.end() ? nullptr : &*found;
}

const DeviceRecord* Roster::find(const QString& id) const {
    const auto found = std::ranges::find(devices, id, &DeviceRecord::id);
    return found == devices.end() ? nullptr : &*found;
}

void Roster::identify(Project& project, const QString& seed, const Kinds& kinds) {
    const bool isFirstSight = devices.empty();
    QStringList ids = knownIds(project, *this, kinds);
    for (int at = 0; at < ids.size(); ++at) {
        ProjectDevice& device = project.devices[at];
        for (QString source = seed + u'/' + device.name.toCaseFolded(); ids[at].isEmpty();
             source += u'+')
            if (const QString id = idMadeFrom(source); find(id) == nullptr && !ids.contains(id))
                ids[at] = id;
        const bool hadId = !std::exchange(device.id, ids[at]).isEmpty();
        const auto hasThatName = [&](const DeviceRecord& record) {
            return record.former.name.compare(device.name, Qt::CaseInsensitive) == 0;
        };
        if (find(device.id) == nullptr && (isFirstSight || !hadId) &&
            std::ranges::none_of(devices, hasThatName))
            devices.push_back(
                {device.id, device.name, device.address, {}, {device.name, device.address}});
    }
}

void Roster::follow(const Project& project, const QDateTime& time, const Kinds& kinds) {
    QSet<QString> present;
    for (const ProjectDevice& device : project.devices) {
        present.insert(device.id);
        DeviceRecord* record = find(device.id);
        const bool isNew = record == nullptr;
        if (isNew)
            record = &devices.emplace_back(DeviceRecord{device.id, device.name, device.address});
        const auto note = [&](EventKind kind, const QString& before, const QString& after) {
            const QDateTime last = record->events.empty() ? time : record->events.back().time;
            record->events.push_back({kind, std::max(time, last), before, after});
        };
        if (isNew || record->isRemoved())
            note(EventKind::Added, {}, device.address);
        else if (record->address != device.address &&
                 writeTargetOf(record->address, kinds) != writeTargetOf(device.address, kinds))
            note(EventKind::Readdressed, record->address, device.address);
        if (record->name != device.name)
            note(EventKind::Renamed, record->name, device.name);
        record->name = device.name;
        record->address = device.address;
    }
    for (DeviceRecord& record : devices)
        if (!present.contains(record.id) && !record.isRemoved())
            record.events.push_back(
                {EventKind::Removed,
                 record.events.empty() ? time : std::max(time, record.events.back().time),
                 record.address});
}

void Roster::noteListed(const Project& project) {
    for (DeviceRecord& record : devices)
        record.listed.position = -1;
    for (int at = 0; at < std::ssize(project.devices); ++at)
        if (DeviceRecord* record = find(project.devices[at].id))
            record->listed = {project.devices[at].name, project.devices[at].address, at};
}

std::vector<Tenure> Roster::tenures(const Kinds& kinds) const {
    std::vector<Tenure> all;
    for (const DeviceRecord& record : devices) {
        QDateTime since;
        for (const DeviceEvent& event : record.events) {
            if (event.kind == EventKind::Renamed ||
                (event.kind == EventKind::Added && !since.isValid()))
                continue;
            if (event.kind != EventKind::Added)
                all.push_back({record.id, event.before, since, event.time});
            since = event.time;
        }
        if (!record.isRemoved())
            all.push_back({record.id, record.address, since, {}});
    }
    for (Tenure& first : all) {
        const std::vector<DeviceEvent>& events = find(first.deviceId)->events;
        if (first.from.isValid() || events.empty() || events.front().kind != EventKind::Added)
            continue;
        const QString target = writeTargetOf(first.address, kinds);
        for (const Tenure& other : all)
            if (other.to.isValid() && other.to <= events.front().time &&
                other.deviceId != first.deviceId &&
                !(first.from.isValid() && other.to < first.from) &&
                writeTargetOf(other.address, kinds) == target)
                first.from = other.to;
    }
    return all;
}

QByteArray toJson(const Roster& roster) {
    QJsonArray devices;
    for (const DeviceRecord& record : roster.devices) {
        QJsonArray events;
        for (const DeviceEvent& event : record.events) {
            QJsonObject json{{"kind", eventKindNames().at(static_cast<int>(event.kind))},
                             {"time", event.time.toUTC().toString(Qt::ISODateWithMs)},
                             {"before", event.before},
                             {"after", event.after}};
            if (!event.details.isEmpty())
                json.insert("details", event.details);
            events.append(json);
        }
        QJsonObject json{{"id", record.id},
                         {"name", record.name},
                         {"address", record.address},
                         {"listed", listingJson(record.listed)},
                         {"events", events}};
        if (!record.former.name.isEmpty())
            json.insert("former", listingJson(record.former));
        devices.append(json);
    }
    return toJsonFile(rosterFormat(), {{"project", roster.projectId}, {"devices", devices}});
}

Result<Roster> loadRoster(const QString& path) {
    FB_ASSIGN(const QJsonObject file, loadJsonFile(rosterFormat(), path));
    Roster roster{file["project"].toString()};
    for (const QJsonValue json : file["devices"].toArray()) {
        DeviceRecord record{safeId(json["id"].toString()), json["name"].toString(),
                            json["address"].toString(), listingFrom(json["listed"]),
                            listingFrom(json["former"])};
        for (const QJsonValue event : json["events"].toArray())
            if (const qsizetype kind = eventKindNames().indexOf(event["kind"].toString());
                kind >= 0)
                record.events.push_back(
                    {static_cast<EventKind>(kind),
                     QDateTime::fromString(event["time"].toString(), Qt::ISODateWithMs)
                         .toLocalTime(),
                     event["before"].toString(), event["after"].toString(),
                     event["details"].toObject()});
        if (!record.id.isEmpty() && roster.find(record.id) == nullptr)
            roster.devices.push_back(std::move(record));
    }
    return roster;
}

} // namespace fb
