#pragma once

// What the CMC10B's verbs share.

#include "app/cli/verb.h"
#include "core/project/project.h"
#include "protocols/cmc10b/setup/configuration.h"

namespace fb::cli {

/// Opens DEVICE, and refuses any other kind.
Result<std::unique_ptr<Session>> openConverter(Invocation& call);

/// A configuration in a file of its own, or, with --device, in a project.
class ConfigurationStore {
public:
    static Parameter deviceOption();

    /// With `mayBeNew`, a file that does not exist yet gives the factory's configuration.
    static Result<ConfigurationStore> open(const Invocation& call, const QString& path,
                                           bool mayBeNew = false);
    Status save() const;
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

/// One of a verb's sub-commands.
struct Action {
    QString name;
    QString help;
    std::function<Result<ExitCode>(Invocation&)> run;
};

/// A verb whose first argument is ACTION.
Verb verbWithActions(const QString& name, const QString& summary, const Parameters& parameters,
                     const std::vector<Action>& actions, const QString& examples);

} // namespace fb::cli
