#pragma once

// A configuration to and from a converter, by the setup map of its address.

#include "core/backup/restore.h"
#include "core/session/session.h"
#include "protocols/cmc10b/setup/configuration.h"

namespace fb::cmc10b {

/// Plans to write what the map has a place for and what differs. Refuses an unconfirmed map.
/// `executeRestore` carries it out, and saves the present state first.
Result<RestorePlan> planTransfer(Session& session, const Configuration& setup, Job& job);

/// What to do next, once a transfer has touched the converter.
QString adviceAfterTransfer(const WriteReport& report);

struct Upload {
    Configuration setup;
    QStringList notes; ///< What could not be read, and was kept or made up for.
};

/// `base` with every setting that the map places replaced by the converter's. An item keeps its
/// name, scale and unit only where it still has the same station and address.
Result<Upload> readSetup(Device& converter, const Configuration& base, Job& job);

} // namespace fb::cmc10b
