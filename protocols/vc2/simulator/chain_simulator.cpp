#include "protocols/vc2/simulator/chain_simulator.h"

#include "core/simulator/seed.h"
#include "protocols/vc2/options.h"

namespace fb::vc2 {

OptionSpecs simulatorOptionSpecs() {
    return specsOf(SimulatorOptions());
}

Result<std::shared_ptr<ChainSimulator>> ChainSimulator::make(const Options& options) {
    return make(options, {});
}

Result<std::shared_ptr<ChainSimulator>> ChainSimulator::make(const Options& options,
                                                             const ChangeLog& changes) {
    return make(options, changes, nullptr);
}

Result<std::shared_ptr<ChainSimulator>>
ChainSimulator::make(const Options& options, const ChangeLog& changes, Seeding* seeding) {
    const auto asked = optionsAs<SimulatorOptions>(options);
    auto chain = std::make_shared<ChainSimulator>();
    if (seeding != nullptr)
        chain->addSeededDrives(*seeding, asked.moving);
    else
        chain->addMadeUpDrives(options);
    for (SimulatedDrive& drive : chain->drives_)
        drive.reportTo(changes);
    if (seeding == nullptr || seeding->given.contains(optionName(&SimulatorOptions::groups)))
        for (const QString& group : asked.groups.split(u',', Qt::SkipEmptyParts))
            FB_TRY(chain->addGroup(group));
    chain->forcedNak_ = asked.nak;
    chain->nakEvery_ = asked.nakEvery;
    return chain;
}

void ChainSimulator::addMadeUpDrives(const Options& options) {
    const auto asked = optionsAs<SimulatorOptions>(options);
    constexpr std::array types{DriveType::C6, DriveType::C1, DriveType::D};
    for (int i = 0; i < asked.drives; ++i) {
        const SimulatedDrive& drive =
            drives_.emplace_back(asked.first + i, types.at(i % 3), asked.moving);
        queries_ << QStringLiteral("station=%1&type=%2%3")
                        .arg(drive.station())
                        .arg(nameOf(drive.type()), asked.demoLabels ? "&labels=demo" : "");
    }
}

void ChainSimulator::addSeededDrives(Seeding& seeding, bool moving) {
    queries_ = seeding.queries();
    for (Seed& seed : seeding.devices) {
        const int station =
            optionsAs<AddressOptions>(seed.address.options()).onlyStation().value_or(0);
        if (station == 0) {
            seed.giveValues([](const Point&, const Value&) -> Status {
                return fail(Cause::Unsupported, Tr::tr("A broadcast or a group cannot be read."));
            });
            continue;
        }
        auto drive = std::ranges::find(drives_, station, &SimulatedDrive::station);
        if (drive == drives_.end()) {
            const DriveType type = driveCatalog(*seed.catalog).type();
            drive = drives_.emplace(drive, station, type == DriveType::Any ? DriveType::C6 : type,
                                    moving);
            drive->clearCurves();
        }
        Words words;
        seed.giveValues([&](const Point& point, const Value& value) -> Status {
            FB_TRY(driveCatalog(*seed.catalog).checkHas(spanOf(point).first.area));
            return putWords(point, value, words);
        });
        drive->startWith(words);
    }
    for (Seed& seed : seeding.devices) {
        const auto own = optionsAs<AddressOptions>(seed.address.options());
        const int id = own.group;
        if (id == 0 || id == broadcastStation ||
            seeding.given.contains(optionName(&SimulatorOptions::groups)))
            continue;
        Group group;
        for (const SimulatedDrive& drive : drives_)
            group.members.push_back(drive.station());
        if (!drives_.empty() && own.groupReply != AddressOptions::GroupReply::No)
            group.answering = drives_.front().station();
        groups_[id] = group;
        seed.notes << Tr::tr("No backup says which drives are in group %1, so all are taken to be. "
                             "The option \"groups\" changes that.")
                          .arg(id);
    }
}

Status ChainSimulator::addGroup(const QString& text) {
    constexpr int mostGroupsOfADrive = 5; // 1-2-4
    FB_ASSIGN(const int id,
              parseInteger(text.section(u':', 0, 0), 1, broadcastStation, Tr::tr("A group")));
    Group& group = groups_[id];
    for (QString member : text.section(u':', 1).split(u'+')) {
        const bool answers = member.endsWith(u'*');
        FB_ASSIGN(const int station,
                  parseInteger(member.remove(u'*'), 1, mostStations, Tr::tr("A station")));
        if (answers && std::exchange(group.answering, station) != 0)
            return fail(Cause::BadInput, Tr::tr("Only one drive of a group may answer."));
        group.members.push_back(station);
        if (std::ranges::count_if(groups_, [&](const auto& entry) {
                return std::ranges::count(entry.second.members, station) > 0;
            }) > mostGroupsOfADrive)
            return fail(Cause::BadInput, Tr::tr("A drive can be in five groups at most."));
    }
    return {};
}

FrameScan ChainSimulator::scanRequest(QByteArrayView bytes) const {
    // A close or a reset only ends what came before it, and must not count as a request for faults.
    const FrameScan scan = scanToDrive(bytes);
    return scan.state == FrameScan::State::Complete && bytes[0] != Enq
               ? FrameScan::junk(scan.length)
               : scan;
}

SimulatedReply ChainSimulator::respond(QByteArrayView frame, const fb::Client& /*client*/) {
    const ParsedRequest parsed = parseRequest(frame);
    if (!parsed.hasStation)
        return {};
    const int station = parsed.request.station;
    const Group group = groups_.contains(station) ? groups_.at(station) : Group();
    NakCode refusal = parsed.refusal();
    if (++requests_ % nakEvery_ == 0 && forcedNak_ != 0)
        refusal = static_cast<NakCode>(forcedNak_);

    const auto now = Clock::now();
    SimulatedReply sent;
    for (SimulatedDrive& drive : drives_) {
        const bool own = station == drive.station();
        if (!own && (fetches(parsed.request.command) ||
                     (station != broadcastStation &&
                      std::ranges::count(group.members, drive.station()) == 0)))
            continue;
        const auto busy = std::max(drive.busyUntil(), now) - now;
        const auto items =
            refusal == NoFault ? drive.carryOut(parsed.request, now) : tl::unexpected(refusal);
        if (!own && (station == broadcastStation || group.answering != drive.station()))
            continue;
        const QByteArray data =
            encodeItems(items.value_or(Items()), parsed.request.span.first.area);
        const Reply reply = !items ? Reply{Reply::Type::Refused, station, {}, items.error()}
                            : data.isEmpty() ? Reply{Reply::Type::Accepted, station}
                                             : Reply{Reply::Type::Data, station, data};
        sent = {encode(reply), std::chrono::duration_cast<Microseconds>(busy)};
    }
    return sent;
}

void ChainSimulator::powerCycle() {
    for (SimulatedDrive& drive : drives_)
        drive.powerCycle();
}

QByteArray ChainSimulator::misaddressed(const QByteArray& reply) const {
    Reply other = parseReply(reply).value();
    other.station = other.station % usualStations + 1;
    return encode(other);
}

} // namespace fb::vc2
