#pragma once

#include "core/device/address.h"
#include "core/snapshot/snapshot.h"

namespace fb {

/// A backup that one simulated device starts from.
struct Seed {
    Snapshot backup;
    /// The link, and the options, of the address that will reach the simulated device.
    QString link;
    QMap<QString, QString> options;
    QStringList lostFiles; ///< The options that named a file which cannot be used here.
    /// Both are made from the above once the kind has adapted it. The address has no host.
    DeviceAddress address;
    std::shared_ptr<const Catalog> catalog;

    QStringList notes;    ///< What had to be assumed or changed.
    QStringList notTaken; ///< `name: reason` for each value that the simulator does not hold.

    /// Offers each value of the backup to `take`, and notes those that it refuses.
    void giveValues(const std::function<Status(const Point&, const Value&)>& take);
    /// The notes, and then each value that was not taken, as sentences.
    QStringList remarks() const;
};

/// The devices of one simulated link.
struct Seeding {
    std::vector<Seed> devices;
    /// The options that the user gave, which go before what a backup says.
    QMap<QString, QString> given;

    /// The options of each device's address.
    QStringList queries() const;
};

/// The refusal of a value that a simulator makes up as it runs.
Error notASetting();

} // namespace fb
