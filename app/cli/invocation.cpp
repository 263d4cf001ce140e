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

Invocation::Invocation(QMap<QString, QStringList> given)
    : given_(std::move(given)), job_([]() -> Status {
          return interrupted() ? Status(fail(Cause::Cancelled, Tr::tr("Cancelled."))) : Status();
      }) {
    job_.onProgress(showProgress);
}

Invocation::~Invocation() {
    if (const Status done = recorder_ ? recorder_->finish() : Status(); !done)
        printWarning(done.error().text());
    if (has("--capture") && !captureAsked_)
        printNote(Tr::tr("No device was contacted, so no capture was written."));
}

Result<int> Invocation::integer(const QString& name, int fallback, int minimum, int maximum) const {
    return has(name) ? parseInteger(text(name), minimum, maximum, name) : fallback;
}

Result<Rotation> Invocation::captureRotation() const {
    captureAsked_ = true;
    FB_ASSIGN(const int megabytes, integer("--capture-size", 0, 1, 1'000'000));
    FB_ASSIGN(const int files, integer("--capture-files", 0, 1, 1'000'000));
    if (files > 0 && megabytes == 0)
        return fail(Cause::BadInput, Tr::tr("--capture-files needs --capture-size."));
    return Rotation{qint64{megabytes} << 20, files};
}

Result<FrameSink> Invocation::captureSink() const {
    if (has("--capture") && !recorder_) {
        FB_ASSIGN(const Rotation rotation, captureRotation());
        FB_ASSIGN(recorder_, CaptureRecorder::start(text("--capture"), allKinds(), rotation));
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
    FB_ASSIGN(settings.retries, integer("--retries", settings.retries, 0, 100));
    FB_ASSIGN(const int timeout, integer("--timeout", 0, 1, 600'000));
    if (timeout > 0)
        settings.timeout = Milliseconds(timeout);
    return settings;
}

Result<std::unique_ptr<Session>> Invocation::open(const DeviceAddress& address, const QString& name,
                                                  std::shared_ptr<const DeviceStore> store) {
    FB_ASSIGN(SessionSettings settings, sessionSettings());
    settings.name = name;
    settings.store = std::move(store);
    return openWith(address, settings);
}

Result<std::unique_ptr<Session>> Invocation::open(const ProjectDevice& entry,
                                                  std::shared_ptr<const DeviceStore> store) {
    FB_ASSIGN(const DeviceAddress address, DeviceAddress::parse(entry.address, allKinds()));
    FB_ASSIGN(SessionSettings settings, sessionSettings());
    settings.store = std::move(store);
    return openWith(address, sessionSettingsOf(entry, settings));
}

Result<std::unique_ptr<Session>> Invocation::openWith(const DeviceAddress& address,
                                                      const SessionSettings& settings) {
    std::weak_ptr<Link>& shared = links_[address.endpoint().name()];
    FB_ASSIGN(auto session, Session::open(address, settings, shared.lock()));
    shared = session->link();
    return session;
}

Result<std::unique_ptr<Session>> Invocation::open(const QString& address) {
    FB_ASSIGN(const DeviceAddress parsed, DeviceAddress::parse(address, allKinds()));
    return open(parsed);
}

Result<std::optional<Points>> Invocation::onlyPoints(const Catalog& catalog) const {
    if (!has("--only"))
        return std::nullopt;
    FB_ASSIGN(Points points, catalog.expandAll(list("--only")));
    if (points.empty())
        return fail(Cause::BadInput, Tr::tr("No point was named."));
    return points;
}

} // namespace fb::cli
