#include "core/history/found_changes.h"

#include "core/archive/author.h"
#include "core/files/files.h"
#include "core/files/json_file.h"
#include "core/link/best_effort.h"
#include "core/project/project_store.h"

#include <QDir>
#include <QJsonArray>

namespace fb {
namespace {

JsonFormat foundChangesFormat() {
    return {"fieldbench-changes", Tr::tr("list of changes"), 1};
}

QString foundChangesFolder(const DeviceStore& device) {
    return device.folder() + "/changes";
}

QDateTime timeAt(const QJsonObject& file, const char* key) {
    return QDateTime::fromString(file.value(key).toString(), Qt::ISODateWithMs).toLocalTime();
}

} // namespace

Status noteChangesFound(const DeviceStore& device, const QDateTime& since,
                        const Comparison& comparison) {
    QJsonArray changes;
    for (const Difference& difference : comparison.differences)
        if (!difference.isUncertain())
            changes.append(QJsonObject{{"name", difference.name},
                                       {"old", difference.describe(difference.a)},
                                       {"new", difference.describe(difference.b)}});
    if (changes.isEmpty())
        return {};
    QJsonObject file{{"since", since.toUTC().toString(Qt::ISODate)}, {"changes", changes}};
    return device.project().write([&]() -> Status {
        // A snapshot and the backup inside it are one state with two times, so `since` need not be
        // equal: the same changes are news only against a state saved after they were last noted.
        if (const QStringList earlier = foundChangesFiles(device); !earlier.isEmpty())
            if (const auto last = loadJsonFile(foundChangesFormat(), earlier.last());
                last && last->value("changes") == changes &&
                (last->value("since") == file.value("since") || timeAt(*last, "created") > since))
                return {};
        const QDateTime now = QDateTime::currentDateTimeUtc();
        file.insert("created", now.toString(Qt::ISODateWithMs));
        file.insert("author", currentAuthor());
        const QString folder = foundChangesFolder(device);
        QDir().mkpath(folder);
        FB_TRY(saveFile(unusedPath(folder + now.toString("/yyyy-MM-dd-HHmmss-zzz") + ".json"),
                        toJsonFile(foundChangesFormat(), file)));
        return {};
    });
}

std::vector<DeviceDrift> findChanges(ProjectStore& project, const LineState& before,
                                     const LineState& now, const Kinds& kinds) {
    std::vector<DeviceDrift> drifts = compareLines(before, now, kinds);
    for (const DeviceState& device : now.devices) {
        const DeviceState* earlier = before.counterpartOf(device);
        const auto drift = std::ranges::find(drifts, device.name, &DeviceDrift::name);
        // A device of another line is matched by its name, and is not this one's past.
        if (earlier != nullptr && !earlier->id.isEmpty() && !device.id.isEmpty() &&
            drift->comparison)
            goOnAfter("noting changes", noteChangesFound(project.device(device.id), before.created,
                                                         *drift->comparison));
    }
    return drifts;
}

void ChangeFinder::take(size_t position, const DeviceState& device) {
    const LineState& listed = before_.line();
    LineState earlier{.created = listed.created};
    if (const DeviceState* own = listed.counterpartOf(device))
        earlier.devices.emplace_back(*own).settings =
            before_.settingsOf(own - listed.devices.data());
    LineState now;
    now.devices.push_back(device);
    drifts_[position] = findChanges(project_, earlier, now, project_.kinds()).front();
}

std::vector<DeviceDrift> ChangeFinder::drifts(const LineState& now) const {
    std::vector<DeviceDrift> all = compareLines(before_.line(), now, project_.kinds());
    for (const auto& [position, drift] : drifts_)
        all.at(position) = drift;
    return all;
}

QStringList foundChangesFiles(const DeviceStore& device) {
    QStringList paths;
    for (const QFileInfo& file :
         QDir(foundChangesFolder(device)).entryInfoList({"*.json"}, QDir::Files, QDir::Name))
        paths << file.filePath();
    return paths;
}

Result<FoundChanges> loadFoundChanges(const QString& path) {
    FB_ASSIGN(const QJsonObject file, loadJsonFile(foundChangesFormat(), path));
    FoundChanges found{timeAt(file, "created"), timeAt(file, "since"),
                       file.value("author").toString()};
    for (const auto& element : file.value("changes").toArray()) {
        const QJsonObject change = element.toObject();
        found.changes.push_back(
            {change["name"].toString(), change["old"].toString(), change["new"].toString()});
    }
    return found;
}

} // namespace fb
