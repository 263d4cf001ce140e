#pragma once

#include "protocols/cmc10b/setup/setup_map.h"
#include "protocols/cmc10b/simulator/buffer_engine.h"

namespace fb::cmc10b {

/// One converter with its local stations. Times are given by the caller, and never go back.
class SimulatedConverter {
public:
    struct Reply {
        QByteArray text; ///< Empty for no reply.
        Microseconds delay{0};
    };

    /// The stations that `setup` uses exist, except the `dead` ones. It is switched on at time 0.
    SimulatedConverter(const Configuration& setup, const std::vector<int>& dead);
    SimulatedConverter(const SimulatedConverter&) = delete;
    SimulatedConverter& operator=(const SimulatedConverter&) = delete;

    /// Changes are named like `801` and `local5.9102`, after `prefix`. A buffer write is reported
    /// when it is accepted, and again when it reaches its station.
    void reportTo(const ChangeLog& changes, const QString& prefix);

    Reply respond(int sub, QByteArrayView text, Microseconds now);
    /// Takes up the stored setup, forgets words 801 to 904, and waits out the start-up time.
    void reset(Microseconds now);
    /// Has it reset itself this long after the last write to its setup.
    void resetAfterSetupWrites(Microseconds delay) { autoReset_ = delay; }

private:
    Reply passThrough(int station, QByteArrayView text, Microseconds now);
    bool exists(int address, bool forWrite) const;
    qint16 readWord(int address, int& code) const;
    int writeWord(int address, qint16 value, Microseconds now);
    int writeAndReport(int address, qint16 value, Microseconds now);

    ChangeLog changes_;
    SetupMap map_ = simulatorMap();
    std::map<int, qint16> stored_;
    LocalLine line_;
    BufferEngine engine_;
    std::optional<Microseconds> autoReset_;
    std::optional<Microseconds> resetDue_;
};

} // namespace fb::cmc10b
