#include "protocols/cps/driver/follower.h"

#include "core/link/worker.h"
#include "core/platform/fine_sleep.h"
#include "protocols/cps/driver/overheard.h"

namespace fb::cps {

namespace {

using namespace std::chrono_literals;

/// Outputs that cannot be read are shown as zeros.
fieldbus::Images withOutput(fieldbus::Images images) {
    images.out = images.out.leftJustified(images.in.size(), '\0');
    return images;
}

class Follower final : public Route {
public:
    Follower(std::shared_ptr<const ControllerCatalog> catalog, Conversation conversation,
             FollowerSettings settings)
        : conversation_(std::move(conversation)), settings_(std::move(settings)),
          overheard_(std::move(catalog)) {}

    ~Follower() override {
        sampling_->cancel();
        worker_.reset();
    }
    Q_DISABLE_COPY_MOVE(Follower)

    Result<fieldbus::Images> look(const Job& job) override {
        return readSignals(job).map(withOutput);
    }

    Result<fieldbus::Images> readSignals(const Job& job) override {
        FB_TRY(await(job, [] { return true; }));
        const std::scoped_lock lock(mutex_);
        return *latest_;
    }

    const std::shared_ptr<ImageLog>& log() const override { return log_; }

    Result<Identification> prove(const Job& /*job*/) override {
        return Identification{.doubts = {Tr::tr("The monitor role asks nothing, so it cannot tell "
                                                "the kind or the mode. They are taken from the "
                                                "address.")}};
    }

    Result<std::vector<Fact>> identify(const Job& job) override {
        FB_TRY(look(job));
        const std::scoped_lock lock(mutex_);
        std::vector<Fact> facts = facts_;
        facts.push_back({Tr::tr("Role"), samplingNotice()});
        return facts;
    }

    Result<ItemReadings> read(const Items& items, Job& job) override {
        FB_TRY(await(job, [&] {
            return std::ranges::all_of(items, [&](const Item& item) {
                return overheard_.valueOf(item, Clock::now()).has_value();
            });
        }));
        const std::scoped_lock lock(mutex_);
        const Error unseen{Cause::NotAllowed, Tr::tr("The PLC has not been seen reading this."),
                           Tr::tr("The monitor role asks for nothing itself. To ask, stop the "
                                  "PLC's handshake and use role=master.")};
        ItemReadings readings;
        for (const Item& item : items) {
            const auto data = overheard_.valueOf(item, Clock::now());
            readings.push_back(data ? ItemReading(*data) : fail(unseen));
        }
        return readings;
    }

    Result<std::optional<RawResult>> result(const Items& /*fields*/, Job& job) override {
        FB_TRY(await(job, [&] { return overheard_.result().has_value(); }));
        const std::scoped_lock lock(mutex_);
        return overheard_.result();
    }

    Status checkWritable() const override {
        return fail(Cause::NotAllowed, Tr::tr("The monitor role never writes."),
                    Tr::tr("To write, stop the PLC's handshake and use role=master."));
    }
    Status write(const Entries& /*entries*/, const Job& /*job*/) override {
        return checkWritable();
    }
    Status setPins(quint32 /*mask*/, quint32 /*bits*/, const Job& /*job*/) override {
        return checkWritable();
    }
    Result<QByteArray> transmit(const QByteArray& /*image*/, bool /*writes*/,
                                const Job& /*job*/) override {
        return fail(checkWritable().error());
    }

private:
    /// Waits for a first sample, and early on for `known`. Fails while the link does.
    Status await(const Job& job, const std::function<bool()>& known) {
        if (!worker_) {
            patientUntil_ = Clock::now() + settings_.patience;
            worker_ = std::make_unique<Worker>(conversation_.link().endpoint());
            worker_->post(Priority::Poll, sampling_,
                          [this, worker = worker_.get()] { keepSampling(worker->link()); });
        }
        for (;;) {
            {
                const std::scoped_lock lock(mutex_);
                if (latest_ && !*latest_)
                    return fail(latest_->error());
                if (latest_ && (Clock::now() > patientUntil_ || known()))
                    return {};
            }
            FB_TRY(job.sleep(5ms));
        }
    }

    /// A short pause need not be cut short, and then costs one wake-up instead of three.
    Status pauseUntil(Clock::time_point next) const {
        if (next - Clock::now() <= 50ms)
            platform::sleepUntil(next);
        return sampling_->sleepUntil(next);
    }

    void keepSampling(const std::shared_ptr<Link>& wire) {
        std::vector<Frame> frames;
        const auto link = settings_.makeLink(
            {wire, conversation_.timing(), std::make_shared<FrameSource>(conversation_.source()),
             [&](Frame frame) { frames.push_back(std::move(frame)); }});
        bool identified = false;
        for (auto next = Clock::now(); pauseUntil(next);) {
            next = Clock::now() + settings_.interval;
            const auto facts = identified ? std::vector<Fact>() : link->identify(*sampling_);
            const auto images =
                facts.and_then([&](const auto&) { return link->sample(*sampling_); });
            identified = images.has_value();
            if (!images)
                next += 500ms;
            // Samples that show nothing new would bury everything else in the monitor.
            if (take(images, facts.value_or(std::vector<Fact>())))
                for (Frame& frame : frames)
                    conversation_.record(std::move(frame));
            frames.clear();
        }
    }

    /// Says whether the sample is news.
    bool take(Result<fieldbus::Images> images, const std::vector<Fact>& facts) {
        const std::scoped_lock lock(mutex_);
        if (!facts.empty())
            facts_ = facts;

        const bool news = !images || !latest_ || !*latest_ || **latest_ != *images;
        if (images) {
            log_->add(withOutput(*images));
            overheard_.take({Clock::now(), *images});
        } else {
            overheard_.forget();
        }
        latest_ = std::move(images);
        return news;
    }

    Conversation conversation_;
    FollowerSettings settings_;
    std::shared_ptr<ImageLog> log_ = std::make_shared<ImageLog>();
    std::shared_ptr<Job> sampling_ = std::make_shared<Job>();
    Clock::time_point patientUntil_;

    std::mutex mutex_;
    std::optional<Result<fieldbus::Images>> latest_;
    std::vector<Fact> facts_;
    Overheard overheard_;

    std::unique_ptr<Worker> worker_;
};

} // namespace

std::unique_ptr<Route> makeFollower(std::shared_ptr<const ControllerCatalog> catalog,
                                    Conversation conversation, FollowerSettings settings) {
    return std::make_unique<Follower>(std::move(catalog), std::move(conversation),
                                      std::move(settings));
}

QString samplingNotice() {
    return Tr::tr("Monitor: it never writes. It samples the image, and may miss short pulses.");
}

} // namespace fb::cps
