#pragma once

#include "core/project/backup_choice.h"

#include "ui/shell/device_handle.h"

#include <QComboBox>

namespace fb::ui {

/// Chooses one side of a comparison: a backup file, or a device of one kind as it is now.
class SourceBox : public QComboBox {
public:
    /// Offers the devices that are of this one's kind.
    explicit SourceBox(const DeviceHandle& like);

    /// Lists these files, then the devices, then "Another file…".
    void offer(const std::vector<ListedBackup>& backups);
    void chooseFile(const QString& path);
    void chooseDevice(const QString& id);

    /// Empty unless a file is chosen.
    QString path() const;
    /// Null unless a device is chosen.
    DeviceHandle* device() const;
    bool isChosen() const { return device() != nullptr || !path().isEmpty(); }

private:
    void browse();

    const DeviceHandle& like_;
};

} // namespace fb::ui
