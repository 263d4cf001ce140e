#include "protocols/cps/catalog/views.h"

#include "core/value/bytes.h"
#include "core/value/utc.h"

namespace fb::cps {

namespace {

/// Where `PointSpec::part` holds another target than the address's own.
constexpr int targetShift = 16;

struct BitField {
    int shift;
    quint32 mask;
};

// Press 3.3.1, nut runner 4.2.
BitField fieldOfView(View view) {
    switch (view) {
    case View::HighHalf: return {16, 0xFFFF};
    case View::Usage: return {0, 1};
    case View::UnderOutput: return {8, 0xF};
    case View::OverOutput:
    case View::BranchWhen: return {16, 0xF};
    case View::BranchTo: return {20, 0xF};
    case View::BranchAction: return {24, 0xF};
    default: return {0, 0xFFFF};
    }
}

int textCodes(View view) {
    return view >= View::Text4 && view <= View::Text16
               ? static_cast<int>(view) - static_cast<int>(View::Text4) + 1
               : 0;
}

/// `shape` has a `#` for each BCD digit to show, and a `_` for each to leave out.
Reading bcdText(qint32 data, const QString& shape) {
    const QString digits = hexDigits(static_cast<quint32>(data), 8);
    if (!std::ranges::all_of(digits, [](QChar digit) { return digit.isDigit(); }))
        return fail(Cause::BadValue, Tr::tr("%1H is not BCD.").arg(digits));
    QString text;
    qsizetype next = 0;
    for (const QChar mark : shape) {
        if (mark == u'_')
            ++next;
        else
            text += mark == u'#' ? digits[next++] : mark;
    }
    return Value(data == 0 ? QString() : text);
}

Value asciiText(const Point& point, std::span<const qint32> data) {
    constexpr int serialEndCode = 69; // it holds two characters
    QByteArray bytes(std::ssize(data) * 4, '\0');
    for (size_t i = 0; i < data.size(); ++i)
        putLong(bytes, static_cast<qsizetype>(i) * 4, static_cast<quint32>(data[i]));
    if (point->area == CodeArea && itemsOf(point).back().code == serialEndCode)
        bytes.chop(2);
    return Value(QString::fromLatin1(
        bytes.left(bytes.indexOf('\0') < 0 ? bytes.size() : bytes.indexOf('\0'))));
}

Result<Entries> textEntries(const Point& point, const QString& text) {
    const Items items = itemsOf(point);
    const qsizetype room = std::ssize(items) * 4;
    if (!std::ranges::all_of(text, [](QChar c) { return c >= u' ' && c <= u'~'; }))
        return fail(Cause::BadInput, Tr::tr("The controller keeps only printable ASCII text."));
    if (text.size() > room)
        return fail(Cause::BadInput,
                    Tr::tr("The text has %1 characters, and %2 fit.").arg(text.size()).arg(room));
    const QByteArray bytes = text.toLatin1().leftJustified(room, '\0');
    Entries entries;
    for (const Item& item : items)
        entries.push_back({item, static_cast<qint32>(longAt(bytes, std::ssize(entries) * 4))});
    return entries;
}

} // namespace

Items itemsOf(const Point& point) {
    const auto area = static_cast<Area>(point->area);
    Items items;
    for (int i = 0; !isSignal(point) && i < std::max(1, textCodes(viewOf(point.spec()))); ++i)
        items.push_back({area, point->code + i, point.block(),
                         area == ProgramArea ? point->part & 0xFF : 0,
                         (point->part >> targetShift) + ownTarget});
    return items;
}

Point atTarget(const Point& point, int target) {
    const QString stem = targetName(target) + u'.';
    PointSpec spec = point.spec();
    spec.name = stem + point.name();
    spec.number = stem + point.number();
    spec.family.clear();
    spec.upperLimit.clear();
    spec.part |= (target - ownTarget) << targetShift;
    return Point(std::move(spec), point.block());
}

Reading valueOf(const Point& point, std::span<const qint32> data) {
    const View view = viewOf(point.spec());
    const auto bits = static_cast<quint32>(data.front());
    const int decimals = point->decimals.value_or(0);
    if (textCodes(view) > 0)
        return asciiText(point, data);
    if (isPartial(point)) {
        const auto [shift, mask] = fieldOfView(view);
        return Decimal(static_cast<qint16>(bits >> shift & mask), decimals);
    }
    switch (view) {
    case View::Unsigned: return Decimal(bits);
    case View::SoftwareVersion: return bcdText(data.front(), "__##.##.##");
    case View::FpgaVersion: return bcdText(data.front(), "____##.##");
    case View::Date: return bcdText(data.front(), "20##-##-##");
    case View::Stamp: return bcdText(data.front(), "##-## ##:##");
    case View::Alarm: return Value(QStringLiteral("%1-%2").arg(bits >> 16).arg(bits & 0xFFFF));
    case View::StrokeAndLoad:
        return Value(
            QStringLiteral("%1 mm, %2 kN")
                .arg(Decimal(static_cast<qint16>(bits), point->part & 3).toString(),
                     Decimal(static_cast<qint16>(bits >> 16), point->part >> 2 & 3).toString()));
    default: return Decimal(data.front(), decimals);
    }
}

Result<Entries> entriesFor(const Point& point, const Value& value, qint32 present) {
    FB_ASSIGN(const Value fitted, fitValue(point.spec(), value));
    if (!fitted.isNumber())
        return textEntries(point, fitted.toString());
    auto bits = static_cast<quint32>(fitted.number().units());
    if (isPartial(point)) {
        const auto [shift, mask] = fieldOfView(viewOf(point.spec()));
        bits = (static_cast<quint32>(present) & ~(mask << shift)) | (bits & mask) << shift;
    }
    return Entries{{itemsOf(point).front(), static_cast<qint32>(bits)}};
}

QDateTime stampTime(qint32 data, const QDateTime& now) {
    const QString digits = hexDigits(static_cast<quint32>(data), 8);
    const auto pair = [&](qsizetype at) {
        bool isNumber = false;
        const int number = digits.mid(at, 2).toInt(&isNumber);
        return isNumber ? number : -1;
    };
    const QTime time(pair(4), pair(6));
    // Nine years reach back to a 29 February.
    for (int year = now.date().year() + 1; year > now.date().year() - 9; --year)
        if (const QDate date(year, pair(0), pair(2));
            date.isValid() && time.isValid() && date <= now.date().addDays(1))
            return {date, time, utcZone};
    return {};
}

} // namespace fb::cps
