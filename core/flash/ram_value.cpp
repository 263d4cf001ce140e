#include "core/flash/ram_value.h"

#include "core/value/zoned_time.h"

namespace fb {
namespace {

const QStringList& ramStateNames() {
    static const QStringList names{"in-ram", "lost", "changed", "carried", "settled"};
    return names;
}

RamValue::State stateOnReading(const RamValue& ours, const Value& present) {
    using enum RamValue::State;
    if (present == ours.value)
        return ours.state == Carried || present == ours.original ? Settled : InRam;
    // What was lost after someone else had changed it was no longer ours.
    const bool reverted = std::ranges::count(ours.mayBeInFlash, present) > 0;
    return reverted && ours.state != Changed ? Lost : Changed;
}

} // namespace

bool RamValue::observe(const Value& present) {
    if (state == State::Settled)
        return false;
    if (uncertain && present == alternative)
        value = present;
    const State now = stateOnReading(*this, present);
    if (now == state && !uncertain && (now == State::InRam || present == found))
        return false;
    state = now;
    uncertain = false;
    alternative.reset();
    found = present;
    seen = QDateTime::currentDateTimeUtc();
    return true;
}

QString RamValue::stateName() const {
    return ramStateNames().at(static_cast<int>(state));
}

std::optional<RamValue::State> ramStateNamed(const QString& name) {
    const qsizetype index = ramStateNames().indexOf(name);
    return index < 0 ? std::nullopt : std::optional(static_cast<RamValue::State>(index));
}

QString RamValue::stateTitle() const {
    switch (state) {
    case State::InRam:
        return uncertain ? Tr::tr("may have been written; not in flash") : Tr::tr("not in flash");
    case State::Lost: return Tr::tr("lost");
    case State::Changed: return Tr::tr("changed by someone else");
    default: return {};
    }
}

QStringList RamValue::headings() {
    return {Tr::tr("Point"),   Tr::tr("Meaning"), Tr::tr("State"), Tr::tr("Before"),
            Tr::tr("Written"), Tr::tr("Now"),     Tr::tr("Time")};
}

QStringList RamValue::row() const {
    const auto text = [this](const std::optional<Value>& shown) {
        return shown ? describeValue(point.spec(), *shown) : "?";
    };
    return {point.name(),       point->title, stateTitle(),
            text(original),     text(value),  state == State::InRam ? QString() : text(found),
            minuteText(written)};
}

std::optional<Value> recordedValue(const Point& point, const QString& text) {
    if (point->form == Form::Text)
        return Value(text);
    const auto number = Decimal::parse(text);
    return number ? std::optional<Value>(*number) : std::nullopt;
}

} // namespace fb
