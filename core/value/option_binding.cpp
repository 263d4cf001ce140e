#include "core/value/option_binding.h"

#include <algorithm>

namespace fb {

QString OptionBinder::take(const void* member, OptionSpec spec) {
    const QString text = values_.has(spec.name) ? values_.text(spec.name) : spec.fallback;
    members_.push_back(member);
    specs_.push_back(std::move(spec));
    return text;
}

void OptionBinder::operator()(std::optional<int>& member, OptionSpec spec) {
    bool isNumber = false;
    const int number = take(&member, std::move(spec)).toInt(&isNumber);
    member = isNumber ? std::optional(number) : std::nullopt;
}

void OptionBinder::operator()(bool& member, OptionSpec spec, QStringView on) {
    if (!spec.choices.contains(on)) // every run builds the specs, so no test can miss this
        qFatal("The option %s lacks the choice that turns it on.", qPrintable(spec.name));
    member = take(&member, std::move(spec)) == on;
}

QString OptionBinder::nameOf(const void* member) const {
    return specs_.at(std::ranges::find(members_, member) - members_.begin()).name;
}

OptionSpec integerOrWord(const QString& name, const QString& title, const QStringList& words,
                         int minimum, int maximum) {
    return {name, title, OptionSpec::Type::Integer, words.first(), minimum, maximum, words};
}

OptionSpec fileOption(const QString& name, const QString& title, const QStringList& builtIn) {
    return {.name = name, .title = title, .type = OptionSpec::Type::File, .choices = builtIn};
}

OptionSpec withHelp(OptionSpec spec, const QString& help) {
    spec.help = help;
    return spec;
}

} // namespace fb
