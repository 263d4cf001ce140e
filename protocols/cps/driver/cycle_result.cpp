#include "protocols/cps/driver/cycle_result.h"

#include "protocols/cps/catalog/nut_runner_points.h"
#include "protocols/cps/catalog/press_points.h"
#include "protocols/cps/codec/signal_bits.h"

namespace fb::cps {

namespace {

// Nut runner 3.1.1.
enum JudgeFlag { AlarmFlag = 1, StopFlag = 2, OkFlag = 4, NgFlag = 8, LimitFlag = 16 };

std::optional<qint32> dataOfCode(const RawResult& raw, int code) {
    const auto found = raw.items.find(codeItem(code));
    return found != raw.items.end() && found->second ? std::optional(*found->second) : std::nullopt;
}

QStringList titlesOfBits(const CycleResult& result, const QString& name, qint64 mask) {
    QStringList titles;
    const qint64 bits = result.number(name).value_or(Decimal()).units() & mask;
    for (const ResultField& field : result.fields)
        for (const Choice& bit : field.point->choices)
            if (field.point->name == name && (bits >> bit.value & 1) != 0)
                titles << bit.title;
    return titles;
}

Judgement judgementOfFlags(qint64 flags) {
    return (flags & AlarmFlag) != 0              ? Judgement::Abnormal
           : (flags & StopFlag) != 0             ? Judgement::Stop
           : (flags & (NgFlag | LimitFlag)) != 0 ? Judgement::Ng
           : (flags & OkFlag) != 0               ? Judgement::Ok
                                                 : Judgement::Unknown;
}

void judge(CycleResult& result, const Layout& layout, const RawResult& raw) {
    const CycleBits& bits = cycleBits(layout.model);
    const auto code = result.number("judge-code");
    const qint64 flags = result.number("judge").value_or(Decimal()).units();
    const bool measured = std::ranges::any_of(result.fields, [](const ResultField& field) {
        return !field.point->unit.isEmpty() && !field.point->name.endsWith(u"home") &&
               field.reading && *field.reading != Value(Decimal(0));
    });
    result.causes = titlesOfBits(result, "judge", AlarmFlag | StopFlag | LimitFlag) +
                    titlesOfBits(result, "judge-code", UINT32_MAX);
    if (flags != 0) {
        result.judgement = judgementOfFlags(flags);
    } else if (code.value_or(Decimal()) != Decimal(0) || (raw.pout & bits.ng()) != 0) {
        result.judgement = Judgement::Ng;
    } else if ((raw.pout & bits.ok) != 0) {
        result.judgement = Judgement::Ok;
    } else if (measured && (raw.pout & bits.alarm) != 0) {
        result.judgement = Judgement::Abnormal;
        result.causes << Tr::tr("An alarm occurred");
    } else if (measured && (raw.endedUnjudged || !code)) {
        result.judgement = Judgement::Unknown;
        result.warnings << Tr::tr("Neither OK nor NG is on: the cycle was stopped, or the "
                                  "judgement has been reset since.");
    } else if (measured) {
        result.judgement = Judgement::Ok;
        result.warnings
            << (layout.target != 0
                    ? Tr::tr("A spindle behind a master controller shows no OK output, so this "
                             "goes by the judge code alone. A stopped cycle could look the same.")
                    : Tr::tr("The OK output is off, so this goes by the judge code alone. A "
                             "stopped cycle could look the same."));
    }
}

} // namespace

Items resultItems(const ControllerCatalog& catalog) {
    const Layout& layout = catalog.layout();
    Items items;
    for (int code = 0; code < VersionCode; ++code)
        if (const Item item = codeItem(code);
            isResult(layout.model, item) &&
            (!layout.isStatic || slotOf(catalog.banks(), BankOutArea, item)))
            items.push_back(item);
    return items;
}

CycleResult toCycleResult(const ControllerCatalog& catalog, const RawResult& raw) {
    CycleResult result{.cycle = dataOfCode(raw, OperationsCode),
                       .set = dataOfCode(raw, ProgramCode)};
    if (const auto date = dataOfCode(raw, DateCode))
        result.time = stampTime(*date, QDateTime::currentDateTime());
    if (raw.seen.isValid() && (!result.cycle || !result.time.isValid()))
        result.time = raw.seen;
    for (const auto& [item, reading] : raw.items) {
        const auto point = catalog.pointAt(item);
        // Unassigned in a static mode, or the post judgement that not every controller has.
        const bool reachable =
            reading || (reading.error().cause != Cause::NotAllowed && item.code < 31);
        if (point && reachable && isResult(catalog.layout().model, item) && item.code != DateCode)
            result.fields.push_back(
                {*point, reading ? valueOf(*point, *reading) : fail(reading.error())});
    }
    judge(result, catalog.layout(), raw);
    if (raw.blindFor > Milliseconds(0))
        result.warnings << Tr::tr(
                               "Samples were up to %1 ms apart, so values that the PLC read may be "
                               "missing. Lower the \"sample\" option, or close other programs.")
                               .arg(raw.blindFor.count());
    return result;
}

std::vector<LimitSource> limitSources(const ControllerCatalog& catalog, int block) {
    std::vector<LimitSource> sources;
    const auto add = [&](const QString& field, const QString& lower, const QString& upper,
                         const QString& usage) {
        const auto low = catalog.find(lower);
        const auto high = catalog.find(upper);
        const auto used = catalog.find(usage.isEmpty() ? lower : usage);
        if (low && high && used && catalog.find(field))
            sources.push_back(
                {field, *low, *high, usage.isEmpty() ? std::nullopt : std::optional(*used)});
    };
    if (catalog.layout().model == Model::Press) {
        for (size_t bit = 1; bit < pressJudgedItems().size(); ++bit) {
            const QString& field = pressJudgedItems()[bit].field;
            const QString stem = QStringLiteral("judge%1.%2").arg(block).arg(field);
            add(field, stem + "-lower", stem + "-upper", stem + "-control.usage");
        }
        return sources;
    }
    for (const Label& label : catalog.labels()) {
        const auto at = [&](int code) {
            return Item{ProgramArea, code, block, label.number}.number();
        };
        if (label.section == Section::Judge)
            add("final-" + label.name, at(finalUpperCode + 1), at(finalUpperCode), {});
    }
    return sources;
}

} // namespace fb::cps
