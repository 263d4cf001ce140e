#include "protocols/dsp3000/simulator/seeded_sets.h"

#include "core/link/best_effort.h"
#include "protocols/dsp3000/bcd.h"
#include "protocols/dsp3000/options.h"
#include "protocols/dsp3000/parameters.h"

namespace fb::dsp3000 {
namespace {

/// A table has one zero more where a spreadsheet could take the decimals for thousands.
Decimal withinAxisDecimals(Decimal value) {
    return value.decimals() > mostDecimals ? value.rescaled(mostDecimals).value_or(value) : value;
}

/// What the loads of a backup say of the tool.
struct ToolEvidence {
    /// A spreadsheet drops the zeros at the end of every number, and with them the decimals.
    bool decimalsAreTrue = false;
    std::optional<int> loadDecimals;
    std::optional<Decimal> fullScale;
    Decimal highestLoad;
};

ToolEvidence examineLoads(const Seed& seed) {
    ToolEvidence found{!seed.backup.address.isEmpty()};
    for (const SnapshotEntry& entry : seed.backup.entries) {
        const auto point = pointOf(entry, *seed.catalog);
        if (!point || (*point)->area != ParameterArea || !entry.reading ||
            !entry.reading->isNumber())
            continue;
        const Decimal value = withinAxisDecimals(entry.reading->number());
        found.decimalsAreTrue |= value.decimals() > 0 && value.units() % 10 == 0;
        if (!isLoad((*point)->code) || value.decimals() > mostDecimals ||
            std::abs(value.units()) > largestUnits)
            continue;
        found.loadDecimals = std::max(found.loadDecimals.value_or(0), value.decimals());
        found.highestLoad = std::max(found.highestLoad, value);
        if ((*point)->code == fullScaleLoad && !found.fullScale)
            found.fullScale = value;
    }
    return found;
}

/// `decimals` are those that it must have, if any.
Status putSeeded(QByteArray& block, const PointSpec& spec, Decimal value,
                 std::optional<int> decimals) {
    const bool option = isOption(spec.code);
    const auto held = option     ? value.rescaled(0)
                      : decimals ? value.rescaled(*decimals)
                                 : withinAxisDecimals(value);
    const qint64 most = !option ? largestUnits : spec.form == Form::Flag ? 1 : 0xFF;
    if (!held || held->decimals() > mostDecimals || held->units() > most ||
        held->units() < (option ? 0 : -most))
        return fail(Cause::BadValue,
                    Tr::tr("%1 does not fit the axis's digits.").arg(value.toString()));
    putParameter(block, spec, *held);
    return {};
}

} // namespace

void seedAxis(AxisSettings& axis, Seed& seed, const QMap<QString, QString>& given) {
    const ToolEvidence tool = examineLoads(seed);
    const bool ownDecimals = given.contains(optionName(&SimulatorOptions::loadDecimals));
    const bool ownScale = given.contains(optionName(&SimulatorOptions::fullScale));
    if (tool.loadDecimals && !ownDecimals)
        axis.loadDecimals = tool.decimalsAreTrue ? *tool.loadDecimals
                                                 : std::max(*tool.loadDecimals, axis.loadDecimals);
    axis.highestLoad = std::max(axis.highestLoad, tool.highestLoad);
    if (axis.sets.empty())
        axis.sets = madeUpSets(axis);
    if (tool.fullScale && !ownScale) // also in the sets that a partial backup lacks
        for (QByteArray& block : axis.sets)
            goOnAfter("seeding the full scale", putSeeded(block, *parameterSpec(fullScaleLoad),
                                                          *tool.fullScale, axis.loadDecimals));

    seed.giveValues([&](const Point& point, const Value& value) -> Status {
        if (point->area != ParameterArea)
            return fail(notASetting());
        if (point->code == fullScaleLoad && ownScale)
            return {};
        QByteArray& block = axis.sets.at(static_cast<size_t>(point.block() - 1));
        const int usual = readParameter(block, point.spec())->number().decimals();
        if (ownDecimals && isLoad(point->code))
            return putSeeded(block, point.spec(), value.number(), usual);
        if (!tool.decimalsAreTrue && putSeeded(block, point.spec(), value.number(), usual))
            return {};
        return putSeeded(block, point.spec(), value.number(), std::nullopt);
    });
}

} // namespace fb::dsp3000
