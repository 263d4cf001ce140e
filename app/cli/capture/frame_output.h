#pragma once

#include "app/cli/verb.h"
#include "core/capture/analysis/examination.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fb::cli {

/// Which frames the user asked to see, and how much of each.
struct FrameOutput {
    Parameters& take;
    QString filterText =
        take.text("-f,--filter EXPR", Tr::tr("Only the frames that this keeps; see below"));
    bool hex = take.flag("--hex", Tr::tr("Show each frame's bytes"));
    bool fields = take.flag("--fields", Tr::tr("Show each frame's fields"));

    /// A syntax error is shown under the text, too.
    Result<FrameFilter> filter() const;
    void print(const FrameRef& frame) const;
    QJsonObject json(const FrameRef& frame) const;
};

/// `2026-01-31T12:34:56.789012Z`
QString isoTime(FrameTime time);

QStringList findingLines(const std::vector<FindingGroup>& findings);
QJsonArray findingsJson(const std::vector<FindingGroup>& findings);

} // namespace fb::cli
