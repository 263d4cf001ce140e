#pragma once

#include "core/device/block_names.h"
#include "core/device/kind.h"

namespace fb {

/// `Set 2: Bearing 6203`; empty for a point outside any block.
QString blockTitleOf(const Point& point, const KindInfo& kind, const BlockNames& names = {});

/// `Final load lower limit [Set 2]`, or the point's name if it has no title.
QString fullTitleOf(const Point& point, const KindInfo& kind);

/// False if it has no title, or if another point of its block has the same.
bool titleTellsItApart(const Point& point, const Catalog& catalog);

/// A message with titles in place of names such as `set2.final-load-lower`, for the window, where
/// nobody types those. A name stays if it could be an ordinary word or number, or a part of a path
/// or a command, or if another point has the same title.
QString withTitles(const QString& message, const Catalog& catalog, const KindInfo& kind);

} // namespace fb
