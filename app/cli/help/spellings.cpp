#include "app/cli/help/help.h"
#include "core/value/spelling.h"

namespace fb::cli {
namespace {

/// Spellings that were released, and those that one would guess from them. No help lists them.
const QMap<QString, QString>& unlistedSpellings() {
    static const QMap<QString, QString> all = [] {
        QMap<QString, QString> spellings{
            {"results", "archive list"},         {"archive results", "archive list"},
            {"cmc10b-config", "cmc10b file"},    {"cmc10b config", "cmc10b file"},
            {"cmc10b-setup", "cmc10b transfer"}, {"cmc10b setup", "cmc10b transfer"}};
        for (const QString name :
             {"line snapshot", "line history", "line changes", "line replace", "line audit",
              "archive export", "archive note", "doctor check", "doctor support", "wire encode",
              "wire decode", "wire send", "wire tap", "cmc10b cpl"})
            spellings.insert(name.section(u' ', 1), name);
        for (const QString name :
             {"cps frame", "cps tags", "cps test", "cps image", "cps alarms", "cps program",
              "cmc10b live", "vc2 words", "vc2 labels", "vc2 find", "vc2 export", "vc2 import",
              "vc2 chain", "vc2 compare", "vc2 group-write"})
            spellings.insert(QString(name).replace(u' ', u'-'), name);
        return spellings;
    }();
    return all;
}

QString joined(const QString& first, const QString& second) {
    return (first + u' ' + second).trimmed();
}

/// The listed verbs that `word` may have been meant for, wherever they stand.
QStringList verbsNear(const Place& place, const QString& word) {
    QMultiMap<QString, QString> meanings;
    for (const Place& below : place.withAllBelow())
        if (below.verb != place.verb)
            meanings.insert(below.verb->name, below.name);
    for (const auto& [spelling, name] : unlistedSpellings().asKeyValueRange())
        if (spelling.section(u' ', 0, -2) == place.name)
            meanings.insert(spelling.section(u' ', -1), name);
    QStringList near;
    for (const QString& spelling : nearestSpellings(word, meanings.keys())) {
        const QString here = joined(place.name, spelling);
        near << (meanings.contains(spelling, here) ? QStringList{here} : meanings.values(spelling));
    }
    near.removeDuplicates();
    return near;
}

} // namespace

Place Place::of(const Verb& program, const QStringList& words) {
    Place place{&program, {}, {}, words};
    while (!place.rest.isEmpty() && place.verb->isSubject()) {
        const QString typed = joined(place.typed, place.rest.first());
        if (const QString listed = unlistedSpellings().value(typed); !listed.isEmpty())
            return {of(program, listed.split(u' ')).verb, listed, typed, place.rest.mid(1)};
        const auto next = std::ranges::find(place.verb->verbs, place.rest.first(), &Verb::name);
        if (next == place.verb->verbs.end())
            break;
        place = {&*next, typed, typed, place.rest.mid(1)};
    }
    return place;
}

std::vector<Place> Place::withAllBelow() const {
    std::vector<Place> all{*this};
    for (const Verb& below : verb->verbs)
        if (const QString whole = joined(name, below.name); !below.heading.isEmpty())
            std::ranges::copy(Place{&below, whole, whole}.withAllBelow(), std::back_inserter(all));
    return all;
}

Error unknownWord(const Place& place, const QString& word) {
    const QString seeHelp = Tr::tr("\"%1 --help\" lists them.").arg(place.command());
    if (word.startsWith(u'-')) {
        const QString name = word.section(u'=', 0, 0);
        QStringList known = optionNames(*place.verb);
        if (place.name.isEmpty())
            known << "--version";
        return {
            Cause::BadInput, Tr::tr("Unknown option \"%1\".").arg(name.left(40)),
            didYouMean(name, known,
                       place.verb->isSubject() ? Tr::tr("Options come after the verb.") : seeHelp)};
    }
    const QStringList near = verbsNear(place, word);
    return {Cause::BadInput, Tr::tr("Unknown verb \"%1\".").arg(joined(place.typed, word.left(40))),
            near.isEmpty()     ? seeHelp
            : near.size() == 1 ? Tr::tr("Did you mean \"%1\"?").arg(near.first())
                               : Tr::tr("Did you mean one of these: %1?").arg(near.join(", "))};
}

} // namespace fb::cli
