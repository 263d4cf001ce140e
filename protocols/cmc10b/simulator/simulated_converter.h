#pragma once

#include "protocols/cmc10b/setup/setup_map.h"
#include "protocols/cmc10b/simulator/buffer_engine.h"

#include <set>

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
    /// With its setup at the words of `map`, which must have every setting.
    SimulatedConverter(const Configuration& setup, const std::vector<int>& dead, SetupMap map);
    SimulatedConverter(const SimulatedConverter&) = delete;
    SimulatedConverter& operator=(const SimulatedConverter&) = delete;

    /// Changes are named like `801` and `local5.9102`, after `prefix`. A buffer write is reported
    /// when it is accepted, and again when it reaches its station.
    void reportTo(const ChangeLog& changes, const QString& prefix);

    /// What a real converter held.
    struct Contents {
        std::map<int, qint16> setup;  ///< By word, whatever the values are.
        std::set<int> absent;         ///< Words of the map that it did not answer for.
        Buffering buffering;          ///< Comes back at each reset.
        std::map<int, qint16> buffer; ///< By item, from 0.
        std::map<std::pair<int, int>, qint16> local; ///< By station and word.
    };
    /// Takes them up as at power-on. The stations that they use exist, except the dead ones.
    void startWith(const Contents& contents);
    /// What it runs with since its last reset.
    const Configuration& setup() const { return engine_.setup(); }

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
    SetupMap map_;
    std::vector<int> dead_;
    std::set<int> absent_;
    Buffering atPowerOn_;
    std::map<int, qint16> stored_;
    LocalLine line_;
    BufferEngine engine_;
    std::optional<Microseconds> autoReset_;
    std::optional<Microseconds> resetDue_;
};

} // namespace fb::cmc10b
