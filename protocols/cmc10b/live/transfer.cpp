#include "protocols/cmc10b/live/transfer.h"

#include "core/backup/undoable_plan.h"
#include "core/value/tr.h"
#include "protocols/cmc10b/catalog.h"
#include "protocols/cmc10b/live/buffer_state.h"
#include "protocols/cmc10b/setup/editing.h"
#include "protocols/cmc10b/setup/problems.h"
#include "protocols/cmc10b/setup/setup_sheet.h"

namespace fb::cmc10b {
namespace {

/// Each setting for stations, folders or items 1 to `count`. A value out of range shows that the
/// map is wrong.
Result<std::vector<int>> readSetting(Device& converter, Setting setting, int count, Job& job) {
    const ConverterCatalog& catalog = converterCatalog(converter.catalog());
    Points points;
    for (int number = 1; number <= count; ++number)
        points.push_back(catalog.setting(setting, number));
    FB_ASSIGN(const Readings readings, converter.read(points, job));
    std::vector<int> values;
    for (size_t i = 0; i < points.size(); ++i) {
        const auto fitted = readings[i].and_then(
            [&](const Value& value) { return fitValue(points[i].spec(), value); });
        if (!fitted)
            return fail(Error{Cause::Mismatch, fitted.error().message,
                              Tr::tr("The setup map does not fit this converter.")}
                            .about(points[i].name()));
        values.push_back(*rawWord(fitted));
    }
    return values;
}

Status readFolders(Device& converter, Upload& upload, Job& job) {
    const SetupMap& map = converterCatalog(converter.catalog()).map();
    std::vector<Folder> folders = upload.setup.folders;
    if (map.has(Setting::FolderCount) && map.has(Setting::FolderSize)) {
        FB_ASSIGN(const auto count, readSetting(converter, Setting::FolderCount, 1, job));
        FB_ASSIGN(const auto sizes, readSetting(converter, Setting::FolderSize, count[0], job));
        folders.resize(sizes.size());
        for (size_t i = 0; i < sizes.size(); ++i)
            folders[i].size = sizes[i];
        return recutFolders(upload.setup, folders);
    }
    FB_ASSIGN(const int size, rawWord(converter.readOne("401", job)));
    if (size == upload.setup.size())
        return {};
    upload.notes << Tr::tr(
                        "The folders cannot be read, so the buffer's %1 words were put into one.")
                        .arg(size);
    return recutFolders(upload.setup, std::vector<Folder>(size > 0 ? 1 : 0, {{}, size}));
}

} // namespace

Result<RestorePlan> planTransfer(Session& session, const Configuration& setup, Job& job) {
    const ConverterCatalog& catalog = converterCatalog(session.catalog());
    if (!catalog.map().confirmed)
        return fail(Cause::NotAllowed,
                    Tr::tr("The setup map is not confirmed, so the setup cannot be written."),
                    Tr::tr("Enter the setup sheet in the vendor's loader, or give the address a "
                           "map=FILE that you have checked and marked as confirmed."));
    Assignments assignments;
    for (const auto& [setting, place] : catalog.map().places)
        for (int number = 1; number <= setup.countOf(setting); ++number)
            assignments.push_back(
                {catalog.setting(setting, number), Decimal(setup.value(setting, number))});
    FB_ASSIGN(WritePlan plan, session.guard().plan(assignments, {.purpose = "setup"}, job));
    if (const QStringList lacking = catalog.map().lacking(); !lacking.isEmpty())
        plan.warnings << Tr::tr(
                             "The map has no place for these; enter them from the setup sheet: %1.")
                             .arg(lacking.join(", "));
    for (const Problem& problem : findProblems(setup))
        plan.warnings << problem.message;
    return undoablePlan(session, plan);
}

QString adviceAfterTransfer(const WriteReport& report) {
    return report.error ? Tr::tr("The setup is only partly written. Write it again before a reset.")
                        : resetReminder();
}

Result<Upload> readSetup(Device& converter, const Configuration& base, Job& job) {
    const SetupMap& map = converterCatalog(converter.catalog()).map();
    Upload upload{base};
    job.beginStep(Tr::tr("Reading the setup"));
    FB_TRY(readFolders(converter, upload, job));
    Configuration& setup = upload.setup;
    for (const auto& [setting, place] : map.places) {
        if (setting == Setting::FolderCount || setting == Setting::FolderSize)
            continue;
        FB_ASSIGN(const auto values, readSetting(converter, setting, setup.countOf(setting), job));
        for (int number = 1; const int value : values)
            FB_TRY(setup.setValue(setting, number++, value));
    }
    for (int index = 0; index < std::min(base.size(), setup.size()); ++index)
        if (Item& item = setup.items[index];
            item.station != base.items[index].station || item.address != base.items[index].address)
            item = {item.station, item.address, item.access};
    if (!map.confirmed)
        upload.notes << Tr::tr(
            "The setup map is unconfirmed: verify the result against the device.");
    if (const QStringList lacking = map.lacking(); !lacking.isEmpty())
        upload.notes
            << Tr::tr("Not in the setup map, and so not read: %1.").arg(lacking.join(", "));
    return upload;
}

} // namespace fb::cmc10b
