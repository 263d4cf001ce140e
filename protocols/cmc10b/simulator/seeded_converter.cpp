#include "protocols/cmc10b/simulator/seeded_converter.h"

#include "protocols/cmc10b/catalog.h"

namespace fb::cmc10b {
namespace {

Result<qint16> seededWord(const Point& point, const Value& value) {
    const auto raw = value.number().rescaled(point->decimals.value_or(0));
    if (!raw || raw->units() < INT16_MIN || raw->units() > UINT16_MAX)
        return fail(Cause::BadValue, Tr::tr("%1 does not fit a word.").arg(value.toString()));
    return static_cast<qint16>(raw->units());
}

/// Without folders nothing would be buffered, and the manual does not say where they are kept.
void assumeOneFolder(SimulatedConverter::Contents& contents, const SetupMap& map, Seed& seed) {
    qint16 used = 0;
    for (qint16 item = 1; item <= bufferWords; ++item)
        if (const auto word = contents.setup.find(map.addressOf(Setting::ItemAddress, item));
            word != contents.setup.end() && word->second != 0)
            used = item;
    if (used == 0)
        return;
    contents.setup[map.addressOf(Setting::FolderCount, 1)] = 1;
    contents.setup[map.addressOf(Setting::FolderSize, 1)] = used;
    seed.notes << Tr::tr("The backup holds no folders, so the first %1 items are taken to be one "
                         "folder.")
                      .arg(used);
}

} // namespace

SetupMap completedMapOf(const Seed& seed) {
    SetupMap map = converterCatalog(*seed.catalog).map();
    const auto isTaken = [&](int address) {
        return isDocumented(address) || map.settingAt(address) ||
               (map.signature && map.signature->address == address);
    };
    int next = simulatorMap().signature->address + 1;
    for (const SettingInfo& info : allSettings()) {
        if (map.has(info.id))
            continue;
        for (int free = 0; free < info.count; ++next)
            free = isTaken(next) ? 0 : free + 1;
        map.places[info.id] = {next - info.count, 1};
    }
    return map;
}

void seedConverter(SimulatedConverter& converter, Seed& seed) {
    const SetupMap map = completedMapOf(seed);
    SimulatedConverter::Contents contents;
    auto buffering = contents.buffering.toWords();
    // A whole backup leaves out the words that its converter did not have.
    const auto listed = seed.backup.partial ? Points() : seed.catalog->settings();
    for (const Point& point : listed)
        if (point->area == SetupArea)
            contents.absent.insert(wordOf(point).address);
    seed.giveValues([&](const Point& point, const Value& value) -> Status {
        const auto [sub, address] = wordOf(point);
        FB_ASSIGN(const qint16 word, seededWord(point, value));
        if (sub != 0) {
            contents.local[{sub, address}] = word;
        } else if (isData(address)) {
            contents.buffer[address - firstData] = word;
        } else if (address >= modeWord && address - modeWord < std::ssize(buffering)) {
            buffering.at(static_cast<size_t>(address - modeWord)) = word;
        } else if (isDocumented(address)) {
            return fail(notASetting());
        } else {
            contents.setup[address] = word;
            contents.absent.erase(address);
        }
        return {};
    });
    contents.buffering = Buffering::fromWords(buffering);
    if (!contents.setup.contains(map.addressOf(Setting::FolderCount, 1)) &&
        converter.setup().size() == 0)
        assumeOneFolder(contents, map, seed);
    converter.startWith(contents);
    for (const auto& [index, word] : contents.buffer)
        if (index >= converter.setup().size() || !converter.setup().items[index].isRead())
            seed.notTaken << QStringLiteral("%1: %2")
                                 .arg(firstData + index)
                                 .arg(Tr::tr("No item of the setup reads into this word."));
}

} // namespace fb::cmc10b
