#include "core/line/replacement.h"

#include "core/archive/author.h"
#include "core/archive/recording/source.h"
#include "core/archive/store/archive.h"
#include "core/backup/diff.h"
#include "core/device/verified_labels.h"
#include "core/link/best_effort.h"
#include "core/project/project_store.h"
#include "core/session/session.h"

#include <mutex>

namespace fb {
namespace {

Result<DeviceAddress> withFilesOf(const DeviceAddress& old, DeviceAddress spare) {
    for (const OptionSpec& option : old.kind().info().options)
        if (option.type == OptionSpec::Type::File && old.givenOptions().contains(option.name) &&
            !spare.givenOptions().contains(option.name)) {
            FB_ASSIGN(spare, spare.with(option.name, old.givenOptions().value(option.name)));
        }
    return spare;
}

} // namespace

struct Replacement::Seen {
    std::mutex mutex;
    CycleResult held; ///< The spare's last result, if it has one.
};

Replacement::Replacement(DeviceStore device, Kinds kinds, BackupChoice choice)
    : device_(std::move(device)), kinds_(std::move(kinds)), choice_(std::move(choice)),
      seen_(std::make_shared<Seen>()) {}

Result<Replacement> Replacement::begin(const DeviceStore& device, const Kinds& kinds,
                                       const QString& backupFile) {
    FB_ASSIGN(BackupChoice choice,
              backupFile.isEmpty() ? chooseBackup(device) : chooseBackupFile(device, backupFile));
    return Replacement(device, kinds, std::move(choice));
}

Result<ProjectDevice> Replacement::spareAt(const QString& address) const {
    FB_ASSIGN(ProjectDevice entry, device_.entry());
    FB_ASSIGN(DeviceAddress spare,
              DeviceAddress::parse(
                  device_.project().resolved(address.isEmpty() ? entry.address : address), kinds_));
    FB_TRY(checkSameKind(choice_.backup.kind, spare.kind().info().id));
    const auto old = DeviceAddress::parse(entry.address, kinds_);
    if (old) {
        FB_ASSIGN(spare, withFilesOf(*old, spare));
    }
    const auto isSpare = [place =
                              archive::sourceOf(spare).key](const Result<DeviceAddress>& other) {
        return other && archive::sourceOf(*other).key == place;
    };
    for (const ProjectDevice& other : device_.project().project().devices)
        if (!isSpare(old) && isSpare(DeviceAddress::parse(other.address, kinds_)))
            return fail(Cause::NotAllowed,
                        Tr::tr("That is the address of %1, whose settings would be overwritten.")
                            .arg(other.name),
                        Tr::tr("If it is the spare, remove it from the project first."));
    if (!old || old->toString() != spare.toString())
        entry.address = spare.toString();
    for (const QString& key : entry.settings.keys())
        if (key.endsWith(u"-verified"))
            entry.settings.remove(key);
    return entry;
}

Result<Introduction> Replacement::check(Session& spare, Job& job) const {
    FB_TRY(checkSameKind(choice_.backup.kind, spare.address().kind().info().id));
    FB_TRY(spare.device().checkWritable());
    if (!spare.device().canRead())
        return fail(Cause::NotAllowed,
                    Tr::tr("This address reaches several devices at once, so it is no spare's."));
    FB_ASSIGN(Introduction found, introduce(spare.device(), job));
    if (spare.address().kind().info().hasResults) {
        CycleResult held = spare.device().lastResult(job).value_or(CycleResult());
        const std::scoped_lock lock(seen_->mutex);
        seen_->held = std::move(held);
    }
    return found;
}

Result<RestorePlan> Replacement::plan(Session& spare, RestoreOptions options, Job& job) const {
    options.write.persist = true;
    options.write.purpose = "restore";
    FB_ASSIGN(RestorePlan plan, planRestore(spare, choice_.backup, options, job));
    QStringList warnings = choice_.warnings;
    // A nightly snapshot may have read the blank spare, if that was already on the line.
    if (const QString& serial = plan.before.unit.serialNumber;
        !serial.isEmpty() && serial == choice_.backup.unit.serialNumber)
        warnings << Tr::tr("The backup was read from this same unit, serial number %1. Check that "
                           "it holds the old device's settings.")
                        .arg(serial);
    plan.write.warnings = warnings + plan.write.warnings;
    return plan;
}

QString Replacement::question() {
    return Tr::tr("The spare already holds these values. Put it in the device's place?");
}

Result<ProjectDevice> Replacement::finish(const QString& address, const WriteReport& restored,
                                          const QString& reason) const {
    if (restored.error || restored.count(Outcome::Verified) + restored.count(Outcome::Unverified) !=
                              restored.changes.size())
        return fail(Cause::Unconfirmed,
                    Tr::tr("The restore did not go through, so the project is as it was."));
    FB_ASSIGN(const ProjectDevice entry, spareAt(address));
    FB_ASSIGN(const DeviceAddress spare, DeviceAddress::parse(entry.address, kinds_));
    FB_TRY(noteVerifiedLabels(spare, {}));
    FB_TRY(device_.noteReplacement(
        entry.address, {{"backup", choice_.backup.created.toUTC().toString(Qt::ISODateWithMs)},
                        {"author", currentAuthor()},
                        {"why", reason.simplified()},
                        {"written", static_cast<qint64>(restored.changes.size())}}));
    Project project = device_.project().project();
    std::ranges::replace(project.devices, entry.id, entry, &ProjectDevice::id);
    FB_TRY(device_.project().update(project));
    const std::scoped_lock lock(seen_->mutex);
    if (const auto results = archive::Archive::open(device_.project().resultsPath()))
        goOnAfter("marking the spare's results",
                  (*results)->noteSpare(archive::keyOfDevice(entry.id), seen_->held,
                                        choice_.backup.created));
    return entry;
}

QStringList Replacement::advice() const {
    QStringList lines;
    for (const QString& omission : choice_.backup.omissions)
        lines << Tr::tr("Not in the backup: %1").arg(omission);
    return lines << Tr::tr("Check the first parts at reduced speed, then take a new snapshot.");
}

} // namespace fb
