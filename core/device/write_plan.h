#pragma once

#include "core/value/point.h"

#include <tuple>

#include <QStringList>

namespace fb {

class Catalog;

/// A value that the user wants a point to have.
struct Assignment {
    Point point;
    Value value;
    bool force = false; ///< It is sent even where the point already holds it.

    /// `auto [point, value] = assignment` leaves `force` out.
    template <size_t Index>
    auto& get() {
        return std::get<Index>(std::tie(point, value));
    }
    template <size_t Index>
    const auto& get() const {
        return std::get<Index>(std::tie(point, value));
    }
};

using Assignments = std::vector<Assignment>;

/// The point of each assignment or change.
template <typename Entries>
Points pointsOf(const Entries& entries) {
    Points points;
    points.reserve(entries.size());
    for (const auto& entry : entries)
        points.push_back(entry.point);
    return points;
}

/// Reads `POINT=VALUE` words. A range takes one value for all its points.
Result<Assignments> parseAssignments(const Catalog& catalog, const QStringList& words);

/// What the user chose, and consented to, for one write.
struct WriteOptions {
    bool persist = false;       ///< Flash, where there is a choice.
    bool evenIfEqual = false;   ///< Flash cannot be read, so it may differ where RAM does not.
    bool allowMotion = false;   ///< Motion points may be planned; sending needs the second arming.
    bool allowUnlisted = false; ///< Points that nothing describes may be planned.
    QString purpose = "write";  ///< For the audit trail: `write`, `restore`, `undo`, `send`.
    QString reason;             ///< For the audit trail: why, in the user's words.
};

/// One planned write.
struct Change {
    Point point;
    std::optional<Value> before; ///< Empty where it cannot be read.
    Value after;                 ///< Scaled to the decimals that the device keeps.
    bool toFlash = false;
    bool forced = false; ///< See `Assignment::force`.
};

using Changes = std::vector<Change>;

struct WritePlan {
    QString address; ///< The only device that it may be sent to.
    Changes changes;
    size_t unchanged = 0; ///< Points that already hold their value, and are left alone.
    QStringList warnings;
    QString purpose;
    QByteArray frame;     ///< For a frame that the user built: it is sent as it is.
    QString serialNumber; ///< Of the unit that it was made for, where the device has one.
    QString reason;       ///< See `WriteOptions::reason`.
};

enum class Outcome {
    NotSent,
    Verified,
    Unverified, ///< Sent, but it cannot be read back.
    Refused,
    Mismatch, ///< Read back as something else.
    Unknown,  ///< It may have been written; the link failed before that could be checked.
};

/// `verified`, `not-sent`, …: the spelling in JSON and in the audit trail.
QString outcomeName(Outcome outcome);
Outcome outcomeNamed(const QString& name);
QString outcomeTitle(Outcome outcome);
QString storageTitle(bool toFlash);

struct ChangeReport {
    Change change;
    Outcome outcome = Outcome::NotSent;
    std::optional<Value> readBack;
};

/// What became of each change of a plan.
struct WriteReport {
    std::vector<ChangeReport> changes;
    std::optional<Error> error; ///< Why it stopped, if it did.
    QByteArray reply;           ///< To `WritePlan::frame`.

    size_t count(Outcome outcome) const;
    /// Whether the device may now hold anything else than before.
    bool touchedDevice() const;
    /// "3 written and verified, 2 not sent."
    QString summary() const;
};

} // namespace fb

namespace std {

template <>
struct tuple_size<fb::Assignment> : integral_constant<size_t, 2> {};
template <size_t Index>
struct tuple_element<Index, fb::Assignment> : tuple_element<Index, tuple<fb::Point, fb::Value>> {};

} // namespace std
