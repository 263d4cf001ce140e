#include "core/capture/timeline/timeline.h"

#include "core/capture/timeline/frame_store.h"

#include <QFileInfo>
#include <QPointer>

#include <condition_variable>
#include <list>
#include <thread>

namespace fb {

/// The thread's side of a timeline. Only it changes the store, so it reads that without the lock.
class Timeline::Engine {
public:
    Engine(Timeline& owner, const Kinds& kinds) : decoders(kinds), owner_(owner) {}

    ~Engine() {
        job_.cancel();
        post([] {});
        thread_.join();
    }

    void follow(std::shared_ptr<FrameQueue> live) {
        live_ = std::move(live);
        thread_ = std::thread([this] { serveUntilEnd(); });
    }

    void load(std::vector<DeviceAddress> decodeAs, Loader loader) {
        state_.loading = true;
        thread_ = std::thread([this, as = std::move(decodeAs), read = std::move(loader)] {
            job_.onProgress([this](const Progress& progress) {
                state_.percent =
                    static_cast<int>(progress.done * 100 / std::max<qint64>(progress.total, 1));
            });
            const auto summary = read(
                {decoders, as, [this](const FrameRef& frame) { addLoaded(frame); }, true}, job_);
            if (summary)
                state_.warnings << summary->warnings;
            else
                state_.error = summary.error();
            state_.loading = false;
            changed_ = true;
            serveUntilEnd();
        });
    }

    void post(std::function<void()> task) {
        const std::scoped_lock lock(mutex);
        tasks_.push_back(std::move(task));
        wake_.notify_one();
    }

    void setFilter(const FrameFilter& filter, int number) {
        filter_ = filter;
        filterNumber_ = number;
        filtered_ = 1;
    }

    void clear() {
        examination_ = std::make_unique<Examination>();
        state_.error.reset();
        droppedBefore_ = live_ ? live_->dropped() : 0;
        const std::scoped_lock lock(mutex);
        store.clear();
    }

    void note(FindingGroup event) {
        constexpr qint64 furthest = 5000;
        const qint64 first = std::max(store.begin(), store.end() - furthest);
        qint64 number = store.end() - 1;
        while (number > first && store.at(number).source().address != event.address)
            --number;
        event.finding.frames = {number};
        examination_->note(std::move(event));
    }

    void start(Pass pass) {
        // Live frames never end, so a pass looks at those that were there when it began.
        passes_.push_back({std::move(pass), live_ ? store.end() : LLONG_MAX});
    }

    void record(const QString& path, Rotation rotation) {
        if (writer_)
            noteWriting(writer_->flush());
        writer_.reset();
        state_.recording.clear();
        if (path.isEmpty())
            return;
        state_.error.reset();
        noteWriting(CaptureWriter::open(path, decoders, rotation).map([&](auto writer) {
            writer_ = std::move(writer);
            state_.recording = path;
        }));
    }

    Result<std::unique_ptr<CaptureWriter>> openCopy(const QString& path) {
        if (writer_ && QFileInfo(path) == QFileInfo(state_.recording))
            return fail(Cause::BadInput, Tr::tr("Frames are being recorded to %1.").arg(path),
                        Tr::tr("Choose another name."));
        return CaptureWriter::open(path, decoders);
    }

    Decoders decoders;

    // The lock guards these, and the tasks.
    mutable std::mutex mutex;
    FrameStore store;
    FrameStore held;
    std::vector<qint64> rows;
    int wantedFilter = 0; ///< Rows of an earlier one are no longer wanted.

private:
    struct Running {
        Pass pass;
        qint64 end;
    };
    static constexpr Milliseconds slice{10};
    static constexpr Milliseconds publishEvery{280};
    static constexpr Milliseconds drainEvery{100};

    void serveUntilEnd() {
        for (bool ending = false; !ending;) {
            ending = !job_.check();
            const size_t taken = live_ ? takeLive() : 0;
            if (serve() || ending)
                continue;
            // A trickle that was just shown can gather until it is next shown.
            const Milliseconds pause =
                taken > 0 && taken < 1000 && !changed_ ? 3 * drainEvery : drainEvery;
            std::unique_lock lock(mutex);
            wake_.wait_for(lock, live_ || changed_ ? pause : Milliseconds(3'600'000),
                           [this] { return !tasks_.empty() || !job_.check(); });
        }
    }

    /// Does a slice of what is to do, and says whether more is left.
    bool serve() {
        std::unique_lock lock(mutex);
        const auto tasks = std::exchange(tasks_, {});
        lock.unlock();
        for (const auto& task : tasks)
            task();
        const bool wasFiltering = state_.filtering;
        advanceFilter();
        passes_.remove_if([this](Running& running) { return advance(running); });
        changed_ = changed_ || !tasks.empty() || wasFiltering;
        if (changed_ && (!tasks.empty() || Clock::now() - published_ >= publishEvery))
            publish();
        return state_.filtering || !passes_.empty();
    }

    void addLoaded(const FrameRef& frame) {
        examination_->add(frame);
        changed_ = true;
        if (store.bytes() < mostFileBytes) {
            const std::scoped_lock lock(mutex);
            store.append(frame);
        } else if (frame.number == store.end()) {
            state_.warnings << Tr::tr("Only the first %1 frames are listed; counters and findings "
                                      "cover them all. The verb \"frames\" has no such limit.")
                                   .arg(frame.number - 1);
        }
        if (frame.number % 512 == 0)
            serve();
    }

    size_t takeLive() {
        const std::vector<Frame> frames = live_->takeAll();
        for (const Frame& frame : frames) {
            if (origin_.source != frame.source)
                origin_ = {frame.source, &decoders.of(frame.source->address)};
            FrameRef ref = borrow(frame, origin_, store.end());
            ref.requestNumber = requestOf(ref);
            // By the frames' own times, as it will be when the capture is opened again.
            if (ref.latency && ref.requestNumber > 0)
                ref.latency =
                    std::max(ref.time - store.at(ref.requestNumber).time, Microseconds(0));
            if (writer_)
                noteWriting(writer_->write(frame));
            examination_->add(ref);
            changed_ = true;
            const std::scoped_lock lock(mutex);
            store.append(ref);
            store.trim(mostLiveFrames, mostLiveBytes);
        }
        if (writer_)
            noteWriting(writer_->flush());
        return frames.size();
    }

    /// Links say which bytes a reply answers, but do not know our numbers.
    qint64 requestOf(const FrameRef& reply) const {
        constexpr qint64 furthest = 5000;
        const qint64 first = std::max(store.begin(), reply.number - furthest);
        for (qint64 number = reply.number - 1; !reply.request.isEmpty() && number >= first;
             --number) {
            const FrameRef earlier = store.at(number);
            if (earlier.origin->source != reply.origin->source)
                continue;
            if (earlier.isRequest() && earlier.bytes == reply.request)
                return number;
            if (earlier.gap.cause == Gap::Cause::Dropped)
                break;
        }
        return 0;
    }

    void noteWriting(const Status& written) {
        if (written)
            return;
        state_.error = written.error();
        state_.recording.clear();
        writer_.reset();
        changed_ = true;
    }

    void advanceFilter() {
        const auto until = Clock::now() + slice;
        std::vector<qint64> kept;
        for (filtered_ = std::max(filtered_, store.begin());
             filtered_ < store.end() && (filtered_ % 64 != 0 || Clock::now() < until); ++filtered_)
            if (filter_.keepsAll() || filter_.keeps(store.at(filtered_)))
                kept.push_back(filtered_);
        state_.filtering = filtered_ < store.end();
        const std::scoped_lock lock(mutex);
        if (filterNumber_ != wantedFilter)
            return;
        rows.insert(rows.end(), kept.begin(), kept.end());
        if (!rows.empty() && rows.front() < store.begin()) // nobody takes them while paused
            rows.erase(rows.begin(), std::ranges::lower_bound(rows, store.begin()));
    }

    /// Whether it has ended.
    bool advance(Running& running) {
        Pass& pass = running.pass;
        const auto until = Clock::now() + slice;
        const qint64 end = std::min(running.end, store.end());
        pass.from =
            pass.backwards ? std::min(pass.from, end - 1) : std::max(pass.from, store.begin());
        bool more = true;
        for (; more && pass.from >= store.begin() && pass.from < end;
             pass.from += pass.backwards ? -1 : 1) {
            if (pass.from % 16 == 0 && Clock::now() > until)
                return false;
            more = pass.visit(store.at(pass.from));
        }
        if (more && state_.loading && !pass.backwards)
            return false;
        if (pass.finish)
            pass.finish();
        QMetaObject::invokeMethod(&owner_, std::move(pass.done), Qt::QueuedConnection);
        return true;
    }

    void publish() {
        changed_ = false;
        published_ = Clock::now();
        state_.counters = examination_->counters();
        state_.errorsOfTrials = examination_->errorsOfTrials();
        state_.dropped = live_ ? live_->dropped() - droppedBefore_ : 0;
        state_.firstKept = store.begin();
        state_.lastKept = store.end() - 1;
        state_.findings = examination_->findings();
        state_.vocabulary = examination_->vocabulary();
        const std::scoped_lock lock(mutex);
        // However long the other thread is busy, it finds one state waiting, the newest.
        if (!std::exchange(waiting_, state_))
            QMetaObject::invokeMethod(
                &owner_, [this] { deliver(); }, Qt::QueuedConnection);
    }

    void deliver() {
        {
            const std::scoped_lock lock(mutex);
            owner_.state_ = *std::exchange(waiting_, std::nullopt);
        }
        emit owner_.updated();
    }

    Timeline& owner_;
    std::shared_ptr<FrameQueue> live_;
    Job job_;
    std::condition_variable wake_;
    std::vector<std::function<void()>> tasks_;
    std::optional<TimelineState> waiting_;

    TimelineState state_;
    std::unique_ptr<Examination> examination_ = std::make_unique<Examination>();
    std::unique_ptr<CaptureWriter> writer_;
    Origin origin_;
    FrameFilter filter_;
    int filterNumber_ = 0;
    qint64 filtered_ = 1; ///< The next frame that the filter has not seen.
    std::list<Running> passes_;
    qint64 droppedBefore_ = 0;
    bool changed_ = false;
    Clock::time_point published_;
    std::thread thread_;
};

Timeline::Timeline(const Kinds& kinds, std::shared_ptr<FrameQueue> live)
    : engine_(std::make_unique<Engine>(*this, kinds)) {
    engine_->follow(std::move(live));
}

Timeline::Timeline(const Kinds& kinds, std::vector<DeviceAddress> decodeAs, Loader loader)
    : state_{.loading = true}, engine_(std::make_unique<Engine>(*this, kinds)) {
    engine_->load(std::move(decodeAs), std::move(loader));
}

Timeline::~Timeline() = default;

std::vector<qint64> Timeline::takeRows() {
    const std::scoped_lock lock(engine_->mutex);
    return std::exchange(engine_->rows, {});
}

std::optional<KeptFrame> Timeline::frame(qint64 number) const {
    const std::scoped_lock lock(engine_->mutex);
    for (const FrameStore* store : {&engine_->store, &engine_->held})
        if (store->holds(number)) {
            const FrameRef found = store->at(number);
            return KeptFrame{*found.origin, found.toFrame(), number, found.requestNumber};
        }
    return std::nullopt;
}

void Timeline::setFilter(const FrameFilter& filter) {
    std::unique_lock lock(engine_->mutex);
    engine_->rows.clear();
    const int number = ++engine_->wantedFilter;
    lock.unlock();
    state_.filtering = true;
    engine_->post([engine = engine_.get(), filter, number] { engine->setFilter(filter, number); });
}

void Timeline::hold(bool held) {
    const std::scoped_lock lock(engine_->mutex);
    engine_->held = held ? engine_->store : FrameStore();
}

void Timeline::clear() {
    engine_->post([engine = engine_.get()] { engine->clear(); });
}

void Timeline::note(const FindingGroup& event) {
    engine_->post([engine = engine_.get(), event] { engine->note(event); });
}

void Timeline::run(QObject* receiver, Pass pass) {
    pass.done = [alive = QPointer(receiver), done = std::move(pass.done)] {
        if (alive)
            done();
    };
    engine_->post([engine = engine_.get(), pass] { engine->start(pass); });
}

void Timeline::save(const QString& path, const FrameFilter& filter, QObject* receiver,
                    const std::function<void(const Result<qint64>&)>& done) {
    const auto writer = std::make_shared<std::unique_ptr<CaptureWriter>>();
    const auto saved = std::make_shared<Result<qint64>>(0);
    const auto note = [saved](const Status& status) {
        if (!status)
            *saved = fail(status.error());
    };
    engine_->post([=, engine = engine_.get()] {
        note(engine->openCopy(path).map([&](auto opened) { *writer = std::move(opened); }));
    });
    run(receiver, {.visit =
                       [=](const FrameRef& frame) {
                           if (*saved && filter.keeps(frame))
                               note((*writer)->write(frame.toFrame()).map([&] { ++**saved; }));
                           else if (*saved)
                               (*writer)->leaveOut(frame.origin->source);
                           return saved->has_value();
                       },
                   .finish =
                       [=] {
                           if (*saved)
                               note(std::exchange(*writer, nullptr)->flush());
                       },
                   .done = [=] { done(*saved); }});
}

void Timeline::record(const QString& path, Rotation rotation) {
    engine_->post([engine = engine_.get(), path, rotation] { engine->record(path, rotation); });
}

} // namespace fb
