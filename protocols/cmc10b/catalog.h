#pragma once

#include "core/device/verified_labels.h"
#include "protocols/cmc10b/setup/configuration.h"
#include "protocols/cmc10b/setup/setup_map.h"

namespace fb::cmc10b {

enum Area { ControlArea, DataArea, DetailArea, SetupArea, UndocumentedArea, LocalArea };

/// Where a point's word is.
struct WordAt {
    int sub = 0; ///< 0 for the converter, else the local station.
    int address = 0;
};
WordAt wordOf(const Point& point);

/// A buffer word under the name, scale and unit of its item. `index` counts from 0.
Point itemPoint(int index, const Item& item);

/// The documented words, the setup as far as a map places it, and any word by its number.
class ConverterCatalog final : public Catalog, public VerifiableLabels {
public:
    /// `labels` gives buffer words their names and scales.
    explicit ConverterCatalog(const SetupMap& map, const Items& labels = {});
    /// The same for the converter at `address`, against which the labels can be verified.
    ConverterCatalog(const SetupMap& map, const Configuration& labels, DeviceAddress address);

    const SetupMap& map() const { return map_; }
    /// The point for a number. A setup word comes as a bare, read-only word.
    Point word(int sub, int address) const;
    Points words(int first, int count) const;
    /// Only for a setting that the map has.
    Point setting(Setting setting, int number) const;

    /// Leaves out the buffer: its words belong to the local stations.
    Points settings() const override;
    QStringList omissions() const override;
    /// Those of the folders and items; an item's stands under its buffer word too.
    QMap<QString, QString> givenNames(const QJsonObject& settings) const override;

    QString doubtAbout(const Points& points) const override;
    /// For when the setup is about to change.
    Status forgetVerification() const;

protected:
    Result<Point> findUnlisted(const QString& name) const override;
    Result<Points> range(const Point& first, const Point& last) const override;

private:
    SetupMap map_;
    Configuration labels_;
    std::optional<DeviceAddress> address_;
};

/// Only for the catalog of a CMC10B.
const ConverterCatalog& converterCatalog(const Catalog& catalog);

} // namespace fb::cmc10b
