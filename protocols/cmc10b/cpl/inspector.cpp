#include "protocols/cmc10b/cpl/inspector.h"

#include "core/value/bytes.h"
#include "core/value/decimal.h"
#include "core/value/tr.h"
#include "protocols/cmc10b/cpl/codes.h"
#include "protocols/cmc10b/cpl/command.h"
#include "protocols/cmc10b/cpl/envelope.h"
#include "protocols/cmc10b/words.h"

#include <map>
#include <set>

namespace fb::cmc10b {
namespace {

/// What two hex digits would mean to a program that wrote them as decimal, where that differs.
std::optional<int> meantInDecimal(int number) {
    const int tens = number >> 4;
    const int ones = number & 0xF;
    return tens >= 1 && tens <= 9 && ones <= 9 ? std::optional(tens * 10 + ones) : std::nullopt;
}

constexpr size_t mostRemembered = 10'000;

class CplInspector final : public Inspector {
public:
    void inspect(const Frame& frame, qint64 number, std::vector<Finding>& findings) override {
        if (frame.mark == Mark::Timeout)
            noteSilence();
        if (frame.mark == Mark::Gap)
            noteGap();
        if (frame.mark == Mark::Doubtful)
            forgetRequest();
        if (frame.mark == Mark::None || frame.mark == Mark::Retry ||
            frame.mark == Mark::Unexpected || frame.mark == Mark::Doubtful)
            inspectFrame(frame, number);
        findings.insert(findings.end(), found_.begin(), found_.end());
        found_.clear();
    }

    bool stillHolds(const Finding& finding) const override {
        const auto asked = finding.rule == u"station-in-decimal" && finding.station
                               ? silentLocal_.find(finding.frames.front())
                               : silentLocal_.end();
        return asked == silentLocal_.end() ||
               !(asked->second ? answeringLocal_.contains({*finding.station, *asked->second})
                               : answering_.contains(*finding.station));
    }

private:
    struct Seen {
        QByteArray bytes;
        qint64 number = 0;
        std::chrono::sys_time<Microseconds> time;
        bool silent = false; ///< It was given up.
    };

    void add(const char* rule, const QString& message, const QString& advice,
             std::optional<int> station, std::vector<qint64> frames) {
        found_.push_back({rule, message, advice, station, std::move(frames)});
    }

    void forgetRequest() {
        open_.reset();
        lastReply_.reset();
    }

    void noteGap() {
        forgetRequest();
        writeDisabled_.clear();
    }

    void inspectFrame(const Frame& frame, qint64 number) {
        const auto envelope = unseal(frame.bytes);
        const bool request = frame.direction == Direction::ToDevice;
        const Seen seen{frame.bytes, number, frame.time};
        if (frame.mark == Mark::Retry)
            lastReply_.reset(); // our own resend, whose gap counts from before that reply's date
        if (request && envelope && open_ && !open_->silent && open_->bytes == frame.bytes &&
            frame.time - open_->time < requiredGap)
            return; // a two-wire adapter's echo, in a capture that does not mark it
        if (!envelope || !envelope->isIntact()) {
            noteDamage(frame, envelope, number);
            open_.reset();
        } else if (request) {
            noteSilence();
            inspectTiming(*envelope, seen);
            inspectRequest(*envelope, seen);
            open_ = seen;
        } else {
            inspectReply(*envelope, number);
        }
        // A frame that the link skipped is dated when it was skipped, not when it came.
        lastReply_ = request || frame.mark == Mark::Unexpected ? std::nullopt : std::optional(seen);
    }

    void noteDamage(const Frame& frame, const std::optional<Envelope>& envelope, qint64 number) {
        const Error damage = damageOf(frame.bytes);
        if (!envelope) {
            if (frame.direction == Direction::ToDevice)
                add("cpl-framing", damage.message, damage.advice, {}, {number});
            return;
        }
        const int sum = -envelope->rightChecksum & 0xFF;
        QString advice = Tr::tr("Add the bytes from STX through ETX, and send the two's complement "
                                "of the low byte as two hex digits.");
        if (frame.direction == Direction::FromDevice)
            advice = damage.advice;
        else if (envelope->checksum == sum)
            advice = Tr::tr("This is the plain sum: send its two's complement.");
        else if (envelope->checksum == (~sum & 0xFF))
            advice = Tr::tr("This is the one's complement of the sum: add 1.");
        add("wrong-checksum", damage.message, advice, envelope->station, {number});
    }

    void inspectTiming(const Envelope& request, const Seen& seen) {
        // Equal times come from a hex dump, which has none.
        const auto gap = lastReply_ ? seen.time - lastReply_->time : Microseconds(0);
        if (gap > Microseconds(0) && gap < requiredGap)
            add("cpl-gap",
                Tr::tr("A request came %1 ms after a reply; the gap must be 10 ms.")
                    .arg(Decimal(gap.count() / 100, 1).toString()),
                Tr::tr("Wait at least 10 ms after each reply, or the converter can miss the "
                       "request."),
                request.station, {lastReply_->number, seen.number});
        if (open_ && open_->bytes == seen.bytes && answering_.contains(request.station))
            add("cpl-resend-letter",
                Tr::tr("An unanswered request was sent again with the same letter, %1.")
                    .arg(QLatin1Char(request.letter)),
                Tr::tr("Switch between X and x on each resend, so that a late reply shows."),
                request.station, {open_->number, seen.number});
    }

    void inspectRequest(const Envelope& request, const Seen& seen) {
        const int local = request.localStation();
        if (request.station == 0)
            add("cpl-station-zero", Tr::tr("The request is for station 0, which never answers."),
                Tr::tr("Set the CMC ADDRESS switches to 1 to 99, reset, and send that number."), 0,
                {seen.number});
        if (request.station > highestConverter)
            noteUnanswered(request.station, highestConverter, request.station, seen.number);
        else if (local > mostStations)
            noteUnanswered(local, mostStations, request.station, seen.number);
        if (seen.bytes.size() > longestFrame)
            add("cpl-too-long",
                Tr::tr("The frame has %1 bytes, and the limit is 256.").arg(seen.bytes.size()),
                Tr::tr("It gets no reply. Send at most 59 words with WD."), request.station,
                {seen.number});
        if (const auto command = parseCommand(request.text); !command && local == 0) {
            const Error refusal = terminationError(command.error());
            add("cpl-bad-command",
                Tr::tr("The converter would refuse this. %1").arg(refusal.message), refusal.advice,
                request.station, {seen.number});
        }
    }

    /// `sent` is the address of a converter or a local station, which go up to `highest`.
    void noteUnanswered(int sent, int highest, int station, qint64 number) {
        if (const auto meant = meantInDecimal(sent); meant && *meant <= highest)
            add("station-in-decimal",
                Tr::tr("The address \"%1\" gets no answer. It is read as hex, which is %2.")
                    .arg(hexDigits(sent, 2))
                    .arg(sent),
                Tr::tr("If station %1 is meant, send \"%2\".")
                    .arg(*meant)
                    .arg(hexDigits(*meant, 2)),
                station, {number});
        else if (sent > highest)
            add("cpl-bad-address", Tr::tr("No station can have the address %1.").arg(sent),
                Tr::tr("Converters are 01 to 63 in hex, and local stations 01 to 1F."), station,
                {number});
    }

    /// The open request got no reply.
    void noteSilence() {
        if (!open_ || std::exchange(open_->silent, true))
            return;
        const Envelope request = *unseal(open_->bytes);
        const int local = request.localStation();
        if (request.station > highestConverter || local > mostStations)
            return; // already named
        const size_t before = found_.size();
        const bool converterAnswers = answering_.contains(request.station);
        if (!converterAnswers)
            noteUnanswered(request.station, highestConverter, request.station, open_->number);
        else if (!answeringLocal_.contains({request.station, local}))
            noteUnanswered(local, mostStations, request.station, open_->number);
        if (found_.size() > before && silentLocal_.size() < mostRemembered)
            silentLocal_[open_->number] = converterAnswers ? std::optional(local) : std::nullopt;
    }

    void inspectReply(const Envelope& reply, qint64 number) {
        answering_.insert(reply.station);
        answeringLocal_.insert({reply.station, reply.localStation()});
        const auto request = open_ ? unseal(open_->bytes) : std::nullopt;
        if (!request || request->station != reply.station || request->sub != reply.sub)
            return;
        const std::vector<qint64> frames{open_->number, number};
        if (request->letter != reply.letter) {
            add("cpl-late-reply", Tr::tr("A reply to an earlier request came after the next one."),
                Tr::tr("Wait 2 s for a reply, and longer for a local station."), reply.station,
                frames);
            return;
        }
        const auto command = parseCommand(request->text);
        const auto answer = parseAnswer(reply.text);
        if (command && answer && reply.localStation() == 0 && hasRightCount(*command, *answer))
            inspectAnswer(*command, *answer, reply.station, frames);
        open_.reset();
    }

    void inspectAnswer(const Command& command, const Answer& answer, int station,
                       const std::vector<qint64>& frames) {
        const Error error = answer.code == Normal ? Error() : terminationError(answer.code);
        if (isItemCode(answer.code))
            add("cpl-items-missing", error.message,
                Tr::tr("The failed items read as 0. The words from 6001 on tell which they are."),
                station, frames);
        else if (isPartialWrite(answer.code) && command.isWrite())
            add("cpl-partial-write", error.message, error.advice, station, frames);
        if (answer.code != Normal)
            return;
        for (size_t i = 0; i < command.addresses.size(); ++i) {
            const int address = command.addresses[i];
            if (!command.isWrite() && isIn(firstAttribute, address))
                writeDisabled_[{station, address}] = (answer.values[i] & WriteDisabled) != 0;
            if (!command.isWrite() && address == writeErrorWord && answer.values[i] != 0)
                add("cpl-write-error", Tr::tr("Word 901 shows that a buffer write failed."),
                    Tr::tr("Words 902 to 904 name the station, the address and the cause."),
                    station, frames);
            if (command.isWrite() && isData(address) &&
                writeDisabled_[{station, attributeOf(address)}])
                add("cpl-write-dropped",
                    Tr::tr("Word %1 is write-disabled: the write was acknowledged and dropped.")
                        .arg(address),
                    Tr::tr("Enable writing for this item in the setup."), station, frames);
        }
    }

    std::optional<Seen> open_;
    std::optional<Seen> lastReply_; ///< Only while it is the last frame.
    std::set<int> answering_;
    std::set<std::pair<int, int>> answeringLocal_;
    std::map<std::pair<int, int>, bool> writeDisabled_;
    /// For each request that was reported as unanswered: the local station, if that is blamed.
    std::map<qint64, std::optional<int>> silentLocal_;
    std::vector<Finding> found_;
};

} // namespace

std::unique_ptr<Inspector> makeCplInspector() {
    return std::make_unique<CplInspector>();
}

} // namespace fb::cmc10b
