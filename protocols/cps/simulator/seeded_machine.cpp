#include "protocols/cps/simulator/seeded_machine.h"

#include "core/value/bytes.h"
#include "protocols/cps/catalog/catalog.h"
#include "protocols/cps/options.h"
#include "protocols/cps/simulator/behaviour.h"
#include "protocols/fieldbus/fieldbus.h"

#include <QRegularExpression>

namespace fb::cps {
namespace {

/// The digits of a version or a date as the controller has them: `2021-06-14` is 21061400H.
Result<Entries> bcdEntries(const Point& point, const QString& text) {
    static const QRegularExpression others(R"(\D)");
    QString digits = QString(text).remove(others);
    if (viewOf(point.spec()) == View::Date && !digits.isEmpty())
        digits = digits.mid(2) + "00";
    return Entries{{itemsOf(point).front(), static_cast<qint32>(digits.toUInt(nullptr, 16))}};
}

/// Not by the rules for writing: a real controller holds what it holds.
Result<Entries> heldEntries(const Point& point, const Value& value, qint32 present) {
    const Items items = itemsOf(point);
    const View view = viewOf(point.spec());
    if (view == View::SoftwareVersion || view == View::FpgaVersion || view == View::Date)
        return bcdEntries(point, value.toString());
    if (isPartial(point))
        return entriesFor(point, value, present);
    if (point->form != Form::Text) {
        const auto raw = value.number().rescaled(point->decimals.value_or(0));
        return Entries{{items.front(), static_cast<qint32>(raw.value_or(Decimal()).units())}};
    }
    const QByteArray bytes = value.toString().toLatin1().leftJustified(4 * std::ssize(items), '\0');
    Entries entries;
    for (const Item& item : items)
        entries.push_back({item, static_cast<qint32>(longAt(bytes, 4 * std::ssize(entries)))});
    return entries;
}

Status putSeeded(MachineSettings& machine, const Point& point, const Value& value) {
    Item first = itemsOf(point).front();
    first.target = ownTarget;
    const bool ofMaintenance =
        first.area == CodeArea && first.code >= VersionCode && first.code < AlarmCode;
    Memory& memory = *machine.memory;
    if (!ofMaintenance && first.area != ProgramArea && !memory.contains(first))
        return fail(notASetting());
    FB_ASSIGN(const Entries entries,
              heldEntries(point, value, memory.contains(first) ? memory.at(first) : 0));
    std::vector<qint32> data;
    std::ranges::transform(entries, std::back_inserter(data), &Entry::data);
    if (const Reading shown = valueOf(point, data);
        !shown || (value.isNumber() && shown->isNumber() ? *shown != value
                                                         : shown->toString() != value.toString()))
        return fail(Cause::BadValue,
                    Tr::tr("%1 does not fit the controller's data.").arg(value.toString()));
    for (Entry entry : entries) {
        entry.item.target = ownTarget;
        (ofMaintenance ? machine.maintenance : memory)[entry.item] = entry.data;
    }
    return {};
}

/// A whole backup of a nut runner also says which parameter numbers it has.
void keepOnlyItsParameters(Memory& memory, const Seed& seed) {
    Memory own;
    QSet<int> programs;
    for (const SnapshotEntry& entry : seed.backup.entries)
        if (const auto point = pointOf(entry, *seed.catalog);
            point && (*point)->area == ProgramArea) {
            own[itemsOf(*point).front()] = 0;
            programs << point->block();
        }
    const bool whole =
        seed.backup.address.isEmpty() ? programs.size() == programCount : !seed.backup.partial;
    if (!whole || own.empty() || controllerCatalog(seed.catalog)->layout().isStatic)
        return;
    std::erase_if(memory, [](const auto& held) { return held.first.area == ProgramArea; });
    memory.merge(own);
}

void takeIdentity(MachineSettings& machine, Seed& seed, const QMap<QString, QString>& given) {
    constexpr qsizetype serialLength = 10;
    const Identification& unit = seed.backup.unit;
    if (unit.serialNumber.size() > serialLength)
        seed.notTaken << "serial-number: " + Tr::tr("%1 does not fit the controller's data.")
                                                 .arg(unit.serialNumber);
    else if (!unit.serialNumber.isEmpty() && !given.contains(optionName(&BehaviourOptions::serial)))
        machine.serialNumber = unit.serialNumber.toLatin1();
    const int version = QString(unit.firmware).remove(u'.').toInt(nullptr, 16);
    if (version != 0 && !given.contains(optionName(&BehaviourOptions::firmware)))
        machine.version = version;
}

} // namespace

void adaptControllerSeed(Seed& seed, const QMap<QString, QString>& given) {
    const QString mode = optionName(&ImageOptions::mode);
    const QString banks = optionName(&ImageOptions::banks);
    const QString role = optionName(&RoleOptions::monitor);
    const bool isStatic = seed.options.value(mode).startsWith(u"static", Qt::CaseInsensitive);
    if (!isStatic && !given.contains(banks)) {
        seed.options.remove(banks);
    } else if (seed.lostFiles.contains(banks) && !given.contains(mode)) {
        seed.options.insert(mode, seed.options.value(mode).toLower().replace("static", "dynamic"));
        seed.notes << Tr::tr("A static mode needs its bank file, so the mode is %1. Give "
                             "banks=FILE to keep the static one.")
                          .arg(seed.options.value(mode));
    } else if (isStatic && !seed.options.contains(banks) && given.contains(mode)) {
        seed.options.insert(banks, "simulator");
    }
    // A monitor sees only what a PLC program asks for, and the simulator has none unless told to.
    const bool monitors =
        seed.options.value(role, fieldbus::fieldbusOf(seed.link).throughPlc ? "monitor" : "master")
            .compare(u"monitor", Qt::CaseInsensitive) == 0;
    if (given.contains(role))
        return;
    if (given.value(optionName(&BehaviourOptions::plc), "none") != u"none")
        seed.options.insert(role, "monitor");
    else if (monitors)
        seed.options.insert(role, "master");
}

void seedMachines(Seed& seed, const QMap<QString, QString>& given,
                  const std::function<MachineSettings&(int spindle)>& settingsOf) {
    const int own = controllerCatalog(seed.catalog)->layout().target;
    const auto machineAt = [&](int target) -> MachineSettings& {
        MachineSettings& machine = settingsOf((target == ownTarget ? own : target) & mostSpindles);
        if (!machine.memory)
            machine.memory = madeUpMemory(machine.model);
        return machine;
    };
    takeIdentity(machineAt(ownTarget), seed, given);
    keepOnlyItsParameters(*machineAt(ownTarget).memory, seed);
    seed.giveValues([&](const Point& point, const Value& value) -> Status {
        if (isSignal(point))
            return fail(notASetting());
        return putSeeded(machineAt(itemsOf(point).front().target), point, value);
    });
}

} // namespace fb::cps
