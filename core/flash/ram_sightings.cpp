#include "core/flash/ram_sightings.h"

#include "core/files/files.h"
#include "core/files/json_file.h"
#include "core/link/best_effort.h"
#include "core/project/project.h"

#include <QDir>
#include <QLockFile>

namespace fb {
namespace {

const char* const sightingsKey = "flash";

JsonFormat sightingsFormat() {
    return {"fieldbench-flash", Tr::tr("state file"), 1};
}

QJsonObject sightingsIn(const QString& path) {
    return loadJsonFile(sightingsFormat(), path).value_or(QJsonObject())["points"].toObject();
}

} // namespace

RamSightings::RamSightings(const QString& writeTarget, std::optional<DeviceStore> store)
    : path_(folder() + u'/' + idMadeFrom(writeTarget) + ".json"),
      store_(std::move(store)), kept_{sightingsIn(path_)} {
    if (store_)
        kept_.push_back(store_->state(sightingsKey).value_or(QJsonObject()));
}

QString RamSightings::folder() {
    return dataPath("flash");
}

void RamSightings::applyTo(RamValue& value) const {
    for (const QJsonObject& points : kept_) {
        const QJsonObject sighting = points.value(value.point.name()).toObject();
        if (sighting["write"] != value.write)
            continue;
        const auto seen = QDateTime::fromString(sighting["seen"].toString(), Qt::ISODateWithMs);
        const auto state = ramStateNamed(sighting["state"].toString());
        const auto ours = recordedValue(value.point, sighting["value"].toString());
        if (!state || !ours || (value.seen.isValid() && seen < value.seen))
            continue;
        value.state = *state;
        value.value = *ours;
        value.found = recordedValue(value.point, sighting["found"].toString());
        value.seen = seen;
        value.uncertain = false;
        value.alternative.reset();
    }
}

Status RamSightings::add(const std::vector<RamValue>& values) const {
    if (values.empty())
        return {};
    const auto insert = [&](QJsonObject& points) {
        for (const RamValue& value : values)
            points.insert(value.point.name(),
                          QJsonObject{{"write", value.write},
                                      {"state", value.stateName()},
                                      {"value", value.value.toString()},
                                      {"found", value.found ? value.found->toString() : QString()},
                                      {"seen", value.seen.toString(Qt::ISODateWithMs)}});
    };
    // A project may lie where nothing can be written. This computer's copy then serves alone.
    if (store_)
        goOnAfter("keeping sightings in the project", store_->changeState(sightingsKey, insert));
    QDir().mkpath(folder());
    QLockFile turn(path_ + ".lock");
    turn.tryLock(2000);
    QJsonObject points = sightingsIn(path_);
    insert(points);
    FB_TRY(saveFile(path_, toJsonFile(sightingsFormat(), {{"points", points}})));
    return {};
}

} // namespace fb
