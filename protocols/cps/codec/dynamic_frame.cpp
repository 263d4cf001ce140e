#include "protocols/cps/codec/dynamic_frame.h"

#include "core/value/bytes.h"

#include <map>

namespace fb::cps {

namespace {

// Press 2.3 and 2.4.
constexpr int numberMask = 0x1F;
constexpr int writeBit = 0x20;
constexpr int validBit = 0x40;
constexpr int errorBit = 0x80;
constexpr int readTableBit = 0x40;
constexpr int targetMask = workPositionBit | mostSpindles;
// Press 6.4, nut runner 7.4.
constexpr int generalFormat = 1;
constexpr int programFormat = 2;
constexpr int wideWrite = 1;
constexpr int wideReadTable = 2;
constexpr int wideValid = 4;
constexpr int unusedCode = 0xFE;
constexpr qsizetype wideBytes = 32;
constexpr qsizetype errorAt = 28;

bool isWide(QByteArrayView frame) {
    return frame.size() == wideBytes;
}

bool isTable(const Item& item) {
    return item.area == TableArea || item.area == JudgeArea;
}

bool isProgramCode(int code) {
    return code >= firstStepCode && code <= lastProgramCode;
}

/// Results cannot be written, so a write of the press's low codes always means a table.
Item pressItem(int code, bool table, int judgeTable) {
    if (!table || code > lastJudgeCode)
        return codeItem(code);
    return code >= firstJudgeCode ? Item{JudgeArea, code, judgeTable} : Item{TableArea, code};
}

QByteArray standardRequest(const Layout& layout, bool write, const Entry& entry) {
    const Item& item = entry.item;
    const int number = item.area == JudgeArea ? item.block - 1 : item.parameter;
    const int spindle = item.target == ownTarget ? layout.target : item.target;
    const int target = item.area == ProgramArea
                           ? item.block
                           : spindle | (isTable(item) && !write ? readTableBit : 0);
    QByteArray frame =
        bytesOf({item.code, number | validBit | (write ? writeBit : 0), target, 0, 0, 0, 0, 0});
    putLong(frame, 4, static_cast<quint32>(entry.data));
    return frame;
}

QByteArray wideHead(const Layout& layout, bool write, const Entries& entries) {
    const Item& first = entries.front().item;
    if (layout.model == Model::NutRunner)
        return first.area == ProgramArea ? bytesOf({programFormat, write, 1, first.block})
                                         : bytesOf({generalFormat, write, 1});
    int judgeTable = 0;
    for (const Entry& entry : entries)
        if (entry.item.area == JudgeArea)
            judgeTable = entry.item.block - 1 + layout.firstJudgeTable;
    return bytesOf({generalFormat, judgeTable,
                    wideValid | (write            ? wideWrite
                                 : isTable(first) ? wideReadTable
                                                  : 0)});
}

QByteArray wideRequest(const Layout& layout, bool write, const Entries& entries) {
    const bool ofProgram = entries.front().item.area == ProgramArea;
    QByteArray frame = wideHead(layout, write, entries);
    for (const Entry& entry : entries)
        frame += ofProgram ? bytesOf({entry.item.code, entry.item.parameter})
                           : bytesOf({entry.item.code});
    qsizetype at = ofProgram ? 12 : 8;
    frame = frame.leftJustified(at, static_cast<char>(unusedCode)).leftJustified(wideBytes, '\0');
    for (const Entry& entry : entries)
        putLong(frame, std::exchange(at, at + 4), static_cast<quint32>(entry.data));
    return frame;
}

Message decodeStandard(const Layout& layout, QByteArrayView frame) {
    const int code = byteAt(frame, 0);
    const int number = byteAt(frame, 1) & numberMask;
    Message message{(byteAt(frame, 1) & writeBit) != 0};
    Item item = codeItem(code);
    if (layout.model == Model::Press) {
        item = pressItem(code, message.write || (byteAt(frame, 2) & readTableBit) != 0, number + 1);
        if (const int target = byteAt(frame, 2) & targetMask; target != layout.target)
            item.target = target;
    } else if (isProgramCode(code)) {
        item = {ProgramArea, code, byteAt(frame, 2) & numberMask, number};
    }
    if (errorOf(frame) == 0)
        message.used.push_back({{item, static_cast<qint32>(longAt(frame, 4))}, 0, 0, 4});
    return message;
}

Message decodeWide(const Layout& layout, QByteArrayView frame) {
    const bool press = layout.model == Model::Press;
    const bool ofProgram = !press && byteAt(frame, 0) == programFormat;
    Message message{press ? (byteAt(frame, 2) & wideWrite) != 0 : frame[1] != 0,
                    ofProgram || byteAt(frame, 0) == generalFormat};
    for (int i = 0; message.knownFormat && i < (ofProgram ? 4 : 5); ++i) {
        const qsizetype codeAt = ofProgram ? 4 + 2 * i : 3 + i;
        const qsizetype dataAt = (ofProgram ? 12 : 8) + 4 * i;
        const int code = byteAt(frame, codeAt);
        Item item = codeItem(code);
        if (ofProgram)
            item = {ProgramArea, code, byteAt(frame, 3), byteAt(frame, codeAt + 1)};
        else if (press)
            item = pressItem(code, message.write || (byteAt(frame, 2) & wideReadTable) != 0,
                             byteAt(frame, 1) + 1 - layout.firstJudgeTable);
        if (code != unusedCode)
            message.used.push_back(
                {{item, static_cast<qint32>(longAt(frame, dataAt))}, i, codeAt, dataAt});
    }
    return message;
}

/// Reading these moves or follows a cursor, so they go one at a time and in the order asked.
bool walksAlarmHistory(const Item& item) {
    return item.area == CodeArea && item.code >= HistoryCurrentCode && item.code <= HistoryDateCode;
}

} // namespace

QByteArray encodeRequest(const Layout& layout, bool write, const Entries& entries) {
    return sealed(layout.wide ? wideRequest(layout, write, entries)
                              : standardRequest(layout, write, entries.front()));
}

QByteArray idleFrame(const Layout& layout) {
    return {layout.dataBytes(), '\0'};
}

QByteArray pauseFrame(const Layout& layout) {
    return sealed(idleFrame(layout).replace(0, 1, bytesOf({generalFormat})));
}

Message decodeFrame(const Layout& layout, QByteArrayView frame) {
    return isWide(frame) ? decodeWide(layout, frame) : decodeStandard(layout, frame);
}

std::vector<std::vector<size_t>> packFrames(const Layout& layout, const Items& items) {
    std::vector<std::vector<size_t>> frames;
    std::map<std::pair<Area, int>, size_t> filling;
    const auto place = [&](size_t index) {
        const Item& item = items[index];
        const size_t room = !layout.wide ? 1 : item.area == ProgramArea ? 4 : 5;
        if (walksAlarmHistory(item))
            return frames.push_back({index});
        const auto open = filling.try_emplace({item.area, item.block}, frames.size()).first;
        if (open->second == frames.size() || frames[open->second].size() == room) {
            open->second = frames.size();
            frames.emplace_back();
        }
        frames[open->second].push_back(index);
    };
    std::vector<size_t> tables;
    for (size_t i = 0; i < items.size(); ++i) {
        if (layout.wide && items[i].area == TableArea)
            tables.push_back(i);
        else
            place(i);
    }
    // A plain table ignores the judge table's number, so it can ride in any judge table's frame.
    for (const auto& [group, last] : filling)
        for (; group.first == JudgeArea && !tables.empty() && frames[last].size() < 5;
             tables.pop_back())
            frames[last].push_back(tables.back());
    std::ranges::for_each(tables, place);
    return frames;
}

bool isValid(Model model, QByteArrayView frame) {
    if (!isWide(frame))
        return (byteAt(frame, 1) & validBit) != 0;
    return (byteAt(frame, 2) & (model == Model::Press ? wideValid : 0xFF)) != 0;
}

bool isProgramFrame(Model model, QByteArrayView frame) {
    if (model != Model::NutRunner || !isWide(frame))
        return false;
    return byteAt(frame, 0) == programFormat ||
           (byteAt(frame, 0) >= OtherError && isProgramCode(byteAt(frame, 4)));
}

int storedChecksum(QByteArrayView frame) {
    return isWide(frame) ? littleEndian16(frame, wideBytes - 2) : byteAt(frame, 3);
}

int rightChecksum(QByteArrayView frame) {
    int sum = 0;
    if (isWide(frame)) {
        for (qsizetype at = 0; at < wideBytes - 2; at += 2)
            sum += littleEndian16(frame, at);
        return sum & 0xFFFF;
    }
    for (qsizetype at = 0; at < frame.size(); ++at)
        sum += at == 3 ? 0 : byteAt(frame, at);
    return sum & 0xFF;
}

int errorOf(QByteArrayView reply) {
    if (!isWide(reply))
        return (byteAt(reply, 1) & errorBit) == 0 ? 0 : std::max<int>(byteAt(reply, 0), OtherError);
    // The manuals give the error code two places: the whole code, and a byte of its own.
    if (byteAt(reply, 0) >= OtherError)
        return byteAt(reply, 0);
    if (reply[errorAt] != 0)
        return std::max<int>(byteAt(reply, errorAt), OtherError);
    return reply[errorAt + 1] != 0 ? ItemError : 0;
}

bool hasErrorCode(QByteArrayView reply) {
    return errorOf(reply) != 0 && (byteAt(reply, 0) >= OtherError ||
                                   (isWide(reply) && byteAt(reply, errorAt) >= OtherError));
}

bool refusesWrite(Model model, QByteArrayView reply) {
    constexpr int control = writeBit | validBit | errorBit;
    const int target = model == Model::Press ? readTableBit | targetMask : numberMask;
    return (byteAt(reply, 1) & control) == control && (byteAt(reply, 2) & ~target) == 0;
}

bool deniesParameter(Model model, QByteArrayView reply) {
    if (model != Model::NutRunner)
        return false;
    if (isWide(reply))
        return errorOf(reply) == ItemError && isProgramFrame(model, reply) && reply[1] == 0;
    return errorOf(reply) == FormatError && reply[2] != 0 && (byteAt(reply, 1) & writeBit) == 0;
}

bool isBlamed(QByteArrayView reply, int slot) {
    return isWide(reply) && (byteAt(reply, errorAt + 1) >> slot & 1) != 0;
}

bool echoes(QByteArrayView request, QByteArrayView reply) {
    if (!isWide(request))
        return request.first(3) == reply.first(3);
    const qsizetype head = byteAt(request, 0) == programFormat ? 12 : 8;
    return (request[0] == reply[0] || byteAt(reply, 0) >= OtherError) &&
           request.first(head).sliced(1) == reply.first(head).sliced(1);
}

bool couldPassFor(const QByteArray& request, QByteArrayView old) {
    const qsizetype longestHead = !isWide(request)                      ? 2
                                  : byteAt(request, 0) == programFormat ? 12
                                                                        : 8;
    for (qsizetype cut = 2; cut <= longestHead; cut += 2)
        if (const QByteArray torn = request.first(cut).append(old.sliced(cut));
            isSound(torn) && echoes(request, torn))
            return true;
    return echoes(request, old);
}

QByteArray withValid(Model model, QByteArray frame) {
    const qsizetype at = isWide(frame) ? 2 : 1;
    const int bit = !isWide(frame) ? validBit : model == Model::Press ? wideValid : 1;
    return frame.replace(at, 1, bytesOf({byteAt(frame, at) | bit}));
}

QByteArray sealed(QByteArray frame) {
    const int sum = rightChecksum(frame);
    return isWide(frame) ? frame.replace(wideBytes - 2, 2, bytesOf({sum, sum >> 8}))
                         : frame.replace(3, 1, bytesOf({sum}));
}

QByteArray spoiled(const QByteArray& frame) {
    QByteArray wrong = sealed(frame);
    const qsizetype at = isWide(frame) ? wideBytes - 2 : 3;
    return wrong.replace(at, 1, bytesOf({byteAt(wrong, at) + 1}));
}

QByteArray swappedWords(QByteArrayView frame) {
    QByteArray swapped;
    for (qsizetype at = 0; at < frame.size(); at += 4)
        swapped.append(frame.sliced(at + 2, 2)).append(frame.sliced(at, 2));
    return swapped;
}

QByteArray refusalTo(QByteArray request, ErrorCode error, int blamedSlots) {
    if (isWide(request))
        return sealed(request.replace(errorAt, 2, bytesOf({error, blamedSlots})));
    return sealed(request.replace(0, 2, bytesOf({error, byteAt(request, 1) | errorBit})));
}

Error explainError(bool wide, int code) {
    const auto refusal = [code](const QString& meaning, const QString& advice) {
        return Error{Cause::Refused,
                     Tr::tr("The controller answered error %1: %2").arg(code).arg(meaning), advice,
                     code};
    };
    const QString checkItem = Tr::tr("Check the code, its number and the value, and that the "
                                     "controller's version has this item.");
    if (code == ChecksumError)
        return refusal(Tr::tr("the request's checksum is wrong."),
                       Tr::tr("Send all data words at once, and check their byte order."));
    if (code == FormatError && wide)
        return refusal(Tr::tr("the whole code is wrong."),
                       Tr::tr("It is 1, or 2 for a nut runner's program. Check the byte order."));
    if (code == FormatError)
        return refusal(Tr::tr("it has no such data code."), checkItem);
    if (code == ItemError)
        return refusal(wide ? Tr::tr("an item's code or data is wrong.")
                            : Tr::tr("it has no such work position or spindle number."),
                       checkItem);
    return refusal(Tr::tr("the request could not be carried out."),
                   Tr::tr("The manual gives no cause. The value may be out of range, or a cycle "
                          "may be running."));
}

} // namespace fb::cps
