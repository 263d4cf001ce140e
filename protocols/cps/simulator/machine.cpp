#include "protocols/cps/simulator/machine.h"

#include "protocols/cps/codec/signal_bits.h"

namespace fb::cps {

namespace {

struct PastAlarm {
    qint32 code;
    qint32 date;
};
/// The latest first.
constexpr std::array<PastAlarm, 4> pastAlarms{{{0x000C0003, 0x11240815},
                                               {0x00150001, 0x10021342},
                                               {0x000C0003, 0x07190607},
                                               {0x00050002, 0x03111758}}};

qint32 ascii(const char* four) {
    return static_cast<qint32>(longAt(QByteArrayView(four, 4), 0));
}

} // namespace

Memory madeUpMemory(Model model) {
    return model == Model::Press ? pressMemory() : nutRunnerMemory();
}

Machine::Machine(const MachineSettings& settings, Clock::time_point now)
    : settings_(settings),
      memory_(settings.memory ? *settings.memory : madeUpMemory(settings.model)),
      random_(static_cast<quint32>(settings.seed)), now_(now), nextStart_(now + settings.cycle) {
    if (settings.memory)
        if (Memory usual = madeUpMemory(settings.model); !std::ranges::equal(
                usual, memory_, {}, &Memory::value_type::first, &Memory::value_type::first))
            standIn_ = std::move(usual);
    start(now - settings.stroke - Milliseconds(1000)); // so that there is a result to read
    finish();
}

int Machine::chosenProgram() const {
    const auto chosen = static_cast<int>(pins_ >> cycleBits(settings_.model).programShift & 0x1F);
    return chosen != 0 ? chosen : settings_.program;
}

void Machine::start(Clock::time_point time) {
    std::normal_distribution<double> scatter(1, 0.018);
    Part part{chosenProgram(), scatter(random_), scatter(random_)};
    if (static_cast<int>(random_() % 100) < settings_.faultyPercent)
        part.stiffness *= random_() % 2 == 0 ? 1.9 : 0.55;
    lingering_ = judgedAt_ ? outcome_.results : std::map<int, qint32>();
    const Memory& by = standIn_ ? *standIn_ : memory_;
    outcome_ = settings_.model == Model::Press ? runPress(by, part) : runNutRunner(by, part);
    outcome_.results[ProgramCode] = part.program;
    runEnd_ = time + settings_.stroke;
    judgedAt_.reset();
    judgement_ = 0;
}

void Machine::finish() {
    const CycleBits& bits = cycleBits(settings_.model);
    judgedAt_ = std::exchange(runEnd_, std::nullopt);
    judgement_ = outcome_.judgeCode == 0 ? bits.ok : outcome_.tooHigh ? bits.plusNg : bits.minusNg;
    outcome_.results[IndexCode] = ++operations_;
    outcome_.results[DateCode] =
        QDateTime::currentDateTime().toString("MMddHHmm").toInt(nullptr, 16);
    outcome_.results[settings_.model == Model::Press ? 10 : 7] =
        static_cast<qint32>(settings_.stroke.count() / 10);
}

void Machine::advance(Clock::time_point now) {
    now_ = std::max(now_, now);
    const bool cycling = settings_.cycle.count() > 0;
    // Parts that nobody was there to see are only counted.
    if (const auto unseen = cycling ? (now_ - nextStart_) / settings_.cycle - 1 : 0; unseen > 0) {
        nextStart_ += unseen * settings_.cycle;
        operations_ += static_cast<qint32>(unseen);
    }
    for (;;) {
        if (runEnd_ && *runEnd_ <= now_)
            finish();
        if (!cycling || nextStart_ > now_)
            return;
        if (!runEnd_ && (pins_ & cycleBits(settings_.model).stop) == 0)
            start(nextStart_);
        nextStart_ += settings_.cycle;
    }
}

void Machine::setPins(quint32 pins) {
    const CycleBits& bits = cycleBits(settings_.model);
    const QStringList& names = pinNames(settings_.model);
    for (int bit = 0; pins != pins_ && settings_.name.isEmpty() && bit < names.size(); ++bit)
        settings_.changes.note(names[bit], pins_ >> bit & 1, pins >> bit & 1);
    const quint32 risen = pins & ~std::exchange(pins_, pins);
    if ((pins & bits.stop) != 0 && runEnd_) {
        outcome_.judgeCode = 0;
        outcome_.results = {{ProgramCode, outcome_.results[ProgramCode]}};
        if (settings_.model == Model::NutRunner)
            outcome_.results[3] = 2; // stopped
        runEnd_ = now_;
        finish();
        judgement_ = 0;
    }
    if ((risen & bits.reset) != 0)
        judgement_ = 0;
    if ((risen & bits.start) != 0 && (pins & bits.stop) == 0 && !runEnd_)
        start(now_);
}

quint32 Machine::pout() const {
    const CycleBits& bits = cycleBits(settings_.model);
    quint32 on =
        bits.readyControl | judgement_ | static_cast<quint32>(chosenProgram()) << bits.answerShift;
    on |= runEnd_ ? bits.run : (pins_ & bits.stop) == 0 ? bits.readyRun : 0;
    if (settings_.model == Model::Press) {
        const auto follow = [&](const char* name, bool state) {
            on |= state ? 1U << poutNames(Model::Press).indexOf(name) : 0;
        };
        const auto isOn = [&](const char* name) {
            return (pins_ >> pinNames(Model::Press).indexOf(name) & 1) != 0;
        };
        follow("IN_ORIGIN", !runEnd_);
        follow("ORIGIN_END", true);
        follow("IN_JOG", isOn("JOG_ENA"));
        follow("USER_SEL_ANS", isOn("USER_SEL"));
    }
    return on;
}

std::optional<qint32> Machine::maintenance(int code) {
    constexpr int oldest = pastAlarms.size() - 1;
    if (const auto fixed = settings_.maintenance.find(codeItem(code));
        fixed != settings_.maintenance.end())
        return fixed->second;
    if (code >= HistoryCurrentCode && code <= HistoryDateCode) {
        historyAt_ = code == HistoryBeforeCode   ? std::min(historyAt_ + 1, oldest)
                     : code == HistoryAfterCode  ? std::max(historyAt_ - 1, 0)
                     : code == HistoryLastCode   ? 0
                     : code == HistoryOldestCode ? oldest
                                                 : historyAt_;
        const PastAlarm& alarm = pastAlarms.at(static_cast<size_t>(historyAt_));
        return code == HistoryDateCode ? alarm.date : alarm.code;
    }
    const QByteArray serial = settings_.serialNumber.leftJustified(12, '\0');
    const std::array<qint32, 13> values{settings_.version,
                                        0x00000104,
                                        0x21061400,
                                        ascii(serial.data()),
                                        ascii(serial.data() + 4),
                                        ascii(serial.data() + 8),
                                        0x24030500,
                                        310,
                                        9120,
                                        8870,
                                        operations_,
                                        operations_ * 80,
                                        ascii("B2\0\0")};
    if (code >= VersionCode && code - VersionCode < std::ssize(values))
        return values.at(static_cast<size_t>(code - VersionCode));
    return code == AlarmCode ? std::optional(0) : std::nullopt;
}

std::optional<qint32> Machine::read(const Item& item) {
    if (const auto held = memory_.find(item); held != memory_.end())
        return held->second;
    if (isResult(settings_.model, item) && runEnd_ &&
        now_ < *runEnd_ - settings_.stroke + resultDelay)
        return lingering_[item.code];
    if (isResult(settings_.model, item))
        return judgedAt_ && now_ - *judgedAt_ >= resultDelay ? outcome_.results[item.code] : 0;
    if (isRealTime(settings_.model, item)) {
        const std::chrono::duration<double> left = runEnd_.value_or(now_) - now_;
        const auto live = outcome_.live(1 - left / settings_.stroke);
        return live.contains(item.code) ? std::optional(live.at(item.code)) : std::nullopt;
    }
    return item.area == CodeArea ? maintenance(item.code) : std::nullopt;
}

bool Machine::write(const Entry& entry) {
    const qint32 most = entry.item == Item{TableArea, 134} ? 100
                        : entry.item == codeItem(219)      ? 255
                                                           : 0;
    if (most != 0 && (entry.data < 0 || entry.data > most))
        return false;
    settings_.changes.note(settings_.name + entry.item.number(),
                           std::exchange(memory_.at(entry.item), entry.data), entry.data);
    return true;
}

void Machine::powerCycle() {
    for (auto& [item, data] : memory_)
        if (item.area == CodeArea)
            data = settings_.memory ? settings_.memory->at(item) : 0;
    pins_ = judgement_ = 0;
    runEnd_.reset();
    judgedAt_.reset();
}

} // namespace fb::cps
