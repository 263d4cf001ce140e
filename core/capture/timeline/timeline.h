#pragma once

// The list of frames behind the monitor, which may be far longer than what is on screen.

#include "core/capture/analysis/examination.h"
#include "core/capture/file/capture_reader.h"
#include "core/capture/file/capture_writer.h"
#include "core/capture/frame_queue.h"

#include <QObject>

namespace fb {

/// A frame of a timeline that owns its bytes. Its decoder lives as long as the timeline.
struct KeptFrame {
    Origin origin;
    Frame frame;
    qint64 number = 0;
    qint64 requestNumber = 0;

    FrameRef ref() const { return borrow(frame, origin, number, requestNumber); }
};

struct TimelineState {
    Counters counters;
    qint64 dropped = 0;   ///< Came faster than they could be taken, and are in no file either.
    qint64 firstKept = 1; ///< Frames before it have made room for newer ones.
    qint64 lastKept = 0;
    bool loading = false;
    int percent = 0; ///< Of the file that is being loaded.
    bool filtering = false;
    QString recording; ///< The file that frames stream to.
    QStringList warnings;
    std::optional<Error> error;
    std::vector<FindingGroup> findings;
    FilterVocabulary vocabulary;
    qint64 errorsOfTrials = 0;
};

/// The frames of all live links, or of one file, for a thread that must not wait. Reading,
/// decoding, filtering and writing run on a thread of its own.
class Timeline : public QObject {
    Q_OBJECT
public:
    using Loader = std::function<Result<CaptureSummary>(const CaptureReader&, Job&)>;
    /// A look at kept frames. `visit` runs on the timeline's thread, until it gives false.
    struct Pass {
        std::function<bool(const FrameRef&)> visit;
        std::function<void()> finish; ///< On the timeline's thread.
        std::function<void()> done;   ///< After that, on the caller's.
        qint64 from = 1;
        bool backwards = false;
    };

    static constexpr qint64 mostLiveFrames = 200'000;
    static constexpr size_t mostLiveBytes = 24 << 20;
    static constexpr size_t mostFileBytes = 1 << 30;

    Timeline(const Kinds& kinds, std::shared_ptr<FrameQueue> live);
    Timeline(const Kinds& kinds, std::vector<DeviceAddress> decodeAs, Loader loader);
    ~Timeline() override;

    /// As of the last `updated()`.
    const TimelineState& state() const { return state_; }
    /// The numbers of the frames that the filter has kept since the last call, or since it was set.
    std::vector<qint64> takeRows();
    std::optional<KeptFrame> frame(qint64 number) const;

    void setFilter(const FrameFilter& filter);
    /// While held, `frame` still gives the frames so far, however many come after them.
    void hold(bool held);
    void clear();
    /// Adds a finding that no frame shows, at its device's last frame: see `Examination::note`.
    void note(const FindingGroup& event);
    /// `done` is called while `receiver` lives.
    void run(QObject* receiver, Pass pass);
    /// Saves the kept frames that `filter` keeps, and gives their number.
    void save(const QString& path, const FrameFilter& filter, QObject* receiver,
              const std::function<void(const Result<qint64>&)>& done);
    /// Streams new frames to a file. An empty path stops that.
    void record(const QString& path, Rotation rotation = {});

signals:
    /// A few times a second at most, and only after a change.
    void updated();

private:
    class Engine;

    TimelineState state_;
    std::unique_ptr<Engine> engine_;
};

} // namespace fb
