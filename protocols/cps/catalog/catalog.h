#pragma once

// The points of a controller. In the static modes, only those that the user's bank file assigns.

#include "core/device/verified_labels.h"
#include "protocols/cps/catalog/banks.h"
#include "protocols/cps/catalog/labels.h"
#include "protocols/cps/catalog/views.h"

namespace fb::cps {

/// The points that one address reaches, with all else that says what its image means.
class ControllerCatalog final : public Catalog, public VerifiableLabels {
public:
    struct Basis {
        Layout layout;
        Labels labels;
        Banks banks;
        /// For the static system: every point of the controller, assigned or not.
        std::shared_ptr<const Catalog> whole;
        Table labelFile; ///< What `labels` were read from.
        Table bankFile;
    };

    static Result<std::shared_ptr<const ControllerCatalog>> of(const DeviceAddress& address);
    ControllerCatalog(const Catalog& reached, Basis basis);

    const Layout& layout() const { return basis_.layout; }
    const Labels& labels() const { return basis_.labels; }
    const Banks& banks() const { return basis_.banks; }
    const Table& labelFile() const { return basis_.labelFile; }
    const Table& bankFile() const { return basis_.bankFile; }
    const Catalog& whole() const { return basis_.whole ? *basis_.whole : *this; }

    /// The point that is exactly this item, if the controller has one.
    std::optional<Point> pointAt(const Item& item) const;
    /// `12.34 kN`, with a branch condition or control code in words.
    QString describe(const Point& point, const Value& value) const;

    Points settings() const override;
    QStringList omissions() const override;
    /// A program's value is the same 32 bits whatever its label, so this is always exact.
    void recode(Snapshot& snapshot) const override;
    /// Names the unknown columns of the label file and the bank file.
    QString doubtAbout(const Points& points) const override;

private:
    Result<Point> findUnlisted(const QString& name) const override;
    Result<Points> range(const Point& first, const Point& last) const override;

    Basis basis_;
};

Error notAssigned(const QString& point);

/// For a catalog that is known to be a controller's. Any other ends the program.
inline std::shared_ptr<const ControllerCatalog>
controllerCatalog(const std::shared_ptr<const Catalog>& catalog) {
    return {catalog, &dynamic_cast<const ControllerCatalog&>(*catalog)};
}

} // namespace fb::cps
