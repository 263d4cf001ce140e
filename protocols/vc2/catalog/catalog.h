#pragma once

// A drive's words as points: bare addresses, the manual's signals, and what a label file describes.

#include "core/device/verified_labels.h"
#include "core/device/write_plan.h"
#include "protocols/vc2/catalog/labels.h"
#include "protocols/vc2/catalog/signals.h"

namespace fb::vc2 {

/// Raw words, and X bits, by address.
using Words = std::map<Address, quint16>;

Span spanOf(const Point& point);
Coding codingOf(const Point& point);
/// Puts the raw words that stand for a point's value into `words`, or says why none do.
Status putWords(const Point& point, const Value& value, Words& words);
/// Nothing unless `words` has every word of the point.
std::optional<Value> valueIn(const Words& words, const Point& point);

/// Lists the signals and the labelled words, and finds every other address as a bare word.
class DriveCatalog final : public Catalog, public VerifiableLabels {
public:
    /// `curves` are the ranges of the P area that a full backup holds.
    DriveCatalog(DriveType type, Labels labels, std::vector<Span> curves = {});

    DriveType type() const { return type_; }
    const Labels& labels() const { return labels_; }
    Status checkHas(Area area) const;

    /// The signal, label or bare word that covers an address.
    Point pointAt(Address address) const;
    /// The points that cover a span; a 32-bit label counts once.
    Points pointsIn(Span span) const;
    /// Raw words as the values of the points that cover them, so that labels' rules apply to them.
    /// The other half of a 32-bit label is taken from `others`, and must be there.
    Result<Assignments> assignmentsOf(const Words& words, const Words& others = {}) const;

    Points settings() const override;
    QStringList omissions() const override;
    bool growsWithUse() const override { return hasCurves(type_); }
    bool joinsBackup(const Point& point) const override;
    QStringList omissionsBeside(const Points& held) const override;
    void recode(Snapshot& snapshot) const override;
    /// Names the labels whose width is unproven, and the label file's unknown columns.
    QString doubtAbout(const Points& points) const override;

protected:
    Result<Point> findUnlisted(const QString& name) const override;
    Result<Points> range(const Point& first, const Point& last) const override;

private:
    DriveType type_;
    Labels labels_;
    std::vector<Span> curves_;
    std::map<Address, Point> listed_;
};

/// Only for the catalog of a VC II device.
inline const DriveCatalog& driveCatalog(const Catalog& catalog) {
    return dynamic_cast<const DriveCatalog&>(catalog);
}

} // namespace fb::vc2
