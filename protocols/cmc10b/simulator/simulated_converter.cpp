#include "protocols/cmc10b/simulator/simulated_converter.h"

#include "core/link/best_effort.h"
#include "protocols/cmc10b/cpl/codes.h"
#include "protocols/cmc10b/setup/editing.h"

namespace fb::cmc10b {
namespace {

bool isBufferingWord(int address) {
    return address >= modeWord && address < modeWord + 5;
}

/// What one item adds to the code of a read: manual 6-1.
int codeForStatus(int status) {
    return status == Normal || status == NoResponse || status == DataError || status == NotBuffered
               ? status
               : StationRefused;
}

} // namespace

SimulatedConverter::SimulatedConverter(const Configuration& setup, const std::vector<int>& dead)
    : SimulatedConverter(setup, dead, simulatorMap()) {}

SimulatedConverter::SimulatedConverter(const Configuration& setup, const std::vector<int>& dead,
                                       SetupMap map)
    : map_(std::move(map)), dead_(dead), line_{{}, setup.localBaud, setup.localFormat},
      engine_(setup, line_, Microseconds(0)) {
    for (const int number : setup.usedStations())
        if (std::ranges::count(dead, number) == 0)
            line_.stations.try_emplace(number, number, setup.modelOf(number));
    // Beyond its folders a converter holds the factory's values.
    Configuration factory;
    factory.folders = {{{}, 16}};
    factory.items.resize(1);
    for (const SettingInfo& info : allSettings())
        for (int number = 1; number <= info.count; ++number)
            stored_[map_.addressOf(info.id, number)] =
                static_cast<qint16>(number <= setup.countOf(info.id) ? setup.value(info.id, number)
                                                                     : factory.value(info.id));
    if (map_.signature)
        stored_[map_.signature->address] = static_cast<qint16>(map_.signature->value);
}

void SimulatedConverter::startWith(const Contents& contents) {
    for (const auto& [address, value] : contents.setup)
        stored_[address] = value;
    absent_ = contents.absent;
    atPowerOn_ = contents.buffering;
    reset(Microseconds(0));
    line_.baud = setup().localBaud;
    line_.format = setup().localFormat;
    const auto hold = [this](int number, int address, std::optional<qint16> value) {
        if (std::ranges::count(dead_, number) == 0)
            line_.stations.try_emplace(number, number, setup().modelOf(number))
                .first->second.hold(address, value);
    };
    for (int index = 0; const Item& item : setup().items) {
        const auto value = contents.buffer.find(index++);
        hold(item.station, item.address,
             value != contents.buffer.end() ? std::optional(value->second) : std::nullopt);
    }
    for (const auto& [word, value] : contents.local)
        hold(word.first, word.second, value);
}

void SimulatedConverter::reportTo(const ChangeLog& changes, const QString& prefix) {
    changes_ = ChangeLog([changes, prefix](const SimulatedChange& change) {
        changes.note(prefix + change.what, change.before, change.after);
    });
    for (auto& [number, station] : line_.stations)
        station.reportTo(changes_);
}

void SimulatedConverter::reset(Microseconds now) {
    const auto stored = [this](Setting setting, int number) {
        // Words that were read by an unconfirmed map may hold anything.
        return std::clamp<int>(stored_.at(map_.addressOf(setting, number)),
                               infoOf(setting).minimum(), infoOf(setting).maximum());
    };
    Configuration setup;
    std::vector<Folder> folders;
    for (int number = 1; number <= stored(Setting::FolderCount, 1); ++number)
        folders.push_back({{}, stored(Setting::FolderSize, number)});
    goOnAfter(
        "cutting simulated folders",
        recutFolders(setup, folders)); // too many words leave it with none: a folder setup failure
    for (const SettingInfo& info : allSettings())
        if (info.id != Setting::FolderCount && info.id != Setting::FolderSize)
            for (int number = 1; number <= setup.countOf(info.id); ++number)
                goOnAfter("taking a simulated setting",
                          setup.setValue(info.id, number, stored(info.id, number)));
    engine_ = BufferEngine(setup, line_, now);
    engine_.buffering = atPowerOn_;
    resetDue_.reset();
}

bool SimulatedConverter::exists(int address, bool forWrite) const {
    if (forWrite && isData(address))
        return address - firstData < engine_.setup().size();
    return isDocumented(address) || (stored_.contains(address) && !absent_.contains(address));
}

qint16 SimulatedConverter::readWord(int address, int& code) const {
    const Configuration& setup = engine_.setup();
    if (isData(address)) {
        code |= codeForStatus(engine_.slot(address - firstData).status);
        return engine_.slot(address - firstData).value;
    }
    if (isIn(firstStatus, address))
        return static_cast<qint16>(engine_.slot(address - firstStatus).status);
    if (const int index = address - firstAttribute; isIn(firstAttribute, address))
        return static_cast<qint16>((index < setup.size() ? setup.items[index].access : 0) |
                                   (engine_.slot(index).pending ? WritePending : 0));
    if (address == sizeWord)
        return static_cast<qint16>(setup.size());
    if (isBufferingWord(address))
        return engine_.buffering.toWords().at(static_cast<size_t>(address - modeWord));
    return isDocumented(address)
               ? engine_.writeError.at(static_cast<size_t>(address - writeErrorWord))
               : stored_.at(address);
}

int SimulatedConverter::writeWord(int address, qint16 value, Microseconds now) {
    if (isData(address)) {
        engine_.queueWrite(address - firstData, value);
    } else if (isBufferingWord(address)) {
        if (address == modeWord && (value < Buffering::Stopped || value > Buffering::PlusOne))
            return BadValue;
        auto words = engine_.buffering.toWords();
        words.at(static_cast<size_t>(address - modeWord)) = value;
        engine_.buffering = Buffering::fromWords(words);
    } else if (address == writeErrorWord) {
        if (value != 0)
            return BadValue;
        engine_.writeError = {};
    } else if (const auto setting = map_.settingAt(address)) {
        if (value < infoOf(setting->first).minimum() || value > infoOf(setting->first).maximum())
            return BadValue;
        stored_[address] = value;
        if (autoReset_)
            resetDue_ = now + *autoReset_;
    } else {
        return NotWritable;
    }
    return Normal;
}

int SimulatedConverter::writeAndReport(int address, qint16 value, Microseconds now) {
    int itemCode = Normal;
    const qint16 before = readWord(address, itemCode);
    const int code = writeWord(address, value, now);
    if (code == Normal && (!isData(address) || engine_.slot(address - firstData).pending))
        changes_.note(QString::number(address), before, value);
    return code;
}

SimulatedConverter::Reply SimulatedConverter::passThrough(int station, QByteArrayView text,
                                                          Microseconds now) {
    LocalStation* target = engine_.stationAt(station);
    if (target == nullptr)
        return {};
    const auto command = parseCommand(text);
    if (!command)
        return {answerText(Op::RD, {command.error()}), usualResponseTime};
    return {answerText(command->op, target->execute(*command, now)),
            answeredTime(engine_.setup(), {station, *command})};
}

SimulatedConverter::Reply SimulatedConverter::respond(int sub, QByteArrayView text,
                                                      Microseconds now) {
    if (resetDue_ && now >= *resetDue_)
        reset(*resetDue_);
    engine_.advanceTo(now);
    if (sub != 0)
        return passThrough(sub, text, now);
    const auto command = parseCommand(text);
    if (!command)
        return {answerText(Op::RD, {command.error()})};
    for (const int address : command->addresses)
        if (!exists(address, command->isWrite()))
            return {answerText(command->op, {BadAddress})};
    Answer answer;
    for (size_t i = 0; i < command->addresses.size(); ++i) {
        const int address = command->addresses[i];
        if (command->isWrite())
            answer.code = std::max(answer.code, writeAndReport(address, command->values[i], now));
        else
            answer.values.push_back(readWord(address, answer.code));
    }
    return {answerText(command->op, answer)};
}

} // namespace fb::cmc10b
