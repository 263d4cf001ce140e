#include "core/capture/live/tap.h"

#include "app/cli/capture/frame_output.h"
#include "app/cli/capture/verbs.h"
#include "app/cli/console.h"
#include "protocols/registry.h"

#include <condition_variable>
#include <deque>

namespace fb::cli {
namespace {

/// Carries what the tap hears to the main thread, so that a slow terminal never holds up the line.
class Heard {
public:
    struct Item {
        Origin origin;
        Frame frame;
        qint64 number = 0;
        qint64 requestNumber = 0;
        std::optional<Error> trouble;
        bool ended = false;
    };

    void push(Item item) {
        constexpr size_t mostWaiting = 100'000;
        const std::scoped_lock lock(mutex_);
        if (items_.size() < mostWaiting || item.ended) {
            if (const auto lost = lost_.extract(item.origin.source))
                item.frame.gap = {.cause = Gap::Cause::Dropped, .amount = lost.mapped()};
            items_.push_back(std::move(item));
        } else {
            ++dropped;
            ++lost_[item.origin.source];
        }
        wake_.notify_one();
    }

    std::deque<Item> take(Milliseconds patience) {
        std::unique_lock lock(mutex_);
        wake_.wait_for(lock, patience, [this] { return !items_.empty(); });
        return std::exchange(items_, {});
    }

    std::atomic<qint64> dropped = 0;

private:
    std::mutex mutex_;
    std::condition_variable wake_;
    std::deque<Item> items_;
    std::map<std::shared_ptr<const FrameSource>, quint32> lost_; ///< Since each one's last item.
};

struct TapArguments {
    Parameters& take;
    DeviceName device = deviceArgument(take);
    std::optional<QString> listen =
        take.optional("--listen tcp://HOST:PORT",
                      Tr::tr("Where the PLC connects; by default a free port on loopback"));
    QString replyPort =
        take.text("--reply-port PORT",
                  Tr::tr("On a four-wire line, the second port, which hears the device"));
    std::optional<int> count = take.number(
        "--count N", Tr::tr("Stop after this many frames; otherwise Ctrl-C stops"), 1, INT_MAX);
    FrameOutput shown{take};
};

Result<TapSettings> tapSettingsOf(const TapArguments& given) {
    FB_ASSIGN(const DeviceAddress device, given.device.find().and_then(&FoundDevice::address));
    TapSettings settings{device, given.replyPort};
    if (!given.listen)
        return settings;
    if (device.endpoint().transport == Transport::Serial)
        return fail(Cause::BadInput, Tr::tr("--listen is for a TCP link."));
    const QString& listen = *given.listen;
    FB_ASSIGN(settings.listen,
              ListenAddress::parse(listen.contains("://") ? listen : "tcp://" + listen));
    return settings;
}

void announce(const Invocation& call, const DeviceAddress& device, const Tap& tap) {
    if (device.endpoint().transport == Transport::Serial) {
        printNote(Tr::tr("Listening on %1. Nothing is sent.").arg(tap.where()));
        return;
    }
    const QString address = DeviceAddress::compose(device.kind().info().id, device.link(),
                                                   tap.where(), device.givenOptions());
    if (call.json())
        printJson({{"address", address}});
    else
        printLine(address);
}

Result<ExitCode> runTap(Invocation& call, const TapArguments& given) {
    FB_ASSIGN(const TapSettings settings, tapSettingsOf(given));
    FB_ASSIGN(const FrameFilter filter, given.shown.filter());

    FB_ASSIGN(const FrameSink capture, call.captureSink());
    const Decoder decoder(settings.device.toString(), allKinds());
    Heard heard;
    const auto hear = [&](const FrameRef& frame) {
        if (capture)
            capture(frame.toFrame());
        heard.push(
            {{frame.origin->source, &decoder}, frame.toFrame(), frame.number, frame.requestNumber});
    };
    FB_ASSIGN(auto tap, Tap::start(settings, {hear,
                                              [&](const Error& error, bool ended) {
                                                  heard.push({.trouble = error, .ended = ended});
                                              },
                                              true}));
    announce(call, settings.device, *tap);

    const FrameOutput& output = given.shown;
    Examination examination;
    Status outcome;
    qint64 shown = 0;
    const auto wanted = [&] { return outcome && (!given.count || shown < *given.count); };
    while (tap && wanted()) {
        if (!call.job().check())
            tap.reset(); // and what it had heard is still shown
        for (const auto& [origin, frame, number, request, trouble, ended] :
             heard.take(Milliseconds(tap ? 100 : 0))) {
            if (trouble && ended)
                outcome = fail(*trouble);
            else if (trouble)
                printWarning(trouble->text());
            if (trouble || !wanted())
                continue;
            const FrameRef ref = borrow(frame, origin, number, request);
            examination.add(ref);
            if (!filter.keeps(ref))
                continue;
            shown += ref.mark == Mark::Gap ? 0 : 1;
            call.json() ? printJson(output.json(ref)) : output.print(ref);
        }
    }
    if (heard.dropped > 0)
        printWarning(
            Tr::tr("The output was too slow: %1 frames were not shown.").arg(heard.dropped.load()));
    if (call.json())
        printJson({{"findings", findingsJson(examination.findings())}});
    else
        printNote(findingLines(examination.findings()).join(u'\n'));
    FB_TRY(outcome);
    return ExitCode::Done;
}

} // namespace

Verb tapVerb() {
    return {"tap",
            Tr::tr("Overhear a PLC and a device: listen on a serial line, or pass TCP through"),
            "fieldbench-cli wire tap 'vc2+serial:///dev/ttyUSB0?baud=56000' --capture line.pcapng\n"
            "fieldbench-cli wire tap dsp3000+tcp://DEVICE-HOST --listen tcp://LAPTOP-IP:50000\n\n" +
                Tr::tr("On TCP, the first line printed is the address that the PLC must use. The "
                       "findings follow at the end.") +
                "\n\n" + filterHelp(),
            runTap};
}

} // namespace fb::cli
