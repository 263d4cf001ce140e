#pragma once

#include "protocols/cps/driver/port.h"

namespace fb::cps {

/// Bank switching and strobes of the static system, on a port that has been claimed.
///
/// Static data has no checksum and names no item. The only proof that the controller has seen our
/// words, or that its words are those of a bank, is its echo of the bank number and the strobe. So
/// every step changes one of those and waits for the echo.
class StaticHandshake {
public:
    explicit StaticHandshake(Port& port) : port_(port) {}

    /// Chooses a bank, and looks at the image at least once, until it is answered.
    Status select(int bank, const Job& job);
    /// Has the chosen bank take in the slots of `image`.
    Status strobeIn(const QByteArray& image, const Job& job);
    /// Leaves the bank that was chosen before, which a PLC may be reading.
    Status release(const Job& job);

private:
    Status signal(int bank, bool strobe, const Job& job);

    Port& port_;
    std::optional<int> home_;
};

} // namespace fb::cps
