#include "core/snapshot/line_state.h"

#include "core/snapshot/backup_file.h"

namespace fb {
namespace {

Result<Comparison> compareDevice(const DeviceState* before, const DeviceState* after,
                                 const Kinds& kinds) {
    if (before == nullptr)
        return fail(Cause::Absent, Tr::tr("The device was added."));
    if (after == nullptr)
        return fail(Cause::Absent, Tr::tr("The device was removed."));
    if (after->settings && after->settings->entries.empty() &&
        (!before->settings || before->settings->entries.empty()))
        return Comparison(); // a group's address, which has no settings of its own
    for (const DeviceState* side : {after, before})
        if (!side->settings)
            return fail(side->settings.error().isLinkFailure() ? Cause::NoLink : Cause::Refused,
                        (side == after ? Tr::tr("It could not be read: %1")
                                       : Tr::tr("The earlier snapshot could not read it: %1"))
                            .arg(side->settings.error().message));
    FB_ASSIGN(const auto catalog, catalogOf(*after->settings, kinds));
    return compare(*before->settings, *after->settings, *catalog);
}

} // namespace

const DeviceState* LineState::find(const QString& deviceName) const {
    for (const DeviceState& device : devices)
        if (device.name.compare(deviceName, Qt::CaseInsensitive) == 0)
            return &device;
    return nullptr;
}

const DeviceState* LineState::counterpartOf(const DeviceState& other) const {
    for (const DeviceState& device : devices)
        if (device.id.isEmpty() || other.id.isEmpty()
                ? device.name.compare(other.name, Qt::CaseInsensitive) == 0
                : device.id == other.id)
            return &device;
    return nullptr;
}

QStringList LineState::gaps() const {
    QStringList lines;
    for (const DeviceState& device : devices) {
        if (!device.settings)
            lines << device.settings.error().about(device.name).text();
        else if (const size_t unread = device.settings->unreadCount(); unread > 0)
            lines << Tr::tr("%1: %2 points could not be read.").arg(device.name).arg(unread);
    }
    return lines;
}

Status LineState::completeness() const {
    const QStringList missing = gaps();
    if (missing.isEmpty())
        return {};
    const bool unreachable = std::ranges::any_of(devices, [](const DeviceState& device) {
        return !device.settings && device.settings.error().isLinkFailure();
    });
    return fail(unreachable ? Cause::NoLink : Cause::Refused, missing.join(u'\n'));
}

std::vector<DeviceDrift> compareLines(const LineState& before, const LineState& after,
                                      const Kinds& kinds) {
    std::vector<DeviceDrift> drifts;
    for (const DeviceState& device : after.devices)
        drifts.push_back(
            {device.name, compareDevice(before.counterpartOf(device), &device, kinds)});
    for (const DeviceState& device : before.devices)
        if (after.counterpartOf(device) == nullptr)
            drifts.push_back({device.name, compareDevice(&device, nullptr, kinds)});
    return drifts;
}

size_t countChanges(const std::vector<DeviceDrift>& drifts) {
    size_t count = 0;
    for (const DeviceDrift& drift : drifts)
        count += drift.comparison ? drift.comparison->differences.size()
                 : drift.comparison.error().cause == Cause::Absent ? 1
                                                                   : 0;
    return count;
}

} // namespace fb
