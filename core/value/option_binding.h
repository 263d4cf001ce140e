#pragma once

// Options are read through structs, so that the compiler finds a misspelt name. A struct of options
// has one function, `bind`, that ties each member to its spec:
//
//     struct AxisOptions {
//         int axis = 0;
//         void bind(OptionBinder& tie) { tie(axis, integerOption("axis", title, 1, 1, 32)); }
//     };
//
// The specs for forms and help, the values, and each option's name all come from that function.

#include "core/value/options.h"

#include <chrono>
#include <optional>

namespace fb {

/// A member whose option is not among the values gets its spec's fallback.
class OptionBinder {
public:
    explicit OptionBinder(const Options& values) : values_(values) {}

    void operator()(QString& member, OptionSpec spec) { member = take(&member, std::move(spec)); }
    void operator()(int& member, OptionSpec spec) {
        member = take(&member, std::move(spec)).toInt();
    }
    void operator()(std::chrono::milliseconds& member, OptionSpec spec) {
        member = std::chrono::milliseconds(take(&member, std::move(spec)).toInt());
    }
    /// Empty for a word that the spec accepts besides numbers.
    void operator()(std::optional<int>& member, OptionSpec spec);
    /// True for the choice `on`.
    void operator()(bool& member, OptionSpec spec, QStringView on = u"yes");
    /// The enumerators stand in the order of the spec's choices.
    template <typename Enum>
    requires std::is_enum_v<Enum>
    void operator()(Enum& member, const OptionSpec& spec) {
        member = static_cast<Enum>(spec.choices.indexOf(take(&member, spec)));
    }

    const OptionSpecs& specs() const { return specs_; }
    QString nameOf(const void* member) const;

private:
    QString take(const void* member, OptionSpec spec);

    Options values_;
    OptionSpecs specs_;
    std::vector<const void*> members_;
};

/// The values of `options` as a struct.
template <typename Struct>
Struct optionsAs(const Options& options) {
    Struct filled;
    OptionBinder binder(options);
    filled.bind(binder);
    return filled;
}

/// The specs of these structs, one after the other. Give instances where a spec depends on one.
template <typename... Structs>
OptionSpecs specsOf(Structs... structs) {
    OptionBinder binder{Options()};
    (structs.bind(binder), ...);
    return binder.specs();
}

/// What users call this member: `optionName(&AxisOptions::axis)` is `axis`.
template <typename Struct, typename Member>
QString optionName(Member Struct::*member) {
    Struct probe;
    OptionBinder binder{Options()};
    probe.bind(binder);
    return binder.nameOf(&(probe.*member));
}

/// An integer option that also accepts these words. The first is its fallback.
OptionSpec integerOrWord(const QString& name, const QString& title, const QStringList& words,
                         int minimum, int maximum);
/// An option that names a file, or one of the tables that are built in.
OptionSpec fileOption(const QString& name, const QString& title, const QStringList& builtIn = {});
OptionSpec withHelp(OptionSpec spec, const QString& help);

} // namespace fb
