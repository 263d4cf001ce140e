#include "protocols/vc2/driver/driver.h"

#include "core/device/line_read.h"
#include "protocols/vc2/catalog/demo_labels.h"
#include "protocols/vc2/catalog/width.h"
#include "protocols/vc2/driver/assumptions.h"
#include "protocols/vc2/driver/proof.h"
#include "protocols/vc2/options.h"

namespace fb::vc2 {
namespace {

std::vector<Span> spansOf(const Points& points) {
    std::vector<Span> spans;
    spans.reserve(points.size());
    for (const Point& point : points)
        spans.push_back(spanOf(point));
    return spans;
}

void putReadings(const Fetched& fetched, const Points& points, Readings& readings) {
    for (size_t i = 0; i < points.size(); ++i) {
        if (const auto refusal = fetched.refusals.find(spanOf(points[i]).first);
            refusal != fetched.refusals.end())
            readings[i] = fail(refusal->second);
        else if (auto value = valueIn(fetched.words, points[i]))
            readings[i] = std::move(*value);
    }
}

/// X bits go last and in the user's order, except that a stop goes before everything.
int writeRank(const Change& change) {
    if (change.point->role != Role::Motion)
        return 1;
    return change.point->stopMask != 0 && change.after == Value(Decimal(1)) ? 0 : 2;
}

} // namespace

Driver::Driver(std::shared_ptr<const Catalog> points, Client client)
    : Device(std::move(points)), client_(std::move(client)),
      madeUpLabels_(driveCatalog(catalog()).labels().anyMadeUp()),
      type_(driveCatalog(catalog()).type()),
      prover_(client_.conversation().link(),
              [this](Job& job) { return proveDrive(client_, type_, address_, job); }) {}

Driver::Driver(std::shared_ptr<const Catalog> points, Client client, const DeviceAddress& address)
    : Driver(std::move(points), std::move(client)) {
    type_ = optionsAs<AddressOptions>(address.options()).type;
    address_ = address;
}

Status Driver::checkLabelsApply(Job& job) {
    if (!madeUpLabels_)
        return {};
    Link& link = client_.conversation().link();
    FB_TRY(link.ensureOpen(client_.conversation().timing().timeout, job));
    if (client_.line().simulatorSeenIn == link.openings())
        return {};
    Client first = client_.forStation(1);
    FB_ASSIGN(const Fetched fetched, readSpans(canRead() ? client_ : first, {signatureSpan}, job));
    Items found;
    for (const auto& [address, word] : fetched.words)
        found.push_back(word);
    if (found != simulatorSignature())
        return fail(
            Cause::NotAllowed,
            Tr::tr("These labels are made up for the simulator, and this is another drive."),
            Tr::tr("Use a label file of your own, or none."));
    client_.line().simulatorSeenIn = link.openings();
    return {};
}

Status Driver::checkReadable() const {
    if (!canRead())
        return fail(Cause::Unsupported, Tr::tr("A broadcast or a group cannot be read."),
                    Tr::tr("Give the station number of one drive."));
    return {};
}

Status Driver::readProven(Readings& readings, Job& job, const std::function<Status()>& work) {
    FB_TRY(checkReadable());
    // Each sound reply shows the protocol and the station, so only a type needs a proof.
    return readOnLine(client_.sharedLine(), type_ == DriveType::Any ? nullptr : &prover_, readings,
                      job, [&] { return checkLabelsApply(job).and_then(work); });
}

Result<Readings> Driver::read(const Points& points, Job& job) {
    return readWhole(points, job);
}

Status Driver::readInto(const Points& points, Readings& readings, Job& job) {
    return readProven(readings, job, [&] {
        Fetched fetched;
        Status outcome = readSpansInto(client_, spansOf(points), fetched, job);
        putReadings(fetched, points, readings);
        return outcome;
    });
}

Result<Readings> Driver::watch(const Points& points, Job& job) {
    Readings readings(points.size(), unread());
    FB_TRY(readProven(readings, job, [&]() -> Status {
        FB_ASSIGN(const Fetched fetched, watchSpans(client_, spansOf(points), job));
        putReadings(fetched, points, readings);
        return {};
    }));
    return readings;
}

Result<Identification> Driver::prove(Job& job) {
    if (canRead())
        return proveOnLine(client_.sharedLine(), prover_, job);
    if (type_ == DriveType::Any)
        return Identification();
    return Identification{.doubts = {Tr::tr("No read could show the drive's type.")}};
}

Status Driver::proveBeforeWriting(Job& job) {
    // A signal that we set is cleared at once, whatever became of the proof.
    if (type_ != DriveType::Any && !client_.conversation().link().hurried)
        FB_TRY(prove(job));
    return {};
}

Status Driver::ping(Job& job) {
    if (!canRead())
        return client_.conversation().link().ensureOpen(client_.conversation().timing().timeout,
                                                        job);
    if (type_ != DriveType::Any)
        FB_TRY(prove(job));
    return client_.sharedLine().hold(job, [&]() -> Status {
        FB_TRY(readOne("D0000", job));
        return {};
    });
}

Result<std::vector<Fact>> Driver::identify(Job& job) {
    FB_TRY(ping(job));
    const int station = client_.target().station;
    if (!canRead())
        return std::vector<Fact>{
            {Tr::tr("Addressed"),
             station == broadcastStation ? Tr::tr("All drives") : Tr::tr("Group %1").arg(station)},
            {Tr::tr("Link"), Tr::tr("Open. No drive can be asked through this address.")}};
    std::vector<Fact> facts{{Tr::tr("Station"), QString::number(station)}};
    const auto curves = hasCurveArea(client_, job);
    if (!curves && curves.error().cause == Cause::Cancelled)
        return fail(curves.error());
    if (curves)
        facts.push_back({Tr::tr("Type"), *curves ? Tr::tr("C6, as it has a P area")
                                                 : Tr::tr("D or C1, as it has no P area")});
    return facts;
}

Result<std::vector<AssumptionCheck>> Driver::checkAssumptions(Job& job) {
    std::vector<AssumptionCheck> checks;
    Readings none;
    FB_TRY(readProven(none, job, [&]() -> Status {
        FB_ASSIGN(checks, checkAssumptionsOf(client_, job));
        return {};
    }));
    return checks;
}

Status Driver::review(WritePlan& plan, Job& job) {
    Words words;
    qsizetype unlabelled = 0;
    for (const Change& change : plan.changes) {
        FB_TRY(putWords(change.point, change.after, words));
        unlabelled += change.point->unlisted ? 1 : 0;
    }
    FB_TRY(checkLabelsApply(job));
    FB_TRY(checkWidths(driveCatalog(catalog()).labels(), plan, [&](const std::vector<Span>& spans) {
        return canRead() ? readWords(*this, spans, job) : Words();
    }));
    plan.warnings << driveCatalog(catalog()).labels().file().warnings();
    if (unlabelled > 0)
        plan.warnings << Tr::tr("Addresses that no label describes: %1. The drive checks neither "
                                "address nor value, and a wrong one can burn the motor.")
                             .arg(unlabelled);
    const Points& listed = catalog().points();
    if (unlabelled > 0 && plan.purpose == u"restore" &&
        std::ranges::none_of(listed, [](const Point& p) { return p->role == Role::Communication; }))
        plan.warnings << Tr::tr("No label marks a communication setting, so a backup of another "
                                "drive also brings its station number and baud rate.");
    const int station = client_.target().station;
    if (!canRead() && station <= usualStations)
        plan.warnings
            << Tr::tr("A drive whose station is %1 takes this write too, in the group or not.")
                   .arg(station);
    if (!canRead())
        plan.warnings << Tr::tr("This goes to several drives at once, and cannot be read back "
                                "through this address.");
    else if (station > usualStations)
        plan.warnings << Tr::tr("Single drives have the stations 1 to 16. If %1 is a group, all "
                                "its drives take this write.")
                             .arg(station);
    return {};
}

std::vector<Changes> Driver::batches(const Changes& changes) const {
    Changes ordered = changes;
    std::ranges::stable_sort(ordered, {}, [](const Change& change) {
        const int rank = writeRank(change);
        return std::pair(rank, rank == 1 ? spanOf(change.point).first : Address());
    });
    std::vector<Changes> all;
    Span frame;
    for (const Change& change : ordered) {
        // Only neighbours share a frame: a word between two changes is never written.
        const Span span = spanOf(change.point);
        if (all.empty() || span.first != frame.last() + 1 ||
            frame.count + span.count > limitOf(writeCommand(span.first.area))) {
            all.emplace_back();
            frame = {span.first, 0};
        }
        frame.count += span.count;
        all.back().push_back(change);
    }
    return all;
}

Status Driver::write(const Changes& batch, Job& job) {
    Words words;
    for (const Change& change : batch)
        FB_TRY(putWords(change.point, change.after, words));
    const Address first = words.begin()->first;
    Request request{.command = writeCommand(first.area),
                    .span = {first, static_cast<int>(words.size())}};
    for (const auto& [address, word] : words)
        request.items.push_back(word);
    FB_TRY(proveBeforeWriting(job));
    return client_.store(request, job);
}

Result<FrameEffect> Driver::effectOf(const QByteArray& frame, Job& /*job*/) {
    const auto close = parseReply(frame);
    if (isReset(frame) || (close && close->type == Reply::Type::Accepted))
        return FrameEffect();
    const ParsedRequest parsed = parseRequest(frame);
    const Request& request = parsed.request;
    // A wrong sum is allowed, to rehearse NAK 02, and the frame is planned as if it were right.
    if (!parsed.hasCommand || scanToDrive(frame) != FrameScan::complete(frame.size()) ||
        (parsed.fault != NoFault && !fetches(request.command)))
        return fail(Cause::BadInput, Tr::tr("These bytes are not one VC II request."),
                    Tr::tr("What it would do cannot be told, so it is not sent."));
    if (request.station != client_.target().station)
        return fail(Cause::BadInput,
                    Tr::tr("The frame is for station %1, and this device is station %2.")
                        .arg(request.station)
                        .arg(client_.target().station));
    if (fetches(request.command) && !canRead())
        return fail(Cause::Unsupported, Tr::tr("A broadcast or a group cannot be read."));
    Words words;
    for (int i = 0; i < std::ssize(request.items); ++i)
        words.emplace(request.span.first + i, request.items[i]);
    FB_ASSIGN(Assignments assignments, driveCatalog(catalog()).assignmentsOf(words));
    return FrameEffect{std::move(assignments)};
}

Result<QByteArray> Driver::transmit(const QByteArray& frame, Job& job) {
    if (writes(parseRequest(frame).request.command))
        FB_TRY(proveBeforeWriting(job));
    return client_.transmit(frame, job);
}

Result<Words> readWords(Device& device, const std::vector<Span>& spans, Job& job) {
    const DriveCatalog& catalog = driveCatalog(device.catalog());
    Points points;
    for (const Span& span : spans) {
        FB_TRY(catalog.checkHas(span.first.area));
        const Points more = catalog.pointsIn(span);
        points.insert(points.end(), more.begin(), more.end());
    }
    FB_ASSIGN(const Readings readings, device.read(points, job));
    Words words;
    for (size_t i = 0; i < points.size(); ++i) {
        if (!readings[i])
            return fail(readings[i].error().about(points[i].name()));
        FB_TRY(putWords(points[i], *readings[i], words));
    }
    return words;
}

} // namespace fb::vc2
