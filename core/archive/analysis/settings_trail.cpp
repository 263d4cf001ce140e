#include "core/archive/analysis/settings_trail.h"

namespace fb::archive {

Result<QStringList> SettingsTrail::follow(Archive& archive, qint64 settingsId) {
    QStringList changes;
    if (settingsId == 0 || std::exchange(lastId_, settingsId) == settingsId)
        return changes;
    FB_ASSIGN(const auto settings, archive.settings(settingsId));
    for (const Setting& now : settings) {
        if (const Setting old = known_.value(now.name, now); old.value != now.value)
            changes << QStringLiteral("%1: %2 → %3").arg(now.name, old.text(), now.text());
        known_.insert(now.name, now);
    }
    return changes;
}

} // namespace fb::archive
