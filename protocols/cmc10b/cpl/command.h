#pragma once

// CPL's application layer: manual 5-3 and 5-4.

#include "core/value/result.h"

#include <QByteArray>

#include <vector>

namespace fb::cmc10b {

using Addresses = std::vector<int>;
using Words = std::vector<qint16>;

enum class Op { RS, WS, RD, WD, RU, WU };

QByteArray opName(Op op);
/// The most words that the converter takes in one command.
int mostAccepted(Op op);
/// The most that we send. A WD of 60 words is 257 bytes, and WU is given as both 8 and 30.
int mostSent(Op op);

struct Command {
    Op op = Op::RD;
    Addresses addresses; ///< Consecutive, except for RU and WU.
    Words values;        ///< Of a write: one for each address.

    bool isWrite() const { return op == Op::WS || op == Op::WD || op == Op::WU; }
    bool operator==(const Command&) const = default;
};

struct Answer {
    int code = 0;
    Words values;
    bool operator==(const Answer&) const = default;
};

Addresses consecutive(int first, int count);

QByteArray commandText(const Command& command);
/// Whether the addresses of an RD, WD, RU or WU command have eight digits, and not four (5-3). Only
/// their leading zeros show it, so a command that begins at word 0 is taken so wherever it can be.
bool hasLongAddresses(QByteArrayView text);
/// Fails with the termination code that the converter has for the mistake. Builds no strings.
tl::expected<Command, int> parseCommand(QByteArrayView text);

/// `op` is that of the command, which decides between decimal and hex.
QByteArray answerText(Op op, const Answer& answer);
/// Reads both forms, which a comma tells apart.
std::optional<Answer> parseAnswer(QByteArrayView text);

/// Whether it has as many values as the command calls for, and else what differs.
Status checkAnswers(const Command& command, const Answer& answer);
bool hasRightCount(const Command& command, const Answer& answer);

/// The length of the whole reply frame, at most.
qsizetype replyBytes(const Command& command);

} // namespace fb::cmc10b
