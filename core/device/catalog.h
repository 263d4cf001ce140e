#pragma once

#include "core/value/point.h"

#include <QHash>
#include <QMap>
#include <QStringList>

#include <functional>

class QJsonObject;

namespace fb {

struct Snapshot;

/// Gives a point's value by its full name, where it is known.
using ValueLookup = std::function<std::optional<Value>(const QString& name)>;

/// A lower limit that lies above its upper one.
struct CrossedLimits {
    QString lower;
    QString upper;
    QString message;
};

std::optional<CrossedLimits> crossedLimits(const Point& lower, const ValueLookup& valueOf);

/// The points of a device, found by name or by numeric form, in any letter case. Immutable.
class Catalog {
public:
    explicit Catalog(Points points);
    virtual ~Catalog() = default;

    const Points& points() const { return points_; }

    Result<Point> find(const QString& name) const;
    /// For a name that a user typed: the error says what was probably meant, which is slow.
    Result<Point> findTyped(const QString& name) const;
    /// `1001-1868` as `1001..1868`. Anything else stays as it is, as does a name with a hyphen.
    QString withDots(const QString& expression) const;

    /// Resolves one name, a range `A..B`, a whole block (`set3`) or a range of blocks.
    Result<Points> expand(const QString& typed) const;
    /// Resolves several expressions, each of which may be a list with commas.
    Result<Points> expandAll(const QStringList& expressions) const;

    /// What a backup holds: every readable setting, identity and communication point.
    virtual Points settings() const;
    /// What a backup cannot hold, in words.
    virtual QStringList omissions() const { return {}; }

    /// Restates entries that were made with other labels in this catalog's terms, where that is
    /// exact.
    virtual void recode(Snapshot& /*snapshot*/) const {}

    /// Whether there are settings beyond `settings()` that join a backup once the user has worked
    /// with them, and which.
    virtual bool growsWithUse() const { return false; }
    virtual bool joinsBackup(const Point& /*point*/) const { return false; }
    /// What is left out by a backup or a comparison that holds these points.
    virtual QStringList omissionsBeside(const Points& /*held*/) const { return omissions(); }
    /// The names that the user gave in the kind's own way, in a file or in a project's `settings`
    /// for the device: see `BlockNames`.
    virtual QMap<QString, QString> givenNames(const QJsonObject& /*settings*/) const { return {}; }

protected:
    /// For points too many to list, such as every word of a memory. `name` is in lower case.
    virtual Result<Point> findUnlisted(const QString& name) const;
    /// By default, the listed points from `first` to `last` that are no aliases.
    virtual Result<Points> range(const Point& first, const Point& last) const;

private:
    Points blocks(const QString& first, const QString& last) const;

    Points points_;
    QHash<QString, size_t> index_;
};

} // namespace fb
