#pragma once

#include "core/value/result.h"

#include <QJsonObject>

#include <optional>
#include <vector>

namespace fb {

struct ProjectDevice {
    QString name; ///< Unique in its project.
    QString address;
    std::optional<int> timeoutMs;
    std::optional<int> retries;
    /// What the device's own views keep: watch lists, an offline configuration. One key each.
    QJsonObject settings;
    /// Permanent: all its data hangs on it. `ProjectStore` gives one to a device that has none.
    QString id;

    bool operator==(const ProjectDevice&) const = default;
};

/// The devices of a line.
struct Project {
    QString name;
    std::vector<ProjectDevice> devices;

    bool operator==(const Project&) const = default;
};

QString newId();
/// Always the same for the same text.
QString idMadeFrom(const QString& text);
/// An id names a folder, so one that was typed with other characters stands for one that is safe.
QString safeId(const QString& typed);

/// The folder beside a project file that holds its backups, snapshots and archives.
QString projectFolder(const QString& projectPath);

QByteArray toJson(const Project& project);
Result<Project> parseProject(const QString& text);
Result<Project> loadProject(const QString& path);
Status saveProject(const Project& project, const QString& path);

} // namespace fb
