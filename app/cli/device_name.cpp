#include "app/cli/device_name.h"

#include "app/cli/console.h"
#include "core/archive/audit_trail.h"
#include "core/value/spelling.h"
#include "protocols/registry.h"

#include <QFileInfo>

#include <map>

namespace fb::cli {

Result<DeviceAddress> FoundDevice::address() const {
    return DeviceAddress::parse(entry.address, allKinds());
}

DeviceName DeviceName::of(const QString& word, const std::optional<QString>& project) {
    // Paths and names may both hold colons, so the first that ends a project's file divides them.
    for (qsizetype at = 1; at < word.size(); ++at) {
        const QStringView rest = QStringView(word).sliced(at + 1);
        if (word[at] != u':' || rest.startsWith(u'/') || rest.startsWith(u'\\'))
            continue; // as after a drive letter, or in an address
        const QString file = word.first(at);
        if (!DeviceAddress::resembles(file) &&
            (file.endsWith(u".fieldbench", Qt::CaseInsensitive) || QFileInfo(file).isFile()))
            return {rest.toString(), file};
    }
    return {word, project};
}

Result<FoundDevice> DeviceName::find() const {
    if (!project) {
        if (const auto address = DeviceAddress::parse(word, allKinds()); !address) {
            Error error = address.error();
            if (!isDevice())
                error.advice +=
                    u' ' + Tr::tr("A device of a project is named like line.fieldbench:NAME.");
            return fail(error);
        }
        return FoundDevice{{.address = word}};
    }
    FB_ASSIGN(const auto store, openProject(*project));
    FB_ASSIGN(ProjectDevice entry, deviceNamed(*store, word));
    if (DeviceAddress::resembles(word) && word.compare(entry.name, Qt::CaseInsensitive) != 0)
        entry.address = word; // its options count as they were typed
    return FoundDevice{entry, store};
}

Result<DeviceAddress> DeviceName::looseAddress() const {
    return project ? find().and_then(&FoundDevice::address)
                   : DeviceAddress::parseLoosely(word, allKinds());
}

std::optional<QString> projectOption(Parameters& take) {
    return take.optional("--project FILE",
                         Tr::tr("The project in which a device is named by its name"));
}

QString deviceHelp() {
    return Tr::tr("A device address, KIND+LINK://WHERE?OPTIONS, or PROJECT:NAME");
}

DeviceName deviceArgument(Parameters& take) {
    const QString word = take.required("DEVICE", deviceHelp());
    return DeviceName::of(word, projectOption(take));
}

DeviceName kindArgument(Parameters& take) {
    const QString word =
        take.required("KIND", Tr::tr("A kind, with options if needed, or a device address"));
    take.offer(kindNames());
    return DeviceName::of(word, projectOption(take));
}

QStringList kindNames() {
    QStringList names;
    for (const DeviceKind* kind : allKinds())
        names << kind->info().id;
    return names;
}

Result<ProjectStore::Pointer> openProject(const QString& path) {
    static std::map<QString, std::weak_ptr<ProjectStore>> opened;
    std::weak_ptr<ProjectStore>& known = opened[QFileInfo(path).absoluteFilePath()];
    if (auto store = known.lock())
        return store;
    FB_ASSIGN(auto store, ProjectStore::open(path, allKinds()));
    for (const QString& note : store->notes())
        printNote(note);
    known = store;
    return store;
}

Error noDeviceNamed(const Project& project, const QString& name) {
    QStringList names;
    for (const ProjectDevice& device : project.devices)
        names << device.name;
    const QString all = Tr::tr("Choose from: %1.").arg(names.join(", "));
    return {Cause::BadInput, Tr::tr("The project has no device \"%1\".").arg(name.left(120)),
            names.isEmpty() ? QString() : didYouMean(name, names, all)};
}

Result<QString> deviceIdNamed(const ProjectStore& store, const QString& name) {
    const auto isNamed = [&](const auto& device) {
        return device.name.compare(name.trimmed(), Qt::CaseInsensitive) == 0;
    };
    const Project project = store.project();
    if (const auto it = std::ranges::find_if(project.devices, isNamed); it != project.devices.end())
        return it->id;
    if (DeviceAddress::resembles(name))
        for (const ProjectDevice& device : project.devices)
            if (writeTargetOf(device.address, allKinds()) == writeTargetOf(name, allKinds()))
                return device.id;
    const auto records = store.roster().devices;
    if (const auto last = std::find_if(records.rbegin(), records.rend(), isNamed);
        last != records.rend())
        return last->id;
    return fail(noDeviceNamed(project, name));
}

Result<ProjectDevice> deviceWithId(const ProjectStore& store, const QString& id) {
    for (const ProjectDevice& device : store.project().devices)
        if (device.id == id)
            return device;
    return fail(Cause::BadInput, Tr::tr("%1 is no longer in the project.").arg(store.nameOf(id)));
}

Result<ProjectDevice> deviceNamed(const ProjectStore& store, const QString& name) {
    FB_ASSIGN(const QString id, deviceIdNamed(store, name));
    return deviceWithId(store, id);
}

QString deviceWord(const DeviceAddress& address, const DeviceStore* store) {
    QString word = address.toString();
    // While a spare is not yet in the project, its name still leads to the old unit.
    if (store != nullptr)
        if (const auto entry = deviceWithId(store->project(), store->id()))
            if (const auto own = FoundDevice{*entry}.address(); own && own->toString() == word)
                word = store->project().path() + u':' + entry->name;
    const QChar quote = word.contains(u'\'') ? u'"' : u'\'';
    return quote + word + quote;
}

} // namespace fb::cli
