#pragma once

// How the command line names a device: by its address, or by a project and its name in it.

#include "app/cli/parameters.h"
#include "core/device/address.h"
#include "core/project/project_store.h"

namespace fb::cli {

/// A project's device, or a bare address as an entry with nothing else.
struct FoundDevice {
    ProjectDevice entry;
    ProjectStore::Pointer project; ///< Null for a bare address.

    Result<DeviceAddress> address() const;
};

struct DeviceName {
    QString word;                   ///< An address; with a project, also a name.
    std::optional<QString> project; ///< Its file.

    /// `word` may be `PROJECT:NAME`, which goes ahead of the `project` of `--project`.
    static DeviceName of(const QString& word, const std::optional<QString>& project = {});

    /// False for what can only be a file or a kind.
    bool isDevice() const { return project || DeviceAddress::resembles(word); }
    Result<FoundDevice> find() const;
    /// For a verb that contacts nothing, where a bare kind will do.
    Result<DeviceAddress> looseAddress() const;
};

std::optional<QString> projectOption(Parameters& take);
QString deviceHelp();
/// DEVICE and --project.
DeviceName deviceArgument(Parameters& take);
/// KIND and --project.
DeviceName kindArgument(Parameters& take);
QStringList kindNames();

/// Prints what the user should know of it, once.
Result<ProjectStore::Pointer> openProject(const QString& path);
Error noDeviceNamed(const Project& project, const QString& name);
/// By its name or address; by its name also a device that was removed.
Result<QString> deviceIdNamed(const ProjectStore& store, const QString& name);
/// Fails for a device that was removed.
Result<ProjectDevice> deviceWithId(const ProjectStore& store, const QString& id);
Result<ProjectDevice> deviceNamed(const ProjectStore& store, const QString& name);

/// The quoted word by which a later command reaches a device with the same data.
QString deviceWord(const DeviceAddress& address, const DeviceStore* store);

} // namespace fb::cli
