#include "app/cli/cmc10b/common.h"

#include "core/archive/audit_trail.h"
#include "core/files/files.h"
#include "protocols/cmc10b/setup/configuration_file.h"
#include "protocols/registry.h"

#include <QFileInfo>

namespace fb::cli {

Result<std::unique_ptr<Session>> openConverter(Invocation& call) {
    FB_ASSIGN(auto session, call.openDevice());
    if (session->address().kind().info().id != u"cmc10b")
        return fail(Cause::BadInput, Tr::tr("This verb needs the address of a cmc10b."));
    return session;
}

Parameter ConfigurationStore::deviceOption() {
    return {"--device", Parameter::Optional,
            Tr::tr("The file is a project: use the configuration of this device in it"), "NAME"};
}

Result<ConfigurationStore> ConfigurationStore::open(const Invocation& call, const QString& path,
                                                    bool mayBeNew) {
    if (path.isEmpty())
        return fail(Cause::BadInput, Tr::tr("This needs a configuration file."));
    ConfigurationStore store;
    store.path_ = path;
    if (!call.has("--device")) {
        if (!mayBeNew || QFileInfo::exists(path)) {
            FB_ASSIGN(store.setup, cmc10b::loadConfiguration(path));
        }
        return store;
    }
    FB_ASSIGN(store.project_, loadProject(path));
    const auto& devices = store.project_->devices;
    const auto found = std::ranges::find(devices, call.text("--device"), &ProjectDevice::name);
    if (found == devices.end() || !found->address.startsWith(u"cmc10b", Qt::CaseInsensitive))
        return fail(Cause::BadInput,
                    Tr::tr("%1 has no CMC10B named \"%2\".").arg(path, call.text("--device")));
    store.device_ = static_cast<size_t>(found - devices.begin());
    FB_ASSIGN(store.setup,
              cmc10b::configurationFromJson(found->settings[cmc10b::configurationKey].toObject()));
    return store;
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

Verb verbWithActions(const QString& name, const QString& summary, const Parameters& parameters,
                     const std::vector<Action>& actions, const QString& examples) {
    QStringList names;
    QString help = Tr::tr("Actions:");
    for (const Action& action : actions) {
        names << action.name;
        help += QStringLiteral("\n  %1 %2").arg(action.name, -12).arg(action.help);
    }
    const auto run = [actions, names](Invocation& call) -> Result<ExitCode> {
        const QString chosen = call.text("ACTION");
        const auto found = std::ranges::find(actions, chosen.toLower(), &Action::name);
        if (found == actions.end())
            return fail(Cause::BadInput,
                        Tr::tr("\"%1\" is not one of the choices.").arg(chosen.left(40)),
                        Tr::tr("Choose from: %1.").arg(names.join(", ")));
        return found->run(call);
    };
    return {name, summary,
            Parameters{{"ACTION", Parameter::Required, names.join(", ")}} + parameters,
            help + "\n\n" + examples, run};
}

} // namespace fb::cli
