#include "core/report/flash_section.h"

#include "core/device/kind.h"
#include "core/flash/flash_ledger.h"
#include "core/project/project_store.h"

namespace fb {
namespace {

Result<FlashLedger> ledgerOf(const DeviceState& device, ProjectStore* project, const Kinds& kinds) {
    const auto address = DeviceAddress::parse(device.address, kinds);
    const auto catalog =
        address.and_then([](const DeviceAddress& parsed) { return parsed.kind().catalog(parsed); });
    if (!catalog) // the report names it already, as a device that was not read
        return FlashLedger();
    if (project == nullptr || device.id.isEmpty())
        return FlashLedger::load(*address, *catalog, nullptr);
    const DeviceStore store = project->device(device.id);
    return FlashLedger::load(*address, *catalog, &store);
}

} // namespace

QStringList addFlashSection(Html& html, const LineState& line, ProjectStore* project,
                            const Kinds& kinds) {
    html.heading(2, Tr::tr("Values not in flash"));
    QStringList findings;
    for (const DeviceState& device : line.devices) {
        const auto ledger = ledgerOf(device, project, kinds);
        if (!ledger) {
            findings << device.name + ": " +
                            Tr::tr("Which values are not in flash cannot be told: %1")
                                .arg(ledger.error().message);
            html.paragraph(findings.last());
            continue;
        }
        std::vector<QStringList> rows;
        for (const RamValue& ours : ledger->listed())
            rows.push_back(ours.row());
        if (rows.empty())
            continue;
        const QString count = device.name + ": " + ledger->countText();
        html.heading(3, count);
        html.table(RamValue::headings(), rows, 3);
        if (ledger->count(RamValue::State::InRam) > 0)
            findings << count;
        for (const QString& loss : ledger->lossText().split(u'\n', Qt::SkipEmptyParts))
            findings << device.name + ": " + loss;
    }
    if (findings.isEmpty())
        html.paragraph(Tr::tr("There are none."));
    html.note(Tr::tr("A power cycle undoes values that are not in flash. Flash cannot be read, so "
                     "this lists only what Fieldbench wrote, up to the making of this report."));
    return findings;
}

} // namespace fb
