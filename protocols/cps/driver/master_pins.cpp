// How a master sets and clears PIN signals. They share one word, so each write carries them all.

#include "protocols/cps/codec/signal_bits.h"
#include "protocols/cps/driver/master.h"

namespace fb::cps {

/// Whether one of these signals, which someone else set, could be the STOP of the other kind.
bool Master::mayBeOthersStop(quint32 pins) const {
    if (layout().model == Model::NutRunner)
        return (pins & cycleBits(Model::Press).stop) != 0;
    // A jog must not wait for a proof, so this goes by what a stopped nut runner would show.
    const CycleBits& other = cycleBits(Model::NutRunner);
    const quint32 shown = longAt(port_.images().in, 0);
    return (pins & other.stop) != 0 && (shown & (other.readyControl | other.alarm)) != 0 &&
           (shown & other.run) == 0;
}

/// The manuals give no timing for the ANS bits, so this waits a moment and no longer.
Status Master::awaitProgram(const Job& job) {
    const CycleBits& bits = cycleBits(layout().model);
    const quint32 chosen = longAt(port_.images().out, 0) >> bits.programShift & 0x1F;
    const auto giveUp = Clock::now() + Milliseconds(200);
    while (chosen != 0 && (longAt(port_.images().in, 0) >> bits.answerShift & 0x1F) != chosen &&
           Clock::now() < giveUp) {
        FB_TRY(job.sleep(Milliseconds(1)));
        FB_TRY(port_.poll(job));
    }
    return {};
}

QStringList Master::pinWarnings(quint32 mask) const {
    QStringList names;
    for (int bit = 0; bit < pinNames(layout().model).size(); ++bit)
        if (((port_.foreignMotion() & ~mask) >> bit & 1) != 0)
            names << pinNames(layout().model)[bit];
    if (names.isEmpty())
        return {};
    return {Tr::tr("Another master has set %1. All PIN signals are written together, and a motion "
                   "signal is never sent again, so this write clears it.")
                .arg(names.join(", "))};
}

/// The outputs must have just been sampled.
Status Master::putPins(quint32 mask, quint32 bits, bool repeatable, const Job& job) {
    if (!port_.seesOutput() && !port_.link().writesWholeImage())
        return fail(Cause::Unsupported, Tr::tr("These outputs cannot be read back."),
                    Tr::tr("Setting one signal would overwrite the others blindly."));
    FB_TRY(port_.checkKeepsSignals());
    QByteArray image = port_.images().out;
    putLong(image, 0, (longAt(image, 0) & ~mask & ~port_.foreignMotion()) | (bits & mask));
    FB_TRY(port_.put(image, 0, 2, repeatable, job));
    // On cyclic I/O, two cycles carry it to the adapter before it is read back.
    FB_TRY(port_.poll(Job()));
    return port_.poll(Job());
}

/// Ending a motion waits for no other master and no handshake.
Status Master::clearPins(quint32 mask, const Job& job) {
    FB_TRY(port_.link().checkUnowned(job));
    if (!port_.link().ownsOutputs())
        FB_TRY(port_.sample(job));
    const quint32 others = longAt(port_.images().out, 0) & mask & ~port_.ourPins();
    if (!isProven() && mayBeOthersStop(others | port_.foreignMotion()))
        FB_TRY(holding(job, [] { return Status(); }));
    return putPins(mask, 0, true, job);
}

/// STOP needs only the right kind, so on a proven controller it waits for no handshake.
Status Master::setStop(quint32 mask, quint32 bits, const Job& job) {
    const auto isInPlace = [&] { return (longAt(port_.images().out, 0) & mask) == bits; };
    const auto lookAgain = [&] {
        return port_.link().ownsOutputs() ? Status() : port_.sample(job);
    };
    FB_TRY(port_.link().checkUnowned(job));
    FB_TRY(lookAgain());
    if (isProven())
        return putPins(mask, bits, true, job);
    // The write would clear it anyway, and while it is on, some links allow no proof.
    if (port_.foreignMotion() != 0 && port_.link().writesWholeImage())
        FB_TRY(clearPins(0, job));
    // While the probe stands in the image, a reconnection does not call the proof into doubt.
    return holding(job, [&]() -> Status {
        FB_TRY(probe(job));
        FB_TRY(lookAgain());
        return port_.seesOutput() && isInPlace() ? Status() : putPins(mask, bits, true, job);
    });
}

/// Anything else also needs a link that has just been seen to work both ways. The handshake is
/// given back first, so that nothing holds up the release.
Status Master::raisePins(quint32 mask, quint32 bits, const Job& job) {
    FB_TRY(holding(job, [&] { return probe(job); }));
    if ((bits & mask & cycleBits(layout().model).start) != 0)
        FB_TRY(awaitProgram(job));
    if (!port_.link().ownsOutputs())
        FB_TRY(port_.sample(job));
    return isProven() ? putPins(mask, bits, false, job) : fail(port_.cutOff());
}

Status Master::setPins(quint32 mask, quint32 bits, const Job& job) {
    const CycleBits& known = cycleBits(layout().model);
    const bool onlyEnds = (bits & mask & ~known.stop) == 0 && (mask & known.stop & ~bits) == 0;
    const bool onlyClears = onlyEnds && (bits & mask) == 0;
    const auto setting = [&] {
        return keepingPromise([&] {
            return againIfCutOff(onlyEnds, [&] {
                return onlyClears ? clearPins(mask, job)
                       : onlyEnds ? setStop(mask, bits, job)
                                  : raisePins(mask, bits, job);
            });
        });
    };
    // A motion of ours ends without waiting for a turn. Where that would disturb another copy, we
    // have kept the turn all along.
    if (!onlyClears || (port_.ourPins() & known.moving) == 0)
        return exclusively(job, setting);
    Status cleared = setting();
    endTurn();
    return cleared;
}

} // namespace fb::cps
