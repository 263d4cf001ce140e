#include "core/line/rehearsal.h"

#include "core/device/kind.h"
#include "core/device/simulated_address.h"
#include "core/files/files.h"
#include "core/files/table_source.h"
#include "core/project/snapshot_folder.h"
#include "core/simulator/seeded_simulation.h"
#include "core/value/zoned_time.h"

#include <QDir>

namespace fb {
namespace {

/// The axes or stations of one link have the same key, and so have the spindles of a controller.
/// Controllers behind one PLC differ in their memory areas, and each needs its own simulator.
QString simulatorKey(const DeviceAddress& address) {
    const KindInfo& info = address.kind().info();
    QStringList key{info.id, address.link(), address.endpoint().name()};
    for (const LinkKind& link : info.links)
        for (const OptionSpec& option : link.options)
            if (link.scheme == address.link() && option.type == OptionSpec::Type::Text)
                key << address.options().text(option.name).toLower();
    return key.join(u' ');
}

/// The options of an address that name a file which is there, with their paths.
QMap<QString, QString> filesNamedBy(const DeviceAddress& address) {
    QMap<QString, QString> files;
    for (const OptionSpec& option : address.kind().info().options)
        if (const QFileInfo file(TableSource::of(address.options().text(option.name)).file);
            option.type == OptionSpec::Type::File && file.isAbsolute() && file.isFile())
            files.insert(option.name, file.filePath());
    return files;
}

/// Labels can be edited and saved in a simulation, which must not reach the real line's file.
Status giveOwnFiles(Project& project, const QString& folder, const Kinds& kinds) {
    QMap<QString, QString> copies;
    for (ProjectDevice& device : project.devices) {
        FB_ASSIGN(DeviceAddress address, DeviceAddress::parse(device.address, kinds));
        const auto files = filesNamedBy(address);
        for (const auto& [option, path] : files.asKeyValueRange()) {
            if (!copies.contains(path)) {
                QDir().mkpath(folder);
                QFile original(path);
                copies.insert(path, folder + u'/' + QString::number(copies.size() + 1) + u'-' +
                                        QFileInfo(path).fileName());
                QFile::remove(copies.value(path));
                if (!original.copy(copies.value(path)))
                    return fail(Cause::Storage,
                                Tr::tr("Cannot read %1: %2.").arg(path, original.errorString()));
                QFile::setPermissions(copies.value(path), QFile::ReadOwner | QFile::WriteOwner);
            }
            const TableSource copy{copies.value(path),
                                   TableSource::of(address.options().text(option)).choice};
            FB_ASSIGN(address, address.with(option, copy.toString()));
        }
        device.address = address.toString();
    }
    return {};
}

Result<ProjectStore::Pointer> storeOfSimulation(Project project, const Kinds& kinds,
                                                const QString& path) {
    ProjectStore::Pointer store;
    if (QFileInfo::exists(path)) {
        FB_ASSIGN(store, ProjectStore::open(path, kinds));
        for (const ProjectDevice& earlier : store->project().devices)
            for (ProjectDevice& device : project.devices)
                if (device.name == earlier.name &&
                    device.address.section(u'+', 0, 0) == earlier.address.section(u'+', 0, 0))
                    device.id = earlier.id;
    } else {
        store = ProjectStore::start(project, kinds);
        if (path.isEmpty())
            store->markAsSample();
        else
            FB_TRY(store->saveAs(path));
        project = store->project();
    }
    FB_TRY(giveOwnFiles(project, store->folder() + "/files", kinds));
    FB_TRY(store->update(project));
    FB_TRY(path.isEmpty() ? Status() : store->save());
    return store;
}

Status checkMayHoldSimulation(const QString& path) {
    if (!QFileInfo::exists(path))
        return {};
    const Project there = loadProject(path).value_or(Project());
    const auto isMarked = [](const ProjectDevice& device) { return isSimulation(device.address); };
    if (!there.devices.empty() && std::ranges::all_of(there.devices, isMarked))
        return {};
    return fail(Cause::BadInput,
                Tr::tr("%1 is there already, and is not the project of a simulation.").arg(path),
                Tr::tr("Choose another name."));
}

} // namespace

QStringList RehearsalLink::names() const {
    QStringList all;
    for (const DeviceState& device : devices)
        all << device.name;
    return all;
}

Result<RehearsalPlan> RehearsalPlan::of(const QString& snapshot, const Kinds& kinds,
                                        const Project& present) {
    FB_ASSIGN(const LineState state, loadLineSnapshot(snapshot));
    RehearsalPlan plan{
        .name = Tr::tr("SIMULATION of %1, as of %2").arg(state.name, minuteText(state.created)),
        .real = loadProject(snapshot + "/project.fieldbench").value_or(Project()),
        // A snapshot lies in NAME-data/snapshots, which is beside the project file.
        .folders = {snapshot,
                    QDir::cleanPath(QFileInfo(snapshot).absoluteFilePath() + "/../../..")}};
    for (const ProjectDevice& device : present.devices)
        if (const auto address = DeviceAddress::parseLoosely(device.address, kinds))
            for (const QString& file : filesNamedBy(*address))
                plan.folders << QFileInfo(file).path();
    QStringList keys;
    for (const DeviceState& device : state.devices) {
        const auto address = device.settings.and_then(
            [&](const Snapshot&) { return DeviceAddress::parse(device.address, kinds); });
        const Status usable = address.and_then([&](const DeviceAddress& where) {
            return checkSameKind(device.settings->kind, where.kind().info().id);
        });
        if (!usable) {
            plan.leftOut << Tr::tr("%1 is left out, because the snapshot has no backup of it. %2")
                                .arg(device.name, usable.error().message);
            continue;
        }
        if (!keys.contains(simulatorKey(*address))) {
            keys << simulatorKey(*address);
            plan.links.push_back({.kind = &address->kind(),
                                  .listen = usualListenAddress(address->kind(), address->link())});
        }
        plan.links[keys.indexOf(simulatorKey(*address))].devices.push_back(device);
    }
    if (plan.links.empty())
        return fail(Cause::BadInput, Tr::tr("The snapshot holds no backup to simulate."),
                    plan.leftOut.join(u' '));
    return plan;
}

Result<RehearsalLink*> RehearsalPlan::linkOf(const QString& device) {
    QStringList all;
    for (RehearsalLink& link : links) {
        if (link.names().contains(device.trimmed(), Qt::CaseInsensitive))
            return &link;
        all << link.names();
    }
    return fail(Cause::BadInput, Tr::tr("The simulation has no device \"%1\".").arg(device),
                Tr::tr("Choose from: %1.").arg(all.join(", ")));
}

Result<Rehearsal> Rehearsal::start(const RehearsalPlan& plan, const Kinds& kinds,
                                   const QString& path) {
    FB_TRY(checkMayHoldSimulation(path));
    Rehearsal rehearsal{.line = std::make_unique<DemoLine>(), .remarks = plan.leftOut};
    Project project{plan.name};
    for (const RehearsalLink& link : plan.links) {
        SeededRequest request{.listen = link.listen, .options = link.options};
        for (const DeviceState& device : link.devices)
            request.originals.push_back({*device.settings, plan.folders});
        FB_ASSIGN(SeededSimulation served,
                  SeededSimulation::start(*link.kind, request).map_error([&](const Error& error) {
                      return error.about(link.names().join(", "));
                  }));
        for (size_t i = 0; i < link.devices.size(); ++i) {
            const QString& name = link.devices[i].name;
            const auto real = std::ranges::find(plan.real.devices, name, &ProjectDevice::name);
            ProjectDevice& device = project.devices.emplace_back(
                real != plan.real.devices.end() ? *real : ProjectDevice{name});
            device.address = served.devices.at(i).address.toString();
            device.id.clear();
            for (const QString& remark : served.devices[i].remarks())
                rehearsal.remarks << name + ": " + remark;
        }
        rehearsal.line->add(served.devices.front().address.where(), std::move(served.running));
    }
    std::ranges::stable_sort(project.devices, {}, [&](const ProjectDevice& device) {
        return std::ranges::find(plan.real.devices, device.name, &ProjectDevice::name);
    });
    FB_ASSIGN(rehearsal.store, storeOfSimulation(project, kinds, path));
    return rehearsal;
}

} // namespace fb
