#include "protocols/dsp3000/write_rules.h"

#include "core/value/bytes.h"
#include "protocols/dsp3000/bcd.h"
#include "protocols/dsp3000/parameters.h"

namespace fb::dsp3000 {
namespace {

/// The clock, which is in no set, comes under 0.
std::map<int, Changes> bySet(const Changes& changes) {
    std::map<int, Changes> sets;
    for (const Change& change : changes)
        sets[change.point.block()].push_back(change);
    return sets;
}

Error byteAndBits() {
    return {Cause::BadInput, Tr::tr("Give an option byte or its bits, not both.")};
}

Status checkChange(const Change& change, const Changes& ofItsSet) {
    const Point& point = change.point;
    if (point->area == ClockArea) {
        FB_TRY(clockData(change.after.toString()));
        return {};
    }
    const Decimal value = change.after.number();
    if (std::abs(value.units()) > largestUnits)
        return fail(Cause::BadInput,
                    Tr::tr("%1 is beyond the six digits of the device, %2 at most.")
                        .arg(value.toString(), Decimal(largestUnits, value.decimals()).toString()));
    if (point->alias && std::ranges::any_of(ofItsSet, [&](const Change& other) {
            return !other.point->alias && other.point->code == point->code;
        }))
        return fail(byteAndBits());
    return {};
}

Status checkDetectionStart(int set, const Changes& changes, const BlockReader& readBlock) {
    if (std::ranges::none_of(changes, [](const Change& change) {
            return change.point->code == 0 ||
                   (change.point->code == 211 && change.after.number() < Decimal(0));
        }))
        return {};
    FB_ASSIGN(QByteArray block, readBlock(set));
    for (const Change& change : changes)
        putParameter(block, change.point.spec(), change.after.number());
    FB_ASSIGN(const Value start, readParameter(block, *parameterSpec(211)));
    if (start.number() < Decimal(0) &&
        readParameter(block, *parameterSpec(0))->number() != Decimal(rangeLoadMethod))
        return fail(Cause::BadInput,
                    Tr::tr("set%1.detection-start may be negative only with method 4, range load "
                           "detection.")
                        .arg(set),
                    Tr::tr("Change the method and the distance together."));
    return {};
}

/// Empty where the axis reports none, or zero.
Result<std::optional<Decimal>> fullScaleOf(int set, const BlockReader& readBlock) {
    FB_ASSIGN(const QByteArray block, readBlock(set));
    const Reading load = readParameter(block, *parameterSpec(fullScaleLoad));
    if (load && load->number() > Decimal(0))
        return load->number();
    return set == 1 ? std::nullopt : fullScaleOf(1, readBlock); // it describes the tool
}

/// Says whether the loads could be checked. One that the axis already holds may be sent again.
Result<bool> checkLoads(int set, const Changes& changes, const BlockReader& readBlock) {
    for (const Change& change : changes) {
        if (!isLoad(change.point->code) || change.before == change.after)
            continue;
        FB_ASSIGN(const std::optional<Decimal> fullScale, fullScaleOf(set, readBlock));
        if (!fullScale)
            return false;
        if (change.after.number() > *fullScale)
            return fail(
                Cause::BadInput,
                Tr::tr("%1: %2 kN is above the full-scale load of this axis, %3 kN.")
                    .arg(change.point.name(), change.after.toString(), fullScale->toString()),
                Tr::tr("Nothing was written. The value may be meant for a larger tool."));
    }
    return true;
}

/// Orders the changes of one set so that no two limits cross on the way: a lower limit that rises
/// waits for its upper one, and one that falls goes ahead of it.
void keepLimitsApart(Changes& changes) {
    const auto rising =
        std::stable_partition(changes.begin(), changes.end(), [](const Change& change) {
            return change.point->upperLimit.isEmpty() ||
                   change.after.number() < change.before->number();
        });
    for (auto lower = changes.begin(); lower != rising; ++lower) {
        const auto upper = std::find_if(changes.begin(), lower, [&](const Change& change) {
            return change.point->name == lower->point->upperLimit;
        });
        std::rotate(upper, lower, std::next(lower));
    }
}

} // namespace

Status checkWriteRules(WritePlan& plan, const BlockReader& readBlock) {
    QStringList wholeSets;
    bool loadsChecked = true;
    for (const auto& [set, changes] : bySet(plan.changes)) {
        for (const Change& change : changes)
            if (const Status checked = checkChange(change, changes); !checked)
                return fail(checked.error().about(change.point.name()));
        if (set == 0)
            continue;
        FB_TRY(checkDetectionStart(set, changes, readBlock));
        FB_ASSIGN(const bool checked, checkLoads(set, changes, readBlock));
        loadsChecked = loadsChecked && checked;
        if (needsWholeSet(changes) && changes.front().toFlash)
            wholeSets << QString::number(set);
    }
    if (!loadsChecked)
        plan.warnings << Tr::tr("The axis reports no full-scale load, so the loads were not "
                                "checked against it.");
    if (!wholeSets.isEmpty())
        plan.warnings << Tr::tr("Options can only be written with their whole set, so values that "
                                "are only in RAM go to flash too. Sets: %1.")
                             .arg(wholeSets.join(", "));
    return {};
}

Status checkOptionsAgree(const Assignments& kept, const Changes& changes) {
    std::multimap<std::pair<int, int>, const Assignment*> options;
    for (const Assignment& each : kept)
        if (each.point->area == ParameterArea && isOption(each.point->code))
            options.emplace(std::pair(each.point.block(), each.point->code), &each);
    for (const Change& change : changes) {
        const auto [first, end] = options.equal_range({change.point.block(), change.point->code});
        for (auto other = first; change.point->area == ParameterArea && other != end; ++other) {
            const Point& point = other->second->point;
            const bool breaks =
                point->alias ? !change.point->alias &&
                                   Decimal(change.after.number().units() >> point->part & 1) !=
                                       other->second->value.number()
                             : change.point->alias;
            if (breaks)
                return fail(byteAndBits().about(change.point.name()));
        }
    }
    return {};
}

bool needsWholeSet(const Changes& changes) {
    return std::ranges::any_of(changes, [](const Change& change) {
        return change.point->area == ParameterArea && isOption(change.point->code);
    });
}

std::vector<Changes> splitIntoFrames(const Changes& changes) {
    std::vector<Changes> frames;
    for (auto& [set, ofSet] : bySet(changes)) {
        if (needsWholeSet(ofSet)) {
            frames.push_back(ofSet);
            continue;
        }
        keepLimitsApart(ofSet);
        for (const Change& change : ofSet)
            frames.push_back({change});
    }
    return frames;
}

Result<QByteArray> clockData(const QString& text) {
    const QString plain = plainText(text).replace(u' ', u'T');
    if (plain.compare(u"now", Qt::CaseInsensitive) == 0)
        return encodeClock(QDateTime::currentDateTime());
    return encodeClock(plain.size() == 19 ? QDateTime::fromString(plain + u'Z', Qt::ISODate)
                                          : QDateTime());
}

Result<FrameEffect> effectOfRequest(const Request& request, const BlockReader& readBlock) {
    FrameEffect effect{.persist = request.flash != 0};
    const auto asBadInput = [](const Error& error) {
        return Error{Cause::BadInput, error.message};
    };
    if (!request.isWrite())
        return effect;
    if (request.command == Command::SetClock) {
        FB_ASSIGN(const QDateTime time, decodeClock(request.data).map_error(asBadInput));
        effect.assignments.push_back({*axisCatalog()->find("clock"), Value(deviceTimeText(time))});
        return effect;
    }
    FB_TRY(checkFlashByte(request));
    const bool single = request.command == Command::WriteParameter;
    if (single && (!parameterSpec(request.number) || isOption(request.number)))
        return fail(Cause::BadInput,
                    Tr::tr("84H cannot write data number %1.").arg(request.number));
    FB_ASSIGN(const QByteArray block, readBlock(request.set));
    for (const auto& spec : parameterSpecs()) {
        if (spec->alias || (single && spec->code != request.number))
            continue;
        const QByteArrayView bytes =
            QByteArrayView(request.data).sliced(single ? 0 : offsetInBlock(spec->code));
        FB_ASSIGN(const Value present, readParameter(block, *spec));
        FB_ASSIGN(const qint64 units, isOption(spec->code)
                                          ? Result<qint64>(byteAt(bytes, 0))
                                          : fromWritten(bytes.first(4)).map_error(asBadInput));
        const Decimal value(units, present.number().decimals());
        if (single || spec->code != fullScaleLoad || value != present.number())
            effect.assignments.push_back({Point(spec, request.set), value});
    }
    return effect;
}

} // namespace fb::dsp3000
