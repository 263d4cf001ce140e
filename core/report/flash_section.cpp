#include "core/report/flash_section.h"

#include "core/acceptance/items.h"
#include "core/flash/flash_ledger.h"

namespace fb {

QStringList addFlashSection(Html& html, const LineState& line, ProjectStore* project,
                            const Kinds& kinds) {
    html.heading(3, Tr::tr("Values not in flash"));
    QStringList findings;
    for (const DeviceState& device : line.devices) {
        if (const QString text = unstorableWritesOf(device, project, kinds); !text.isEmpty()) {
            findings << device.name + ": " + text;
            html.paragraph(findings.last());
        }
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
        html.paragraph(count);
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
