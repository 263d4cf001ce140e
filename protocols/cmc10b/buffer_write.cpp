#include "protocols/cmc10b/buffer_write.h"

#include "core/value/tr.h"
#include "protocols/cmc10b/cpl/codes.h"
#include "protocols/cmc10b/setup/buffering.h"
#include "protocols/cmc10b/word_reader.h"
#include "protocols/cmc10b/words.h"

namespace fb::cmc10b {
namespace {

struct Delivery {
    int pending = 0;
    bool shown = true; ///< The buffer has every value that it can be read for.
    bool anyShown = false;
    bool readable = true; ///< All items can be read back.
    WriteError record;
};

Result<Delivery> lookAtDelivery(Client& client, const std::map<int, qint16>& written,
                                const Job& job) {
    Addresses addresses;
    Addresses attributes;
    for (const auto& [address, value] : written) {
        addresses.push_back(address);
        attributes.push_back(attributeOf(address));
    }
    // The record is read last: it must be no older than what says that the write was sent.
    Delivery delivery;
    FB_ASSIGN(const Words flags, readAll(client, attributes, job));
    Job unreported([&] { return job.check(); });
    FB_ASSIGN(const WordReadings values, readConverter(client, addresses, unreported));
    FB_ASSIGN(delivery.record, readWriteError(client, job));
    for (size_t i = 0; i < addresses.size(); ++i) {
        delivery.pending += (flags[i] & WritePending) != 0 ? 1 : 0;
        if ((flags[i] & ReadDisabled) != 0)
            delivery.readable = false;
        else if (values.at(addresses[i]) != written.at(addresses[i]))
            delivery.shown = false;
        else
            delivery.anyShown = true;
    }
    return delivery;
}

/// Whether seeing the new values proves that the stations have them. One that the buffer showed
/// from the start may be an old copy.
Result<bool> showingProves(Client& client, const Delivery& first, const Job& job) {
    if (!first.readable || !first.anyShown)
        return first.readable;
    FB_ASSIGN(const Words mode, readAll(client, {modeWord}, job));
    return mode.front() == Buffering::All;
}

/// Any other cause would promise that nothing was written.
Error afterSending(const Error& error) {
    return {error.isLinkFailure() ? error.cause : Cause::Unconfirmed, error.message, error.advice};
}

Error undelivered(const Delivery& last, Milliseconds patience) {
    if (last.pending > 0)
        return {Cause::Unconfirmed,
                Tr::tr("The converter accepted the write, but had not passed it on after %1 ms.")
                    .arg(patience.count()),
                Tr::tr("It may still do so. A start-up time or a dead station can hold it up.")};
    return {
        Cause::Unconfirmed,
        Tr::tr("The write is no longer pending, but the buffer did not show the new value within "
               "%1 ms.")
            .arg(patience.count()),
        Tr::tr("The station may have changed the value, or the item's folder is refreshed "
               "slowly or not at all. Read the station directly.")};
}

} // namespace

WriteError WriteError::fromWords(const Words& words) {
    return {words.at(0) != 0, words.at(1), words.at(2), words.at(3)};
}

QString WriteError::describe() const {
    if (!failed)
        return Tr::tr("No write error is recorded.");
    return Tr::tr("A write to address %1 of local station %2 failed: %3.")
        .arg(address)
        .arg(station)
        .arg(writeErrorTitle(code));
}

Result<WriteError> readWriteError(Client& client, const Job& job) {
    return readAll(client, consecutive(writeErrorWord, 4), job).map(WriteError::fromWords);
}

Status awaitDelivery(Client& client, const Command& write, const WriteError& before,
                     Milliseconds patience, const Job& job) {
    constexpr Milliseconds pause{30};
    std::map<int, qint16> written;
    for (size_t i = 0; i < write.addresses.size(); ++i)
        if (isData(write.addresses[i]))
            written[write.addresses[i]] = write.values[i];
    auto progressed = Clock::now();
    auto pending = static_cast<int>(written.size());
    std::optional<Delivery> first;
    for (;;) {
        const auto now =
            client.sharedLine().vouch(job, [&] { return lookAtDelivery(client, written, job); });
        if (!now)
            return fail(afterSending(now.error()));
        if (!first)
            first = *now;
        if (now->record.failed && now->record != before) {
            const bool certain = write.addresses.size() == 1 && !isItemCode(now->record.code);
            return fail(certain ? Cause::Refused : Cause::Unconfirmed, now->record.describe(),
                        Tr::tr("Words 901 to 904 keep this until 0 is written to 901."),
                        now->record.code);
        }
        if (std::exchange(pending, now->pending) > now->pending)
            progressed = Clock::now();
        // The pending bit falls when the command leaves, and a dead station's error follows only
        // after its time-outs. With no new value to see, those must be waited out.
        const auto waited = Clock::now() - progressed;
        if (pending == 0 && now->shown) {
            FB_ASSIGN(const bool proven,
                      showingProves(client, *first, job).map_error(afterSending));
            if (proven || waited >= client.localWait() + client.timeout())
                return {};
        } else if (waited >= patience) {
            return fail(undelivered(*now, patience));
        }
        if (const Status slept = job.sleep(pause); !slept)
            return fail(Cause::Unconfirmed,
                        Tr::tr("The wait for the write to reach its station was "
                               "cancelled. It may still do so."));
    }
}

} // namespace fb::cmc10b
