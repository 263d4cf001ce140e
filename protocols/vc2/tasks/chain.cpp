#include "protocols/vc2/tasks/chain.h"

#include "core/archive/audit_trail.h"
#include "core/archive/author.h"
#include "core/project/project.h"
#include "protocols/vc2/driver/driver.h"

namespace fb::vc2 {
namespace {

Result<DeviceAddress> addressWith(const DeviceAddress& base, const QMap<QString, QString>& changes,
                                  const QStringList& dropped = {}) {
    auto options = base.givenOptions();
    for (const QString& option : dropped + QStringList{"station", "group"})
        options.remove(option);
    options.insert(changes);
    return DeviceAddress::parse(
        DeviceAddress::compose(base.kind().info().id, base.link(), base.where(), options),
        {&base.kind()});
}

Result<DeviceAddress> stationAddress(const DeviceAddress& base, int station) {
    return addressWith(base, {{"station", QString::number(station)}});
}

/// For any drive on the line of `base`. The type and the curves are not another's to inherit.
Result<DeviceAddress> foundAddress(const DeviceAddress& base, int station) {
    const Options& options = base.options();
    if (options.integer("group") == 0 && options.integer("station") == station)
        return stationAddress(base, station);
    return addressWith(base, {{"station", QString::number(station)}}, {"type", "curves"});
}

/// Settings that give another session the timing and the monitor of this one.
SessionSettings settingsLike(Session& session) {
    const Conversation talk = dynamic_cast<Driver&>(session.device()).client().conversation();
    return {.timeout = talk.timing().timeout,
            .retries = talk.timing().retries,
            .sink = [talk](Frame frame) { talk.record(std::move(frame)); }};
}

/// With this session's labels, which need not be what their file holds by now.
std::unique_ptr<Session> sessionBeside(Session& session, const DeviceAddress& address) {
    const std::shared_ptr<const Catalog> borrowed(std::shared_ptr<void>(), &session.catalog());
    return std::make_unique<Session>(address, borrowed, settingsLike(session), session.link());
}

/// A drive that does not answer gives readings that say so.
Result<Readings> readStation(Session& session, int station, const Points& points, Job& job) {
    FB_ASSIGN(const DeviceAddress address, foundAddress(session.address(), station));
    job.beginStep(Tr::tr("Reading station %1").arg(station));
    auto readings = sessionBeside(session, address)->device().read(points, job);
    if (!readings &&
        (readings.error().cause == Cause::Timeout || readings.error().cause == Cause::Garbled))
        return Readings(points.size(), fail(readings.error()));
    return readings;
}

/// The stations that answer on a link with the settings of `line`.
Result<std::vector<FoundDrive>> scanLine(Session& session, const DeviceAddress& line,
                                         const std::shared_ptr<Link>& link,
                                         const ScanOptions& options, Job& job) {
    SessionSettings settings = settingsLike(session);
    settings.timeout = options.timeout;
    settings.retries = 0;
    const auto bare = std::make_shared<DriveCatalog>(DriveType::Any, Labels());
    const bool serial = line.endpoint().transport == Transport::Serial;
    job.beginStep(serial ? Tr::tr("Scanning at %1").arg(line.endpoint().serial->toString())
                         : Tr::tr("Scanning"));
    std::vector<FoundDrive> found;
    for (int station = 1; station <= options.lastStation; ++station) {
        job.report(station - 1, options.lastStation);
        FB_ASSIGN(DeviceAddress address, foundAddress(line, station));
        const auto identify = [&] {
            return Session(address, bare, settings, link).device().identify(job);
        };
        // Only data proves a drive: a NAK may come from a gateway, or from wrong line settings.
        auto facts = identify();
        if (!facts && (facts.error().cause == Cause::Garbled || isLineFault(facts.error().code)))
            facts = identify();
        if (!facts && facts.error().cause == Cause::WrongDevice) {
            FB_ASSIGN(address, DeviceAddress::parse(facts.error().address, {&line.kind()}));
            facts = identify();
        }
        if (facts)
            found.push_back({station, serial ? line.endpoint().serial : std::nullopt,
                             facts->size() > 1 ? facts->back().text : QString(),
                             address.toString()});
        else if (facts.error().cause == Cause::Cancelled || facts.error().cause == Cause::NoLink)
            return fail(facts.error());
    }
    return found;
}

std::vector<DeviceAddress> otherLineSettings(const DeviceAddress& address) {
    const OptionSpecs& specs = address.kind().info().links.front().options;
    std::vector<DeviceAddress> others;
    for (const QString& format : std::ranges::find(specs, "format", &OptionSpec::name)->choices)
        for (const QString& baud : std::ranges::find(specs, "baud", &OptionSpec::name)->choices)
            if (const auto other = address.with("baud", baud).and_then([&](const DeviceAddress& a) {
                    return a.with("format", format);
                });
                other && other->endpoint().serial != address.endpoint().serial)
                others.push_back(*other);
    return others;
}

/// Reads one drive back, and gives it its own entries in the audit trail.
Result<DriveOutcome> verifyDrive(Session& session, const ChainPlan& plan, size_t index,
                                 AuditTrail& audit) {
    const int station = plan.stations[index];
    Changes changes = plan.write.changes;
    Job verifying; // what was sent is checked, cancelled or not
    const auto readings = readStation(session, station, pointsOf(changes), verifying);
    DriveOutcome result{station, Outcome::Verified};
    std::vector<ChangeReport> reports;
    for (size_t i = 0; i < changes.size(); ++i) {
        Change& change = changes[i];
        if (const Reading& before = plan.before[index][i])
            change.before = *before;
        const Reading now = readings ? (*readings)[i] : fail(readings.error());
        const Outcome outcome = !now                   ? Outcome::Unverified
                                : *now == change.after ? Outcome::Verified
                                                       : Outcome::Mismatch;
        reports.push_back({change, outcome, now ? std::optional(*now) : std::nullopt});
        if (outcome != Outcome::Verified && result.outcome == Outcome::Verified)
            result = {station, outcome,
                      now ? Tr::tr("%1 reads back as %2.")
                                .arg(change.point.name(), describeValue(change.point.spec(), *now))
                          : now.error().message};
    }
    FB_ASSIGN(const DeviceAddress address, stationAddress(session.address(), station));
    const AuditEntry head{.device = address.toString(),
                          .address = address.toString(),
                          .purpose = "group",
                          .author = currentAuthor(),
                          .reason = plan.write.reason.simplified(),
                          .origin = newId()};
    FB_ASSIGN(const qint64 entry, audit.begin(head, changes));
    FB_TRY(audit.finish(entry, reports, result.detail));
    return result;
}

} // namespace

Result<std::vector<FoundDrive>> scanChain(Session& session, const ScanOptions& options, Job& job) {
    FB_ASSIGN(auto found, scanLine(session, session.address(), session.link(), options, job));
    if (!found.empty() || !options.otherSettings ||
        session.address().endpoint().transport != Transport::Serial)
        return found;
    session.link()->close(); // it opens again, with its own settings, when next used
    for (const DeviceAddress& line : otherLineSettings(session.address())) {
        auto drives =
            scanLine(session, line, std::make_shared<Link>(line.endpoint()), options, job);
        // An adapter need not support every setting.
        if (drives ? !drives->empty() : drives.error().cause == Cause::Cancelled)
            return drives;
    }
    return found;
}

Result<std::vector<ChainDifference>>
compareDrives(Session& session, const std::vector<int>& stations, const Points& points, Job& job) {
    if (stations.size() < 2)
        return fail(Cause::BadInput, Tr::tr("A comparison needs at least two drives."));
    std::vector<Readings> columns;
    for (const int station : stations) {
        FB_ASSIGN(Readings readings, readStation(session, station, points, job));
        if (!readings.empty() && !readings.front() && readings.front().error().isLinkFailure())
            return fail(readings.front().error().about(Tr::tr("Station %1").arg(station)));
        columns.push_back(std::move(readings));
    }
    std::vector<ChainDifference> differences;
    for (size_t i = 0; i < points.size(); ++i) {
        ChainDifference row{points[i]};
        for (const Readings& column : columns)
            row.readings.push_back(column[i]);
        if (!std::ranges::all_of(row.readings, [&](const Reading& reading) {
                return reading && row.readings.front() && *reading == *row.readings.front();
            }))
            differences.push_back(std::move(row));
    }
    return differences;
}

Result<DeviceAddress> groupAddress(const DeviceAddress& drive, int group) {
    FB_TRY(parseInteger(QString::number(group), 1, broadcastStation, Tr::tr("A group")));
    return group == broadcastStation ? addressWith(drive, {{"station", "all"}})
                                     : addressWith(drive, {{"group", QString::number(group)}});
}

Result<ChainPlan> planChainWrite(Session& session, int group, const std::vector<int>& stations,
                                 const Assignments& assignments, const WriteOptions& options,
                                 Job& job) {
    if (stations.empty())
        return fail(Cause::BadInput, Tr::tr("Name the drives that should take this write."),
                    Tr::tr("Each of them is read before it and after it."));
    for (const Assignment& assignment : assignments) {
        const Point& point = assignment.point;
        if (point->role == Role::Motion)
            return fail(Cause::NotAllowed, Tr::tr("%1 can move an axis.").arg(point.name()),
                        Tr::tr("Signals for several drives go through a group's own address, "
                               "which clears them again."));
        if (point->role == Role::Communication)
            return fail(Cause::NotAllowed,
                        Tr::tr("%1 is a communication setting.").arg(point.name()),
                        Tr::tr("Change it one drive at a time."));
    }
    ChainPlan plan{.stations = stations};
    FB_ASSIGN(plan.target, groupAddress(session.address(), group));
    FB_ASSIGN(plan.write,
              sessionBeside(session, plan.target)->guard().plan(assignments, options, job));
    for (const int station : stations) {
        FB_ASSIGN(Readings before,
                  readStation(session, station, pointsOf(plan.write.changes), job));
        for (const Reading& reading : before)
            if (!reading)
                return fail(reading.error().about(Tr::tr("Station %1").arg(station)));
        plan.before.push_back(std::move(before));
    }
    return plan;
}

bool ChainReport::allVerified() const {
    return !drives.empty() && std::ranges::count(drives, Outcome::Verified,
                                                 &DriveOutcome::outcome) == std::ssize(drives);
}

Result<ChainReport> executeChainWrite(Session& session, const ChainPlan& plan, Job& job) {
    const auto target = sessionBeside(session, plan.target);
    target->guard().arm(std::min(session.guard().arming(), Arming::Writes));
    Job sending([&]() -> Status {
        if (session.guard().arming() == Arming::ReadOnly)
            return fail(Cause::NotAllowed, Tr::tr("Writing is not armed."));
        return job.check();
    });
    FB_ASSIGN(const auto audit, AuditTrail::open(AuditTrail::defaultPath()));
    ChainReport report{target->guard().execute(plan.write, sending)};
    for (size_t i = 0; i < plan.stations.size() && report.write.touchedDevice(); ++i) {
        job.report(static_cast<qint64>(i), std::ssize(plan.stations));
        FB_ASSIGN(DriveOutcome outcome, verifyDrive(session, plan, i, *audit));
        report.drives.push_back(std::move(outcome));
    }
    return report;
}

ScanOptions scanOptionsFor(const DeviceAddress& address) {
    return {.lastStation = std::max(usualStations, address.options().integer("station"))};
}

Status checkAnyFound(const std::vector<FoundDrive>& drives) {
    if (!drives.empty())
        return {};
    return fail(Cause::Timeout, Tr::tr("No drive answered."),
                Tr::tr("Check the wiring and P505, and try the other line settings."));
}

QString lineWarning(const std::vector<FoundDrive>& drives, const DeviceAddress& address) {
    const auto line = drives.empty() ? std::nullopt : drives.front().line;
    if (!line || line == address.endpoint().serial)
        return {};
    return Tr::tr("The drives answer at %1. Change this device's address to that.")
        .arg(line->toString());
}

Status checkComplete(const std::vector<ChainDifference>& differences) {
    for (const ChainDifference& difference : differences)
        if (!std::ranges::all_of(difference.readings, &Reading::has_value))
            return fail(Cause::Refused,
                        Tr::tr("Some points could not be read, so the comparison is incomplete."));
    return {};
}

Status ChainReport::outcome() const {
    if (allVerified())
        return {};
    if (write.error)
        return fail(*write.error);
    return fail(Cause::Mismatch,
                Tr::tr("Not every chosen drive took it. Check their groups in P511 to P520."));
}

} // namespace fb::vc2
