#pragma once

#include "core/capture/decode/frame_ref.h"
#include "core/files/csv.h"
#include "core/value/cycle.h"

namespace fb {

/// A dissector whose protocol carries whole results and curves in single replies.
class CycleDissector : public Dissector {
public:
    virtual std::optional<CycleResult> resultIn(const FrameView& reply) const = 0;
    virtual std::optional<Waveform> curveIn(const FrameView& reply) const = 0;
    /// Whether what the curve's reply says of its cycle agrees with this result.
    virtual bool belongsTo(const FrameView& curveReply, const CycleResult& result) const = 0;
};

/// A result that a capture shows, with its curves. A curve that fits no result stands alone.
struct SeenCycle {
    qint64 frame = 0;
    QString device;
    std::optional<int> station;
    std::optional<CycleResult> result;
    std::vector<Waveform> curves; ///< One of each kind.

    /// `axis1-cycle1234`
    QString fileStem() const;
};

QStringList seenCycleHeadings();
QStringList seenCycleCells(const SeenCycle& cycle);
/// Writes `results.csv` and a file for each curve, replacing none. Gives the number of files.
/// In place of a folder, a workbook's name gives that workbook, and one for each curve beside it.
Result<int> exportCycles(const std::vector<SeenCycle>& cycles, const QString& folder,
                         CsvStyle style);

/// Follows a capture and lifts out each cycle once.
class CycleLog {
public:
    static constexpr size_t mostCycles = 20'000;

    void add(const FrameRef& frame);
    std::vector<SeenCycle> finish() { return std::exchange(cycles_, {}); }
    /// Results and curves that were left out, past `mostCycles`.
    qint64 omitted() const { return omitted_; }

private:
    struct Station {
        std::optional<size_t> cycle; ///< Its latest.
        QByteArray result;
        std::optional<size_t> alone; ///< Its latest curve that has no result.
        QByteArray aloneReply, aloneRequest;
        bool afterGap = false; ///< A later cycle's result may have been missed.
    };

    std::optional<size_t> start(const FrameRef& frame, std::optional<int> station);

    std::map<std::pair<QString, std::optional<int>>, Station> stations_;
    std::vector<SeenCycle> cycles_;
    qint64 omitted_ = 0;
};

} // namespace fb
