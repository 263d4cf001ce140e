#include "protocols/cmc10b/simulator/local_station.h"

#include "protocols/cmc10b/cpl/codes.h"

#include <cmath>

namespace fb::cmc10b {

LocalStation::LocalStation(int number, const Model& model)
    : number_(number), support_{model.commands.value_or(0x3F)} {
    const std::vector<KnownWord>& words =
        model.words.empty() ? modelNamed("sdc")->words : model.words;
    if (model.words.empty())
        for (int address = 1001; address <= 1999; ++address)
            memory_[address] = static_cast<qint16>(number * 1000 + address - 1000);
    for (const KnownWord& word : words) {
        if (word.measured) {
            const auto setPoint =
                std::ranges::find(words, QString(word.name).replace("PV", "SP"), &KnownWord::name);
            drifting_[word.address] = {setPoint->measured ? 0 : setPoint->address};
        } else if (word.name.startsWith(u"SP")) {
            memory_[word.address] = static_cast<qint16>(1500 + 100 * number);
            highest_[word.address] = 12000;
        } else {
            memory_[word.address] = 0;
            highest_[word.address] = 2;
        }
    }
}

void LocalStation::hold(int address, std::optional<qint16> value) {
    if (value) {
        drifting_.erase(address);
        highest_.erase(address);
        memory_[address] = *value;
    } else if (!drifting_.contains(address)) {
        memory_.try_emplace(address, 0);
    }
}

qint16 LocalStation::drifted(int address, Microseconds uptime) const {
    const double seconds = std::chrono::duration<double>(uptime).count();
    const double wave =
        std::sin(seconds / (5 + number_ % 4) + number_ + address) + 0.3 * std::sin(seconds / 1.3);
    const int setPoint = drifting_.at(address).setPoint;
    return static_cast<qint16>(setPoint == 0 ? 400 + 120 * wave : memory_.at(setPoint) + 18 * wave);
}

Answer LocalStation::execute(const Command& command, Microseconds uptime) {
    const char form = opName(command.op)[1];
    const int most = form == 'S' ? support_.rs() : form == 'D' ? support_.rd() : support_.ru();
    if (std::ssize(command.addresses) > most)
        return {most == 0 ? UnknownCommand : TooMany};
    for (const int address : command.addresses)
        if (!memory_.contains(address) && !drifting_.contains(address))
            return {BadAddress};
    Answer answer;
    for (size_t i = 0; i < command.addresses.size(); ++i) {
        const int address = command.addresses[i];
        const bool measured = drifting_.contains(address);
        if (!command.isWrite())
            answer.values.push_back(measured ? drifted(address, uptime) : memory_[address]);
        else if (measured)
            answer.code = NotWritable;
        else if (const qint16 value = command.values[i];
                 highest_.contains(address) && (value < 0 || value > highest_[address]))
            answer.code = BadValue;
        else
            changes_.note(QStringLiteral("local%1.%2").arg(number_).arg(address),
                          std::exchange(memory_[address], value), value);
    }
    return answer;
}

} // namespace fb::cmc10b
