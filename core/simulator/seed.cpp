#include "core/simulator/seed.h"

namespace fb {

void Seed::giveValues(const std::function<Status(const Point&, const Value&)>& take) {
    for (const SnapshotEntry& entry : backup.entries) {
        const Status taken = pointOf(entry, *catalog).and_then([&](const Point& point) -> Status {
            if (!entry.reading)
                return fail(Cause::BadValue, Tr::tr("The backup could not read it."));
            if (entry.coding != point->coding ||
                entry.unit.compare(point->unit, Qt::CaseInsensitive) != 0)
                return fail(
                    Cause::BadInput,
                    Tr::tr("%1 is scaled differently in the backup and here.").arg(entry.name));
            if (point->form != Form::Text && !entry.reading->isNumber())
                return fail(Cause::BadInput, Tr::tr("It must be a number."));
            return take(point, *entry.reading);
        });
        if (!taken)
            notTaken << entry.name + ": " + taken.error().message;
    }
}

QStringList Seed::remarks() const {
    QStringList all = notes;
    for (const QString& value : notTaken)
        all << Tr::tr("Not taken from the backup: %1").arg(value);
    return all;
}

QStringList Seeding::queries() const {
    QStringList all;
    for (const Seed& seed : devices)
        all << seed.address.toString().section(u'?', 1);
    return all;
}

Error notASetting() {
    return {Cause::Unsupported,
            Tr::tr("It is a measurement or a signal, and the simulator makes its own.")};
}

} // namespace fb
