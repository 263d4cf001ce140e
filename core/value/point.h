#pragma once

#include "core/value/value.h"

#include <memory>

namespace fb {

enum class Form {
    Number, ///< A scaled number in engineering units.
    Word,   ///< A bare 16-bit word: read as signed decimal, written as that or as `0x…`.
    Choice, ///< One of `choices`.
    Flag,   ///< 0 or 1.
    Bits,   ///< An unsigned bit field; `choices` names its bits by number.
    Text,
};

enum class Access { ReadOnly, ReadWrite, WriteOnly };

/// What a point is for. This decides what backups hold and what the write guard asks for.
enum class Role {
    Live,          ///< A measurement or state. Not backed up.
    Setting,       ///< Backed up and restored.
    Identity,      ///< Describes one unit. Backed up; restored only on request.
    Communication, ///< Changing it can cut the link. Backed up; restored only on request.
    Command,       ///< Writing it makes the device act, so it is sent even when unchanged.
    Motion,        ///< Can move an axis. Needs the second arming, and is cleared afterwards.
};

enum class Storage { Ram, Flash, RamOrFlash };

struct Choice {
    int value = 0;
    QString name; ///< As typed on a command line.
    QString title;
    QString manualTitle;
};

/// One row of a device's catalog.
struct PointSpec {
    QString name;   ///< `target-load`
    QString number; ///< The numeric form, `105`; may be empty.
    QString family; ///< `set`, for a point that every numbered block of that name has.
    QString title;
    QString manualTitle; ///< The manual's own term, where the manual is not in English.
    QString group;       ///< The heading that it stands under.
    QString unit;
    QString note; ///< Anything a user should know, assumptions included.
    Form form = Form::Number;
    /// Empty where each device reports its own; a write then follows the present value's.
    std::optional<int> decimals = 0;
    std::optional<Decimal> minimum;
    std::optional<Decimal> maximum;
    std::vector<Choice> choices;
    Access access = Access::ReadOnly;
    Role role = Role::Live;
    Storage storage = Storage::Ram;
    bool unlisted = false; ///< Nothing says what it means; writing needs its own consent.
    bool labelled = false; ///< Its name and scale come from the user's label file.
    bool alias = false;    ///< Another view of data that other points hold. Not backed up.
    QString upperLimit;    ///< For a lower limit: the name of its upper one, in the same block.
    int stopMask = 0; ///< Bits of a motion point that stop the axis; never cleared for the user.

    // Where the driver finds it. Core gives these no meaning, except that ranges stay in one area.
    int area = 0;
    int code = 0;
    int part = 0;

    /// How a label turns raw words into this point's value; empty for other points. Backups keep
    /// it.
    QString coding;
    /// Puts a number into words where `choices` cannot: a code of an open list, a signed mask.
    QString (*meaning)(qint64 number) = nullptr;
    /// For a motion signal: setting it makes the machine act, so it gets a hold-to-run button.
    /// Other signals only choose what the machine then does.
    bool acts = false;
};

/// A catalog row, in one block of its family: `set3.target-load`. Cheap to copy.
class Point {
public:
    explicit Point(std::shared_ptr<const PointSpec> spec, int block = 0)
        : spec_(std::move(spec)), block_(block) {}
    explicit Point(PointSpec spec, int block = 0)
        : Point(std::make_shared<const PointSpec>(std::move(spec)), block) {}

    const PointSpec& spec() const { return *spec_; }
    const PointSpec* operator->() const { return spec_.get(); }
    int block() const { return block_; }

    /// `set3`, or empty outside any family.
    QString blockName() const;
    /// `set3.target-load`
    QString name() const { return sibling(spec_->name); }
    /// `set3.105`, or the name where there is no numeric form.
    QString number() const { return spec_->number.isEmpty() ? name() : sibling(spec_->number); }
    /// The full name of another point in the same block.
    QString sibling(const QString& localName) const;

private:
    std::shared_ptr<const PointSpec> spec_;
    int block_;
};

using Points = std::vector<Point>;

/// Reads what a user typed for a point: a number, `0x…`, on or off, a choice's name, or text.
Result<Value> parseValue(const PointSpec& spec, const QString& text,
                         DecimalMark mark = DecimalMark::Point);

/// The value scaled to the point's decimals, or why it does not fit. Never rounds or clamps.
/// `present` gives the decimals of a point whose device reports them.
Result<Value> fitValue(const PointSpec& spec, const Value& value,
                       const std::optional<Value>& present = {});

/// What a choice, flag, bit field or code means in words; empty for a plain number.
QString meaningOf(const PointSpec& spec, const Value& value);

/// `12.34 kN`, `4 (Range load detection)`.
QString describeValue(const PointSpec& spec, const Value& value);

} // namespace fb
