#pragma once

// What the CMC10B's verbs share.

#include "app/cli/verb.h"
#include "core/project/project.h"
#include "protocols/cmc10b/setup/configuration.h"

namespace fb::cli {

/// Refuses any other kind.
Result<std::unique_ptr<Session>> openConverter(Invocation& call, const DeviceName& name);

/// A configuration in a file of its own, or, with --device, in a project.
class ConfigurationStore {
public:
    static std::optional<QString> deviceOption(Parameters& take);

    /// `path` is a project where `device` is given, and may be `PROJECT:NAME`. With `mayBeNew`, a
    /// file that does not exist yet gives the factory's configuration.
    static Result<ConfigurationStore>
    open(const QString& path, const std::optional<QString>& device, bool mayBeNew = false);
    /// The same, but with no `path` a project's converter gives its own.
    static Result<ConfigurationStore> open(const Session& converter, const QString& path,
                                           const std::optional<QString>& device,
                                           bool mayBeNew = false);
    static bool isInProject(const Session& converter);
    Status save() const;
    const QString& path() const { return path_; }
    QString title() const;
    /// What the project holds under `verifiedKey`, if it is one and has the converter at `address`.
    QJsonValue verifiedAt(const DeviceAddress& address) const;
    /// Saves that, in the same case.
    Status noteVerified(const DeviceAddress& address, const QString& digest);

    cmc10b::Configuration setup;

private:
    bool isAt(const DeviceAddress& address) const;

    QString path_;
    std::optional<Project> project_;
    size_t device_ = 0;
};

/// One of the things that a verb does whose first argument is ACTION.
template <typename Arguments>
struct VerbAction {
    QString name;
    QString help;
    std::function<Result<ExitCode>(Invocation&, const Arguments&)> run;
};

template <typename Arguments>
VerbAction<Arguments> actionArgument(Parameters& take,
                                     const std::vector<VerbAction<Arguments>>& actions) {
    QStringList names;
    for (const auto& action : actions)
        names << action.name;
    return actions[take.choice("ACTION", names.join(", "), names, Parameter::Required).value_or(0)];
}

template <typename Arguments>
Verb verbWithActions(const QString& name, const QString& summary,
                     const std::vector<VerbAction<Arguments>>& actions, const QString& examples) {
    QString help = Tr::tr("Actions:");
    for (const auto& action : actions)
        help += QStringLiteral("\n  %1 %2").arg(action.name, -12).arg(action.help);
    return {name, summary, help + "\n\n" + examples, +[](Invocation& call, const Arguments& given) {
                return given.action.run(call, given);
            }};
}

} // namespace fb::cli
