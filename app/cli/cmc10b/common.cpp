#include "app/cli/cmc10b/common.h"

#include "core/archive/audit_trail.h"
#include "core/files/files.h"
#include "protocols/cmc10b/setup/configuration_file.h"
#include "protocols/registry.h"

#include <QFileInfo>

namespace fb::cli {

Result<std::unique_ptr<Session>> openConverter(Invocation& call, const DeviceName& name) {
    FB_ASSIGN(auto session, call.open(name));
    if (session->address().kind().info().id != u"cmc10b")
        return fail(Cause::BadInput, Tr::tr("This verb needs the address of a cmc10b."));
    return session;
}

std::optional<QString> ConfigurationStore::deviceOption(Parameters& take) {
    return take.optional(
        "--device NAME",
        Tr::tr("The file is a project: use the configuration of this device in it"));
}

Result<ConfigurationStore>
ConfigurationStore::open(const QString& path, const std::optional<QString>& device, bool mayBeNew) {
    if (path.isEmpty())
        return fail(Cause::BadInput, Tr::tr("This needs a configuration file."));
    ConfigurationStore store;
    const DeviceName name = device ? DeviceName{*device, path} : DeviceName::of(path);
    store.path_ = name.project.value_or(path);
    if (!name.project) {
        if (!mayBeNew || QFileInfo::exists(path)) {
            FB_ASSIGN(store.setup, cmc10b::loadConfiguration(path));
        }
        return store;
    }
    FB_ASSIGN(store.project_, loadProject(store.path_));
    const auto& devices = store.project_->devices;
    const auto found = std::ranges::find_if(devices, [&](const ProjectDevice& entry) {
        return entry.name.compare(name.word, Qt::CaseInsensitive) == 0;
    });
    if (found == devices.end())
        return fail(noDeviceNamed(*store.project_, name.word));
    if (!found->address.startsWith(u"cmc10b", Qt::CaseInsensitive))
        return fail(Cause::BadInput,
                    Tr::tr("%1 has no CMC10B named \"%2\".").arg(store.path_, name.word));
    store.device_ = static_cast<size_t>(found - devices.begin());
    FB_ASSIGN(store.setup,
              cmc10b::configurationFromJson(found->settings[cmc10b::configurationKey].toObject()));
    return store;
}

Result<ConfigurationStore> ConfigurationStore::open(const Session& converter, const QString& path,
                                                    const std::optional<QString>& device,
                                                    bool mayBeNew) {
    const DeviceStore* own = converter.store();
    // An entry that holds none must not pass for the factory's configuration, and be written.
    if (path.isEmpty() && own != nullptr && (mayBeNew || device || isInProject(converter)))
        return open(own->project().path(), device.value_or(own->name()));
    return open(path, device, mayBeNew);
}

bool ConfigurationStore::isInProject(const Session& converter) {
    const DeviceStore* own = converter.store();
    return own != nullptr && deviceWithId(own->project(), own->id())
                                 .value_or(ProjectDevice())
                                 .settings.contains(cmc10b::configurationKey);
}

Status ConfigurationStore::save() const {
    if (!project_) {
        FB_TRY(saveFile(path_, cmc10b::configurationFile(setup)));
        return {};
    }
    Project changed = *project_;
    changed.devices[device_].settings.insert(cmc10b::configurationKey, cmc10b::toJson(setup));
    return saveProject(changed, path_);
}

QJsonValue ConfigurationStore::verifiedAt(const DeviceAddress& address) const {
    return isAt(address) ? project_->devices[device_].settings.value(cmc10b::verifiedKey)
                         : QJsonValue();
}

Status ConfigurationStore::noteVerified(const DeviceAddress& address, const QString& digest) {
    if (!isAt(address) || verifiedAt(address).toString() == digest)
        return {};
    project_->devices[device_].settings.insert(cmc10b::verifiedKey, digest);
    return save();
}

bool ConfigurationStore::isAt(const DeviceAddress& address) const {
    return project_ && writeTargetOf(project_->devices[device_].address, allKinds()) ==
                           writeTargetOf(address.toString(), allKinds());
}

QString ConfigurationStore::title() const {
    return project_ ? project_->devices[device_].name : QFileInfo(path_).completeBaseName();
}

} // namespace fb::cli
