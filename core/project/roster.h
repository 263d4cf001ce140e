#pragma once

#include "core/device/address.h"
#include "core/project/device_store.h"
#include "core/project/project.h"

namespace fb {

/// A device as a project file lists it.
struct Listing {
    QString name;
    QString address;
    int position = -1; ///< Negative once the file no longer has it.
};

/// What a project's data folder knows of a device, also after it was removed.
struct DeviceRecord {
    QString id;
    QString name;
    QString address;
    /// As the project file last had it: an entry without an id is known again by this.
    Listing listed;
    /// The name and address that its data was kept under before devices had ids.
    Listing former;
    std::vector<DeviceEvent> events;

    bool isRemoved() const;
};

/// The time in which a device had an address. An invalid time leaves that end open.
struct Tenure {
    QString deviceId;
    QString address;
    QDateTime from;
    QDateTime to;

    bool covers(const QDateTime& time) const;
};

/// Every device that a project has had.
struct Roster {
    QString projectId; ///< A copy made by Save As gets another.
    std::vector<DeviceRecord> devices;

    DeviceRecord* find(const QString& id);
    const DeviceRecord* find(const QString& id) const;

    /// Gives each entry of a project file an id of its own. One that has none, or that shares it,
    /// gets that of the record which it resembles most, or else one made from `seed` and its name,
    /// so that a project which cannot be written gets the same ids each time.
    void identify(Project& project, const QString& seed, const Kinds& kinds);
    /// Notes what was added, renamed, moved to another address or removed.
    void follow(const Project& project, const QDateTime& time, const Kinds& kinds);
    /// Notes that the project file now holds this.
    void noteListed(const Project& project);

    /// A device's first address is its own from the time that another device left it.
    std::vector<Tenure> tenures(const Kinds& kinds) const;
};

QByteArray toJson(const Roster& roster);
Result<Roster> loadRoster(const QString& path);

} // namespace fb
