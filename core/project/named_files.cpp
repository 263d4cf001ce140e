#include "core/project/named_files.h"

#include "core/project/folder_copy.h"

#include <QDir>

namespace fb {

Project withFiles(Project project, const Kinds& kinds, const FileMapping& map) {
    for (ProjectDevice& device : project.devices)
        device.address = withFiles(device.address, kinds, map);
    return project;
}

QStringList namedFiles(const Project& project, const Kinds& kinds) {
    QStringList paths;
    for (const ProjectDevice& device : project.devices)
        paths += namedFiles(device.address, kinds);
    paths.removeDuplicates();
    return paths;
}

FileMapping startingAt(const QString& folder) {
    // A project from Windows may be written with backslashes.
    return [base = QDir(folder)](const QString& path) {
        return QDir::isAbsolutePath(path)
                   ? path
                   : QDir::cleanPath(base.absoluteFilePath(QString(path).replace(u'\\', u'/')));
    };
}

FileMapping following(const QString& from, const QString& to) {
    return [from, to](const QString& path) {
        return liesWithin(path, from) ? to + u'/' + QDir(from).relativeFilePath(path) : path;
    };
}

} // namespace fb
