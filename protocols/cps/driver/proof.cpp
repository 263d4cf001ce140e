#include "protocols/cps/driver/proof.h"

#include "protocols/cps/codec/dynamic_frame.h"
#include "protocols/cps/driver/dynamic_handshake.h"

namespace fb::cps {
namespace {

// Press 1 and 2.4; nut runner 1.
constexpr int firstWithReadTable = 0x010230;
constexpr int firstPressWith4x = 0x010235;
constexpr int firstStaticPress = 0x010254;
constexpr int firstStaticNutRunner = 0x010244;

QString shown(int code, View view, std::span<const qint32> data) {
    const Point point(PointSpec{.area = CodeArea, .code = code, .part = partOf(view)});
    return valueOf(point, data).value_or(Value(QString())).toString();
}

QString versionText(qint32 version) {
    return shown(VersionCode, View::SoftwareVersion, {&version, 1});
}

Model otherKind(Model model) {
    return model == Model::Press ? Model::NutRunner : Model::Press;
}

/// The start of the product name, whose code the other kind does not have (press 3.2, nut runner
/// 3.3).
Item codeOnlyOf(Model model) {
    return codeItem(model == Model::Press ? 208 : 38);
}

bool isUndefined(const Layout& layout, const ItemReading& reading) {
    return !reading && reading.error().code == (layout.wide ? ItemError : FormatError);
}

/// For a controller that has refused the code of the kind that the address names.
Status tellKind(Proof& proof, const Error& refusal, DynamicHandshake& handshake, const Job& job) {
    const Layout& layout = handshake.layout();
    FB_ASSIGN(const ItemReading other, handshake.read(codeOnlyOf(otherKind(layout.model)), job));
    if (other) {
        proof.found.model = otherKind(layout.model);
        return {};
    }
    if (!isUndefined(layout, fail(refusal)))
        return fail(refusal);
    if (!isUndefined(layout, other))
        return fail(other.error());
    proof.kindIsWeak = true;
    proof.unit.doubts << Tr::tr("The controller has neither a press's nor a nut runner's product "
                                "codes. Its kind is taken from the address.");
    return {};
}

} // namespace

void noteUnit(Proof& proof, const std::map<int, qint32>& codes) {
    constexpr int firstRelease = 0x010000;
    if (const auto version = codes.find(VersionCode); version != codes.end()) {
        proof.unit.firmware = versionText(version->second);
        if (!proof.unit.firmware.isEmpty() && version->second >= firstRelease)
            proof.version = version->second;
    }
    std::vector<qint32> serial;
    for (int code = SerialNumberCode; codes.contains(code) && serial.size() < 3; ++code)
        serial.push_back(codes.at(code));
    if (serial.size() == 3)
        proof.unit.serialNumber = shown(SerialNumberCode, View::Text12, serial).trimmed();
}

Status Proof::checkHasMode() const {
    const bool press = found.model == Model::Press;
    const int first = found.isStatic        ? (press ? firstStaticPress : firstStaticNutRunner)
                      : found.wide && press ? firstPressWith4x
                                            : 0;
    if (version == 0 || version >= first)
        return {};
    return fail(Cause::WrongDevice,
                Tr::tr("The controller reports firmware %1, and mode %2 needs %3 or later.")
                    .arg(unit.firmware, found.mode(), versionText(first)),
                Tr::tr("Set the controller to mode dynamic, or have its firmware updated."));
}

Status Proof::checkReadsTables() const {
    if (version == 0 || version >= firstWithReadTable)
        return {};
    return fail(Cause::Refused,
                Tr::tr("The controller has firmware %1, and reading its tables needs %2 or later.")
                    .arg(unit.firmware, versionText(firstWithReadTable)),
                Tr::tr("Use the configurator for its tables, or have its firmware updated."));
}

Result<Proof> proveDynamic(DynamicHandshake& handshake, const Job& job) {
    const Layout& layout = handshake.layout();
    const Items items{codeItem(VersionCode), codeItem(SerialNumberCode),
                      codeItem(SerialNumberCode + 1), codeItem(SerialNumberCode + 2),
                      codeOnlyOf(layout.model)};
    const size_t perFrame = layout.wide ? items.size() : 1;
    handshake.doubt();
    std::map<int, qint32> codes;
    ItemReading own;
    for (size_t first = 0; first < items.size(); first += perFrame) {
        const auto frame = std::span(items).subspan(first, perFrame);
        FB_ASSIGN(const ItemReadings readings,
                  handshake.read(Items(frame.begin(), frame.end()), job));
        FB_TRY(handshake.checkUnderstood(job));
        for (size_t i = 0; i < perFrame; ++i)
            if (readings[i])
                codes[frame[i].code] = *readings[i];
        own = readings.back();
    }

    Proof proof{.found = layout, .kindIsWeak = own == 0};
    noteUnit(proof, codes);
    if (!own)
        FB_TRY(tellKind(proof, own.error(), handshake, job));
    // A nut runner may take a press's 4× frame, and any read of a judge table would then write.
    if (layout.wide && layout.model == Model::Press && proof.fits(layout))
        FB_TRY(confirmKind(proof, handshake, job));
    if (layout.target != 0)
        proof.unit.doubts << Tr::tr(
            "Only a master controller heeds the number of a spindle or work "
            "position. Check that the serial number is that spindle's.");
    return proof;
}

Status confirmKind(Proof& proof, DynamicHandshake& handshake, const Job& job) {
    const Layout& layout = handshake.layout();
    const bool press = layout.model == Model::Press;
    // A press ignores a nut runner's 4× frame, so there an answer is proof enough.
    if (!proof.kindIsWeak || (layout.wide && !press) || !proof.checkReadsTables()) {
        proof.kindIsWeak = false;
        return {};
    }
    // With READ_TBL, a press gives its first speed for the code of the version.
    const Item speed{TableArea, VersionCode};
    Item otherCode = codeOnlyOf(otherKind(layout.model));
    bool isOther = false;
    if (press) {
        FB_ASSIGN(const ItemReading table, handshake.read(speed, job));
        if (!table || (proof.version != 0 && *table == proof.version)) {
            FB_ASSIGN(const ItemReading other, handshake.read(otherCode, job));
            isOther = other.has_value();
        }
    } else {
        // A program number is ignored here, and tells the monitor that a refusal is expected.
        otherCode.target = 1;
        FB_ASSIGN(const ItemReading other, handshake.read(otherCode, job));
        isOther = other.value_or(0) != 0;
        if (other == 0) {
            FB_ASSIGN(const ItemReading table, handshake.read(speed, job));
            isOther = proof.version != 0 && table.value_or(0) != 0 && *table != proof.version;
        }
    }
    proof.kindIsWeak = false;
    if (isOther)
        proof.found.model = otherKind(layout.model);
    return {};
}

} // namespace fb::cps
