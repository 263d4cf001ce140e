#pragma once

// Tells what a file is by what it holds, whatever its name.

#include "core/files/table.h"

namespace fb {

struct RecognisedFile {
    enum Kind {
        Project,
        Pack,
        Backup,
        Snapshot,
        Archive,
        Capture, ///< Or a log, which can be any text or bytes: only its reader can tell.
        Table,
        OtherJson, ///< Another of our formats.
        ScopeRecording,
    };

    Kind kind = Capture;
    QString path;               ///< Of a snapshot or a scope recording, its folder.
    QString format;             ///< Of JSON.
    QString deviceKind;         ///< Of a backup.
    std::vector<size_t> tables; ///< The kinds of table that have the most of its columns.
};

/// `tables` has the columns of each kind of table. Reads no more of a large file than its start.
Result<RecognisedFile> recogniseFile(const QString& path, const std::vector<TableColumns>& tables);

} // namespace fb
