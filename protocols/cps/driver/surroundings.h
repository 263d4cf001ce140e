#pragma once

#include "protocols/cps/codec/layout.h"

namespace fb {
class Turn;
}

namespace fb::cps {

/// What a master knows beyond its own image: the address that it was given, the connection under
/// it, and the other copies of Fieldbench on this computer.
class Surroundings {
public:
    Surroundings(DeviceAddress address, Conversation conversation);
    ~Surroundings();
    Q_DISABLE_COPY_MOVE(Surroundings)

    /// See `Link::openings`.
    int openings() const { return conversation_.link().openings(); }
    /// Behind a PLC, a controller can be swapped while the connection stays.
    bool isBehindPlc() const;
    /// Whether the PIN and POUT words lie apart from the data words, which then begin at the same
    /// place in the standard and the 4× modes.
    bool splitsImage() const;
    /// The same link for an image of another size. Null if that does not fit the address's areas.
    std::unique_ptr<fieldbus::ImageLink> linkFor(const Layout& layout) const;

    /// The address with these `name=value&…` options changed.
    QString addressWith(const QString& options) const;
    /// The refusal of a controller that turned out to be `found`.
    Error mismatch(const Layout& found) const;

    /// The turn at this controller's handshake.
    Turn& turn();

private:
    QString addressFor(const Layout& found) const;

    DeviceAddress address_;
    Conversation conversation_;
    std::unique_ptr<Turn> turn_;
};

} // namespace fb::cps
