#include "protocols/cps/simulator/controller.h"

#include "protocols/cps/codec/dynamic_frame.h"
#include "protocols/cps/codec/signal_bits.h"

namespace fb::cps {

SimulatedController::SimulatedController(const Layout& layout, Banks banks, Machine machine)
    : layout_(layout), banks_(std::move(banks)), machine_(std::move(machine)),
      out_(layout.imageWith({})) {
    layout_.target = 0; // so that every other target is named
}

void SimulatedController::advance(Clock::time_point now) {
    machine_.advance(now);
    for (Machine& spindle : spindles_)
        spindle.advance(now);
}

Machine* SimulatedController::machineAt(int target) {
    if (spindles_.empty() || target <= 0)
        return &machine_;
    const auto number = static_cast<size_t>(target & mostSpindles);
    return number >= 1 && number <= spindles_.size() ? &spindles_[number - 1] : nullptr;
}

std::optional<qint32> SimulatedController::read(Machine& machine, Item item) {
    constexpr qint32 firstWithReadTable = 0x00010230;
    if (machine.settings().version < firstWithReadTable && item.area != ProgramArea)
        item = codeItem(item.code);
    if (layout_.model != Model::Press || item != codeItem(28))
        return machine.read(item);
    const auto half = [&](int code, int decimals) {
        return static_cast<quint32>(*machine.read(codeItem(code)) / (decimals == 1 ? 10 : 1)) &
               0xFFFF;
    };
    return static_cast<qint32>(half(29, layout_.loadDecimals) << 16 |
                               half(30, layout_.strokeDecimals));
}

QByteArray SimulatedController::answer(QByteArray request) {
    if (!isValid(layout_.model, request))
        return request;
    if (!isSound(request))
        return refusalTo(request, ChecksumError);
    const Message message = decodeFrame(layout_, request);
    if (!message.knownFormat || errorOf(request) != 0)
        return refusalTo(request, message.knownFormat ? OtherError : FormatError);
    int blamed = 0;
    ErrorCode error = layout_.wide ? ItemError : FormatError;
    for (const Slot& slot : message.used) {
        Entry entry = slot.entry;
        Machine* const machine = machineAt(std::exchange(entry.item.target, ownTarget));
        if (machine == nullptr)
            return refusalTo(request, ItemError);
        const auto data = !message.write                    ? read(*machine, entry.item)
                          : machine->isWritable(entry.item) ? std::optional(entry.data)
                                                            : std::nullopt;
        const bool outOfRange = data && message.write && !machine->write(entry);
        if (outOfRange && !layout_.wide)
            error = OtherError;
        if (!data || outOfRange)
            blamed |= 1 << slot.index;
        else
            putLong(request, slot.dataOffset, static_cast<quint32>(*data));
    }
    return blamed == 0 ? sealed(request) : refusalTo(request, error, blamed);
}

void SimulatedController::takeBank(const QByteArray& out) {
    // A strobe that does not wait for the echo finds the controller still on the old bank.
    for (const auto& [slot, item] : banks_)
        if (slot.area == BankInArea && slot.block == bankOf(out_) && machine_.isWritable(item))
            machine_.write({item, static_cast<qint32>(longAt(out, layout_.slotOffset(slot.code)))});
}

void SimulatedController::take(const QByteArray& out) {
    machine_.setPins(longAt(out, 0));
    for (Machine& spindle : spindles_)
        spindle.setPins(longAt(out, 0));
    if (layout_.isStatic)
        machine_.settings().changes.note("ABS_WR_STRB", hasStrobe(out_), hasStrobe(out));
    if (layout_.isStatic && hasStrobe(out) && !hasStrobe(out_))
        takeBank(out);
    if (!layout_.isStatic && layout_.dataOf(out) != layout_.dataOf(out_))
        reply_ = answer(layout_.dataOf(out).toByteArray());
    out_ = out;
}

QByteArray SimulatedController::image() {
    QByteArray in = layout_.imageWith(reply_);
    putLong(in, 0, machine_.pout());
    if (layout_.wide)
        putLong(in, 4, machine_.judgeCode());
    if (!layout_.isStatic)
        return in;
    putBank(in, bankOf(out_), hasStrobe(out_));
    for (const auto& [slot, item] : banks_)
        if (slot.area == BankOutArea && slot.block == bankOf(out_))
            putLong(in, layout_.slotOffset(slot.code),
                    static_cast<quint32>(read(machine_, item).value_or(0)));
    return in;
}

void SimulatedController::powerCycle() {
    machine_.powerCycle();
    for (Machine& spindle : spindles_)
        spindle.powerCycle();
    out_.fill('\0');
    reply_.clear();
}

} // namespace fb::cps
