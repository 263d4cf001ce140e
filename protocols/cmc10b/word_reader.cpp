#include "protocols/cmc10b/word_reader.h"

#include "core/value/tr.h"
#include "protocols/cmc10b/cpl/codes.h"
#include "protocols/cmc10b/cpl/packing.h"
#include "protocols/cmc10b/setup/settings.h"
#include "protocols/cmc10b/words.h"

#include <set>

namespace fb::cmc10b {
namespace {

void keepValues(WordReadings& found, const Command& command, const Answer& answer) {
    for (size_t i = 0; i < command.addresses.size(); ++i)
        found.insert_or_assign(command.addresses[i], answer.values[i]);
}

void keepError(WordReadings& found, const Addresses& addresses, const Error& error) {
    for (const int address : addresses)
        found.insert_or_assign(address, fail(error));
}

/// The buffer item that a data, status or attribute word belongs to; -1 for other words.
int itemIndexOf(int address) {
    for (const int first : {firstData, firstStatus, firstAttribute})
        if (isIn(first, address))
            return address - first;
    return -1;
}

class ConverterRead {
public:
    ConverterRead(Client& client, WordReadings& found, Job& job)
        : client_(client), job_(job), found_(found) {}

    Status run(const Addresses& addresses) {
        Status outcome = readAndExplain(addresses);
        if (!outcome) // what may stand for a failure, and was not explained yet, is no value
            std::erase_if(found_, [this](const auto& entry) {
                const auto& [address, word] = entry;
                return isData(address) && word && (*word == 0 || unexplained_.contains(address));
            });
        return outcome;
    }

private:
    Status readAndExplain(const Addresses& addresses) {
        FB_TRY(fetch(addresses, true));
        // A status can turn good between the two reads, so a good one proves nothing of the 0 that
        // was read before it: that word is read again.
        constexpr int mostRounds = 3;
        for (int round = 0; round < mostRounds && !doubtful_.empty(); ++round)
            FB_TRY(settleDoubts());
        for (const auto& [address, code] : doubtful_)
            found_.insert_or_assign(address, fail(Cause::BadValue, terminationError(code).message));
        FB_TRY(explainCodes());
        unexplained_.clear();
        return explainZeros();
    }

    Status fetch(const Addresses& addresses, bool reporting = false) {
        const auto commands = pack(addresses, converterReads());
        qint64 done = 0;
        for (const Command& command : commands) {
            if (done > 0)
                FB_TRY(job_.yield());
            FB_ASSIGN(const Answer answer, client_.ask(0, command, job_));
            if (answer.code == Normal)
                keepValues(found_, command, answer);
            else if (isItemCode(answer.code) && std::ranges::any_of(command.addresses, isData))
                FB_TRY(keepCertain(command, answer));
            else
                FB_TRY(narrowDown(command.addresses, answer.code));
            if (reporting)
                job_.report(++done, std::ssize(commands));
        }
        return {};
    }

    /// Failed items read as 0, so every other value of the reply is real.
    Status keepCertain(const Command& command, const Answer& answer) {
        Addresses others;
        flagged_.emplace_back(command.addresses, answer);
        unexplained_.insert(command.addresses.begin(), command.addresses.end());
        for (size_t i = 0; i < command.addresses.size(); ++i) {
            const int address = command.addresses[i];
            if (!answer.values.empty() && (answer.values[i] != 0 || !isData(address)))
                found_.insert_or_assign(address, answer.values[i]);
            else if (isData(address))
                doubtful_[address] = answer.code;
            else
                others.push_back(address);
        }
        return fetch(others);
    }

    /// One word that is not there makes the converter refuse a whole frame.
    Status narrowDown(const Addresses& addresses, int code) {
        Error refusal = terminationError(code);
        if (code == BadAddress)
            refusal.cause = Cause::Absent;
        // Thousands of setup words may be missing. They are not tried one by one.
        const bool wholeBlock =
            addresses.size() > 16 && std::ranges::none_of(addresses, isDocumented);
        if (addresses.size() == 1 || wholeBlock || (code != BadAddress && !isItemCode(code))) {
            keepError(found_, addresses, refusal);
            return {};
        }
        FB_ASSIGN(const int size, bufferSize());
        const bool allDocumented = std::ranges::all_of(addresses, isDocumented);
        Addresses documented;
        Addresses others;
        for (const int address : addresses) {
            if (allDocumented && itemIndexOf(address) >= size)
                keepError(found_, {address}, refusal);
            else
                (isDocumented(address) ? documented : others).push_back(address);
        }
        if (documented.size() == addresses.size() || others.size() == addresses.size()) {
            const auto middle = addresses.begin() + std::ssize(addresses) / 2;
            documented.assign(addresses.begin(), middle);
            others.assign(middle, addresses.end());
        }
        FB_TRY(fetch(documented));
        return fetch(others);
    }

    Result<int> bufferSize() {
        if (!size_) {
            FB_ASSIGN(const Answer answer, client_.ask(0, {Op::RD, {sizeWord}}, job_));
            size_ = answer.code == Normal ? answer.values[0] : bufferWords;
        }
        return *size_;
    }

    Status settleDoubts() {
        const auto doubts = std::exchange(doubtful_, {});
        Addresses statuses;
        for (const auto& [address, code] : doubts)
            statuses.push_back(statusOf(address));
        FB_TRY(fetch(statuses));
        Addresses again;
        for (const auto& [address, code] : doubts)
            if (!keepFailedStatus(address, code))
                again.push_back(address);
        return fetch(again);
    }

    /// A code that no failed 0 accounts for may belong to a value that the converter has kept.
    Status explainCodes() {
        std::map<int, int> suspects;
        Addresses statuses;
        for (const auto& [addresses, answer] : std::exchange(flagged_, {})) {
            if (std::ranges::any_of(addresses, [this](int address) { return !found_.at(address); }))
                continue;
            for (size_t i = 0; i < answer.values.size(); ++i)
                if (isData(addresses[i]) && answer.values[i] != 0) {
                    suspects[addresses[i]] = answer.code;
                    statuses.push_back(statusOf(addresses[i]));
                }
        }
        FB_TRY(fetch(statuses));
        for (const auto& [address, code] : suspects)
            keepFailedStatus(address, code);
        return {};
    }

    /// Gives a data word the failure that its status shows, and says whether there is one.
    bool keepFailedStatus(int address, int code) {
        const Result<qint16> status = found_.at(statusOf(address));
        if (status && *status == Normal)
            return false;
        keepError(found_, {address},
                  status ? itemError(*status)
                         : Error{Cause::BadValue, terminationError(code).message});
        return true;
    }

    /// A read-disabled item reads as 0, with no error: manual 6-2.
    Status explainZeros() {
        Addresses suspects;
        Addresses attributes;
        for (const auto& [address, word] : found_) {
            if (!isData(address) || (word ? *word != 0 : word.error().code != NotBuffered))
                continue;
            suspects.push_back(address);
            if (!found_.contains(attributeOf(address)))
                attributes.push_back(attributeOf(address));
        }
        FB_TRY(fetch(attributes));
        for (const int address : suspects)
            if ((found_.at(attributeOf(address)).value_or(0) & ReadDisabled) != 0)
                keepError(found_, {address},
                          {Cause::Unsupported, Tr::tr("The item is read-disabled."),
                           Tr::tr("The converter does not fetch it from the station.")});
        return {};
    }

    Client& client_;
    Job& job_;
    WordReadings& found_;
    std::set<int> unexplained_;   ///< The words of frames whose code is not accounted for yet.
    std::map<int, int> doubtful_; ///< Data words that may have failed, with their frame's code.
    std::vector<std::pair<Addresses, Answer>> flagged_; ///< The frames that had such a code.
    std::optional<int> size_;
};

/// Lowers the support until `command` no longer fits it.
int supportBelow(int bits, const Command& command, int code) {
    const int field = command.op == Op::RU ? 2 : 0;
    int level = code == UnknownCommand ? 0 : CommandSupport{bits}.level(field);
    while (level > 0 && CommandSupport::wordsFor(field, level) >= std::ssize(command.addresses))
        --level;
    return CommandSupport{bits}.withLevel(field, level).bits;
}

Error silentStation(int station) {
    return {Cause::BadValue, Tr::tr("No response from local station %1.").arg(station),
            Tr::tr("The converter itself answers. Check the station's power, wiring, address, baud "
                   "rate and format."),
            NoResponse};
}

} // namespace

Result<WordReadings> readConverter(Client& client, const Addresses& addresses, Job& job) {
    WordReadings found;
    FB_TRY(client.sharedLine().vouch(
        job, [&] { return readConverterInto(client, addresses, found, job); }));
    return found;
}

Status readConverterInto(Client& client, const Addresses& addresses, WordReadings& found,
                         Job& job) {
    return ConverterRead(client, found, job).run(addresses);
}

Result<Words> readAll(Client& client, const Addresses& addresses, const Job& job) {
    Job unreported([&] { return job.check(); });
    FB_ASSIGN(const WordReadings found, readConverter(client, addresses, unreported));
    Words words;
    for (const int address : addresses) {
        if (const auto& word = found.at(address); !word)
            return fail(word.error().about(QString::number(address)));
        words.push_back(*found.at(address));
    }
    return words;
}

Result<WordReadings> LocalReader::read(Client& client, int station, Addresses addresses,
                                       const Job& job) {
    WordReadings found;
    FB_TRY(client.sharedLine().vouch(
        job, [&] { return readInto(client, station, std::move(addresses), found, job); }));
    return found;
}

Status LocalReader::readInto(Client& client, int station, Addresses addresses, WordReadings& found,
                             const Job& job) {
    constexpr int largest = 0x33; // RS and RU; every station has RS, so RD is not needed
    int& remembered = supportOf_.try_emplace(station, largest).first->second;
    CommandSupport support{remembered};
    bool wordRefused = false;
    while (!addresses.empty()) {
        const Command command =
            pack(addresses, {Op::RS, support.rs(), Op::RU, support.ru()}).front();
        const auto answer = client.ask(station, command, job);
        if (!answer) {
            if (answer.error().cause != Cause::Timeout)
                return fail(answer.error());
            FB_TRY(client.ask(0, {Op::RD, {sizeWord}}, job)); // or it is the link that failed
        }
        if (!answer || isItemCode(answer->code)) {
            keepError(found, addresses,
                      answer ? terminationError(answer->code, station) : silentStation(station));
        } else if (answer->code == Normal) {
            keepValues(found, command, *answer);
        } else if (command.op == Op::RS && command.addresses.size() == 1) {
            keepError(found, command.addresses, terminationError(answer->code, station));
            wordRefused = true;
        } else {
            support.bits = supportBelow(support.bits, command, answer->code);
        }
        std::erase_if(addresses, [&](int address) { return found.contains(address); });
        if (!addresses.empty())
            FB_TRY(job.yield());
    }
    if (!wordRefused) // or that word, not the command, was the cause
        remembered = support.bits;
    return {};
}

} // namespace fb::cmc10b
