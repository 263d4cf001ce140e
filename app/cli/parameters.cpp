#include "app/cli/parameters.h"

#include "core/value/spelling.h"

namespace fb::cli {

QStringList Parameters::declare(const char* spelling, Parameter::Count count, const QString& help) {
    declared_.push_back({spelling, count, help});
    return declared_.size() <= given_.size() ? given_[declared_.size() - 1] : QStringList();
}

bool Parameters::flag(const char* spelling, const QString& help) {
    return !declare(spelling, Parameter::Switch, help).isEmpty();
}

bool Parameters::yes(const QString& help) {
    mayWrite_ = true;
    return flag("-y,--yes", help);
}

QString Parameters::text(const char* spelling, const QString& help) {
    return declare(spelling, Parameter::Optional, help).value(0);
}

std::optional<QString> Parameters::optional(const char* spelling, const QString& help) {
    const QStringList words = declare(spelling, Parameter::Optional, help);
    return words.isEmpty() ? std::nullopt : std::optional(words.first());
}

QString Parameters::required(const char* spelling, const QString& help) {
    return declare(spelling, Parameter::Required, help).value(0);
}

QStringList Parameters::list(const char* spelling, const QString& help) {
    return declare(spelling, Parameter::Any, help);
}

QStringList Parameters::requiredList(const char* spelling, const QString& help) {
    return declare(spelling, Parameter::AtLeastOne, help);
}

std::optional<int> Parameters::number(const char* spelling, const QString& help, int minimum,
                                      int maximum, Parameter::Count count) {
    const auto parse = [&](const QString& word, const QString& name) {
        return parseInteger(word, minimum, maximum, name);
    };
    return parsed<int>(spelling, help, parse, count);
}

std::optional<int> Parameters::choice(const char* spelling, const QString& help,
                                      const QStringList& choices, Parameter::Count count) {
    const auto parse = [&](const QString& word, const QString& name) -> Result<int> {
        if (const qsizetype index = choices.indexOf(plainText(word).toLower()); index >= 0)
            return static_cast<int>(index);
        const QString all = Tr::tr("Choose from: %1.").arg(choices.join(", "));
        return fail(Cause::BadInput,
                    name + ": " + Tr::tr("\"%1\" is not one of the choices.").arg(word.left(40)),
                    (didYouMean(word, choices) + u' ' + all).trimmed());
    };
    const auto index = parsed<int>(spelling, help, parse, count);
    offer(choices);
    return index;
}

Result<Decimal> decimalNamed(const QString& word, const QString& name) {
    return Decimal::parse(word).map_error([&](const Error& error) { return error.about(name); });
}

} // namespace fb::cli
