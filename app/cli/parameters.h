#pragma once

// A verb's parameters are the members of a struct, and each is declared where it gets its value:
//
//     struct BackupArguments {
//         Parameters& take;
//         DeviceName device = deviceArgument(take);
//         QString note = take.text("--note TEXT", Tr::tr("A remark to keep in the file"));
//     };
//
// The struct is made once with nothing given, which tells the parser, the help and the completion
// what there is, and once more with what the user gave. So it must always declare the same.

#include "core/value/decimal.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace fb::cli {

/// One argument or option of a verb.
struct Parameter {
    enum Count { Switch, Optional, Required, Any, AtLeastOne };

    QString spelling; ///< `DEVICE` for an argument; `--hex` or `-o,--output FILE` for an option.
    Count count = Switch;
    QString help;       ///< Empty for a released spelling that is no longer listed.
    QStringList offers; ///< Values for completion.

    bool isOption() const { return spelling.startsWith(u'-'); }
    bool isRequired() const { return count == Required || count == AtLeastOne; }
    bool isList() const { return count == Any || count == AtLeastOne; }
    /// `-o` and `--output`.
    QStringList names() const { return spelling.section(u' ', 0, 0).split(u','); }
};

class Parameters {
public:
    /// `given` has the words for each parameter, in the order of their declaration.
    explicit Parameters(std::vector<QStringList> given = {}) : given_(std::move(given)) {}

    bool flag(const char* spelling, const QString& help);
    /// `--yes`, which marks a verb as one that may write to a device.
    bool yes(const QString& help);
    /// Empty if it is not given. Where an empty word must not pass for that, use `optional`.
    QString text(const char* spelling, const QString& help);
    std::optional<QString> optional(const char* spelling, const QString& help);
    QString required(const char* spelling, const QString& help);
    QStringList list(const char* spelling, const QString& help);
    QStringList requiredList(const char* spelling, const QString& help);
    std::optional<int> number(const char* spelling, const QString& help, int minimum, int maximum,
                              Parameter::Count count = Parameter::Optional);
    /// The index of the word among `choices`, in any letter case.
    std::optional<int> choice(const char* spelling, const QString& help, const QStringList& choices,
                              Parameter::Count count = Parameter::Optional);

    /// What `parse(word, name)` makes of the word. It gives a `Result<T>`.
    template <typename T, typename Parse>
    std::optional<T> parsed(const char* spelling, const QString& help, const Parse& parse,
                            Parameter::Count count = Parameter::Optional) {
        const QStringList words = declare(spelling, count, help);
        if (words.isEmpty())
            return std::nullopt;
        Result<T> value = parse(words.first(), declared_.back().names().last());
        if (value)
            return std::move(*value);
        if (outcome_)
            outcome_ = fail(value.error());
        return std::nullopt;
    }

    /// Values that completion offers for the parameter that was declared last.
    void offer(const QStringList& values) { declared_.back().offers = values; }

    const std::vector<Parameter>& declared() const { return declared_; }
    bool mayWrite() const { return mayWrite_; }
    /// Fails with the first word that could not be taken.
    const Status& outcome() const { return outcome_; }

private:
    QStringList declare(const char* spelling, Parameter::Count count, const QString& help);

    std::vector<QStringList> given_;
    std::vector<Parameter> declared_;
    bool mayWrite_ = false;
    Status outcome_;
};

/// For `Parameters::parsed`.
Result<Decimal> decimalNamed(const QString& word, const QString& name);

} // namespace fb::cli
