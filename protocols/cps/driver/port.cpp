#include "protocols/cps/driver/port.h"

#include "protocols/cps/codec/dynamic_frame.h"
#include "protocols/cps/codec/signal_bits.h"

namespace fb::cps {

using namespace std::chrono_literals;

Port::Port(std::unique_ptr<fieldbus::ImageLink> link, const PortSettings& settings)
    : link_(std::move(link)),
      settings_(settings), images_{QByteArray(settings.layout.bytes(), '\0'),
                                   QByteArray(settings.layout.bytes(), '\0')} {}

void Port::note(const fieldbus::Images& seen) {
    const CycleBits& bits = cycleBits(settings_.layout.model);
    const quint32 before = longAt(images_.in, 0);
    const quint32 now = longAt(seen.in, 0);
    if ((before & ~now & bits.run) != 0)
        judgedAt_ = *(unjudgedSince_ = Clock::now());
    if ((now & ~before & bits.judged()) != 0)
        judgedAt_ = Clock::now();
    if ((now & bits.judged()) != 0)
        unjudgedSince_.reset();
    images_.in = seen.in;
    if (!seen.out.isEmpty())
        images_.out = seen.out;
    log_->add(images_);
}

Status Port::sample(const Job& job) {
    constexpr int mostReads = 8;
    QByteArray before = images_.out;
    for (int read = 0; read < mostReads; ++read) {
        FB_ASSIGN(const fieldbus::Images seen, link_->sample(job));
        seesOutput_ = !seen.out.isEmpty();
        note(seen);
        if (std::exchange(before, images_.out) == images_.out)
            break;
    }
    return {};
}

Status Port::poll(const Job& job) {
    FB_ASSIGN(const fieldbus::Images seen, link_->poll(job));
    note(seen);
    return {};
}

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
    return std::ranges::any_of(std::array{images_.out, images_.in}, [&](const QByteArray& image) {
        return layout.isStatic ? hasStrobe(image) : isValid(layout.model, layout.dataOf(image));
    });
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

Status Port::claim(const Job& job) {
    if (claimed_ && link_->ownsOutputs())
        return {};
    const bool wasClaimed = std::exchange(claimed_, false);
    FB_TRY(link_->checkUnowned(job));
    FB_TRY(sample(job));
    if (!wasClaimed || !isOurs())
        FB_TRY(listenForOthers(job));
    const quint32 moving = cycleBits(settings_.layout.model).moving;
    if (link_->willTakeOutputs() && (longAt(images_.out, 0) & moving & ~ourPins_) != 0)
        return fail(Cause::Refused,
                    Tr::tr("An earlier master left a signal on that can move the axis."),
                    Tr::tr("Opening cyclic I/O would send it again. Clear that PIN signal first."));
    written_ = attempted_ = images_.out;
    claimed_ = true;
    return {};
}

Status Port::put(const QByteArray& image, qsizetype from, qsizetype size, bool repeatable,
                 const Job& job) {
    const QByteArray changed = QByteArray(images_.out).replace(from, size, image.mid(from, size));
    // The PIN word can be written without a claim, which makes the handshake words no more ours.
    const bool isPinWord = from == 0;
    if (isPinWord)
        ourPins_ = (ourPins_ | ~longAt(images_.out, 0)) & longAt(changed, 0);
    else
        attempted_ = changed;
    if (isPinWord || !repeatable)
        ++changesSent_;
    FB_TRY(link_->write({changed, from, size, repeatable}, job));
    if (!isPinWord)
        written_ = changed;
    images_.out = changed;
    log_->add(images_);
    return {};
}

Status Port::checkUndisturbed(const Job& job) {
    if (link_->ownsOutputs())
        return {};
    FB_TRY(sample(job));
    if (isOurs())
        return {};
    claimed_ = false;
    written_.clear();
    noteRival();
    return fail(Cause::Mismatch,
                Tr::tr("Stopped: our words were overwritten by another master or a PLC program."),
                Tr::tr("Stop the program that writes them, or watch it with role=monitor. A "
                       "controller that has just restarted looks the same."));
}

Result<bool> Port::waitFor(const Condition& condition, const Job& job) {
    // An answer that takes this long may not be coming because our request is gone.
    constexpr auto suspicion = 50ms;
    const auto start = Clock::now();
    for (auto nextCheck = start + suspicion;;) {
        const auto waited = Clock::now() - start;
        FB_TRY(poll(job));
        if (claimed_ && !isOurs())
            FB_TRY(checkUndisturbed(job));
        if (condition(images_.in))
            return true;
        if (claimed_ && (Clock::now() > nextCheck || waited > settings_.timeout)) {
            FB_TRY(checkUndisturbed(job));
            nextCheck = Clock::now() + suspicion;
        }
        if (waited > settings_.timeout)
            return condition(images_.in);
        if (!link_->ownsOutputs())
            FB_TRY(job.sleep(std::clamp<Microseconds>(
                std::chrono::duration_cast<Microseconds>(waited / 8), 300us, 5ms)));
    }
}

Status Port::awaitResults(const Job& job) const {
    return job.sleepUntil(judgedAt_ + resultDelay + 2ms);
}

} // namespace fb::cps
