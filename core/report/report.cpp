#include "core/report/report.h"

#include "core/device/kind.h"
#include "core/device/simulated_address.h"
#include "core/link/job.h"
#include "core/report/flash_section.h"
#include "core/report/results_section.h"
#include "core/report/settings_section.h"
#include "core/report/verdict_section.h"
#include "core/snapshot/backup_file.h"
#include "core/value/spelling.h"
#include "core/value/zoned_time.h"

#include <QFileInfo>

namespace fb {
namespace {

/// The folders of this computer mean nothing to whoever reads the report.
QString withoutFolders(const DeviceAddress& address) {
    auto options = address.givenOptions();
    for (const OptionSpec& option : address.kind().info().options)
        if (option.type == OptionSpec::Type::File && options.contains(option.name))
            options[option.name] = QFileInfo(options[option.name]).fileName();
    return DeviceAddress::compose(address.kind().info().id, address.link(), address.where(),
                                  options);
}

void addDevices(Html& html, const LineState& line, const Kinds& kinds) {
    std::vector<QStringList> rows;
    for (const DeviceState& device : line.devices) {
        const auto address = DeviceAddress::parseLoosely(device.address, kinds);
        // A zero-width space lets a long address wrap.
        const QString where = address.map(withoutFolders)
                                  .value_or(device.address)
                                  .replace(u'?', "\u200B?")
                                  .replace(u'&', "\u200B&");
        rows.push_back({device.name,
                        (address ? address->kind().info().title + u'\n' : QString()) + where,
                        device.settings ? describeFacts(device.facts).replace("; ", "\n")
                                        : Tr::tr("not read")});
    }
    html.table({Tr::tr("Name"), Tr::tr("Kind and address"), Tr::tr("What it reports")}, rows);
}

void addChanges(Html& html, const ReportInput& input, const Kinds& kinds) {
    if (!input.baseline)
        return html.paragraph(Tr::tr("No baseline was chosen."));
    html.paragraph((Tr::tr("The baseline is the snapshot of %1.")
                        .arg(zonedMinuteText(input.baseline->created)) +
                    u' ' + input.baseline->note)
                       .trimmed());
    for (const DeviceState& device : input.line.devices)
        if (const QDateTime replaced = lastReplacementOf(input.project.get(), device.id);
            replaced > input.baseline->created)
            html.paragraph(Tr::tr("%1 was replaced by another unit on %2.")
                               .arg(device.name, zonedMinuteText(replaced)));
    std::vector<QStringList> rows;
    for (const DeviceDrift& drift : compareLines(*input.baseline, input.line, kinds)) {
        if (!drift.comparison)
            rows.push_back({drift.name, drift.comparison.error().message});
        for (const Difference& d : drift.comparison.value_or(Comparison()).differences)
            rows.push_back(
                {drift.name,
                 d.name + (d.point && (*d.point)->title != d.name ? u'\n' + (*d.point)->title
                                                                  : QString()),
                 d.describe(d.a), d.describe(d.b)});
    }
    if (rows.empty())
        return html.paragraph(Tr::tr("No setting has changed."));
    html.table({Tr::tr("Device"), Tr::tr("Point"), Tr::tr("Baseline"), Tr::tr("Now")}, rows, 2);
}

Status addAllSettings(Html& html, const LineState& line, const Kinds& kinds, Job& job) {
    QMap<QString, QStringList> omitted; // with the devices that it is true of
    for (const DeviceState& device : line.devices) {
        FB_TRY(job.check());
        html.heading(3, device.name);
        const auto catalog =
            device.settings.and_then([&](const Snapshot& s) { return catalogOf(s, kinds); });
        if (!catalog) {
            html.note(Tr::tr("not read: %1").arg(catalog.error().message));
            continue;
        }
        FB_ASSIGN(const DeviceKind* kind, findKind(kinds, device.settings->kind));
        addSettingTables(html, *device.settings, **catalog, kind->info().familyTitles);
        for (const QString& omission : device.settings->omissions)
            omitted[omission] << device.name;
    }
    if (!omitted.isEmpty())
        html.heading(3, Tr::tr("What a backup cannot hold"));
    QStringList lines;
    for (const auto& [omission, names] : omitted.asKeyValueRange())
        lines << names.join(", ") + ": " + omission;
    lines.sort();
    for (const QString& text : lines)
        html.note(text);
    return {};
}

void addHead(Html& html, const ReportInput& input, const Checklist& checklist) {
    const Criteria& criteria = input.criteria;
    html.title(Tr::tr("Commissioning report") + u'\n' + input.line.name, criteria.logo,
               pictureTypeOf(criteria.logo));
    QStringList lines;
    if (!criteria.customer.isEmpty())
        lines << Tr::tr("Customer: %1").arg(criteria.customer);
    if (!criteria.engineer.isEmpty())
        lines << Tr::tr("Engineer: %1").arg(criteria.engineer);
    lines << Tr::tr("Read on %1 with Fieldbench %2.")
                 .arg(zonedMinuteText(input.line.created), FIELDBENCH_VERSION);
    if (!input.line.note.isEmpty())
        lines << input.line.note.simplified().left(300);
    html.paragraph(lines.join(u'\n'));
    if (std::ranges::any_of(input.line.devices,
                            [](const DeviceState& device) { return isSimulation(device.address); }))
        html.heading(2, Tr::tr("SIMULATION: no real device was read for this report."));
    addVerdict(html, checklist);
}

Status addSection(Html& html, const QString& section, const ReportInput& input,
                  const Checklist& checklist, const Kinds& kinds, Job& job) {
    if (section == u"results")
        return addResults(html, input, checklist, kinds, job);
    if (section == u"settings")
        return addAllSettings(html, input.line, kinds, job);
    if (section == u"devices") {
        addDevices(html, input.line, kinds);
    } else if (section == u"changes") {
        addChanges(html, input, kinds);
    } else {
        addChecklist(html, checklist, input.criteria);
        addFlashSection(html, input.line, input.project.get(), kinds);
    }
    return {};
}

} // namespace

QStringList reportSections() {
    return {"summary", "checklist", "devices", "changes", "results", "settings"};
}

QString reportSectionTitle(const QString& section) {
    const QStringList titles{Tr::tr("Verdict and signatures"),
                             Tr::tr("Checklist and open findings"),
                             Tr::tr("Devices"),
                             Tr::tr("Changes since the baseline"),
                             Tr::tr("Results and curves"),
                             Tr::tr("Appendix: settings")};
    return titles.value(reportSections().indexOf(section));
}

Result<QStringList> parseReportSections(const QStringList& words) {
    QStringList sections;
    for (const QString& word : words.join(u',').split(u',', Qt::KeepEmptyParts)) {
        sections << plainText(word).toLower();
        if (!reportSections().contains(sections.last()))
            return fail(Cause::BadInput,
                        Tr::tr("A report has no section \"%1\".").arg(word.left(40)),
                        chooseFrom(word, reportSections()));
    }
    return sections;
}

Result<Checklist> checklistOf(const ReportInput& input, const Kinds& kinds, Job& job) {
    job.beginStep(Tr::tr("Checking the criteria"));
    return checkLine({input.line, input.project.get(), input.archivePath, input.findings},
                     input.criteria, kinds, job);
}

Result<QString> commissioningReport(const ReportInput& input, const Kinds& kinds, Job& job) {
    FB_ASSIGN(const Checklist checklist, checklistOf(input, kinds, job));
    return commissioningReport(input, checklist, kinds, job);
}

Result<QString> commissioningReport(const ReportInput& input, const Checklist& checklist,
                                    const Kinds& kinds, Job& job) {
    job.beginStep(Tr::tr("Writing the report"));
    QStringList sections = reportSections();
    sections.removeIf([&](const QString& section) {
        return input.sections.isEmpty() ? input.criteria.leftOut.contains(section)
                                        : !input.sections.contains(section);
    });
    Html html(Tr::tr("Commissioning report: %1").arg(input.line.name));
    addHead(html, input, checklist);
    const bool hasSummary = sections.removeAll("summary") > 0;
    if (hasSummary)
        addSummary(html, checklist, input.criteria);

    std::vector<std::pair<QString, QString>> contents;
    for (const QString& section : sections)
        contents.emplace_back(section, reportSectionTitle(section));
    if (contents.size() > 1) {
        html.heading(2, Tr::tr("Contents"), hasSummary);
        html.contents(contents);
    }
    for (const auto& [section, heading] : contents) {
        const bool isLong = section == u"results" || section == u"settings";
        html.section(section, heading, contents.size() > 1 ? isLong : hasSummary);
        FB_TRY(addSection(html, section, input, checklist, kinds, job));
    }
    return html.finish();
}

} // namespace fb
