#include "protocols/cps/codec/dynamic_frame.h"
#include "protocols/cps/codec/signal_bits.h"
#include "protocols/cps/explain/dissector.h"
#include "protocols/cps/explain/mistakes.h"

namespace fb::cps {

namespace {

/// Rebuilds both images from the frames, and follows the handshake in them.
class HandshakeInspector final : public Inspector {
public:
    HandshakeInspector(const Layout& layout, std::unique_ptr<fieldbus::WireDissector> wire)
        : layout_(layout), wire_(std::move(wire)) {}

    void inspect(const Frame& frame, qint64 number, std::vector<Finding>& findings) override {
        if (frame.mark == Mark::Gap || frame.mark == Mark::Doubtful)
            return forget();
        if (frame.mark != Mark::None && frame.mark != Mark::Retry) {
            ownsOutput_ = ownsOutput_ && frame.mark != Mark::Timeout;
            return;
        }
        const FrameView view = viewOf(frame);
        const Transport transport = view.transport;
        const fieldbus::Carried carried = wire_->carried(view);
        if (transport == Transport::Udp && view.overheard)
            followDatagram(frame, findings);
        else
            waitsFor_.reset();
        thinned_ = transport == Transport::Udp && !view.overheard && wire_->cyclicPort() != 0;
        mayHaveRestarted_ = mayHaveRestarted_ || frame.time - now_.time > shortestRestart;
        now_ = {frame.time, number};
        findings_ = &findings;
        if (carried.contested)
            reportTwoMasters(Tr::tr("The adapter refused a second owner of its outputs."), now_);
        if (carried.in.isEmpty() && carried.out.isEmpty())
            return;
        if (!layout_.isStatic)
            checkStanding();
        if (!carried.in.isEmpty())
            takeInput(carried.in);
        if (!carried.out.isEmpty())
            takeOutput(carried, frame.request.isEmpty() && transport == Transport::Udp);
        if (!layout_.isStatic && hasData(in_) && hasData(out_))
            followReply();
    }

private:
    static constexpr std::chrono::milliseconds shortestRestart{300};

    struct Moment {
        std::chrono::sys_time<Microseconds> time;
        qint64 frame = 0;
    };

    void forget() {
        in_ = out_ = {};
        ownsOutput_ = standing_ = sampledEarly_ = false;
        answered_.reset();
        judged_.reset();
        unconfirmed_.clear();
    }

    /// A lost datagram shows only in the next one of its direction.
    void followDatagram(const Frame& frame, std::vector<Finding>& findings) {
        const bool isRequest = frame.direction == Direction::ToDevice;
        if (wire_->cyclicPort() == 0) {
            if (std::exchange(awaitsReply_, isRequest) && isRequest)
                in_ = {};
            return;
        }
        if (waitsFor_ == frame.direction)
            std::ranges::move(std::exchange(unconfirmed_, {}), std::back_inserter(findings));
        waitsFor_ = isRequest ? Direction::FromDevice : Direction::ToDevice;
    }

    /// For a finding that rests on what the other direction last showed.
    void reportOnceConfirmed(Finding finding, const Moment& since) {
        if (thinned_)
            return;
        report(std::move(finding), since);
        if (!waitsFor_)
            return;
        unconfirmed_.push_back(std::move(findings_->back()));
        findings_->pop_back();
    }

    bool hasData(const fieldbus::ImageSlice& slice) const {
        return slice.has(layout_.dataOffset(), layout_.dataBytes());
    }
    QByteArrayView image(const fieldbus::ImageSlice& slice) const {
        return slice.view(layout_.bytes());
    }
    QByteArrayView data(const fieldbus::ImageSlice& slice) const {
        return layout_.dataOf(image(slice));
    }

    void report(Finding finding, const Moment& since) {
        if (since.frame != now_.frame)
            finding.frames.push_back(since.frame);
        finding.frames.push_back(now_.frame);
        findings_->push_back(std::move(finding));
    }

    void reportTwoMasters(const QString& message, const Moment& since) {
        report({"two-masters", message,
                Tr::tr("Let only one master write to the controller. Others may watch.")},
               since);
    }

    void takeInput(const fieldbus::ImageSlice& newer) {
        const bool known = in_.has(0, 2);
        const quint32 before = longAt(image(in_), 0);
        in_.update(newer);
        if (known && (longAt(image(in_), 0) & ~before & cycleBits(layout_.model).judged()) != 0)
            judged_ = now_;
    }

    void takeOutput(const fieldbus::Carried& carried, bool cyclic) {
        const fieldbus::ImageSlice before = out_;
        out_.update(carried.out);
        const bool changed = !hasData(before) || data(before) != data(out_);
        // A PLC or an adapter that has restarted shows only zeros.
        if (std::exchange(mayHaveRestarted_, false) && !carried.written &&
            std::ranges::all_of(image(out_), [](char byte) { return byte == 0; }))
            ownsOutput_ = false;
        if (!carried.written && changed && hasData(before) && std::exchange(ownsOutput_, false))
            reportTwoMasters(Tr::tr("The outputs do not hold what this master wrote."), asked_);
        // A cyclic packet may still be on its way while the outputs are read back.
        if (carried.written && hasData(carried.out))
            ownsOutput_ = !cyclic;
        if (layout_.isStatic)
            checkStrobe(before, carried.written);
        if (!hasData(out_) || !changed)
            return;
        asked_ = now_;
        answered_.reset();
        sampledEarly_ = false;
        if (!layout_.isStatic && hasData(carried.out))
            checkRequest(carried.written);
    }

    void checkStrobe(const fieldbus::ImageSlice& before, bool written) {
        if (!before.has(2, 2) || hasStrobe(image(before)) || !hasStrobe(image(out_)))
            return;
        const int bank = bankOf(image(out_));
        const bool atOnce = bank != bankOf(image(before));
        // Between two samples of a PLC, the bank may have been answered unseen.
        const bool sure = written && atOnce && !thinned_;
        if (!sure && (!in_.has(2, 2) || bank == bankOf(image(in_))))
            return;
        const Finding finding{
            "strobe-before-echo",
            Tr::tr("The strobe came on before bank %1 was answered.").arg(bank),
            Tr::tr("Wait until ABS_BANK_ANS equals ABS_BANK, or the data may go to "
                   "another bank.")};
        if (sure)
            report(finding, now_);
        else
            reportOnceConfirmed(finding, now_);
    }

    bool asksFor(bool (*kind)(Model, const Item&)) const {
        const Message message = decodeFrame(layout_, data(out_));
        return isValid(layout_.model, data(out_)) && !message.write &&
               std::ranges::any_of(message.used, [&](const Slot& slot) {
                   return kind(layout_.model, slot.entry.item);
               });
    }

    void checkRequest(bool written) {
        if (auto mistake = mistakeIn(layout_, data(out_), Direction::ToDevice))
            return report(std::move(*mistake), now_);
        if (!judged_ || now_.time - judged_->time >= resultDelay || !asksFor(isResult))
            return;
        // Samples cannot time 10 ms, so there only an answer of zero proves it.
        if (written)
            reportEarlyRead();
        sampledEarly_ = !written;
    }

    void reportEarlyRead() {
        report({"result-read-too-early",
                Tr::tr("A result was asked for within 10 ms of the judgement."),
                Tr::tr("Wait at least 10 ms after OK or NG, or zero may be read.")},
               *judged_);
    }

    void followReply() {
        if (answered_ || !isValid(layout_.model, data(out_)) || !isSound(data(in_)) ||
            !echoes(data(out_), data(in_)))
            return;
        answered_ = now_;
        standing_ = !asksFor(isRealTime);
        const auto answers = decodeFrame(layout_, data(in_)).used;
        if (sampledEarly_ &&
            std::ranges::all_of(answers, [](const Slot& s) { return s.entry.data == 0; }))
            reportEarlyRead();
    }

    void checkStanding() {
        constexpr Milliseconds patience{1000};
        if (answered_ && now_.time - answered_->time > patience && std::exchange(standing_, false))
            reportOnceConfirmed(
                {"valid-not-cleared", Tr::tr("VALID stays set after the request was answered."),
                 Tr::tr("Clear VALID and wait for that echo. Otherwise the old reply passes "
                        "for the next one.")},
                *answered_);
    }

    Layout layout_;
    std::unique_ptr<fieldbus::WireDissector> wire_;
    std::vector<Finding>* findings_ = nullptr;
    Moment now_;

    fieldbus::ImageSlice in_;
    fieldbus::ImageSlice out_;
    bool ownsOutput_ = false;
    bool mayHaveRestarted_ = false; ///< The link has paused since the outputs were last seen.
    Moment asked_;
    std::optional<Moment> answered_;
    bool standing_ = false;
    std::optional<Moment> judged_;
    bool sampledEarly_ = false;

    bool awaitsReply_ = false;
    bool thinned_ = false; ///< We record only cyclic packets that change, so no loss shows there.
    std::optional<Direction> waitsFor_; ///< The cyclic packet that will confirm `unconfirmed_`.
    std::vector<Finding> unconfirmed_;
};

} // namespace

std::unique_ptr<Inspector> makeHandshakeInspector(const Layout& layout,
                                                  std::unique_ptr<fieldbus::WireDissector> wire) {
    return std::make_unique<HandshakeInspector>(layout, std::move(wire));
}

} // namespace fb::cps
