#pragma once

// How the verbs of the history name its entries and devices.

#include "app/cli/line/opened_project.h"
#include "core/history/timeline.h"

namespace fb::cli {

QString historyDeviceOption(Parameters& take);
/// Of the device that it names; empty for an empty name.
Result<QString> historyDeviceId(const OpenedProject& opened, const QString& name);

/// By its id; a snapshot also by its folder, or as `latest`. With a `device`, it must be that
/// device's, and a snapshot stands for that device's part of it.
Result<HistoryEntry> chosenEntry(const OpenedProject& opened, const QString& word,
                                 const QString& device);

/// The device that an entry is of, at its present address.
Result<std::unique_ptr<Session>> openDeviceOf(Invocation& call, const OpenedProject& opened,
                                              const HistoryEntry& entry);

} // namespace fb::cli
