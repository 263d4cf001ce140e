#include "protocols/cps/driver/static_handshake.h"

#include "protocols/cps/codec/signal_bits.h"

namespace fb::cps {

Status StaticHandshake::signal(int bank, bool strobe, const Job& job) {
    constexpr qsizetype bankWordOffset = 2;
    QByteArray image = port_.images().out;
    if (!home_)
        home_ = bankOf(image);
    putBank(image, bank, strobe);
    // Data that may or may not have arrived is set too, or it would pass for another master's.
    const qsizetype size = port_.isInDoubt() ? image.size() - bankWordOffset : 2;
    if (image != port_.images().out || port_.isInDoubt())
        FB_TRY(port_.put(image, bankWordOffset, size, !strobe, job));
    const auto echoed = [&](const QByteArray& in) {
        return bankOf(in) == bank && hasStrobe(in) == strobe;
    };
    FB_ASSIGN(const bool answered, port_.waitFor(echoed, job));
    return answered ? Status() : fail(silentController(port_.settings().timeout));
}

Status StaticHandshake::select(int bank, const Job& job) {
    // A strobe that was left on would take the old data into the new bank.
    if (hasStrobe(port_.images().out))
        FB_TRY(signal(bankOf(port_.images().out), false, job));
    return signal(bank, false, job);
}

/// Press 7.5.3. The data stays in place afterwards, which covers its hold time.
Status StaticHandshake::strobeIn(const QByteArray& image, const Job& job) {
    const int bank = bankOf(image);
    FB_TRY(port_.put(image, port_.settings().layout.dataOffset(),
                     port_.settings().layout.dataBytes(), true, job));
    // The bank's echo must follow the data, to show that the data has crossed the bus too.
    FB_TRY(signal(bank ^ 1, false, job));
    FB_TRY(signal(bank, false, job));
    // A card that has cleared its outputs since still echoes banks, and would take in zeros.
    FB_TRY(port_.checkUndisturbed(job));
    FB_TRY(job.check());
    const Job uninterrupted;
    FB_TRY(signal(bank, true, uninterrupted));
    return signal(bank, false, uninterrupted);
}

Status StaticHandshake::release(const Job& job) {
    const Status released = home_ ? select(*home_, job) : Status();
    home_.reset();
    return released;
}

} // namespace fb::cps
