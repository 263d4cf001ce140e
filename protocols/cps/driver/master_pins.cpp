// How a master sets and clears PIN signals. They share one word, so each write carries them all.

#include "protocols/cps/codec/signal_bits.h"
#include "protocols/cps/driver/master.h"

namespace fb::cps {
namespace {

/// Whether a signal that someone else set, and that we take for a harmless one to clear, could be
/// the STOP of the other kind.
bool mayBeOthersStop(Model model, quint32 pins, quint32 pout) {
    if (model == Model::NutRunner)
        return (pins & cycleBits(Model::Press).stop) != 0;
    // A jog must not wait for a proof, so this goes by what a stopped nut runner would show.
    const CycleBits& other = cycleBits(Model::NutRunner);
    return (pins & other.stop) != 0 && (pout & (other.readyControl | other.alarm)) != 0 &&
           (pout & (other.run | other.readyRun)) == 0;
}

} // namespace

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

/// Ending a motion waits for no other master, no other copy and no handshake.
Status Master::clearPins(quint32 mask, const Job& job) {
    FB_TRY(port_.link().checkUnowned(job));
    if (!port_.link().ownsOutputs())
        FB_TRY(port_.sample(job));
    const quint32 others = longAt(port_.images().out, 0) & mask & ~port_.ourPins();
    if ((!isProven() || proof_.kindIsWeak) &&
        mayBeOthersStop(layout().model, others, longAt(port_.images().in, 0)))
        FB_TRY(holding(job, [&] { return confirmProof(job); }));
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
    if (isProven() && !proof_.kindIsWeak)
        return putPins(mask, bits, true, job);
    // While the probe stands in the image, a reconnection does not call the proof into doubt.
    return holding(job, [&]() -> Status {
        FB_TRY(confirmProof(job));
        FB_TRY(probe(job));
        FB_TRY(lookAgain());
        return port_.seesOutput() && isInPlace() ? Status() : putPins(mask, bits, true, job);
    });
}

/// Anything else also needs a link that has just been seen to work both ways. The handshake is
/// given back first, so that nothing holds up the release.
Status Master::raisePins(quint32 mask, quint32 bits, const Job& job) {
    FB_TRY(holding(job, [&] { return confirmProof(job).and_then([&] { return probe(job); }); }));
    if ((bits & mask & cycleBits(layout().model).start) != 0)
        FB_TRY(awaitProgram(job));
    if (!port_.link().ownsOutputs())
        FB_TRY(port_.sample(job));
    return isProven() ? putPins(mask, bits, false, job) : fail(port_.cutOff());
}

Status Master::setPins(quint32 mask, quint32 bits, const Job& job) {
    const CycleBits& known = cycleBits(layout().model);
    const bool onlyEnds = (bits & mask & ~known.stop) == 0 && (mask & known.stop & ~bits) == 0;
    if (onlyEnds && (bits & mask) == 0) {
        Status cleared = keepingPromise(
            [&] { return againIfCutOff(true, [&] { return clearPins(mask, job); }); });
        endTurn();
        return cleared;
    }
    return exclusively(job, [&] {
        return keepingPromise([&] {
            return againIfCutOff(onlyEnds, [&] {
                return onlyEnds ? setStop(mask, bits, job) : raisePins(mask, bits, job);
            });
        });
    });
}

} // namespace fb::cps
