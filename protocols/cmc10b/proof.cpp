#include "protocols/cmc10b/proof.h"

#include "core/value/bytes.h"
#include "protocols/cmc10b/cpl/codes.h"
#include "protocols/cmc10b/setup/buffering.h"
#include "protocols/cmc10b/words.h"

namespace fb::cmc10b {
namespace {

Error noConverter(const Client& client, const QString& evidence) {
    return {
        Cause::WrongDevice,
        Tr::tr("Station %1 speaks CPL, but is no CMC10B. %2").arg(client.station()).arg(evidence),
        Tr::tr("It may be a controller. Check the station number, and that the cable goes to "
               "the converter's HOST connector.")};
}

/// The size and the mode, or nothing where the converter has no value for them yet.
Result<Words> readSizeAndMode(Client& client, const Job& job) {
    FB_ASSIGN(const Answer both, client.ask(0, {Op::RU, {sizeWord, modeWord}}, job));
    if (both.code == Normal)
        return both.values;
    Words words;
    for (const int address : {sizeWord, modeWord}) { // it may be only RU that was refused
        FB_ASSIGN(const Answer one, client.ask(0, {Op::RD, {address}}, job));
        if (isItemCode(one.code))
            return Words();
        if (one.code != Normal)
            return fail(noConverter(client, Tr::tr("It refuses word %1 with code %2.")
                                                .arg(address)
                                                .arg(hexDigits(one.code, 2))));
        words.push_back(one.values.front());
    }
    return words;
}

} // namespace

Result<ConverterProof> proveConverter(Client& client, const Job& job) {
    const Identification untold{
        .doubts = {Tr::tr("Words 401 and 801 do not show that this is a CMC10B.")}};
    FB_ASSIGN(const Words words, readSizeAndMode(client, job));
    if (words.empty())
        return ConverterProof{untold};
    const qint16 size = words[0];
    const qint16 mode = words[1];
    if (size < 0 || size > bufferWords)
        return fail(noConverter(
            client, Tr::tr("Word 401 holds %1, and no buffer has that size.").arg(size)));
    // Manual 6-2 once calls word 801 a folder mask, so no value of it disproves anything.
    if (mode < Buffering::Stopped || mode > Buffering::PlusOne)
        return ConverterProof{untold, mode};
    if (size != 0 || mode != Buffering::Stopped)
        return ConverterProof{{}, mode};
    // A controller may give 0 for words that it lacks. An empty buffer gives nothing else.
    FB_ASSIGN(const Answer first, client.ask(0, {Op::RD, consecutive(firstData, 8)}, job));
    if (first.code == Normal && std::ranges::count(first.values, 0) != std::ssize(first.values))
        return fail(noConverter(client, Tr::tr("It has values in a buffer whose size is 0.")));
    return ConverterProof{isItemCode(first.code) ? Identification() : untold, mode};
}

} // namespace fb::cmc10b
