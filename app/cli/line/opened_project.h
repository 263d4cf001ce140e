#pragma once

#include "app/cli/verb.h"
#include "core/line/line_reader.h"
#include "core/project/project_store.h"
#include "core/project/snapshot_folder.h"

namespace fb::cli {

QString projectArgument(Parameters& take);

/// The project file that a verb was given.
struct OpenedProject {
    QString path;
    Project project;
    ProjectStore::Pointer store;

    static Result<OpenedProject> open(const QString& path);

    QString history() const { return store->snapshotFolder(); }
    /// Reads all its devices, links in parallel. For `take`, see `LineReader::handOver`.
    Result<LineState> read(Invocation& call, LastCycles cycles = LastCycles::Skip,
                           const LineReader::Taker& take = {}) const;
    /// A snapshot by its folder, by its name in the history, or `latest`.
    Result<LineState> snapshot(const QString& name) const;
    Result<QString> snapshotFolder(const QString& name) const;
};

} // namespace fb::cli
