#include "core/capture/live/capture_recorder.h"

#include "core/platform/awake.h"

namespace fb {

Result<std::unique_ptr<CaptureRecorder>>
CaptureRecorder::start(const QString& path, const Kinds& kinds, Rotation rotation) {
    auto recorder = std::make_unique<CaptureRecorder>(kinds);
    FB_ASSIGN(recorder->writer_, CaptureWriter::open(path, recorder->decoders_, rotation));
    recorder->thread_ = std::thread(&CaptureRecorder::run, recorder.get());
    return recorder;
}

void CaptureRecorder::run() {
    const platform::StayAwake awake;
    for (bool last = false; !last;) {
        {
            std::unique_lock lock(mutex_);
            last = wake_.wait_for(lock, Milliseconds(50), [this] { return ending_; });
        }
        for (const Frame& frame : queue_->takeAll())
            if (outcome_)
                outcome_ = writer_->write(frame);
        if (outcome_)
            outcome_ = writer_->flush();
    }
}

Status CaptureRecorder::finish() {
    if (thread_.joinable()) {
        {
            const std::scoped_lock lock(mutex_);
            ending_ = true;
        }
        wake_.notify_one();
        thread_.join();
    }
    if (outcome_ && queue_->dropped() > 0)
        return fail(
            Cause::Storage,
            Tr::tr("The disk was too slow: the capture lacks %1 frames.").arg(queue_->dropped()));
    return outcome_;
}

} // namespace fb
