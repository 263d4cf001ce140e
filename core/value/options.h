#pragma once

#include "core/value/result.h"

#include <QMap>
#include <QStringList>

#include <vector>

namespace fb {

/// One `name=value` option of an address or a simulator. Forms and help are made from these.
struct OptionSpec {
    enum class Type { Integer, Choice, Text, File };

    QString name;
    QString title;
    Type type = Type::Text;
    QString fallback; ///< Used when the option is not given.
    int minimum = 0;
    int maximum = 0;
    /// The values of a choice; for an integer, words that are accepted besides numbers.
    QStringList choices;
    QString help;
    bool advanced = false; ///< Forms keep it folded away.
};

using OptionSpecs = std::vector<OptionSpec>;

OptionSpec integerOption(const QString& name, const QString& title, int fallback, int minimum,
                         int maximum);
/// The first choice is the default.
OptionSpec choiceOption(const QString& name, const QString& title, const QStringList& choices);
OptionSpec advanced(OptionSpec spec, const QString& help = {});

/// Its title and the values that it takes, for help texts.
QString describeOption(const OptionSpec& spec);

/// Options that passed their specs, with defaults filled in.
class Options {
public:
    /// Refuses an unknown option and a value outside its spec.
    static Result<Options> check(const QMap<QString, QString>& given, const OptionSpecs& specs);

    /// Splits `name=value` words. Refuses a name given twice.
    static Result<QMap<QString, QString>> split(const QStringList& words);

    bool has(const QString& name) const { return values_.contains(name); }
    /// For code that goes through specs. Code that knows an option reads it by `optionsAs`.
    QString text(const QString& name) const { return values_.value(name); }
    int integer(const QString& name) const { return values_.value(name).toInt(); }

private:
    QMap<QString, QString> values_;
};

} // namespace fb
