#include "app/cli/help/help.h"

namespace fb::cli {
namespace {

HelpSection sectionOf(const QString& title, const std::vector<Parameter>& all, bool options) {
    HelpSection section{title};
    for (const Parameter& parameter : all)
        if (parameter.isOption() == options && !parameter.help.isEmpty())
            section.rows.emplace_back(parameter.spelling + (parameter.isList() ? "..." : ""),
                                      parameter.help);
    return section;
}

} // namespace

std::vector<Parameter> commonParameters() {
    Parameters take;
    return CommonOptions{take}.take.declared();
}

QStringList optionNames(const Verb& verb) {
    QStringList names{"--help"};
    if (!verb.isSubject())
        for (const auto& parameters : {verb.parameters(), commonParameters()})
            for (const Parameter& parameter : parameters)
                if (parameter.isOption() && !parameter.help.isEmpty())
                    names << parameter.names().last();
    return names;
}

std::vector<HelpSection> helpSections(const Verb& verb) {
    const std::vector<Parameter> own = verb.parameters();
    std::vector<HelpSection> sections{sectionOf(Tr::tr("Arguments"), own, false),
                                      sectionOf(Tr::tr("Options"), own, true)};
    for (const Verb& below : verb.verbs) {
        if (below.heading != sections.back().title)
            sections.push_back({below.heading});
        sections.back().rows.emplace_back(below.name, below.summary);
    }
    std::erase_if(sections, [](const HelpSection& section) {
        return section.title.isEmpty() || section.rows.empty();
    });
    return sections;
}

HelpSection commonSection() {
    return sectionOf(Tr::tr("Common options"), commonParameters(), true);
}

QString usageOf(const Place& place) {
    if (place.verb->isSubject())
        return place.command() + " VERB ...";
    QStringList words{place.command()};
    for (const Parameter& parameter : place.verb->parameters()) {
        const QString word = parameter.spelling.mid(parameter.spelling.indexOf(u",--") + 1) +
                             (parameter.isList() ? "..." : "");
        if (parameter.isRequired() || !parameter.isOption())
            words << (parameter.isRequired() ? word : u'[' + word + u']');
    }
    return words.join(u' ') + " [OPTIONS]";
}

QString helpText(const Place& place) {
    const Verb& verb = *place.verb;
    QStringList lines{verb.summary, Tr::tr("Usage: %1").arg(usageOf(place))};
    if (place.typed != place.name)
        lines << Tr::tr("The help lists this verb as \"%1\".").arg(place.name);
    std::vector<HelpSection> sections = helpSections(verb);
    if (!verb.isSubject())
        sections.push_back(commonSection());
    qsizetype width = 0;
    for (const HelpSection& section : sections)
        for (const auto& [name, help] : section.rows)
            width = std::max(width, name.size());
    for (const HelpSection& section : sections) {
        lines << QString() << section.title + u':';
        for (const auto& [name, help] : section.rows)
            lines << "  " + name.leftJustified(width + 2) + help;
    }
    if (!verb.examples.isEmpty())
        lines << QString() << verb.examples;
    return lines.join(u'\n');
}

} // namespace fb::cli
