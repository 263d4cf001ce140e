#pragma once

#include "core/capture/file/capture_writer.h"
#include "core/capture/frame_queue.h"
#include "core/link/best_effort.h"

#include <condition_variable>
#include <thread>

namespace fb {

/// Streams frames to a pcapng file on a thread of its own, so that no link waits for the disk.
/// A frame is in the file within a tenth of a second.
class CaptureRecorder {
public:
    static Result<std::unique_ptr<CaptureRecorder>> start(const QString& path, const Kinds& kinds,
                                                          Rotation rotation = {});

    explicit CaptureRecorder(const Kinds& kinds) : decoders_(kinds) {}
    ~CaptureRecorder() { goOnAfter("closing a capture", finish()); }

    /// Any thread may call it, also after the recorder has ended.
    FrameSink sink() const {
        return [queue = queue_](Frame frame) { queue->push(std::move(frame)); };
    }
    /// Writes what is left. Fails if any frame is not in the file.
    Status finish();

private:
    void run();

    Decoders decoders_;
    std::unique_ptr<CaptureWriter> writer_;
    std::shared_ptr<FrameQueue> queue_ = std::make_shared<FrameQueue>(200'000);
    std::mutex mutex_;
    std::condition_variable wake_;
    bool ending_ = false;
    Status outcome_;
    std::thread thread_;
};

} // namespace fb
