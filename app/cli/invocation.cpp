#include "app/cli/invocation.h"

#include "app/cli/console.h"
#include "core/capture/live/capture_recorder.h"
#include "core/link/link.h"
#include "core/link/system.h"
#include "core/session/project_session.h"
#include "protocols/registry.h"

namespace fb::cli {

ExitCode exitCodeFor(const Error& error) {
    if (error.isLinkFailure())
        return ExitCode::LinkFailed;
    const bool fromDevice = error.cause == Cause::Refused || error.cause == Cause::Absent ||
                            error.cause == Cause::BadValue || error.cause == Cause::Mismatch ||
                            error.cause == Cause::WrongDevice || error.cause == Cause::Unconfirmed;
    return fromDevice ? ExitCode::Refused : ExitCode::BadInput;
}

Invocation::Invocation(const CommonOptions& common, QString agreed)
    : common_(common), agreed_(std::move(agreed)), job_([]() -> Status {
          return interrupted() ? Status(fail(Cause::Cancelled, Tr::tr("Cancelled."))) : Status();
      }) {
    job_.onProgress(showProgress);
}

Invocation::~Invocation() {
    if (const Status done = recorder_ ? recorder_->finish() : Status(); !done)
        printWarning(done.error().text());
    if (common_.capture && !captureAsked_)
        printNote(Tr::tr("No device was contacted, so no capture was written."));
}

Result<Rotation> Invocation::captureRotation() const {
    captureAsked_ = true;
    if (common_.captureFiles && !common_.captureMegabytes)
        return fail(Cause::BadInput, Tr::tr("--capture-files needs --capture-size."));
    return Rotation{qint64{common_.captureMegabytes.value_or(0)} << 20,
                    common_.captureFiles.value_or(0)};
}

Result<FrameSink> Invocation::captureSink() const {
    if (common_.capture && !recorder_) {
        FB_ASSIGN(const Rotation rotation, captureRotation());
        FB_ASSIGN(recorder_, CaptureRecorder::start(*common_.capture, allKinds(), rotation));
    }
    return recorder_ ? recorder_->sink() : FrameSink();
}

Result<SessionSettings> Invocation::sessionSettings() const {
    SessionSettings settings;
    FB_ASSIGN(settings.sink, captureSink());
    if (ownSink_)
        settings.sink = [own = ownSink_, asked = settings.sink](Frame frame) {
            if (asked)
                asked(frame);
            own(std::move(frame));
        };
    settings.retries = common_.retries.value_or(settings.retries);
    if (common_.timeoutMs)
        settings.timeout = Milliseconds(*common_.timeoutMs);
    return settings;
}

Result<SessionSettings> Invocation::sessionSettings(const FoundDevice& device) const {
    FB_ASSIGN(const SessionSettings asked, sessionSettings());
    return device.project ? sessionSettingsOf(device.entry, *device.project, asked)
                          : sessionSettingsOf(device.entry, asked);
}

Result<FoundDevice> Invocation::find(const DeviceName& name) {
    FB_ASSIGN(FoundDevice device, name.find());
    ++found_;
    if (!agreed_.isEmpty())
        device.entry.address = agreed_;
    if (common_.timeoutMs)
        device.entry.timeoutMs.reset();
    if (common_.retries)
        device.entry.retries.reset();
    return device;
}

Result<std::unique_ptr<Session>> Invocation::open(const FoundDevice& device) {
    FB_ASSIGN(const DeviceAddress address, device.address());
    FB_ASSIGN(const SessionSettings settings, sessionSettings(device));
    std::weak_ptr<Link>& shared = links_[address.endpoint().name()];
    FB_ASSIGN(auto session, Session::open(address, settings, shared.lock()));
    shared = session->link();
    return session;
}

Result<std::unique_ptr<Session>> Invocation::open(const DeviceName& name) {
    FB_ASSIGN(const FoundDevice device, find(name));
    return open(device);
}

} // namespace fb::cli
