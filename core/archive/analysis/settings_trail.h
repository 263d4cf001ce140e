#pragma once

#include "core/archive/store/archive.h"

#include <QHash>

namespace fb::archive {

/// Follows the settings that the parts of one device and set were made with. A result may hold only
/// some of them, as after a restart, and that is no change.
class SettingsTrail {
public:
    /// Takes the next part's. Gives what differs from the last that was known of each setting, as
    /// `set1.target-load: 11.90 kN → 12.00 kN`.
    Result<QStringList> follow(Archive& archive, qint64 settingsId);

    /// By name.
    const QHash<QString, Setting>& known() const { return known_; }

private:
    qint64 lastId_ = 0;
    QHash<QString, Setting> known_;
};

} // namespace fb::archive
