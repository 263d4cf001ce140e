#include "core/project/named_files.h"

#include "core/device/kind.h"
#include "core/project/folder_copy.h"

#include <QDir>

namespace fb {

QString withFiles(const QString& address, const Kinds& kinds, const FileMapping& map) {
    const auto parsed = DeviceAddress::parseLoosely(address, kinds);
    if (!parsed)
        return address;
    const KindInfo& info = parsed->kind().info();
    QMap<QString, QString> options = parsed->givenOptions();
    for (const OptionSpec& spec :
         info.optionsFor(*std::ranges::find(info.links, parsed->link(), &LinkKind::scheme)))
        if (const QString path = options.value(spec.name);
            spec.type == OptionSpec::Type::File && !path.isEmpty() &&
            !spec.choices.contains(path, Qt::CaseInsensitive)) {
            const QString mapped = map(path);
            options[spec.name] =
                spec.choices.contains(mapped, Qt::CaseInsensitive) ? "./" + mapped : mapped;
        }
    return options == parsed->givenOptions()
               ? address
               : DeviceAddress::compose(info.id, parsed->link(), parsed->where(), options);
}

Project withFiles(Project project, const Kinds& kinds, const FileMapping& map) {
    for (ProjectDevice& device : project.devices)
        device.address = withFiles(device.address, kinds, map);
    return project;
}

QStringList namedFiles(const QString& address, const Kinds& kinds) {
    QStringList paths;
    withFiles(address, kinds, [&](const QString& path) { return (paths << path).last(); });
    return paths;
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
