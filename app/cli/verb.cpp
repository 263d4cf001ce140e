#include "app/cli/verb.h"

namespace fb::cli {

std::vector<Parameter> Verb::parameters() const {
    Parameters take;
    if (!isSubject())
        action.bind(take);
    return take.declared();
}

Verb& Verb::add(const QString& underHeading, std::vector<Verb> more) {
    for (Verb& verb : more)
        verbs.emplace_back(std::move(verb)).heading = underHeading;
    return *this;
}

Verb subject(const QString& name, const QString& summary, std::vector<Verb> verbs) {
    Verb made{name, summary};
    made.add(Tr::tr("Verbs"), std::move(verbs));
    return made;
}

} // namespace fb::cli
