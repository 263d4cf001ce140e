#pragma once

#include "core/backup/diff.h"

#include <QJsonObject>

namespace fb::cli {

/// `{"differences": [{"name", "a", "b", …}], "compared", "omitted"}`
QJsonObject comparisonJson(const Comparison& comparison);
std::vector<QStringList> comparisonRows(const Comparison& comparison);
/// A line for each thing that a comparison says nothing about.
void printOmissions(const QStringList& omissions);

} // namespace fb::cli
