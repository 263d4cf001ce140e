// How a port tells its own words from another master's.

#include "core/link/log.h"
#include "protocols/cps/codec/dynamic_frame.h"
#include "protocols/cps/codec/signal_bits.h"
#include "protocols/cps/driver/port.h"

namespace fb::cps {

using namespace std::chrono_literals;

QByteArrayView Port::handshakeOf(const QByteArray& image) const {
    const Layout& layout = settings_.layout;
    constexpr qsizetype bankByte = 3;
    return layout.isStatic ? QByteArrayView(image).sliced(bankByte) : layout.dataOf(image);
}

bool Port::isOurs() const {
    return !written_.isEmpty() && (handshakeOf(images_.out) == handshakeOf(written_) ||
                                   handshakeOf(images_.out) == handshakeOf(attempted_));
}

bool Port::isBusy() const {
    const Layout& layout = settings_.layout;
    if (layout.isStatic)
        return hasStrobe(images_.out) || hasStrobe(images_.in);
    // A static controller's data may have any bit set.
    const QByteArrayView reply = layout.dataOf(images_.in);
    return isValid(layout.model, layout.dataOf(images_.out)) ||
           (isValid(layout.model, reply) && isSound(reply));
}

void Port::noteRival() {
    // A restart leaves zeros, and among them whatever we have written since.
    for (qsizetype i = images_.out.size() - handshakeOf(images_.out).size(); i < images_.out.size();
         ++i)
        if (images_.out[i] != 0 && (attempted_.isEmpty() || images_.out[i] != attempted_[i]))
            rivalUntil_ = Clock::now() + 20s;
}

Status Port::listenForOthers(const Job& job) {
    const QByteArray first = images_.out;
    const bool mayBeBusy = settings_.takeOver || isOurs() || link_->succeedsKilledCopy();
    const QString another = Tr::tr("Another master, such as a PLC, is using the handshake.");
    const QString advice = Tr::tr("Two masters would corrupt each other's data. Stop the other "
                                  "one, or watch it with role=monitor.");
    bool busy = isBusy();
    if (busy && !mayBeBusy)
        noteRival();
    for (const auto until = Clock::now() + settings_.listen; Clock::now() < until;) {
        FB_TRY(job.sleep(5ms));
        FB_TRY(sample(job));
        if (handshakeOf(images_.out) != handshakeOf(first)) {
            noteRival();
            return fail(Cause::Refused, another, advice);
        }
        busy = busy || isBusy();
    }
    if (busy && !mayBeBusy)
        return fail(Cause::Refused, another,
                    advice + u' ' +
                        Tr::tr("If a program that has ended left its request behind, add "
                               "takeover=yes to the address once."));
    if (Clock::now() < rivalUntil_)
        return fail(Cause::Refused,
                    Tr::tr("Another master has used the handshake within the last 20 s."), advice);
    return {};
}

Status Port::checkUndisturbed(const Job& job) {
    if (link_->ownsOutputs())
        return {};
    FB_TRY(sample(job));
    return checkStillOurs();
}

Status Port::checkStillOurs() {
    if (isOurs())
        return {};
    qCInfo(driverLog) << "CPS: our words were overwritten with" << images_.out.toHex(' ');
    hold_ = Hold::None;
    beginEra();
    written_.clear();
    noteRival();
    QString advice = Tr::tr("Stop the program that writes them, or watch it with role=monitor. A "
                            "controller that has just restarted looks the same.");
    if (link_->writesWholeImage() && images_.out.count('\0') == images_.out.size())
        advice +=
            u' ' + Tr::tr("So does an adapter that shows its outputs only as zeros. Our write "
                          "has then cleared the PIN signals: check STOP.");
    return fail(Cause::Mismatch,
                Tr::tr("Stopped: our words were overwritten by another master or a PLC program."),
                advice);
}

} // namespace fb::cps
