#include "protocols/vc2/monitor/inspector.h"

#include "core/value/bytes.h"
#include "protocols/vc2/codec/codec.h"

#include <map>
#include <set>

namespace fb::vc2 {
namespace {

/// What the two characters of a number would mean if their sender wrote decimal.
std::optional<int> asDecimal(int number) {
    if (number < 0x10 || number / 16 > 9 || number % 16 > 9)
        return std::nullopt;
    return number / 16 * 10 + number % 16;
}

Finding lineEndFinding() {
    return {"no-line-end", Tr::tr("The request does not end in CR LF."),
            Tr::tr("Choose format 4 of the computer link, or add CR and LF.")};
}

/// How long these bytes take on the frame's line; no time if its settings are not known.
Microseconds timeOnLine(const Frame& frame) {
    return frame.source && frame.source->endpoint.serial
               ? frame.source->endpoint.serial->wireTime(frame.bytes.size())
               : Microseconds(0);
}

Finding checksumFinding(const QByteArray& frame) {
    const QByteArray given = frame.right(tailLength).left(2);
    const QByteArray right = rightSum(frame);
    const auto sent = wireNumber(given, 16);
    const int due = *wireNumber(right, 16);
    QString advice = Tr::tr("Add up the characters from the station to the end of the text, and "
                            "send the low byte as two hex digits, the high digit first.");
    if (frame[0] == Stx)
        advice = Tr::tr("The reply was damaged on the line. Check the shield and termination, and "
                        "that no two drives have the same station number.");
    else if (sent == ((due + Enq) & 0xFF))
        advice = Tr::tr("The sum includes ENQ. Start it at the station number.");
    else if (sent == (due % 16) * 16 + due / 16)
        advice = Tr::tr("Its two digits are swapped. Send the high digit first.");
    else if (sent == (-due & 0xFF))
        advice = Tr::tr("It is the two's complement. Send the sum itself.");
    return {"wrong-checksum",
            Tr::tr("The checksum is %1, and should be %2.")
                .arg(sent ? QString::fromLatin1(given) : toHex(given), QString::fromLatin1(right)),
            advice};
}

/// A request that is sound once its count is read as decimal.
std::optional<Finding> decimalCountFinding(const QByteArray& frame, Command command) {
    const bool curves = command == Command::QR || command == Command::QW;
    const qsizetype at =
        textAt + (command == Command::WM ? 0 : addressLength(curves ? Area::P : Area::D));
    const auto meant = asDecimal(wireNumber(frame.mid(at, 2), 16).value_or(0));
    const QString right = hexDigits(meant.value_or(0), 2);
    if (!meant || parseRequest(QByteArray(frame).replace(at, 2, right.toLatin1())).fault != NoFault)
        return std::nullopt;
    return Finding{"count-in-decimal", Tr::tr("The count %1 is sent in decimal.").arg(*meant),
                   Tr::tr("Counts are hexadecimal: send %1.").arg(right)};
}

std::optional<Finding> mistakeIn(const QByteArray& frame, const ParsedRequest& parsed) {
    const Request& request = parsed.request;
    if (parsed.fault == CharacterError && parseRequest(frame.toUpper()).fault != CharacterError)
        return Finding{"lower-case", Tr::tr("The request has small letters."),
                       Tr::tr("The drive takes only capitals: send 00AB, not 00ab.")};
    if (parsed.fault != NoFault && parseRequest(frame.chopped(1) + "\r\n").refusal() == NoFault)
        return lineEndFinding();
    // The text of a frame is sound only with the two characters that it ends in.
    if (parsed.fault != NoFault && parseRequest(frame.chopped(2) + "00\r\n").fault == NoFault)
        return Finding{"no-checksum", Tr::tr("The request has no checksum."),
                       Tr::tr("Switch the sum check on. This request needs %1.")
                           .arg(QString::fromLatin1(rightSum(frame.chopped(2) + "00\r\n")))};
    if (parsed.refusal() == SumError)
        return checksumFinding(frame);
    if (frame.mid(fixedAt, 2) != "FF")
        return Finding{"fixed-field", Tr::tr("The two characters after the station are not FF."),
                       Tr::tr("Set the PC number to FF.")};
    if (parsed.fault != NoFault)
        return parsed.hasCommand ? decimalCountFinding(frame, request.command) : std::nullopt;
    if (fetches(request.command) && request.station == broadcastStation)
        return Finding{"broadcast-read", Tr::tr("A read is sent to all drives, and none answers."),
                       Tr::tr("Read each drive under its own station number.")};
    if (request.command == Command::WW && request.span.first.area == Area::D)
        return Finding{"write-to-status",
                       Tr::tr("%1 is written, but the D area is for reading only.")
                           .arg(request.span.toString()),
                       Tr::tr("The drive does not refuse this. Settings are in the R area.")};
    return std::nullopt;
}

class LineInspector final : public Inspector {
public:
    void inspect(const Frame& frame, qint64 number, std::vector<Finding>& findings) override {
        findings_ = &findings;
        if (frame.mark == Mark::Gap || frame.mark == Mark::Doubtful)
            forgetRequests();
        if (frame.mark == Mark::Gap)
            return;
        if (frame.mark == Mark::Timeout)
            giveUpOnRequest();
        else if (frame.mark == Mark::Noise || frame.mark == Mark::Incomplete)
            inspectFragment(frame, number);
        else if (frame.direction == Direction::ToDevice)
            inspectRequest(frame, number);
        else if (frame.mark != Mark::Echo)
            inspectReply(frame, number);
    }

    bool stillHolds(const Finding& finding) const override {
        return finding.rule != u"station-in-decimal" || !alive_.contains(*finding.station);
    }

private:
    struct Sent {
        Request request;
        qint64 number = 0;
        std::chrono::sys_time<Microseconds> time; ///< Of its start.
        Microseconds onLine{0};
    };

    void report(Finding finding, int station, std::vector<qint64> frames) {
        finding.station = station;
        finding.frames = std::move(frames);
        findings_->push_back(std::move(finding));
    }

    /// A write that was refused needs no wait, and the refusal may be what is missing.
    void forgetRequests() {
        open_.reset();
        answeredGroup_.reset();
        writes_.clear();
    }

    void inspectFragment(const Frame& frame, qint64 number);
    void inspectRequest(const Frame& frame, qint64 number);
    void inspectReply(const Frame& frame, qint64 number);
    std::optional<Milliseconds> shortWait(const Sent& write, const Sent& next,
                                          Milliseconds due) const;
    void checkWait(const Sent& next);
    void giveUpOnRequest();

    std::vector<Finding>* findings_ = nullptr;
    std::optional<Sent> open_;
    std::optional<Sent> answeredGroup_;
    std::map<int, Sent> writes_; ///< Each station's last write that must be waited for.
    std::set<int> alive_;
    /// The last exchange took as long as its bytes do at the line's baud rate. On a virtual port,
    /// or in a log that times frames by their ends, it takes less.
    bool atLineSpeed_ = false;
    bool spellsHex_ = false; ///< It has asked a station from 0A to 0F, as a scan does.
};

void LineInspector::inspectFragment(const Frame& frame, qint64 number) {
    // Without CR LF a request never ends, so it is seen as noise before the next one.
    const QByteArray first = frame.bytes.left((frame.bytes + char(Enq)).indexOf(Enq, 1));
    const QByteArray bare = first.endsWith('\r') ? first.chopped(1) : first;
    const ParsedRequest parsed = parseRequest(bare + "\r\n");
    if (frame.direction == Direction::ToDevice && parsed.refusal() == NoFault)
        report(lineEndFinding(), parsed.request.station, {number});
}

/// The time from a write to the next request, if that is surely less than is due.
std::optional<Milliseconds> LineInspector::shortWait(const Sent& write, const Sent& next,
                                                     Milliseconds due) const {
    // A USB adapter may hold a frame back for this long before it is timed.
    constexpr Milliseconds inexact{16};
    const Microseconds apart = next.time - write.time;
    if (apart <= Microseconds(0))
        return std::nullopt;
    // The wait starts when the write has been sent, and at 9600 baud sending outlasts the wait.
    const bool fromEnd = atLineSpeed_ && apart >= write.onLine;
    const auto waited = std::chrono::ceil<Milliseconds>(fromEnd ? apart - write.onLine : apart);
    if (std::chrono::ceil<Milliseconds>(apart) < due || waited + inexact < due)
        return waited;
    return std::nullopt;
}

void LineInspector::checkWait(const Sent& next) {
    const int station = next.request.station;
    for (auto entry = writes_.begin(); entry != writes_.end();) {
        const Sent& write = entry->second;
        const bool several = entry->first > mostStations;
        if (!several && entry->first != station && station != broadcastStation) {
            ++entry;
            continue;
        }
        const Milliseconds due = waitAfter(write.request, several);
        if (const auto waited = shortWait(write, next, due))
            report({"write-without-wait",
                    Tr::tr("The next request comes %1 ms after a write that needs %2 ms.")
                        .arg(waited->count())
                        .arg(due.count()),
                    Tr::tr("Wait 5 ms for each word written to R0000 to R3699, and 20 ms more "
                           "after a broadcast or a group write.")},
                   entry->first, {write.number, next.number});
        entry = writes_.erase(entry);
    }
}

void LineInspector::giveUpOnRequest() {
    const auto sent = std::exchange(open_, std::nullopt);
    if (!sent || spellsHex_ || alive_.contains(sent->request.station))
        return;
    const int station = sent->request.station;
    const auto meant = asDecimal(station);
    if (meant && *meant <= usualStations)
        report({"station-in-decimal",
                Tr::tr("Nothing answers to \"%1\", which is station %2.").arg(*meant).arg(station),
                Tr::tr("Station numbers are hexadecimal. If station %1 is meant, send \"%2\".")
                    .arg(*meant)
                    .arg(hexDigits(*meant, 2))},
               station, {sent->number});
}

void LineInspector::inspectRequest(const Frame& frame, qint64 number) {
    const ParsedRequest parsed = parseRequest(frame.bytes);
    if (!parsed.hasStation)
        return;
    giveUpOnRequest();
    answeredGroup_.reset();
    const Sent sent{parsed.request, number, frame.time, timeOnLine(frame)};
    const int station = sent.request.station;
    spellsHex_ = spellsHex_ || (station >= 0x0A && station <= 0x0F);
    checkWait(sent);
    if (auto mistake = mistakeIn(frame.bytes, parsed))
        report(std::move(*mistake), station, {number});
    if (parsed.refusal() != NoFault)
        return;
    open_ = sent;
    if (!fetches(sent.request.command))
        writes_.insert_or_assign(station, sent);
}

void LineInspector::inspectReply(const Frame& frame, qint64 number) {
    const auto reply = parseReply(frame.bytes);
    if (!reply)
        return;
    if (!reply->sumHolds) {
        open_.reset();
        return report(checksumFinding(frame.bytes), reply->station, {number});
    }
    alive_.insert(reply->station);
    if (answeredGroup_ && reply->type != Reply::Type::Data)
        return report({"two-group-answers", Tr::tr("More than one drive answers for a group."),
                       Tr::tr("Set the group's response (P512 to P520) to on in one drive only.")},
                      answeredGroup_->request.station, {answeredGroup_->number, number});
    const auto sent = std::exchange(open_, std::nullopt);
    if (sent)
        atLineSpeed_ = frame.time - sent->time >= sent->onLine + timeOnLine(frame);
    if (sent && sent->request.station > mostStations)
        answeredGroup_ = sent;
    if (reply->type != Reply::Type::Refused)
        return;
    writes_.erase(reply->station);
    const Error refusal = refusalOf(reply->code);
    if (reply->code == ParityError || reply->code == FramingError)
        report({"line-settings", refusal.message, refusal.advice}, reply->station, {number});
    else if (sent && sent->request.command == Command::MN && !isLineFault(reply->code))
        report({"monitor-not-registered",
                Tr::tr("MN is refused: the drive has no words registered."),
                Tr::tr("Send WM first, and again whenever the drive has been switched off.")},
               reply->station, {sent->number, number});
}

} // namespace

std::unique_ptr<Inspector> makeLineInspector() {
    return std::make_unique<LineInspector>();
}

} // namespace fb::vc2
