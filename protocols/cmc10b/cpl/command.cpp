#include "protocols/cmc10b/cpl/command.h"

#include "core/value/tr.h"
#include "protocols/cmc10b/cpl/codes.h"
#include "protocols/cmc10b/cpl/envelope.h"
#include "protocols/cmc10b/words.h"

#include <array>
#include <numeric>

namespace fb::cmc10b {
namespace {

struct OpInfo {
    const char* name;
    int accepted;
    int sent;
};
constexpr std::array<OpInfo, 6> opTable{{{"RS", 32, 32},
                                         {"WS", 32, 32},
                                         {"RD", 60, 60},
                                         {"WD", 60, 59},
                                         {"RU", 60, 60},
                                         {"WU", 30, 8}}};

using Parsed = tl::expected<Command, int>;

Parsed refused(int code) {
    return tl::unexpected(code);
}

/// Up to seven characters with the minus sign; no plus sign and no spaces.
std::optional<int> decimalNumber(QByteArrayView text) {
    const bool negative = text.startsWith('-');
    if (text.size() > 7 || text.size() == (negative ? 1 : 0))
        return std::nullopt;
    int number = 0;
    for (const char c : text.sliced(negative ? 1 : 0)) {
        if (c < '0' || c > '9')
            return std::nullopt;
        number = number * 10 + (c - '0');
    }
    return negative ? -number : number;
}

/// The fields of `,a,b,c`.
std::vector<QByteArrayView> afterCommas(QByteArrayView text) {
    std::vector<QByteArrayView> fields;
    for (qsizetype at = 0; at < text.size();) {
        const qsizetype comma = text.indexOf(',', at + 1);
        const qsizetype end = comma < 0 ? text.size() : comma;
        fields.push_back(text.sliced(at + 1, end - at - 1));
        at = end;
    }
    return fields;
}

std::optional<Words> hexWords(QByteArrayView text) {
    if (text.size() % 4 != 0)
        return std::nullopt;
    Words words;
    for (qsizetype at = 0; at < text.size(); at += 4) {
        const auto word = hexNumber(text.sliced(at, 4));
        if (!word)
            return std::nullopt;
        words.push_back(static_cast<qint16>(*word));
    }
    return words;
}

Parsed run(Op op, std::optional<int> first, std::optional<int> count, Words values = {}) {
    if (!first || *first < 0 || *first > highestAddress)
        return refused(BadAddress);
    if (!count || *count < 1)
        return refused(BadCount);
    if (*count > mostAccepted(op))
        return refused(TooMany);
    if (*first + *count - 1 > highestAddress)
        return refused(BadAddress);
    return Command{op, consecutive(*first, *count), std::move(values)};
}

Parsed parseDecimalForm(Op op, QByteArrayView rest) {
    if (!rest.startsWith(',') || rest.contains('+'))
        return refused(UnknownCommand);
    const auto fields = afterCommas(rest);
    const auto first = fields[0].endsWith('W') ? decimalNumber(fields[0].chopped(1)) : std::nullopt;
    if (op == Op::RS)
        return run(op, first, fields.size() == 2 ? decimalNumber(fields[1]) : std::nullopt);
    Words values;
    for (size_t i = 1; i < fields.size(); ++i) {
        const auto value = decimalNumber(fields[i]);
        if (!value)
            return refused(BadCount);
        if (*value != static_cast<qint16>(*value))
            return refused(BadAddress); // 5-5 lists this conversion error under code 21
        values.push_back(static_cast<qint16>(*value));
    }
    return run(op, first, static_cast<int>(values.size()), values);
}

Parsed parseFixedRun(Op op, QByteArrayView rest) {
    if (rest.size() < 4)
        return refused(BadAddress);
    const auto first = hexNumber(rest.first(4));
    if (op == Op::RD)
        return run(op, first, rest.size() == 8 ? hexNumber(rest.sliced(4)) : std::nullopt);
    const Words values = hexWords(rest.sliced(4)).value_or(Words());
    return run(op, first, static_cast<int>(values.size()), values);
}

Parsed parseRandom(Op op, QByteArrayView rest) {
    if (!rest.startsWith("00"))
        return refused(UnknownCommand);
    const size_t step = op == Op::WU ? 2 : 1;
    for (qsizetype at = 2; at + 4 <= rest.size(); at += op == Op::WU ? 8 : 4)
        if (const auto address = hexNumber(rest.sliced(at, 4));
            !address || *address > highestAddress)
            return refused(BadAddress);
    const Words words = hexWords(rest.sliced(2)).value_or(Words());
    if (words.empty() || words.size() % step != 0)
        return refused(BadCount);
    if (static_cast<int>(words.size() / step) > mostAccepted(op))
        return refused(TooMany);
    Command command{op};
    for (size_t i = 0; i < words.size(); i += step) {
        command.addresses.push_back(words[i]);
        if (op == Op::WU)
            command.values.push_back(words[i + 1]);
    }
    return command;
}

QByteArray valuesText(bool decimal, const Words& values) {
    QByteArray text;
    for (const qint16 value : values)
        text += decimal ? ',' + QByteArray::number(value) : hexText(value, 4);
    return text;
}

/// Where the first address of a fixed-length command is, and how far it is to the next if it has
/// eight digits.
std::pair<qsizetype, qsizetype> longAddressPlaces(QByteArrayView text) {
    return text[1] == 'D' ? std::pair<qsizetype, qsizetype>(2, text.size() - 2)
                          : std::pair<qsizetype, qsizetype>(4, text[0] == 'W' ? 12 : 8);
}

QByteArray withShortAddresses(QByteArrayView text) {
    const auto [first, step] = longAddressPlaces(text);
    QByteArray shorter = text.first(first).toByteArray();
    for (qsizetype at = first; at < text.size(); at += step)
        shorter += text.sliced(at + 4, step - 4);
    return shorter;
}

QByteArray fixedText(const Command& command, int digits) {
    const auto address = [&](size_t i) {
        return QByteArray(digits - 4, '0') + hexText(command.addresses[i], 4);
    };
    QByteArray text = opName(command.op);
    if (command.op == Op::RD)
        return text + address(0) + hexText(static_cast<int>(command.addresses.size()), 4);
    if (command.op == Op::WD)
        return text + address(0) + valuesText(false, command.values);
    text += "00";
    for (size_t i = 0; i < command.addresses.size(); ++i) {
        text += address(i);
        if (command.op == Op::WU)
            text += hexText(command.values[i], 4);
    }
    return text;
}

} // namespace

QByteArray opName(Op op) {
    return opTable.at(static_cast<size_t>(op)).name;
}

int mostAccepted(Op op) {
    return opTable.at(static_cast<size_t>(op)).accepted;
}

int mostSent(Op op) {
    return opTable.at(static_cast<size_t>(op)).sent;
}

Addresses consecutive(int first, int count) {
    Addresses addresses(static_cast<size_t>(count));
    std::iota(addresses.begin(), addresses.end(), first);
    return addresses;
}

QByteArray commandText(const Command& command) {
    const int first = command.addresses.front();
    const auto count = static_cast<int>(command.addresses.size());
    QByteArray text = opName(command.op);
    switch (command.op) {
    case Op::RS: return text + ',' + QByteArray::number(first) + "W," + QByteArray::number(count);
    case Op::WS:
        return text + ',' + QByteArray::number(first) + 'W' + valuesText(true, command.values);
    default: break;
    }
    text = fixedText(command, 4);
    return hasLongAddresses(text) ? fixedText(command, 8) : text;
}

bool hasLongAddresses(QByteArrayView text) {
    constexpr qsizetype shortest = 12;
    if (text.size() < shortest || (text[1] != 'D' && text[1] != 'U'))
        return false;
    const auto [first, step] = longAddressPlaces(text);
    if ((text.size() - first) % step != 0 || (text[1] == 'D' && step < shortest))
        return false;
    for (qsizetype at = first; at < text.size(); at += step)
        if (!text.sliced(at).startsWith("0000"))
            return false;
    return true;
}

tl::expected<Command, int> parseCommand(QByteArrayView text) {
    for (const Op op : {Op::RS, Op::WS, Op::RD, Op::WD, Op::RU, Op::WU}) {
        if (!text.startsWith(QByteArrayView(opTable.at(static_cast<size_t>(op)).name, 2)))
            continue;
        if (text[1] == 'S')
            return parseDecimalForm(op, text.sliced(2));
        const QByteArray shorter = hasLongAddresses(text) ? withShortAddresses(text) : QByteArray();
        const QByteArrayView rest = (shorter.isEmpty() ? text : QByteArrayView(shorter)).sliced(2);
        return text[1] == 'D' ? parseFixedRun(op, rest) : parseRandom(op, rest);
    }
    return refused(UnknownCommand);
}

QByteArray answerText(Op op, const Answer& answer) {
    return hexText(answer.code, 2) + valuesText(op == Op::RS || op == Op::WS, answer.values);
}

std::optional<Answer> parseAnswer(QByteArrayView text) {
    const auto code = text.size() >= 2 ? hexNumber(text.first(2)) : std::nullopt;
    if (!code)
        return std::nullopt;
    const QByteArrayView rest = text.sliced(2);
    if (!rest.startsWith(',')) {
        auto words = hexWords(rest);
        return words ? std::optional(Answer{*code, std::move(*words)}) : std::nullopt;
    }
    Answer answer{*code};
    for (const QByteArrayView field : afterCommas(rest)) {
        const auto value = decimalNumber(field);
        // A local station may give a word as unsigned.
        if (!value || *value < -32768 || *value > 65535)
            return std::nullopt;
        answer.values.push_back(static_cast<qint16>(*value));
    }
    return answer;
}

bool hasRightCount(const Command& command, const Answer& answer) {
    const size_t asked = command.addresses.size();
    const size_t given = answer.values.size();
    if (command.isWrite()) // the manual draws the reply to WU with data
        return given == 0 || (command.op == Op::WU && given == asked);
    if (answer.code == Normal || isItemCode(answer.code))
        return given == asked || (given == 0 && answer.code != Normal);
    return given <= asked; // some local stations send what they read before a warning
}

Status checkAnswers(const Command& command, const Answer& answer) {
    if (hasRightCount(command, answer))
        return {};
    return fail(Cause::Garbled,
                Tr::tr("The number of values in the reply is %1, and should be %2.")
                    .arg(answer.values.size())
                    .arg(command.isWrite() ? 0 : command.addresses.size()),
                Tr::tr("Another master may be using the line."));
}

qsizetype replyBytes(const Command& command) {
    const int each = command.op == Op::RS ? 7 : command.isWrite() ? 0 : 4;
    return headerBytes + 2 + each * std::ssize(command.addresses) + trailerBytes;
}

} // namespace fb::cmc10b
