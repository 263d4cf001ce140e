#include "protocols/cmc10b/driver.h"

#include "core/device/line_read.h"
#include "core/value/tr.h"
#include "protocols/cmc10b/assumptions.h"
#include "protocols/cmc10b/buffer_write.h"
#include "protocols/cmc10b/cpl/codes.h"
#include "protocols/cmc10b/cpl/packing.h"
#include "protocols/cmc10b/proof.h"
#include "protocols/cmc10b/setup/buffering.h"
#include "protocols/cmc10b/setup/setup_sheet.h"

namespace fb::cmc10b {
namespace {

constexpr std::chrono::seconds modeKept{1};

Value valueOfWord(const Point& point, qint16 word) {
    return point->form == Form::Bits ? Decimal(static_cast<quint16>(word))
                                     : Decimal(word, point->decimals.value_or(0));
}

Status outcomeOfWrite(int sub, const Command& command, int code) {
    if (code == Normal)
        return {};
    Error error = terminationError(code, sub);
    // Some of it may have been written. A local station's code may be a mere warning.
    if (sub != 0 || isItemCode(code) || (isPartialWrite(code) && command.addresses.size() > 1))
        error.cause = Cause::Unconfirmed;
    return fail(error);
}

Result<Words> readAttributes(Client& client, const Addresses& addresses, const Job& job) {
    Addresses attributes;
    std::ranges::transform(addresses, std::back_inserter(attributes), attributeOf);
    return readAll(client, attributes, job);
}

bool isShownAlready(const Change& change) {
    return change.point->area == DataArea && change.before == change.after;
}

Error untold(const QString& reason) {
    return {Cause::BadInput, reason, Tr::tr("What it would do cannot be told, so it is not sent.")};
}

} // namespace

Driver::Driver(std::shared_ptr<const Catalog> catalog, Client client, Milliseconds settle)
    : Device(std::move(catalog)), client_(std::move(client)), settle_(settle),
      prover_(client_.link(), [this](Job& job) { return askWhoAnswers(job); }) {}

Result<Identification> Driver::askWhoAnswers(Job& job) {
    FB_ASSIGN(const ConverterProof proof, proveConverter(client_, job));
    // It gave no value, so a later reply of the same length need not be taken for its twin.
    client_.link().shared<RivalWatch>().noteConfirmed();
    if (proof.mode)
        noteMode(*proof.mode);
    modeIsFromProof_ = proof.mode.has_value();
    return proof.unit;
}

void Driver::noteMode(qint16 mode) {
    refreshesAll_ = mode == Buffering::All;
    modeAsked_ = Clock::now();
}

Result<Identification> Driver::prove(Job& job) {
    return proveOnLine(client_.sharedLine(), prover_, job);
}

Status Driver::readProven(Readings& readings, Job& job, const std::function<Status()>& work) {
    return readOnLine(client_.sharedLine([this](qint16 mode) { noteMode(mode); }), &prover_,
                      readings, job, work);
}

Result<Words> Driver::readProven(const Addresses& addresses, Job& job) {
    Words words;
    Readings none;
    FB_TRY(readProven(none, job, [&]() -> Status {
        FB_ASSIGN(words, readAll(client_, addresses, job));
        return {};
    }));
    return words;
}

Result<Readings> Driver::read(const Points& points, Job& job) {
    return readWhole(points, job);
}

Status Driver::readInto(const Points& points, Readings& readings, Job& job) {
    if (!modeIsFromProof_ || Clock::now() - modeAsked_ >= modeKept)
        refreshesAll_.reset();
    Status outcome = readProven(readings, job, [&] { return readWords(points, readings, job); });
    modeIsFromProof_ = false;
    return outcome;
}

Status Driver::readWords(const Points& points, Readings& readings, Job& job) {
    std::map<int, Addresses> wanted;
    for (const Point& point : points)
        wanted[wordOf(point).sub].push_back(wordOf(point).address);
    std::map<int, WordReadings> found;
    Status outcome;
    for (const auto& [sub, addresses] : wanted) {
        outcome = sub == 0 ? readConverterInto(client_, addresses, found[sub], job)
                           : localReader_.readInto(client_, sub, addresses, found[sub], job);
        if (!outcome)
            break;
        if (sub != 0)
            job.report(std::ssize(found), std::ssize(wanted));
    }
    for (size_t i = 0; i < points.size(); ++i) {
        const WordReadings& words = found[wordOf(points[i]).sub];
        if (const auto word = words.find(wordOf(points[i]).address); word != words.end())
            readings[i] = word->second.map([&](qint16 raw) { return valueOfWord(points[i], raw); });
    }
    return outcome;
}

Result<Readings> Driver::watch(const Points& points, Job& job) {
    // Asking for the mode after every sample would halve the rate of a few words.
    const std::optional<bool> known = refreshesAll_;
    auto readings = read(points, job);
    if (!refreshesAll_ && Clock::now() - modeAsked_ < modeKept)
        refreshesAll_ = known;
    return readings;
}

Result<std::vector<Fact>> Driver::identify(Job& job) {
    FB_ASSIGN(const Words words, readProven({sizeWord, modeWord}, job));
    return std::vector<Fact>{{Tr::tr("Station"), QString::number(client_.station())},
                             {Tr::tr("Words in the buffer"), QString::number(words[0])},
                             {modeSpec().title, meaningOf(modeSpec(), Decimal(words[1]))}};
}

Result<std::vector<AssumptionCheck>> Driver::checkAssumptions(Job& job) {
    FB_TRY(prove(job));
    return checkAssumptionsOf(*this, client_, job);
}

Status Driver::ping(Job& job) {
    if (!prover_.holds())
        FB_TRY(prove(job));
    else
        FB_TRY(client_.sharedLine().hold(job, [&] { return readProven({sizeWord}, job); }));
    return {};
}

Result<std::optional<Answer>> Driver::knock(int station, int address, Milliseconds patience,
                                            Job& job) {
    FB_TRY(prove(job));
    Job once([&] { return job.check(); });
    once.setDeadline(patience);
    const auto answer = client_.ask(station, {Op::RS, {address}}, once);
    if (answer && !isItemCode(answer->code))
        return *answer;
    if (!answer && answer.error().cause != Cause::Timeout)
        return fail(answer.error());
    FB_TRY(ping(job)); // or it is the converter that is silent
    return std::nullopt;
}

Result<bool> Driver::isCurrent(const Point& point, Job& job) {
    if (point->area != DataArea)
        return true;
    if (!refreshesAll_) {
        FB_ASSIGN(const Words mode, readProven({modeWord}, job));
        noteMode(mode.front());
    }
    return *refreshesAll_;
}

Status Driver::review(WritePlan& plan, Job& job) {
    FB_TRY(prove(job));
    Addresses buffer;
    bool setup = false;
    bool local = false;
    for (const Change& change : plan.changes) {
        if (change.point->area == DataArea)
            buffer.push_back(change.point->code);
        setup = setup || change.point->area == SetupArea;
        local = local || change.point->area == LocalArea;
    }
    if (const QString doubt = labelWarning(catalog(), pointsOf(plan.changes)); !doubt.isEmpty())
        plan.warnings.prepend(doubt);
    if (local)
        plan.warnings << Tr::tr("The local station decides what its address means, and whether the "
                                "value goes to RAM or to EEPROM.");
    if (setup)
        FB_TRY(reviewSetupWrite(plan, job));
    return buffer.empty() ? Status() : reviewBufferWrite(buffer, plan, job);
}

Status Driver::reviewKept(const Assignments& kept, const Changes& /*changes*/, Job& job) {
    Addresses buffer;
    for (const Assignment& each : kept)
        if (each.point->area == DataArea)
            buffer.push_back(each.point->code);
    if (buffer.empty())
        return {};
    FB_ASSIGN(const Words flags, readAttributes(client_, buffer, job));
    for (size_t i = 0; i < flags.size(); ++i)
        if ((flags[i] & WritePending) != 0)
            return fail(
                Cause::Refused,
                Tr::tr("An earlier write to word %1 is still pending, and will replace this value.")
                    .arg(buffer[i]),
                Tr::tr("Nothing was sent. Write again when that one has ended."));
    return {};
}

bool Driver::writesLate(const Point& point) const {
    return point->area == DataArea;
}

Status Driver::reviewSetupWrite(WritePlan& plan, Job& job) {
    const SetupMap& map = converterCatalog(catalog()).map();
    if (map.signature) {
        const auto found = readAll(client_, {map.signature->address}, job);
        if (!found && (found.error().isLinkFailure() || found.error().cause == Cause::Cancelled))
            return fail(found.error());
        if (!found || found->front() != map.signature->value)
            return fail(
                Cause::NotAllowed,
                Tr::tr("The setup map \"%1\" is not for this converter.").arg(map.title),
                Tr::tr("Word %1 does not hold the map's signature.").arg(map.signature->address));
    }
    plan.warnings << resetReminder();
    return {};
}

Status Driver::reviewBufferWrite(const Addresses& addresses, WritePlan& plan, Job& job) {
    FB_ASSIGN(const Words flags, readAttributes(client_, addresses, job));
    for (size_t i = 0; i < flags.size(); ++i)
        if ((flags[i] & WriteDisabled) != 0)
            return fail(Cause::Refused, Tr::tr("Word %1 is write-disabled.").arg(addresses[i]),
                        Tr::tr("The converter would acknowledge the write and drop it, so nothing "
                               "was sent."));
    FB_ASSIGN(const Words state, readAll(client_, {901, 902, 903, 904, modeWord}, job));
    if (const auto record = WriteError::fromWords(state); record.failed) {
        const QString old = Tr::tr("An earlier error is still recorded; clear it with 901=0. %1")
                                .arg(record.describe());
        if (std::ranges::any_of(flags, [](qint16 word) { return (word & ReadDisabled) != 0; }))
            return fail(
                Cause::NotAllowed, old,
                Tr::tr("Only that record can show that a write to a read-disabled item failed."));
        if (state.back() != Buffering::All && std::ranges::any_of(plan.changes, isShownAlready))
            return fail(Cause::NotAllowed, old,
                        Tr::tr("The buffer shows this value already, perhaps as an old copy, so "
                               "only that record can show that the write failed."));
        plan.warnings << old;
    }
    if (state.back() != Buffering::All)
        plan.warnings << Tr::tr("Not all folders are being refreshed. An item of one that is not "
                                "shows an old value, and cannot be verified.");
    return {};
}

std::vector<Changes> Driver::batches(const Changes& changes) const {
    std::map<int, std::map<int, const Change*>> byArea;
    for (const Change& change : changes)
        if (change.point->area != LocalArea)
            byArea[change.point->area][wordOf(change.point).address] = &change;
    std::vector<Changes> all;
    for (const auto& [area, byAddress] : byArea) {
        Addresses addresses;
        for (const auto& [address, change] : byAddress)
            addresses.push_back(address);
        for (const Command& command : pack(addresses, converterWrites())) {
            Changes& batch = all.emplace_back();
            for (const int address : command.addresses)
                batch.push_back(*byAddress.at(address));
        }
    }
    // One word by WS is what every local station takes.
    for (const Change& change : changes)
        if (change.point->area == LocalArea)
            all.push_back({change});
    return all;
}

Status Driver::deliver(int sub, const Command& command, const std::function<Status()>& send,
                       Job& job) {
    FB_TRY(prove(job));
    modeIsFromProof_ = false;
    const ConverterCatalog& known = converterCatalog(catalog());
    if (sub == 0 && std::ranges::any_of(command.addresses, [&](int address) {
            return known.map().settingAt(address).has_value();
        }))
        FB_TRY(known.forgetVerification());
    if (sub != 0 || std::ranges::none_of(command.addresses, isData))
        return send();
    FB_ASSIGN(const WriteError before, readWriteError(client_, job));
    const Status sent = send();
    if (!sent && !sent.error().isLinkFailure() && sent.error().cause != Cause::Unconfirmed)
        return sent;
    // With the answer lost the write may be on its way all the same, and reading back must wait.
    const Status arrived = awaitDelivery(client_, command, before, settle_, job);
    return sent || (!arrived && arrived.error().code != 0) ? arrived : sent;
}

Status Driver::write(const Changes& batch, Job& job) {
    const int sub = wordOf(batch.front().point).sub;
    Command command;
    for (const Change& change : batch) {
        command.addresses.push_back(wordOf(change.point).address);
        command.values.push_back(static_cast<qint16>(change.after.number().units()));
    }
    const bool inRun =
        command.addresses == consecutive(command.addresses.front(), static_cast<int>(batch.size()));
    command.op = sub != 0 ? Op::WS : inRun ? Op::WD : Op::WU;
    const auto send = [&]() -> Status {
        FB_ASSIGN(const Answer answer, client_.ask(sub, command, job));
        return outcomeOfWrite(sub, command, answer.code);
    };
    return deliver(sub, command, send, job);
}

Result<FrameEffect> Driver::effectOf(const QByteArray& frame, Job& /*job*/) {
    const auto envelope = unseal(frame);
    if (!envelope || scanFrame(frame) != FrameScan::complete(frame.size()))
        return fail(untold(Tr::tr("These bytes are not one CPL frame.")));
    if (envelope->station != client_.station())
        return fail(Cause::BadInput, Tr::tr("The frame is for station %1, and this device is "
                                            "station %2.")
                                         .arg(envelope->station)
                                         .arg(client_.station()));
    const QByteArrayView text = envelope->text;
    if (text.startsWith("RS") || text.startsWith("RD") || text.startsWith("RU"))
        return FrameEffect();
    const auto command = parseCommand(text);
    const int sub = envelope->localStation();
    if (!command || sub > mostStations)
        return fail(untold(terminationError(command ? BadAddress : command.error()).message));
    const ConverterCatalog& known = converterCatalog(catalog());
    FrameEffect effect;
    for (size_t i = 0; i < command->addresses.size(); ++i) {
        const int address = command->addresses[i];
        const auto setting = sub == 0 ? known.map().settingAt(address) : std::nullopt;
        const Point point =
            setting ? known.setting(setting->first, setting->second) : known.word(sub, address);
        effect.assignments.push_back({point, valueOfWord(point, command->values[i])});
    }
    return effect;
}

Result<QByteArray> Driver::transmit(const QByteArray& frame, Job& job) {
    const auto envelope = unseal(frame);
    const auto command = parseCommand(envelope ? envelope->text : QByteArrayView());
    if (!command || !command->isWrite() || !envelope->isIntact())
        return client_.transmit(frame, job);
    QByteArray reply;
    Status accepted;
    const auto send = [&]() -> Status {
        FB_ASSIGN(reply, client_.transmit(frame, job));
        accepted = outcomeOfWrite(envelope->localStation(), *command,
                                  parseAnswer(unseal(reply)->text)->code);
        return accepted;
    };
    if (const Status done = deliver(envelope->localStation(), *command, send, job);
        !done && accepted)
        return fail(done.error());
    return reply;
}

} // namespace fb::cmc10b
