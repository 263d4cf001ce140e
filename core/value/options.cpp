#include "core/value/options.h"

#include "core/value/decimal.h"
#include "core/value/spelling.h"

#include <algorithm>

namespace fb {
namespace {

Result<QString> checkOption(const OptionSpec& spec, const QString& text) {
    for (const QString& choice : spec.choices)
        if (choice.compare(plainText(text), Qt::CaseInsensitive) == 0)
            return choice;
    if (spec.type == OptionSpec::Type::Choice)
        return fail(Cause::BadInput, Tr::tr("%1 cannot be \"%2\".").arg(spec.name, text.left(40)),
                    chooseFrom(text, spec.choices));
    if (spec.type != OptionSpec::Type::Integer)
        return text;
    FB_ASSIGN(const int number, parseInteger(text, spec.minimum, spec.maximum, spec.name));
    return QString::number(number);
}

} // namespace

OptionSpec integerOption(const QString& name, const QString& title, int fallback, int minimum,
                         int maximum) {
    return {name, title, OptionSpec::Type::Integer, QString::number(fallback), minimum, maximum};
}

OptionSpec choiceOption(const QString& name, const QString& title, const QStringList& choices) {
    return {name, title, OptionSpec::Type::Choice, choices.first(), 0, 0, choices};
}

OptionSpec advanced(OptionSpec spec, const QString& help) {
    spec.advanced = true;
    if (!help.isEmpty())
        spec.help = help;
    return spec;
}

QString describeOption(const OptionSpec& spec) {
    QStringList values = spec.choices;
    if (spec.type == OptionSpec::Type::File && !values.isEmpty())
        values.prepend("FILE");
    if (spec.type == OptionSpec::Type::Integer)
        values.prepend(QStringLiteral("%1..%2").arg(spec.minimum).arg(spec.maximum));
    return values.isEmpty() ? spec.title : spec.title + " [" + values.join(", ") + u']';
}

Result<Options> Options::check(const QMap<QString, QString>& given, const OptionSpecs& specs) {
    Options options;
    for (const OptionSpec& spec : specs)
        options.values_.insert(spec.name, spec.fallback);
    for (const auto& [name, text] : given.asKeyValueRange()) {
        const auto spec = std::ranges::find(specs, name, &OptionSpec::name);
        if (spec == specs.end())
            return fail(Cause::BadInput, Tr::tr("Unknown option \"%1\".").arg(name.left(40)),
                        chooseFrom(name, options.values_.keys()));
        FB_ASSIGN(options.values_[name], checkOption(*spec, text));
    }
    return options;
}

Result<QMap<QString, QString>> Options::split(const QStringList& words) {
    QMap<QString, QString> given;
    for (const QString& word : words) {
        const qsizetype equals = word.indexOf(u'=');
        if (equals <= 0)
            return fail(Cause::BadInput,
                        Tr::tr("\"%1\" is not of the form name=value.").arg(word.left(40)));
        const QString name = word.first(equals).trimmed().toLower();
        if (given.contains(name))
            return fail(Cause::BadInput, Tr::tr("%1 is given twice.").arg(name));
        given.insert(name, word.sliced(equals + 1));
    }
    return given;
}

} // namespace fb
