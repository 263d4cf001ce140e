#pragma once

#include "core/simulator/change_log.h"
#include "protocols/cps/simulator/process.h"

#include <random>

namespace fb::cps {

struct MachineSettings {
    Model model = Model::Press;
    Milliseconds cycle{0}; ///< From one part to the next. With 0, only START runs one.
    Milliseconds stroke{0};
    int program = 1; ///< Runs while the PIN bits choose none.
    int faultyPercent = 0;
    int seed = 1;
    qint32 version = 0x00010260; ///< As code 64 has it.
    QByteArray serialNumber = "SIM0001234";
    ChangeLog changes;
    QString name;                 ///< Leads what the log says of a spindle: `spindle3.`
    std::optional<Memory> memory; ///< What it holds at power-on. Else that is made up.
    Memory maintenance;           ///< Maintenance codes that stay at these values.
};

Memory madeUpMemory(Model model);

/// A simulated controller's data and cycles. It moves only when it is told the time.
class Machine {
public:
    Machine(const MachineSettings& settings, Clock::time_point now);

    const MachineSettings& settings() const { return settings_; }

    void advance(Clock::time_point now);
    /// When the running cycle will be judged.
    std::optional<Clock::time_point> runEnd() const { return runEnd_; }

    void setPins(quint32 pins);
    quint32 pout() const;
    quint32 judgeCode() const { return judgedAt_ ? outcome_.judgeCode : 0; }

    /// Nothing for an item that it does not have.
    std::optional<qint32> read(const Item& item);
    bool isWritable(const Item& item) const { return memory_.contains(item); }
    /// False for a value out of range.
    bool write(const Entry& entry);
    void powerCycle();

private:
    int chosenProgram() const;
    void start(Clock::time_point time);
    void finish();
    std::optional<qint32> maintenance(int code);

    MachineSettings settings_;
    Memory memory_;
    /// What parts are made by, where a nut runner's parameter numbers are not the simulator's.
    std::optional<Memory> standIn_;
    std::minstd_rand random_;
    Clock::time_point now_;
    Clock::time_point nextStart_;
    quint32 pins_ = 0;
    qint32 operations_ = 12'000;
    int historyAt_ = 0;

    Outcome outcome_;
    std::map<int, qint32> lingering_; ///< The results before, which outlast RUN's start by 10 ms.
    std::optional<Clock::time_point> runEnd_;
    std::optional<Clock::time_point> judgedAt_;
    quint32 judgement_ = 0; ///< Its POUT bits.
};

} // namespace fb::cps
