#include "core/device/block_names.h"

namespace fb {

BlockNames blockNamesOf(const QJsonObject& settings, const Catalog& catalog) {
    BlockNames names = catalog.givenNames(settings);
    const QJsonObject own = settings.value(blockNamesKey).toObject();
    for (auto entry = own.begin(); entry != own.end(); ++entry)
        if (const QString name = entry->toString().simplified(); !name.isEmpty())
            names.insert(entry.key().trimmed().toLower(), name);
    return names;
}

Result<QJsonObject> renameBlocks(const QJsonObject& settings, const BlockNames& changes,
                                 const Catalog& catalog) {
    constexpr int longestName = 60;
    QHash<QString, QString> familyOf;
    for (const Point& point : catalog.points())
        if (!point->family.isEmpty())
            familyOf.insert(point.blockName(), point->family);

    QJsonObject names = settings.value(blockNamesKey).toObject();
    for (auto change = changes.begin(); change != changes.end(); ++change) {
        const QString block = plainText(change.key()).toLower();
        const QString name = change->simplified();
        if (!familyOf.contains(block) && !(name.isEmpty() && names.contains(block)))
            return fail(Cause::BadInput,
                        Tr::tr("This device has no numbered block \"%1\".").arg(block.left(60)),
                        Tr::tr("A block is the part of a point's name before the dot, like set3."));
        if (name.size() > longestName)
            return fail(Cause::BadInput,
                        Tr::tr("A name can have at most %1 characters.").arg(longestName));
        if (name.isEmpty())
            names.remove(block);
        else
            names.insert(block, name);
    }
    QHash<QString, QString> owners;
    for (auto entry = names.constBegin(); entry != names.constEnd(); ++entry) {
        const QString key = familyOf.value(entry.key()) + u' ' + entry->toString().toCaseFolded();
        if (owners.contains(key))
            return fail(Cause::BadInput, Tr::tr("%1 and %2 cannot both be called \"%3\".")
                                             .arg(owners[key], entry.key(), entry->toString()));
        owners.insert(key, entry.key());
    }
    return names;
}

QString givenNameOf(const Point& point, const BlockNames& names) {
    return names.value(point->family.isEmpty() ? point.number() : point.blockName());
}

QString withGivenName(const QString& title, const QString& name) {
    return name.isEmpty() ? title : title + ": " + name;
}

} // namespace fb
