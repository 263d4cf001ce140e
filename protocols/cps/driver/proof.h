#pragma once

// Shows by reads which controller is there. Every request here is harmless to both kinds, in every
// mode and in either byte order: none has WRITE or the strobe, and byte 9 of a 4× frame, which is
// the press's judge table but the nut runner's write flag, is always 0.

#include "core/value/identification.h"
#include "protocols/cps/catalog/banks.h"
#include "protocols/cps/driver/route.h"

namespace fb::cps {

class DynamicHandshake;
class Port;
class StaticHandshake;

struct Proof {
    Layout found; ///< The kind and mode that answered. They may not be those of the address.
    Identification unit;
    int version = 0; ///< As code 64 has it; 0 if it is not known.
    /// A static image whose size no bank has shown, where not all banks were looked at.
    bool banksLeftOut = false;

    bool fits(const Layout& layout) const {
        return found.model == layout.model && found.mode() == layout.mode();
    }
    /// Fails if the firmware is older than the manuals allow for this mode.
    Status checkHasMode() const;
    /// Fails if it is too old for READ_TBL. It would give a result in place of each table.
    Status checkReadsTables() const;
};

/// Fills in the firmware and the serial number, from what could be read of codes 64 and 67 to 69.
void noteUnit(Proof& proof, const std::map<int, qint32>& codes);

/// Five exchanges in the standard mode, and one or two in 4×; more only if the answers leave the
/// kind open.
Result<Proof> proveDynamic(DynamicHandshake& handshake, const Job& job);

/// Whether the words that only a 4× frame has hold something that is no such frame.
bool mayCoverNeighbour(Port& port);
/// Shows that a 4× controller is there while writing only as far as a standard image reaches. The
/// words beyond may be another station's outputs.
Status checkRefusesShortFrame(Port& port, const Job& job);

/// Proves the mode by how the image follows the bank signals. Nothing tells the kind.
Result<Proof> proveStatic(Port& port, StaticHandshake& handshake, const Banks& banks,
                          bool everyBank, const Job& job);

/// For a controller that does not answer `port`'s mode: the one that it does answer, if any.
std::optional<Layout> searchMode(const Port& port, const Job& job);

} // namespace fb::cps
