#include "protocols/vc2/driver/reader.h"

#include "core/link/log.h"

#include <set>

namespace fb::vc2 {
namespace {

using SpanIterator = std::vector<Span>::const_iterator;

/// A WR request, its reply without data, and the close.
constexpr int bytesAroundRead = 19 + 10 + 7;
/// MN has no address and no count.
constexpr int bytesAroundMonitor = bytesAroundRead - 7;

/// One frame, and the first span that it leaves for the next.
struct Block {
    Span span;
    SpanIterator rest;
};

/// Takes spans while they fit, and while reading across a gap is shorter than another frame.
Block longestBlock(SpanIterator first, SpanIterator end) {
    const Area area = first->first.area;
    Block block{*first, first + 1};
    for (; block.rest != end; ++block.rest) {
        const Span& next = *block.rest;
        const int count = std::max(block.span.count, next.end() - block.span.first.number);
        if (next.first.area != area || count > limitOf(readCommand(area)) ||
            (next.first.number - block.span.end()) * itemLength(area) >= bytesAroundRead)
            break;
        block.span.count = count;
    }
    return block;
}

Request readOf(Span span) {
    return {.command = readCommand(span.first.area), .span = span};
}

/// The longest block, made a little longer or shorter if its reply could be confused with another.
Result<Block> unambiguousBlock(const Client& client, SpanIterator first, SpanIterator end) {
    while (first != end) {
        const Block block = longestBlock(first, end);
        const Address start = block.span.first;
        for (int count = block.span.count; count <= limitOf(readCommand(start.area)); ++count) {
            // Downwards, where addresses are more likely to exist.
            const Span span{{start.area, std::max(0, block.span.end() - count)}, count};
            if (!client.isAmbiguous(readOf(span), count))
                return Block{span, block.rest};
        }
        end = block.rest - 1;
    }
    return fail(Cause::Garbled,
                Tr::tr("An earlier reply may still come, and would pass for this one."),
                Tr::tr("Read fewer words, or try again later."));
}

void putInOrder(std::vector<Span>& spans) {
    std::ranges::sort(spans);
    spans.erase(std::unique(spans.begin(), spans.end()), spans.end());
}

int bytesToRead(const std::vector<Span>& spans) {
    int bytes = 0;
    for (auto next = spans.begin(); next != spans.end();) {
        const Block block = longestBlock(next, spans.end());
        bytes += bytesAroundRead + block.span.count * itemLength(block.span.first.area);
        next = block.rest;
    }
    return bytes;
}

/// The words to register, and the spans to read beside them. No words if that saves nothing.
std::pair<std::vector<Address>, std::vector<Span>> planMonitor(const std::vector<Span>& spans) {
    // The most scattered words gain the most.
    std::vector<std::vector<Span>> blocks;
    for (auto next = spans.begin(); next != spans.end();) {
        const auto rest = longestBlock(next, spans.end()).rest;
        blocks.emplace_back(std::exchange(next, rest), rest);
    }
    std::ranges::stable_sort(blocks, {}, &std::vector<Span>::size);
    std::set<Address> words;
    std::vector<Span> others;
    for (const std::vector<Span>& block : blocks) {
        std::set<Address> more = words;
        for (const Span& span : block)
            more.insert({span.first, span.last()});
        if (readCommand(block.front().first.area) == Command::WR &&
            std::ssize(more) <= limitOf(Command::WM))
            words = std::move(more);
        else
            others.insert(others.end(), block.begin(), block.end());
    }
    putInOrder(others);
    if (bytesAroundMonitor + 4 * std::ssize(words) + bytesToRead(others) >= bytesToRead(spans))
        return {};
    return {{words.begin(), words.end()}, others};
}

Result<Fetched> readDirectly(Client& client, const std::vector<Span>& spans,
                             Registration& registered, Job& job) {
    FB_ASSIGN(Fetched fetched, readSpans(client, spans, job));
    for (const Address& address : registered.addresses) {
        const auto word = fetched.words.find(address);
        if (word == fetched.words.end())
            continue;
        quint16& seen = registered.seen.try_emplace(address, word->second).first->second;
        if (std::exchange(seen, word->second) != word->second)
            registered.moving.insert(address);
    }
    // With a parameter to show whose list it is, no reads are spent on finding which statuses move.
    if (std::ranges::any_of(registered.seen, [&](const auto& entry) {
            const auto& [address, word] = entry;
            return address.isNonVolatile() && word != 0 && !registered.moving.contains(address);
        }))
        std::ranges::copy_if(registered.addresses,
                             std::inserter(registered.moving, registered.moving.end()),
                             [](const Address& address) { return address.area == Area::D; });
    return fetched;
}

/// The words that have stood still so far, and that this MN reply gives another value.
std::vector<Address> surprisesIn(const Items& items, const Registration& registered) {
    std::vector<Address> surprises;
    for (size_t i = 0; i < items.size(); ++i) {
        const Address& address = registered.addresses[i];
        if (!registered.moving.contains(address) && registered.seen.at(address) != items[i])
            surprises.push_back(address);
    }
    return surprises;
}

/// Reads directly after an MN reply with surprises, which shows whether words or list changed.
Result<Fetched> settleSurprises(Client& client, const std::vector<Span>& spans, const Items& items,
                                Registration& registered, Job& job) {
    FB_ASSIGN(Fetched fetched, readDirectly(client, spans, registered, job));
    for (const Address& address : surprisesIn(items, registered)) {
        qCInfo(driverLog) << "MN and WR differ on" << address.toString();
        registered.opening = 0;
        if (!address.isNonVolatile()) // it may have changed, and changed back
            continue;
        client.conversation().link().shared<RivalWatch>().noteRival(
            Tr::tr("The drive's monitor list no longer matches a direct read."));
        FB_TRY(client.conversation().checkAlone());
    }
    return fetched;
}

Result<Fetched> watchInTurn(Client& client, const std::vector<Span>& spans, Job& job) {
    constexpr std::chrono::seconds renewAfter{10};
    Link& link = client.conversation().link();
    const auto [addresses, others] = planMonitor(spans);
    if (addresses.empty() || SharedLine::isShared(link))
        return readSpans(client, spans, job);

    const Request monitor{.command = Command::MN};
    const int count = static_cast<int>(addresses.size());
    Registration& registered = client.line().registrations[client.target().station];
    if (registered.addresses != addresses) {
        client.line().ledger.noteWrite(); // MN will have the same bytes, but ask for other words
        registered = {addresses};
    }
    if (registered.moving.size() == addresses.size()) // none could show that the list is ours
        return readSpans(client, spans, job);
    if (registered.opening == 0 || registered.opening != link.openings() ||
        Clock::now() - registered.since > renewAfter) {
        registered.opening = 0;
        // Reading first flushes out any stray ACK, which would pass for that of WM.
        FB_ASSIGN(Fetched fetched, readDirectly(client, spans, registered, job));
        if (fetched.refusals.empty() &&
            client.store({.command = Command::WM, .monitored = addresses}, job)) {
            registered.opening = link.openings();
            registered.since = Clock::now();
        }
        return fetched;
    }
    if (client.isAmbiguous(monitor, count))
        return readSpans(client, spans, job);
    const auto items = client.fetch(monitor, count, job);
    if (!items || !*items || registered.opening != link.openings()) {
        registered.opening = 0; // it may have restarted
        if (!items && items.error().cause == Cause::Cancelled)
            return fail(items.error());
        return readSpans(client, spans, job);
    }
    if (!surprisesIn(**items, registered).empty())
        return settleSurprises(client, spans, **items, registered, job);
    FB_ASSIGN(Fetched fetched, readSpans(client, others, job));
    for (size_t i = 0; i < addresses.size(); ++i)
        fetched.words.emplace(addresses[i], (**items)[i]);
    return fetched;
}

} // namespace

Result<Fetched> readSpans(Client& client, std::vector<Span> spans, Job& job) {
    Fetched fetched;
    FB_TRY(client.sharedLine().vouch(
        job, [&] { return readSpansInto(client, std::move(spans), fetched, job); }));
    return fetched;
}

Status readSpansInto(Client& client, std::vector<Span> spans, Fetched& fetched, Job& job) {
    constexpr size_t longRead = 256;
    constexpr int mostDoubts = 4;
    putInOrder(spans);
    if (spans.size() > longRead)
        client.line().ledger.varyLengths(client.target().station);
    int doubts = 0;
    for (auto next = spans.cbegin(); next != spans.cend();) {
        FB_ASSIGN(const Block block, unambiguousBlock(client, next, spans.cend()));
        const auto items = client.fetch(readOf(block.span), block.span.count, job);
        if (!items && items.error().cause != Cause::Refused)
            return fail(items.error());
        if (items && !*items) {
            if (++doubts > mostDoubts)
                return fail(Cause::Garbled, Tr::tr("The drive's replies keep coming twice."));
            continue;
        }
        doubts = 0;
        for (; next != block.rest; ++next) {
            if (!items)
                fetched.refusals.emplace(next->first, items.error());
            // A pair replaces a half that another frame gave.
            for (int i = 0; items && i < next->count; ++i)
                fetched.words.insert_or_assign(
                    next->first + i, (**items)[next->first.number - block.span.first.number + i]);
        }
        job.report(next - spans.cbegin(), std::ssize(spans));
        if (next != spans.cend())
            FB_TRY(job.yield());
    }
    return {};
}

Result<Fetched> watchSpans(Client& client, std::vector<Span> spans, Job& job) {
    putInOrder(spans);
    return client.sharedLine().vouch(job, [&] { return watchInTurn(client, spans, job); });
}

} // namespace fb::vc2
