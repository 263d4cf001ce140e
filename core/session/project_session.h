#pragma once

#include "core/project/project_store.h"
#include "core/session/session.h"

namespace fb {

/// The name, time-out and retries that a project gives a device, over `defaults`.
inline SessionSettings sessionSettingsOf(const ProjectDevice& entry,
                                         SessionSettings defaults = {}) {
    defaults.name = entry.name;
    if (entry.timeoutMs)
        defaults.timeout = Milliseconds(*entry.timeoutMs);
    defaults.retries = entry.retries.value_or(defaults.retries);
    return defaults;
}

/// The same, and the session's writes and undo files are kept with the project, under its id.
inline SessionSettings sessionSettingsOf(const ProjectDevice& entry, ProjectStore& project,
                                         SessionSettings defaults = {}) {
    if (!entry.id.isEmpty())
        defaults.store = std::make_shared<const DeviceStore>(project.device(entry.id));
    return sessionSettingsOf(entry, std::move(defaults));
}

} // namespace fb
