#pragma once

// A converter's configuration as a document: its files, its checks and its edits. No device is
// needed.

#include "protocols/cmc10b/setup/models.h"
#include "protocols/cmc10b/setup/settings.h"
#include "protocols/cmc10b/words.h"

#include <QMap>

#include <array>

namespace fb::cmc10b {

struct Station {
    QString model = "other"; ///< Chooses the pick-list. The converter does not hold it.
    int type = 0;            ///< The loader's number for the model; only 0, "Other", is documented.
    int commands = 0;
    int timeoutMs = 2000;
    bool operator==(const Station&) const = default;
};

/// One word of the buffer. The converter holds only its station, address and access.
struct Item {
    static constexpr int mostDecimals = 4;

    int station = 1;
    int address = 0;
    int access = 0; ///< `ReadDisabled` and `WriteDisabled`.
    QString name;
    int decimals = 0;
    QString unit;
    QMap<QString, QString> own; ///< Its cells in the unknown columns of an imported table.

    bool isRead() const { return (access & ReadDisabled) == 0; }
    bool operator==(const Item&) const = default;
};
using Items = std::vector<Item>;

struct Folder {
    QString name;
    int size = 0;
    bool operator==(const Folder&) const = default;
};

/// A converter's whole setup, with the names and scales that the user adds. The defaults are the
/// factory's. The folders' sizes add up to the number of items; item 0 is host word 1001.
struct Configuration {
    int hostFormat = 0;
    int localBaud = 2;
    int localFormat = 0;
    int retries = 2;
    int startUp = 15;
    int errLed = 8;
    std::array<Station, mostStations> stations;
    std::vector<Folder> folders;
    Items items;

    bool operator==(const Configuration&) const = default;

    int size() const { return static_cast<int>(items.size()); }
    int folderCount() const { return static_cast<int>(folders.size()); }
    /// Stations count from 1; folders and items from 0.
    Station& station(int number) { return stations.at(static_cast<size_t>(number - 1)); }
    const Station& station(int number) const {
        return stations.at(static_cast<size_t>(number - 1));
    }
    const Model& modelOf(int number) const { return *modelNamed(station(number).model); }
    int firstItemOf(int folder) const;
    /// -1 for an item beyond the last folder.
    int folderOf(int item) const;
    /// `2 Set points`
    QString folderTitle(int folder) const;
    /// The stations that items name, in order.
    std::vector<int> usedStations() const;

    /// How many of a setting's stations, folders or items exist here.
    int countOf(Setting setting) const;
    /// `number` counts from 1, and is ignored for a setting that stands once.
    int value(Setting setting, int number = 1) const;
    /// For a value that is in range. Changing the folders keeps items at their host addresses, as
    /// the converter does, and adds or drops items at the end.
    Status setValue(Setting setting, int number, int value);
};

} // namespace fb::cmc10b
