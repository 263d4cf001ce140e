#pragma once

#include "core/device/catalog.h"

#include <QJsonObject>

namespace fb {

/// What users call numbered blocks, by the block's own name: `set3` is "Bearing 6203". A point
/// outside any block may have one too, under its number.
using BlockNames = QMap<QString, QString>;

/// The key of `ProjectDevice::settings` that holds those which the user gave.
constexpr auto blockNamesKey = "names";

/// Those in a device's `settings`, over those that its catalog knows.
BlockNames blockNamesOf(const QJsonObject& settings, const Catalog& catalog);

/// What `settings` is to hold under `blockNamesKey` after these changes. An empty name removes one.
/// Refuses a block that the catalog lacks, and a name that two blocks of one family would share.
Result<QJsonObject> renameBlocks(const QJsonObject& settings, const BlockNames& changes,
                                 const Catalog& catalog);

/// Empty if neither the point nor its block has one.
QString givenNameOf(const Point& point, const BlockNames& names);

/// `Set 3: Bearing 6203`, or `title` alone if there is no name.
QString withGivenName(const QString& title, const QString& name);

} // namespace fb
