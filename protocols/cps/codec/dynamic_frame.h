#pragma once

// The data words of the dynamic system: words 2 to 5, or 4 to 19 in the 4× extension. A frame is
// those 8 or 32 bytes, and its size tells which.

#include "protocols/cps/codec/item.h"

namespace fb::cps {

enum ErrorCode {
    OtherError = 252,
    ItemError = 253,   ///< In a standard frame: no such work position or spindle.
    FormatError = 254, ///< In a standard frame: no such data code.
    ChecksumError = 255,
};

/// An item in a frame.
struct Slot {
    Entry entry;
    int index = 0;
    qsizetype codeOffset = 0;
    qsizetype dataOffset = 0;
};

struct Message {
    bool write = false;
    bool knownFormat = true; ///< Whether the whole code of a 4× frame is one that exists.
    std::vector<Slot> used;
};

/// The entries must fit one frame, as `packFrames` makes them.
QByteArray encodeRequest(const Layout& layout, bool write, const Entries& entries);
/// What a master sends while it asks for nothing: zeros, which lack VALID in any byte order.
QByteArray idleFrame(const Layout& layout);
/// The same between two requests of one job. It is not all zeros, as a restarted card's words are.
QByteArray pauseFrame(const Layout& layout);
/// Takes any bytes of the right size. A standard error reply has lost its item.
Message decodeFrame(const Layout& layout, QByteArrayView frame);

/// Deals items out to the fewest frames, by their index.
std::vector<std::vector<size_t>> packFrames(const Layout& layout, const Items& items);

// None of these allocates.
bool isValid(Model model, QByteArrayView frame);
/// Whether it is in the nut runner's second 4× format, also where an error code has taken the whole
/// code's place.
bool isProgramFrame(Model model, QByteArrayView frame);
int storedChecksum(QByteArrayView frame);
int rightChecksum(QByteArrayView frame);
inline bool isSound(QByteArrayView frame) {
    return storedChecksum(frame) == rightChecksum(frame);
}
/// The error code of a reply, or 0.
int errorOf(QByteArrayView reply);
/// Whether it holds one of the manuals' error codes, and not just some sign of an error.
bool hasErrorCode(QByteArrayView reply);
/// Whether a standard reply has the control bits of a refused write, and none that must be 0.
bool refusesWrite(Model model, QByteArrayView reply);
/// Whether it refuses the read of a program's value. That is how a master learns which parameter
/// numbers exist, and so no fault.
bool deniesParameter(Model model, QByteArrayView reply);
/// Whether a 4× reply blames this slot.
bool isBlamed(QByteArrayView reply, int slot);
/// Whether a reply repeats what says which items were asked for, and how.
bool echoes(QByteArrayView request, QByteArrayView reply);

/// Whether an old reply would pass for the answer to `request`, as it is or with only its first
/// words overwritten. It does if the two heads have the same sum, as table + 1 with code - 1 has.
bool couldPassFor(const QByteArray& request, QByteArrayView old);

/// With VALID set, and the checksum as it was.
QByteArray withValid(Model model, QByteArray frame);
QByteArray sealed(QByteArray frame);
/// With a checksum that is off by one.
QByteArray spoiled(const QByteArray& frame);
/// With the two words of each 32 bits exchanged.
QByteArray swappedWords(QByteArrayView frame);
QByteArray refusalTo(QByteArray request, ErrorCode error, int blamedSlots = 0);
/// Sections 4 and 6.6 of the press's manual, in plain words.
Error explainError(bool wide, int code);

} // namespace fb::cps
