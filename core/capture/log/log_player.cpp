#include "core/capture/log/log_player.h"

#include "core/value/bytes.h"

#include <QRegularExpression>

#include <algorithm>

namespace fb {
namespace {

constexpr qsizetype mostHeads = 256;

void learnHead(QSet<QString>& heads, const QString& head) {
    if (heads.size() < mostHeads)
        heads.insert(head);
}

/// The column numbers above a dump.
bool isRuler(const ByteRun& run) {
    return !run.offset && run.bytes == QByteArray::fromHex("000102030405060708090A0B0C0D0E0F");
}

/// Walks over the words and signs at the start of `text`, and gives `visit` the shape so far and
/// its length. Lines that one program wrote begin with the same shapes.
template <typename Visit>
void walkShape(QStringView text, const Visit& visit) {
    constexpr qsizetype longestHead = 200;
    const auto inWord = [](QChar c) { return c.isLetterOrNumber() || c == u'_' || c == u'.'; };
    QString shape;
    for (qsizetype at = 0;; ++at) {
        const QChar c = at < text.size() ? text[at] : QChar();
        const bool same = at > 0 && ((inWord(c) && inWord(text[at - 1])) ||
                                     (c.isSpace() && text[at - 1].isSpace()));
        // Numbers are padded to their column with spaces.
        const bool padding =
            c.isSpace() && (at == 0 || text[at - 1] == u'[' || text[at - 1] == u'(');
        if (!same && !padding)
            visit(shape, at);
        if (at == std::min(text.size(), longestHead))
            return;
        if (!same && !padding)
            shape += inWord(c)                              ? QChar(u'w')
                     : c.isSpace()                          ? QChar(u' ')
                     : QStringView(u"<>-=→←»«").contains(c) ? QChar(u'>')
                                                            : c;
    }
}

/// STX or ENQ in any of the usual notations, and then a station, unless the line ends first.
bool hasSerialFrameStart(const QString& text) {
    static const QRegularExpression start(
        R"((?:[\x02\x05]|(?:STX|ENQ)\W|\\x0[25]|<0[25]>)[[:xdigit:]]{2}|)"
        R"(\b0[25](?:\W?(?:3\d|4[1-6])){2})");
    static const QRegularExpression alone(
        R"((?:(?:[\x02\x05]|(?:STX|ENQ)\W?|\\x0[25]|<0[25]>)[[:xdigit:]]?|)"
        R"(\s0[25](?:\W?(?:3\d|4[1-6]))?)$)");
    return start.match(text).hasMatch() || (alone.match(text).hasMatch() && directionMarkIn(text));
}

QString withControlsInHex(const QString& wireText) {
    QString text;
    for (const QChar c : wireText)
        text += isWireChar(c) ? u' ' + hexDigits(c.cell(), 2) + u' ' : QString(c);
    return text.simplified();
}

bool endsWireText(QChar c) {
    return c.isSpace() || c == stampMark || QStringView(u"\"';|").contains(c);
}

/// Whether text without any control character can be the middle of a frame, and is no remark.
bool mayBeInFrame(QStringView piece, QStringView rest) {
    static const QRegularExpression unlike(
        R"([^0-9A-Za-z,-]|--|(?:[g-z][a-z]{2}|[a-z][g-z][a-z]|[a-z]{2}[g-z])|(?:[G-Z][A-F]*){4})");
    rest = rest.trimmed();
    return !piece.isEmpty() && (rest.isEmpty() || !rest[0].isLetterOrNumber()) &&
           !unlike.match(piece.toString()).hasMatch();
}

} // namespace

Error mistypedByte(const QString& word, qint64 line) {
    return Error{Cause::BadInput, Tr::tr("\"%1\" is not hex bytes.").arg(word),
                 Tr::tr("Give two hex digits for each byte, like FD 01 00.")}
        .about(Tr::tr("Line %1").arg(line));
}

NotedLine NotedLine::of(const LogLine& line, const Notation& notation, bool marked) {
    static const QRegularExpression amounts(R"(\b\d{1,5} ?(?=bytes?\b|ms\b|バイト))",
                                            QRegularExpression::CaseInsensitiveOption);
    NotedLine noted{&line};
    if (notation.escapes)
        noted.wireText = withWireChars(line.text, *notation.escapes);
    if (!notation.digits)
        return noted;
    const QString whole =
        notation.namesInRuns ? withControlsInHex(std::exchange(noted.wireText, {})) : line.text;
    QString text = whole;
    for (const auto& amount : amounts.globalMatch(whole))
        text.replace(amount.capturedStart(), amount.capturedLength(),
                     QString(amount.capturedLength(), u'?'));
    const bool prefixed =
        notation.leading > 0 && !line.continued &&
        (marked ? line.time || directionMarkIn(text) : !text.startsWith("      "));
    noted.run = findByteRun(text, *notation.digits, prefixed ? notation.leading : 0);
    const QString head = whole.first(noted.run ? noted.run->begin : whole.size());
    noted.head = headOf(head);
    noted.mark = directionMarkIn(head);
    return noted;
}

void LogPlayer::play(const NotedLine& noted) {
    const LogLine& line = *noted.line;
    current_ = &line;
    if (line.time) {
        time_ = *line.time;
        freshTime_ = true;
    }
    if (notation_.isBinary())
        return playBinary(line.raw);
    if (owed_ > 0 && (line.time || noted.mark || !noted.head.plain))
        lose(line_.latestMark(), owed_);
    if (!playLine(noted))
        leaveOut(noted);
}

/// In a log with both notations, `30` may be one byte or two. A frame goes on as it began.
bool LogPlayer::playLine(const NotedLine& noted) {
    const bool numbersGoOn = noted.run && !inText_ &&
                             !line_.openFrame(noted.mark ? noted.mark : mark_).isEmpty() &&
                             std::ranges::none_of(noted.wireText, isWireChar);
    if (!numbersGoOn && playText(noted.wireText))
        return inText_ = true;
    if (!noted.run || !playRun(noted, *noted.run))
        return false;
    inText_ = false;
    return true;
}

void LogPlayer::finish() {
    supplyEnd(Followed::ByNothing);
    if (owed_ > 0)
        lose(line_.latestMark(), owed_);
}

void LogPlayer::hear(QByteArrayView bytes) {
    if (std::exchange(toldOfLoss_, false))
        lose({});
    if (std::exchange(freshTime_, false) && tally_.stamped++ == 0)
        tally_.firstTime = time_;
    tally_.stampsBytes = tally_.stampsBytes || current_->time.has_value();
    heardAt_ = time_;
    line_.hear(mark_, bytes, time_);
}

void LogPlayer::lose(Way mark, qsizetype bytes) {
    owed_ = 0;
    line_.lose(mark, {.cause = Gap::Cause::Bytes, .amount = static_cast<quint32>(bytes)}, heardAt_);
}

void LogPlayer::leaveOut(const NotedLine& noted) {
    constexpr qsizetype mostNamed = 10;
    const QString text = noted.line->text.trimmed();
    if (text.isEmpty())
        return;
    if (text == u"*" && row_ && !tally_.refusal)
        tally_.refusal = Error{
            Cause::BadInput,
            Tr::tr("Line %1: a star stands for rows that were left out.").arg(current_->number),
            Tr::tr("Make the dump again with hexdump -v.")};
    const bool frame = hasSerialFrameStart(text);
    tally_.leftFramesOut = tally_.leftFramesOut || frame;
    toldOfLoss_ = toldOfLoss_ || tellsOfLoss(text) || (frame && habits_.showsFramesOnce);
    if (text.startsWith(u'#') || text.startsWith("//"))
        return;
    const Way mark = directionMarkIn(text);
    if (mark) {
        mark_ = mark;
        notePort(text);
    }
    tally_.doubtedRuns += noted.run ? 1 : 0;
    if (!noted.run && (mark || noted.line->time) && headOf(text).plain)
        return;
    if (++tally_.leftOut <= mostNamed)
        tally_.firstLeftOut << QString::number(current_->number);
}

void LogPlayer::noteSlip(const QString& word) {
    if (!tally_.slip)
        tally_.slip = mistypedByte(word, current_->number);
    lose(mark_);
}

void LogPlayer::notePort(const QString& head) {
    constexpr size_t mostPorts = 8;
    if (const QString port = portNameIn(head); !port.isEmpty() && tally_.ports.size() < mostPorts)
        tally_.ports.insert(port);
}

/// A few numbers may as well be a port's settings, or the values that a script has read.
bool LogPlayer::holdsBytes(const NotedLine& noted, const ByteRun& run, bool starts) {
    const bool open = !line_.openFrame(noted.mark ? noted.mark : mark_).isEmpty();
    const bool isLong = run.numbers >= 4 || run.bytes.size() >= 8;
    if (isRuler(run) && !open)
        return false;
    if (run.bytes.size() >= 4 &&
        (starts ? isLong || run.surelyHex : isLong && open && run.surelyHex)) {
        learnHead(habits_.runHeads, noted.head.key);
        habits_.separators.insert(run.separator);
        return true;
    }
    if (!noted.head.plain && run.endsLine &&
        statedLengthIn(noted.line->text.left(run.begin)) == run.bytes.size())
        return true;
    if (!run.surelyHex && run.numbers > 1 && !habits_.separators.empty() &&
        !habits_.separators.contains(run.separator))
        return false;
    if (notation_.trusting || (isLong && run.surelyHex && (noted.mark || noted.head.plain)))
        return true;
    if (!isLong && !run.endsLine && !run.slipAfter)
        return false;
    return habits_.runHeads.contains(noted.head.key) || (isLong && open && noted.mark) ||
           (noted.head.plain && (open || starts || noted.mark || run.surelyHex || run.numbers > 2));
}

void LogPlayer::checkOffset(const ByteRun& run) {
    constexpr qsizetype usualRow = 16;
    if (row_ && row_->full && run.offset && row_->begin == run.begin &&
        *run.offset > row_->nextOffset && *run.offset % usualRow == 0 &&
        row_->nextOffset % usualRow == 0 && mark_ == line_.latestMark())
        lose(mark_, *run.offset - row_->nextOffset);
    row_.reset();
    if (run.offset)
        row_ = Row{*run.offset + run.bytes.size(), run.begin, run.bytes.size() == usualRow};
}

/// Port monitors show only the start of a long transfer.
void LogPlayer::checkLength(const NotedLine& noted, const ByteRun& run) {
    const QString head = noted.line->text.left(run.begin);
    const auto stated = noted.head.plain ? std::nullopt : statedLengthIn(head);
    habits_.statesLengths = habits_.statesLengths || stated == run.bytes.size();
    owed_ = std::max<qsizetype>(0, (stated && habits_.statesLengths ? *stated : owed_) -
                                       run.bytes.size());
    if (!noted.head.plain)
        notePort(head);
}

bool LogPlayer::playRun(const NotedLine& noted, const ByteRun& run) {
    if (row_ && run.numbers == 1 && run.begin == 0 && run.bytes.size() > 2 &&
        run.bytes.toHex().toLongLong(nullptr, 16) == row_->nextOffset)
        return true; // a dump's last line has only its length
    QByteArray bytes = run.bytes;
    for (qsizetype i = 0; notation_.lowByteFirst && run.words && i + 1 < bytes.size(); i += 2)
        std::swap(bytes[i], bytes[i + 1]);
    const bool starts = line_.startsFrame(bytes);
    const Way mark = noted.mark ? noted.mark : mark_;
    if (run.slipBefore && !starts && !habits_.runHeads.contains(noted.head.key) &&
        (line_.startsFrame(run.slipBefore->beyond) || !line_.openFrame(mark).isEmpty()) &&
        bytes.size() + run.slipBefore->beyond.size() >= 4) {
        mark_ = mark;
        noteSlip(run.slipBefore->word);
        return true;
    }
    if (!holdsBytes(noted, run, starts))
        return false;
    mark_ = mark;

    checkOffset(run);
    checkLength(noted, run);
    hear(bytes);
    if (run.slipAfter && (!run.slipAfter->beyond.isEmpty() || !line_.openFrame(mark_).isEmpty()))
        noteSlip(run.slipAfter->word);
    return true;
}

bool LogPlayer::playText(const QString& text) {
    bool played = false;
    for (qsizetype at = 0; at < text.size();) {
        const qsizetype feed = text.indexOf(QChar(wireChar('\n')), at);
        const qsizetype end = feed < 0 ? text.size() : feed + 1;
        played = playTextPart(QStringView(text).sliced(at, end - at), at == 0) || played;
        at = end;
    }
    if (played && !current_->goesOn)
        supplyEnd(Followed::ByAnyLine);
    return played;
}

/// The length of the longest start of `text` that has stood before a frame.
qsizetype LogPlayer::knownHeadOf(QStringView text) const {
    qsizetype length = -1;
    walkShape(text, [&](const QString& shape, qsizetype at) {
        if (habits_.textHeads.contains(shape))
            length = at;
    });
    return length;
}

bool LogPlayer::playTextPart(QStringView text, bool beginsLine) {
    const qsizetype first = std::find_if(text.begin(), text.end(), isWireChar) - text.begin();
    const bool hasControl = first < text.size();
    qsizetype end = std::find_if(text.rbegin(), text.rend(), isWireChar).base() - text.begin();
    const bool starts = hasControl && line_.startsFrame(bytesOfWireText(text.sliced(first, 1)));
    qsizetype begin = starts ? first : beginsLine ? knownHeadOf(text.first(first)) : 0;
    if (starts && beginsLine)
        walkShape(text.first(first), [&](const QString& shape, qsizetype at) {
            if (at == first)
                learnHead(habits_.textHeads, shape);
        });
    begin = std::max<qsizetype>(begin, 0);
    // A prefix that no frame's start has shown ends with its last space.
    for (qsizetype i = begin; i < first && (hasControl || text[begin].isSpace()); ++i)
        begin = endsWireText(text[i]) ? i + 1 : begin;
    end =
        std::find_if(text.begin() + std::max(begin, end), text.end(), endsWireText) - text.begin();

    const QString head = text.first(begin).toString();
    const Way own = directionMarkIn(head);
    const Way mark = own ? own : mark_;
    const bool open = !line_.openFrame(mark).isEmpty();
    const QStringView piece = text.sliced(begin, end - begin);
    if (!hasControl && !(open && mayBeInFrame(piece, text.sliced(end))))
        return false;
    const QByteArray bytes = bytesOfWireText(piece);
    if (notation_.impliedEnds && !open && bytes.trimmed().isEmpty() && !starts)
        return true; // the end that was supplied already
    if (starts && !toldOfLoss_)
        supplyEnd(Followed::ByAFrame);
    mark_ = mark;
    notePort(head);
    hear(bytes);
    // What is left of a frame whose start is missing has an end as well.
    if (notation_.impliedEnds && !open && !starts && line_.openFrame(mark).isEmpty())
        hear("\r\n");
    return true;
}

void LogPlayer::supplyEnd(Followed by) {
    const Way mark = line_.latestMark();
    const QByteArray open = line_.openFrame(mark).toByteArray();
    const QByteArray end = open.endsWith('\r') ? "\n" : "\r\n";
    if (!notation_.impliedEnds || open.isEmpty() ||
        (by != Followed::ByAFrame && !line_.isWholeFrame(open + end, by == Followed::ByNothing)))
        return;
    tally_.suppliedEnds = true;
    line_.hear(mark, end, heardAt_);
}

/// Text between the frames is the log's own.
void LogPlayer::playBinary(QByteArrayView bytes) {
    const auto isText = [](char c) {
        return (c >= ' ' && c < 0x7F) || c == '\r' || c == '\n' || c == '\t';
    };
    while (!bytes.isEmpty()) {
        const qsizetype text = std::find_if_not(bytes.begin(), bytes.end(), isText) - bytes.begin();
        const bool own = text > 0 && (text > 3 || text == bytes.size()) &&
                         line_.openFrame({}).isEmpty() &&
                         (text == bytes.size() || !line_.startsFrame(bytes));
        const qsizetype length =
            text > 0 && (own || text == bytes.size())
                ? text
                : std::find_if(bytes.begin() + text, bytes.end(), isText) - bytes.begin();
        if (!own)
            hear(bytes.first(length));
        bytes = bytes.sliced(length);
    }
}

} // namespace fb
