#include "protocols/vc2/monitor/frame_reader.h"

#include "protocols/vc2/codec/type_probe.h"

#include "core/value/bytes.h"

namespace fb::vc2 {
namespace {

QString shownText(QByteArrayView bytes) {
    QString text;
    for (const char c : bytes)
        text +=
            c >= ' ' && c <= '~' ? QString(QLatin1Char(c)) : u'<' + hexDigits(quint8(c), 2) + u'>';
    return text;
}

QString stationText(int station) {
    return station == broadcastStation ? Tr::tr("all drives")
           : station > mostStations    ? Tr::tr("group %1").arg(station)
                                       : Tr::tr("station %1").arg(station);
}

QString commandTitle(Command command) {
    switch (command) {
    case Command::WR: return Tr::tr("Read words");
    case Command::WW: return Tr::tr("Write words");
    case Command::WM: return Tr::tr("Register for monitoring");
    case Command::MN: return Tr::tr("Read the registered words");
    case Command::BR: return Tr::tr("Read signals");
    case Command::BW: return Tr::tr("Write signals");
    case Command::QR: return Tr::tr("Read curve data");
    default: return Tr::tr("Write curve data");
    }
}

QString sumProblem(QByteArrayView frame) {
    return Tr::tr("The checksum is %1, and should be %2.")
        .arg(shownText(frame.last(tailLength).first(2)), QString::fromLatin1(rightSum(frame)));
}

QString requestProblem(const ParsedRequest& parsed, QByteArrayView frame) {
    switch (parsed.refusal()) {
    case NoFault: return {};
    case SumError: return sumProblem(frame);
    case ParityError: return Tr::tr("A character has its eighth bit set.");
    case CharacterError: return Tr::tr("A character is neither a digit nor a capital letter.");
    case ContentsError: return Tr::tr("The command, an address or the count is not allowed.");
    default: return Tr::tr("The frame's layout or length does not fit its command and count.");
    }
}

/// Builds one dissection.
class FrameReader {
public:
    FrameReader(const DriveCatalog& catalog, QByteArrayView bytes, Detail detail)
        : catalog_(catalog), bytes_(bytes), detail_(detail) {}

    Dissection request();
    Dissection reply(const Reply& reply, Direction direction, QByteArrayView requestBytes);
    Dissection reset();
    Dissection unknown();

private:
    void addField(const QString& name, const QString& value, qsizetype at, qsizetype length,
                  bool wrong = false) {
        if (detail_ == Detail::Fields && at + length <= bytes_.size())
            result_.fields.push_back({name, value, at, length, wrong});
    }
    void addHead(const QString& control, int station);
    void addTail(std::optional<bool> sumHolds);
    void addText(const Request& request);
    void addItems(Span span, const Items& items, qsizetype at, bool written);
    void addData(const Reply& reply, const ParsedRequest& asked);
    QString valuesText() const;

    const DriveCatalog& catalog_;
    QByteArrayView bytes_;
    Detail detail_;
    Dissection result_;
};

void FrameReader::addHead(const QString& control, int station) {
    addField(Tr::tr("Control code"), control, 0, 1);
    addField(Tr::tr("Station"), stationText(station), stationAt, 2);
    const QString fixed = shownText(bytes_.sliced(fixedAt, 2));
    addField(Tr::tr("Fixed"), fixed, fixedAt, 2, fixed != u"FF");
}

void FrameReader::addTail(std::optional<bool> sumHolds) {
    const qsizetype at = bytes_.size() - tailLength;
    if (sumHolds)
        addField(Tr::tr("Checksum"),
                 *sumHolds ? shownText(bytes_.sliced(at, 2)) : sumProblem(bytes_), at, 2,
                 !*sumHolds);
    addField(Tr::tr("End"), "CR LF", at + 2, 2, !bytes_.endsWith("\r\n"));
}

void FrameReader::addItems(Span span, const Items& items, qsizetype at, bool written) {
    const int length = itemLength(span.first.area);
    Words words;
    for (int i = 0; i < std::ssize(items); ++i)
        words.emplace(span.first + i, items[i]);
    Field data{Tr::tr("Data"), span.toString(), at, std::ssize(items) * length};
    for (Address address = span.first; address.number < span.end();) {
        const Point point = catalog_.pointAt(address);
        const Span own = spanOf(point);
        const bool whole = span.contains(own.first) && span.contains(own.last());
        PointMention mention{whole ? point.name() : address.toString()};
        if (!items.empty()) {
            mention.value = whole ? valueIn(words, point) : Decimal(qint16(words.at(address)));
            mention.unit = whole ? point->unit : QString();
            mention.written = written;
            mention.toFlash = written && address.isNonVolatile();
        }
        const int count = whole ? own.count : 1;
        if (mention.value && detail_ == Detail::Fields)
            data.children.push_back({mention.name,
                                     (mention.value->toString() + u' ' + mention.unit).trimmed(),
                                     at + qsizetype(address.number - span.first.number) * length,
                                     qsizetype(count) * length});
        result_.points.push_back(std::move(mention));
        address = address + count;
    }
    if (!data.children.empty())
        result_.fields.push_back(std::move(data));
}

QString FrameReader::valuesText() const {
    constexpr qsizetype mostShown = 4;
    QStringList parts;
    for (const PointMention& point : result_.points) {
        if (parts.size() == mostShown)
            return parts.join(", ") + ", …";
        parts << (point.value ? QStringLiteral("%1 = %2 %3")
                                    .arg(point.name, point.value->toString(), point.unit)
                                    .trimmed()
                              : point.name);
    }
    return parts.join(", ");
}

void FrameReader::addText(const Request& request) {
    if (request.command == Command::WM) {
        addField(Tr::tr("Count"), QString::number(request.monitored.size()), textAt, 2);
        for (const Address& address : request.monitored) {
            addField(Tr::tr("Address"), address.toString(),
                     textAt + 2 + std::ssize(result_.points) * addressLength(Area::D),
                     addressLength(Area::D));
            result_.points.push_back({catalog_.pointAt(address).name()});
        }
    } else if (request.command != Command::MN) {
        const qsizetype countAt = textAt + addressLength(request.span.first.area);
        addField(Tr::tr("Address"), request.span.first.toString(), textAt, countAt - textAt);
        addField(Tr::tr("Count"), QString::number(request.span.count), countAt, 2);
        addItems(request.span, request.items, countAt + 2, true);
    }
}

Dissection FrameReader::request() {
    const ParsedRequest parsed = parseRequest(bytes_);
    const Request& asked = parsed.request;
    if (!parsed.hasStation)
        return unknown();
    result_.station = asked.station;
    result_.verdict = parsed.refusal() == NoFault ? Verdict::Sound : Verdict::Malformed;
    if (detail_ == Detail::Verdict)
        return result_;
    result_.problem = requestProblem(parsed, bytes_);
    addHead("ENQ", asked.station);
    if (bytes_.size() < textAt + tailLength) {
        result_.summary = result_.problem;
        return result_;
    }
    result_.command = shownText(bytes_.sliced(commandAt, 2));
    result_.summary = parsed.hasCommand ? commandTitle(asked.command) : Tr::tr("Unknown command");
    addField(Tr::tr("Command"), result_.command + " (" + result_.summary + u')', commandAt, 2,
             !parsed.hasCommand);
    addField(Tr::tr("Wait"), shownText(bytes_.sliced(waitAt, 1)), waitAt, 1);
    const QByteArrayView text = bytes_.sliced(textAt).chopped(tailLength);
    if (parsed.fault != NoFault) {
        addField(Tr::tr("Text"), shownText(text), textAt, text.size(), true);
    } else if (asked.command != Command::MN) {
        addText(asked);
        result_.summary += ": " + (fetches(asked.command) ? asked.span.toString() : valuesText());
    }
    if (asked.station > mostStations)
        result_.summary += " (" + stationText(asked.station) + u')';
    if (result_.verdict != Verdict::Sound) // a drive does not carry it out
        for (PointMention& point : result_.points)
            point.written = point.toFlash = false;
    addTail(parsed.sumHolds);
    return result_;
}

void FrameReader::addData(const Reply& reply, const ParsedRequest& asked) {
    constexpr qsizetype dataAt = 5;
    const Request& request = asked.request;
    const bool placed = asked.fault == NoFault && request.command != Command::MN;
    const Area area = placed ? request.span.first.area : Area::D;
    const auto items = decodeItems(reply.data, area);
    if (placed && items && result_.verdict == Verdict::Sound) {
        addItems(request.span, *items, dataAt, false);
        result_.summary = valuesText();
    } else {
        QStringList words;
        for (const quint16 word : items.value_or(Items()))
            words << QString::number(static_cast<qint16>(word));
        const bool asWords = items && asked.hasCommand && result_.verdict == Verdict::Sound;
        const QString text = asWords ? words.join(", ") : shownText(reply.data);
        addField(Tr::tr("Data"), text, dataAt, reply.data.size());
        result_.summary = Tr::tr("Data: %1").arg(text.size() > 60 ? text.left(60) + "…" : text);
    }
    addField(Tr::tr("Control code"), "ETX", dataAt + reply.data.size(), 1);
}

/// Whether a sound reply has the form that its request asks for.
bool fitsRequest(const Reply& reply, const ParsedRequest& asked) {
    const Request& request = asked.request;
    if (asked.fault != NoFault || reply.type == Reply::Type::Refused)
        return true;
    if (fetches(request.command) != (reply.type == Reply::Type::Data))
        return false;
    if (reply.type == Reply::Type::Accepted)
        return true;
    const Area area = request.command == Command::MN ? Area::D : request.span.first.area;
    const auto items = decodeItems(reply.data, area);
    return items && (request.command == Command::MN || std::ssize(*items) == request.span.count);
}

Dissection FrameReader::reply(const Reply& reply, Direction direction,
                              QByteArrayView requestBytes) {
    const ParsedRequest asked = parseRequest(requestBytes);
    const bool fits = fitsRequest(reply, asked);
    // Only a write can go to a group, whose drive may answer under its own number.
    const bool foreign = reply.type == Reply::Type::Data && asked.hasStation &&
                         reply.station != asked.request.station;
    // That refusal is how a master learns the type, and so no fault.
    const bool refused = reply.type == Reply::Type::Refused &&
                         !(reply.code == ContentsError && asked.fault == NoFault &&
                           asked.request.command == Command::QR && asked.request.span == typeProbe);
    result_.station = reply.station;
    result_.verdict = !reply.sumHolds || foreign || !fits ? Verdict::Malformed
                      : refused                           ? Verdict::Refused
                                                          : Verdict::Sound;
    if (detail_ == Detail::Verdict)
        return result_;
    const QString control = bytes_[0] == Stx ? "STX" : bytes_[0] == Ack ? "ACK" : "NAK";
    result_.command = asked.hasCommand ? nameOf(asked.request.command) : control;
    addHead(control, reply.station);
    if (reply.type == Reply::Type::Data) {
        addData(reply, asked);
    } else if (reply.type == Reply::Type::Refused) {
        const Error refusal = refusalOf(reply.code);
        result_.summary = refusal.message;
        result_.problem = result_.verdict == Verdict::Sound ? QString() : refusal.text();
        addField(Tr::tr("Error code"), refusal.message, commandAt, 2, refused);
    } else {
        result_.summary = direction == Direction::ToDevice ? Tr::tr("The host closes the read")
                                                           : Tr::tr("Accepted");
    }
    addTail(reply.type == Reply::Type::Data ? std::optional(reply.sumHolds) : std::nullopt);
    if (!reply.sumHolds)
        result_.problem = sumProblem(bytes_);
    else if (foreign)
        result_.problem = Tr::tr("The reply came from station %1 instead of %2.")
                              .arg(reply.station)
                              .arg(asked.request.station);
    else if (!fits)
        result_.problem = Tr::tr("The reply does not have the values that its request asks for.");
    return result_;
}

Dissection FrameReader::reset() {
    if (detail_ == Detail::Verdict)
        return result_;
    result_.command = bytes_[0] == Eot ? "EOT" : "CL";
    result_.summary = Tr::tr("Reset of the communication sequence");
    addField(Tr::tr("Control code"), result_.command, 0, 1);
    addField(Tr::tr("End"), "CR LF", 1, 2);
    return result_;
}

Dissection FrameReader::unknown() {
    result_.verdict = Verdict::Malformed;
    if (detail_ != Detail::Verdict)
        result_.summary = result_.problem = Tr::tr("These bytes are no VC II frame.");
    return result_;
}

} // namespace

Dissection dissectFrame(const DriveCatalog& catalog, const FrameView& frame, Detail detail) {
    FrameReader reader(catalog, frame.bytes, detail);
    if (isReset(frame.bytes))
        return reader.reset();
    if (const auto reply = parseReply(frame.bytes))
        return reader.reply(*reply, frame.direction, frame.request);
    return reader.request();
}

} // namespace fb::vc2
