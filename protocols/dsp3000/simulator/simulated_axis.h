#pragma once

#include "core/link/job.h"
#include "core/simulator/change_log.h"
#include "protocols/dsp3000/codec.h"
#include "protocols/dsp3000/simulator/stroke.h"

namespace fb::dsp3000 {

struct AxisSettings {
    int axis = 1;
    int runningSet = 1;
    int loadDecimals = 2;
    int distanceRange = 0;
    Milliseconds cycle{0}; ///< From one start to the next; 0 for an axis that stands still.
    int seed = 1;
    int faultyPercent = 0;
    int history = 0;    ///< Earlier parts to play instead of running.
    int fullScale = 30; ///< kN
    ChangeLog changes;
    std::vector<QByteArray> sets; ///< What flash holds, as 85H reports it. Made up if empty.
    Decimal highestLoad;          ///< Of a real axis's sets, which is taken above the full scale.
};

std::vector<QByteArray> madeUpSets(const AxisSettings& settings);

/// One simulated axis, with its sets in RAM and in flash. It has no timer: each request first
/// brings it up to date.
class SimulatedAxis {
public:
    struct Answer {
        int response = Ack;
        QByteArray data;
    };

    explicit SimulatedAxis(const AxisSettings& settings);

    Answer answer(const Request& request, Clock::time_point now);
    void powerCycle();

private:
    void advance(Clock::time_point now);
    Stroke nextStroke();
    void playHistory(Command command);
    void pressEarlierPart();
    void finishCycle(Stroke stroke);
    Milliseconds pressingTime() const;
    Answer parameters(const Request& request);
    Answer writeSet(const Request& request);
    Answer store(const Request& request, const QByteArray& block);
    void noteChanges(int set, const QByteArray& before, const QByteArray& after,
                     const QString& suffix) const;
    bool accepts(const QByteArray& block, const PointSpec& spec) const;
    QByteArray live(Clock::time_point now) const;
    Answer waveform(const Request& request) const;

    AxisSettings settings_;
    std::minstd_rand random_;
    std::vector<QByteArray> ram_;
    std::vector<QByteArray> flash_;
    std::optional<Stroke> running_;
    std::optional<Stroke> finished_;
    Clock::time_point nextStart_;
    QByteArray result_;
    qint64 cycleCount_;
    qint64 clockOffset_; ///< Seconds ahead of UTC.
    int historyLeft_;
    /// How far a recorder is with the present part of the history.
    enum class Fetched { Nothing, Curve, All } fetched_ = Fetched::Nothing;
};

} // namespace fb::dsp3000
