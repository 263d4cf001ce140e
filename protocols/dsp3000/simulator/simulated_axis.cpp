#include "protocols/dsp3000/simulator/simulated_axis.h"

#include "core/value/bytes.h"
#include "protocols/dsp3000/bcd.h"
#include "protocols/dsp3000/parameters.h"
#include "protocols/dsp3000/result_codec.h"
#include "protocols/dsp3000/waveform_codec.h"

namespace fb::dsp3000 {
namespace {

/// Made-up settings under which the made-up part is OK.
QByteArray startingBlock(int set, const AxisSettings& settings) {
    static const std::map<int, double> values{
        {3, 1},     {4, 3},     {101, 11},   {102, 13},   {103, 10},   {104, 14},  {105, 12},
        {106, 1},   {107, 1},   {108, 0.5},  {109, 8},    {110, 0.2},  {114, 1},   {115, 2},
        {116, 5.5}, {117, 3},   {118, 7.5},  {200, 37.5}, {201, 38.6}, {202, 36},  {203, 40},
        {204, 38},  {205, 30},  {206, 20},   {207, 18},   {208, 5},    {209, 23},  {210, 37},
        {211, 26},  {212, 34},  {215, 21.5}, {216, 23.5}, {217, 27},   {218, 32},  {219, 33},
        {220, 36},  {300, 0.1}, {301, 0.2},  {303, 0.3},  {304, 5},    {310, 100}, {311, 100},
        {312, 50},  {313, 50},  {400, 10},   {401, 100},  {402, 30},   {403, 20},  {404, 5},
        {405, 1},   {406, 5},   {407, 150}};
    QByteArray block(blockBytes, 0);
    for (const auto& spec : parameterSpecs()) {
        const int number = spec->code;
        const int decimals = number >= 310 && number <= 313
                                 ? 0
                                 : std::array{0, settings.loadDecimals, 3, 1, 2}.at(number / 100);
        const double variant = number >= 101 && number <= 105 ? (set - 1) % 4 : 0;
        if (!spec->alias)
            putParameter(
                block, *spec,
                measured(values.contains(number) ? values.at(number) + variant : 0, decimals));
    }
    putParameter(block, *parameterSpec(fullScaleLoad),
                 measured(settings.fullScale, settings.loadDecimals));
    return block;
}

Decimal valueOf(const QByteArray& block, int number) {
    return readParameter(block, *parameterSpec(number))->number();
}

/// Puts a number from a write into a block, keeping the decimals. False if it is not one.
bool takeWritten(QByteArray& block, const PointSpec& spec, QByteArrayView four) {
    const auto units = fromWritten(four);
    if (units)
        putParameter(block, spec, Decimal(*units, valueOf(block, spec.code).decimals()));
    return units.has_value();
}

} // namespace

std::vector<QByteArray> madeUpSets(const AxisSettings& settings) {
    std::vector<QByteArray> sets;
    for (int set = 1; set <= setCount; ++set)
        sets.push_back(set <= 4 ? startingBlock(set, settings) : sets[(set - 1) % 4]);
    return sets;
}

SimulatedAxis::SimulatedAxis(const AxisSettings& settings)
    : settings_(settings), random_(static_cast<quint32>(settings.seed * 100 + settings.axis)),
      // Axes start one after another, as the stations of a line do.
      nextStart_(Clock::now() + settings.cycle * (2 + settings.axis % 3) / 8),
      // A history ends where an axis without one begins.
      cycleCount_(qint64{1000} * settings.axis - settings.history),
      clockOffset_(QDateTime::currentDateTime().offsetFromUtc()), historyLeft_(settings.history) {
    ram_ = flash_ = settings.sets.empty() ? madeUpSets(settings) : settings.sets;
    if (settings.history > 0)
        pressEarlierPart();
    else
        finishCycle(nextStroke());
}

Stroke SimulatedAxis::nextStroke() {
    Flaw flaw = Flaw::None;
    if (settings_.faultyPercent > 0 && std::cmp_less(random_() % 100, settings_.faultyPercent)) {
        constexpr std::array flaws{Flaw::Tight, Flaw::Tight, Flaw::Tight, Flaw::Loose,
                                   Flaw::Loose, Flaw::Burr,  Flaw::Chip};
        flaw = flaws.at(random_() % flaws.size());
    }
    return {ram_[settings_.runningSet - 1], random_, flaw};
}

/// A recorder reads the result, the curve, and the result again. The next part follows that.
void SimulatedAxis::playHistory(Command command) {
    if (command == Command::ReadWaveform)
        fetched_ = Fetched::Curve;
    else if (command == Command::ReadResult && fetched_ == Fetched::Curve)
        fetched_ = Fetched::All;
    else if (command == Command::ReadResult && fetched_ == Fetched::All && historyLeft_ > 0)
        pressEarlierPart();
}

void SimulatedAxis::pressEarlierPart() {
    // The oldest quarter ran with a lower target load, so that charts have a change to show.
    constexpr int targetLoad = 105;
    const int set = settings_.runningSet - 1;
    const Decimal usual = valueOf(flash_[set], targetLoad);
    const bool early = historyLeft_ * 4 > settings_.history * 3;
    putParameter(ram_[set], *parameterSpec(targetLoad),
                 measured(usual.toDouble() - (early ? 0.1 : 0), usual.decimals()));
    finishCycle(nextStroke());
    --historyLeft_;
    fetched_ = Fetched::Nothing;
}

void SimulatedAxis::powerCycle() {
    ram_ = flash_;
    running_.reset();
    finished_.reset();
    result_ = encodeResult({{"cycle", Decimal(cycleCount_)}});
    nextStart_ = Clock::now() + settings_.cycle;
}

Milliseconds SimulatedAxis::pressingTime() const {
    // Played faster where it would fill the cycle, so that writes always find a pause.
    return std::min(Milliseconds(std::llround(running_->duration() * 1000)),
                    settings_.cycle * 2 / 5);
}

void SimulatedAxis::advance(Clock::time_point now) {
    while (settings_.cycle.count() > 0 && now >= nextStart_) {
        if (!running_) {
            const qint64 unseen = std::max<qint64>((now - nextStart_) / settings_.cycle - 1, 0);
            cycleCount_ += unseen;
            nextStart_ += unseen * settings_.cycle;
            running_ = nextStroke();
        }
        if (now < nextStart_ + pressingTime())
            return;
        finishCycle(*std::exchange(running_, std::nullopt));
        nextStart_ += settings_.cycle;
    }
}

void SimulatedAxis::finishCycle(Stroke stroke) {
    ++cycleCount_;
    QHash<QString, Value> fields = stroke.fields();
    const QDateTime now = QDateTime::currentDateTimeUtc().addSecs(clockOffset_);
    fields.insert("time",
                  Value(deviceTimeText(now.addMSecs(-historyLeft_ * settings_.cycle.count()))));
    fields.insert("part-id", Value(QStringLiteral("SIM-%1").arg(cycleCount_, 6, 10, QChar(u'0'))));
    fields.insert("axis", Decimal(settings_.axis));
    fields.insert("set", Decimal(settings_.runningSet));
    fields.insert("cycle", Decimal(cycleCount_));
    fields.insert("tool-cycle", Decimal(cycleCount_ + 52'000));
    result_ = encodeResult(fields);
    finished_ = std::move(stroke);
}

SimulatedAxis::Answer SimulatedAxis::answer(const Request& request, Clock::time_point now) {
    if (settings_.history > 0)
        playHistory(request.command);
    else
        advance(now);
    switch (request.command) {
    case Command::ReadLive: return {Ack, live(now)};
    case Command::ReadResult: return {Ack, result_};
    case Command::ReadWaveform: return waveform(request);
    case Command::SetClock:
        if (const auto time = decodeClock(request.data); time && encodeClock(*time)) {
            const QDateTime utc = QDateTime::currentDateTimeUtc();
            settings_.changes.note(QStringLiteral("axis%1.clock").arg(settings_.axis),
                                   utc.addSecs(clockOffset_).toString(Qt::ISODateWithMs),
                                   time->toString(Qt::ISODateWithMs));
            clockOffset_ = utc.secsTo(*time);
            return {};
        }
        return {ClockError};
    default: return parameters(request);
    }
}

SimulatedAxis::Answer SimulatedAxis::parameters(const Request& request) {
    if (request.set < 1 || request.set > setCount)
        return {SetError};
    if (request.isWrite() && running_)
        return {Busy};
    QByteArray block = ram_[request.set - 1];
    const QByteArray echo = bytesOf({0, request.set >> 8, request.set});
    if (request.command == Command::ReadSet)
        return {Ack, echo + block};
    if (request.command == Command::WriteSet)
        return writeSet(request);

    const auto spec = parameterSpec(request.number);
    if (!spec || (request.isWrite() && request.number <= fullScaleLoad))
        return {NumberError};
    if (!request.isWrite())
        return {Ack, echo + toBcd(request.number, 2) + toReported(valueOf(block, request.number))};
    if (!takeWritten(block, *spec, request.data) || !accepts(block, *spec))
        return {DataError};
    return store(request, block);
}

SimulatedAxis::Answer SimulatedAxis::writeSet(const Request& request) {
    const QByteArray& old = ram_[request.set - 1];
    QByteArray block = request.data;
    for (const auto& spec : parameterSpecs()) {
        const qsizetype at = offsetInBlock(spec->code);
        const QByteArray given =
            isOption(spec->code) ? toWritten(byteAt(request.data, at)) : request.data.mid(at, 4);
        if (!isOption(spec->code))
            block.replace(at, 4, old.mid(at, 4));
        const bool taken = spec->code <= fullScaleLoad || takeWritten(block, *spec, given);
        // A real axis's backup may hold what our made-up rules refuse.
        const bool asSeeded = taken && !settings_.sets.empty() &&
                              *readParameter(block, *spec) == *readParameter(old, *spec);
        if (!asSeeded && (!taken || !accepts(block, *spec)))
            return {DataError, '\0' + toBcd(spec->code, 2) + given};
    }
    return store(request, block);
}

bool SimulatedAxis::accepts(const QByteArray& block, const PointSpec& spec) const {
    const Value value = *readParameter(block, spec);
    if (!fitValue(spec, value))
        return false;
    if (spec.code == 211 && value.number() < Decimal(0))
        return valueOf(block, 0) == Decimal(rangeLoadMethod);
    // Made up, so that 23H can be rehearsed: no load may exceed the tool's.
    return !isLoad(spec.code) ||
           value.number() <= std::max(valueOf(ram_.front(), fullScaleLoad), settings_.highestLoad);
}

SimulatedAxis::Answer SimulatedAxis::store(const Request& request, const QByteArray& block) {
    noteChanges(request.set, std::exchange(ram_[request.set - 1], block), block, {});
    QByteArray& kept = flash_[request.set - 1];
    const QByteArray keptBefore = kept;
    if (request.flash != 0 && request.command == Command::WriteSet)
        kept = block;
    else if (request.flash != 0)
        putParameter(kept, *parameterSpec(request.number), valueOf(block, request.number));
    noteChanges(request.set, keptBefore, kept, " in flash");
    return {};
}

void SimulatedAxis::noteChanges(int set, const QByteArray& before, const QByteArray& after,
                                const QString& suffix) const {
    if (before == after)
        return;
    const QString axis = QStringLiteral("axis%1.").arg(settings_.axis);
    QByteArray spare = after;
    for (const auto& spec : parameterSpecs()) {
        if (spec->alias)
            continue;
        const Decimal old = valueOf(before, spec->code);
        settings_.changes.note(axis + Point(spec, set).number() + suffix, old.toString(),
                               valueOf(after, spec->code).toString());
        putParameter(spare, *spec, old);
    }
    for (qsizetype i = 0; i < spare.size(); ++i)
        if (spare[i] != before[i])
            settings_.changes.note(axis + QStringLiteral("set%1 byte %2").arg(set).arg(i) + suffix,
                                   byteAt(before, i), byteAt(spare, i));
}

QByteArray SimulatedAxis::live(Clock::time_point now) const {
    double load = 0;
    double distance = 0;
    if (running_) {
        const double time = running_->duration() *
                            (std::chrono::duration<double>(now - nextStart_) / pressingTime());
        load = running_->loadAt(time);
        distance = running_->distanceAt(time);
    }
    return toReported(measured(load, settings_.loadDecimals)) + toReported(measured(distance, 3));
}

SimulatedAxis::Answer SimulatedAxis::waveform(const Request& request) const {
    const int count = waveformPoints(request.format, request.size);
    if (request.format >= waveformKinds || count == 0)
        return {Nak};
    if (!finished_ || finished_->hasOption(1, 1))
        return {Ack, QByteArray(waveformHeaderBytes + qsizetype{4} * count, 0)};

    const bool byTime = isTimeBased(request.format);
    const bool current = isOfCurrent(request.format);
    const auto field = [&](const char* name) { return finished_->fields().value(name).number(); };
    const Decimal last = field(byTime ? "cycle-time" : "final-distance");
    // Of the whole cycle, however little of it this size holds.
    const Decimal highest = field(request.format == 4 ? "final-distance"
                                  : current           ? "peak-current"
                                                      : "peak-load");
    WaveformRecord record{.distanceRange = settings_.distanceRange,
                          .set = settings_.runningSet,
                          .xDecimals = last.decimals(),
                          .yDecimals = highest.decimals(),
                          .yMaximum = highest.units(),
                          .xFinal = last.units(),
                          .judgementLoad = current ? 0 : field("judgement-load").units(),
                          .judgementDistance = current ? 0 : field("judgement-distance").units()};
    const double step = waveformStep(request.format, settings_.distanceRange).toDouble();
    for (int before = count - 1; before >= 0; --before) {
        const double x = (byTime ? last.toDouble() : finished_->finalDistance()) - before * step;
        const double load = byTime ? finished_->loadAt(x) : finished_->loadAtDistance(x);
        const double y = request.format == 4 ? finished_->distanceAt(x)
                         : current && x >= 0 ? Stroke::currentFor(load)
                                             : load;
        record.points.push_back(static_cast<qint32>(measured(y, record.yDecimals).units()));
    }
    return {Ack, encodeWaveform(record)};
}

} // namespace fb::dsp3000
