#pragma once

#include "ui/widgets/theme.h"

#include <map>

namespace fb::ui {

/// Something to know of a value, beyond what it is.
struct CellMark {
    QString sign;
    Tone tone = Tone::Warning;
    QString explanation;
};

/// By the point's name and a bit's number, or -1 for the point's own cell.
using CellMarks = std::map<std::pair<QString, int>, CellMark>;

} // namespace fb::ui
