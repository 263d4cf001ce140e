#pragma once

#include "core/project/project.h"

#include <QDateTime>
#include <QLockFile>

#include <memory>

namespace fb {

/// Work that is not saved yet, kept in a folder of its own in the user's data so that it outlasts
/// a crash: a whole project with its data, or the changes to one that has a file.
class Draft {
public:
    struct Summary {
        QString folder;
        Project project;
        QString original;    ///< The file that it holds changes to; empty if there is none.
        bool sample = false; ///< It is as the program made it, like the demo line.
        QDateTime changed;
    };

    /// Nothing is on disk before `keep`.
    Draft();
    /// Refuses one that a running program has.
    static Result<std::unique_ptr<Draft>> take(const QString& folder);
    explicit Draft(const QString& folder);

    /// Those that no running program has, the newest first. Removes those that hold no work.
    static std::vector<Summary> abandoned();
    /// Whether a running program has changes to this project file.
    static bool isHeldFor(const QString& original);

    QString file() const { return fileIn(folder_); }
    Result<Summary> summary() const { return summaryOf(folder_); }
    Status keep(const Project& project, const QString& original, bool sample);
    void remove();

private:
    static QString fileIn(const QString& folder) { return folder + "/project.fieldbench"; }
    static Result<Summary> summaryOf(const QString& folder);

    QString folder_;
    QLockFile lock_;
};

/// Whether a data folder holds anything that would be missed. A sample's results would not be.
bool holdsWork(const QString& dataFolder, bool sample);

} // namespace fb
