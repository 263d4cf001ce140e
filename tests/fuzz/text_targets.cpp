#include "core/archive/store/packing.h"
#include "core/capture/analysis/examination.h"
#include "core/capture/file/capture_reader.h"
#include "core/capture/live/frame_builder.h"
#include "core/project/snapshot_folder.h"
#include "core/scope/recording_store.h"
#include "core/scope/setup_book.h"
#include "core/snapshot/backup_csv.h"
#include "core/snapshot/backup_file.h"
#include "protocols/cmc10b/setup/configuration_file.h"
#include "protocols/cmc10b/setup/setup_map.h"
#include "protocols/cps/catalog/banks.h"
#include "protocols/cps/catalog/labels.h"
#include "protocols/cps/explain/frame_account.h"
#include "protocols/cps/explain/watch_text.h"
#include "protocols/registry.h"
#include "protocols/vc2/catalog/labels.h"
#include "protocols/vc2/tasks/value_csv.h"
#include "tests/core/capture/captures.h"
#include "tests/core/files/workbook/workbooks.h"
#include "tests/fuzz/targets.h"
#include "tests/fuzz/wires.h"
#include "tests/support/results.h"
#include "tests/support/rig.h"

#include <QDir>

// A target looks for crashes. Whether its input is taken or refused does not matter.
#pragma GCC diagnostic ignored "-Wunused-result"

namespace fb::test {
namespace {

void fuzzFilters(const QByteArray& input) {
    static Decoders decoders(allKinds());
    static const Origin origin{std::make_shared<FrameSource>(),
                               &decoders.of("dsp3000+tcp://127.0.0.1")};
    static const Frame frame{.direction = Direction::FromDevice,
                             .bytes = hex("FD 00 01 87 06 00 12 34 02 12 34 56 03 FE")};
    if (const auto filter = FrameFilter::parse(QString::fromUtf8(input)))
        filter->keeps(borrow(frame, origin, 1));
    completeFilter(QString::fromUtf8(input), {});
}

void fuzzWords(const QByteArray& input) {
    const QString text = QString::fromUtf8(input.mid(1));
    const DeviceAddress& address = wireOf(input).address;
    const auto& catalog = wireOf(input).catalog;
    if (const auto parsed = DeviceAddress::parse(text, allKinds()))
        if (must(DeviceAddress::parse(parsed->toString(), allKinds())).toString() !=
            parsed->toString())
            throw std::runtime_error("an address does not survive being written out");
    for (const auto& [point, value] : parseAssignments(*catalog, {text}).value_or(Assignments()))
        fitValue(point.spec(), value);
    if (text.startsWith(u'!')) // not for every input, since some kinds make a catalog for it
        address.kind().encode(address, text.sliced(1).split(u' '));
    parseHex(text);
    FaultPlan().add(text);
    cps::parseWatchText(text);
    if (const auto* press = dynamic_cast<const cps::ControllerCatalog*>(&*catalog)) {
        const auto plc = must(cps::PlcAddresses::of({}, press->layout()));
        for (const auto& image :
             cps::readPaste(text, press->layout(), plc).value_or(cps::Paste()).images)
            cps::accountOf(*press, plc, image);
    }
}

void fuzzTables(const QByteArray& input) {
    static const auto catalog = must(catalogOf({.kind = "dsp3000"}, allKinds()));
    const QString path = scratchFile("input.csv", input);
    loadCsvBackup(path, "dsp3000", *catalog);
    vc2::loadLabels(path);
    static const auto drive = must(catalogOf(
        {.kind = "vc2", .address = "vc2?labels=" + sourcePath("tests/fixtures/vc2-labels.csv")},
        allKinds()));
    vc2::loadValues(path, vc2::driveCatalog(*drive));
    cps::loadLabels(path);
    cmc10b::loadConfiguration(path);
    static const auto press =
        must(DeviceAddress::parseLoosely("cps-press?mode=static4x", allKinds()));
    static const auto pressPoints = must(press.kind().catalog(press));
    cps::parseBanks(QString::fromUtf8(input), cps::Layout::of(press), *pressPoints);
}

/// A zip's checksums would stop nearly every change, so the input is the XML of three parts.
void fuzzWorkbooks(const QByteArray& input) {
    const QByteArrayList parts = input.split('|');
    vc2::loadLabels(
        scratchFile("input.xlsx", workbookOf(parts.value(0), parts.value(1), parts.value(2))));
}

void fuzzJson(const QByteArray& input) {
    const QString path = scratchFile("snapshot.json", input);
    if (const auto backup = loadBackup(path)) {
        must(parseBackup(toJson(*backup))); // what we write, we must read
        for (const KindOnLink& wire : wires())
            if (wire.kind->info().id == backup->kind) {
                compare(*backup, *backup, *wire.catalog);
                break;
            }
    }
    if (const auto project = loadProject(path))
        must(parseProject(toJson(*project)));
    loadLineSnapshot(scratch({}));
    loadSavedFrames(path);
    scope::SetupBook::parse(QString::fromUtf8(input));
    cmc10b::loadConfiguration(path);
    cmc10b::parseSetupMap(QString::fromUtf8(input));
}

/// The description, a zero byte, and the samples.
void fuzzRecordings(const QByteArray& input) {
    const qsizetype end = input.indexOf('\0');
    scratchFile("recording.json", input.left(end));
    scratchFile("samples.cbor", input.mid(end + 1));
    const scope::Recording recording =
        scope::loadRecordingAt(scratch({})).value_or(scope::Recording());
    std::vector<scope::Stroke> strokes;
    for (const scope::Channel& channel : recording.channels) {
        channel.track.summary(recording.from, recording.to);
        channel.track.strokes(recording.from, recording.to, 100, strokes);
    }
}

Seeds recordingSeeds() {
    const QString folder =
        sourcePath("tests/fixtures/scope-v1/line-data/scope/recordings/2026-01-31-031500");
    return {contentsOf(folder + "/recording.json") + '\0' + contentsOf(folder + "/samples.cbor")};
}

std::function<Seeds()> fixtures(const QStringList& patterns, const Seeds& more = {}) {
    return [=] {
        Seeds seeds = more;
        for (const char* folder : {"tests/fixtures", "tests/fixtures/snapshot-v1",
                                   "tests/fixtures/scope-v1/line-data/scope"})
            for (const QFileInfo& file :
                 QDir(sourcePath(folder)).entryInfoList(patterns, QDir::Files))
                seeds.push_back(contentsOf(file.filePath()));
        return seeds;
    };
}

Seeds wordSeeds() {
    Seeds seeds;
    for (int index = 0; const KindOnLink& wire : wires()) {
        const QString point = wire.catalog->points().front().number();
        QStringList texts{wire.address.toString(), point + ".." + point + "=0x1", "late@3",
                          "corrupt%5"};
        if (wire.options.isEmpty() || wire.options.contains("mode=dynamic4x")) {
            for (const QString& words : wire.kind->info().encodeHelp.section(u':', 1).split(u'|'))
                texts << '!' + words.trimmed().section(". ", 0, 0);
            texts << "!read " + point << "!write " + point + "=1";
        }
        for (const QString& text : texts)
            seeds.push_back(bytesOf({index}) + text.toUtf8());
        ++index;
    }
    for (const DeviceKind* kind : allKinds())
        for (const LinkKind& link : kind->info().links) {
            QString address = kind->info().id + u'+' + link.scheme + "://[::1]:5?";
            for (const OptionSpec& option : kind->info().optionsFor(link))
                address +=
                    option.fallback.isEmpty() ? "" : option.name + u'=' + option.fallback + u'&';
            seeds.push_back(bytesOf({0}) + address.chopped(1).toUtf8());
        }
    return seeds;
}

/// Ours, a hex dump, and each link's first frames as a network capture would hold them.
Seeds captureSeeds() {
    constexpr qsizetype mostPackets = 16;
    const QByteArray addresses(12, '\2');
    const std::vector<std::pair<int, QByteArray>> linkLayers{{1, addresses + hex("0800")},
                                                             {1, addresses + hex("8100 0001 0800")},
                                                             {101, {}},
                                                             {113, addresses + hex("0000 0800")},
                                                             {0, hex("02000000")}};
    Seeds seeds = fixtures(
        {"*.pcap*"}, {"12:00:01.5 TX FD 01 00 87 20 FE\n12:00:01.6 RX FD 00 01 87 16 FE\n"})();
    for (const KindOnLink& link : wires()) {
        const quint16 usual = usualPortOf(link.address);
        Wire wire{.port = usual != 0 ? usual : 5000,
                  .udp = link.address.endpoint().transport == Transport::Udp};
        QByteArrayList packets = wire.udp ? QByteArrayList() : wire.open();
        for (const Frame& frame : link.traffic())
            if (packets.size() < mostPackets)
                packets << wire.packet(frame.direction == Direction::ToDevice, frame.bytes);
        const auto& [type, header] = linkLayers[seeds.size() % linkLayers.size()];
        seeds.push_back(pcap(packets, 1000, type, header));
    }
    return seeds;
}

Seeds filterSeeds() {
    Seeds seeds{"error or (station == 3 and latency > 20)",
                "point == live.load and not value < 1.5", "bytes contains \"FD 00\""};
    for (const QString& field : completeFilter({}, {}))
        for (const QString& longer : completeFilter(field.trimmed() + u' ', {}))
            seeds.push_back(longer.toUtf8() + " 1");
    return seeds;
}

void fuzzBlobs(const QByteArray& input) {
    static const Points points = [] {
        Points found;
        for (const ResultField& field : madeResult(1).cycle.result.fields)
            found.insert(found.end(), 3, field.point);
        return found;
    }();
    if (const auto series = archive::unpackSeries(input);
        series && archive::unpackSeries(archive::packSeries(*series)) != series)
        throw std::runtime_error("a series does not survive being packed");
    for (const auto& [point, reading] :
         archive::unpackReadings(input, points).value_or(std::vector<ResultField>()))
        if (reading)
            reading->toString();
    archive::unpackReadings(input, points, 1);
}

Seeds blobSeeds() {
    const Point point = madeResult(1).cycle.result.fields.front().point;
    return {archive::packSeries({0, 1, 2, 3}),
            archive::packSeries({5, -70'000, 9, INT_MAX, INT_MIN}),
            archive::packReadings({{point, Decimal(12)},
                                   {point, Value(QString("A"))},
                                   {point, fail(Cause::BadValue, "B")}})};
}

} // namespace

std::vector<FuzzTarget> textTargets() {
    return {
        {"captures", fuzzCaptures, captureSeeds},
        {"filters", fuzzFilters, filterSeeds},
        {"words", fuzzWords, wordSeeds},
        {"tables", fuzzTables,
         fixtures({"*.csv", "*.xlsx"}, {"point;value;unit\r\nset1.105;\"12,5\";kN\r\n"})},
        {"workbooks", fuzzWorkbooks,
         fixtures({"*.xlsx"},
                  {"<row r='2'><c r='B2' t='s'><v>0</v></c><c t='inlineStr'><is><t>name</t></is>"
                   "</c></row><row hidden='1'><c r='B3' t='str'><f>A1</f><v>R1</v></c><c s='0'>"
                   "<v>0.5</v></c></row><mergeCell ref='B3:C4'/>|<si><r><t>address</t></r><rPh>"
                   "<t>_x0041_</t></rPh></si>|<numFmt numFmtId='170' formatCode='[h]0%'/>"
                   "<xf numFmtId='170'/>"})},
        {"json", fuzzJson, fixtures({"*.json", "*.fieldbench"})},
        {"recordings", fuzzRecordings, recordingSeeds},
        {"blobs", fuzzBlobs, blobSeeds},
    };
}

} // namespace fb::test
