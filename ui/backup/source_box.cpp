#include "ui/backup/source_box.h"

#include "core/snapshot/backup_csv.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/file_intake.h"

#include <QFileInfo>

namespace fb::ui {
namespace {

// An entry is a device, a file, or neither: "Another file…".
constexpr int deviceRole = Qt::UserRole;
constexpr int pathRole = Qt::UserRole + 1;

} // namespace

SourceBox::SourceBox(const DeviceHandle& like) : like_(like) {
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    connect(this, &QComboBox::activated, this, &SourceBox::browse);
    connect(&like.workspace(), &Workspace::deviceClosing, this,
            [this](const DeviceHandle* closing) {
                if (closing == device())
                    setCurrentIndex(-1);
            });
}

void SourceBox::offer(const std::vector<ListedBackup>& backups) {
    clear();
    for (const auto& [path, title] : backups) {
        addItem(title);
        setItemData(count() - 1, path, pathRole);
    }
    for (const DeviceHandle* other : like_.workspace().devices())
        if (other->info().id == like_.info().id)
            addItem(Tr::tr("%1, as it is now").arg(other->name()), other->id());
    addItem(Tr::tr("Another file…"));
}

void SourceBox::chooseFile(const QString& path) {
    if (findData(path, pathRole) < 0) {
        insertItem(0, QFileInfo(path).fileName());
        setItemData(0, path, pathRole);
    }
    setCurrentIndex(findData(path, pathRole));
}

void SourceBox::chooseDevice(const QString& id) {
    setCurrentIndex(findData(id, deviceRole));
}

QString SourceBox::path() const {
    return currentData(pathRole).toString();
}

DeviceHandle* SourceBox::device() const {
    return like_.workspace().deviceWithId(currentData(deviceRole).toString());
}

void SourceBox::browse() {
    if (currentData(deviceRole).isValid() || currentData(pathRole).isValid())
        return;
    setCurrentIndex(-1);
    chooseFileToOpen(
        this, Tr::tr("Choose a backup"), Tr::tr("Backups (*.json *.csv *.xlsx)"),
        settlingTable(this, parameterFormat(), [this](const QString& path) { chooseFile(path); }),
        like_.workspace().folder());
}

} // namespace fb::ui
