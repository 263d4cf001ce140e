#pragma once

#include "core/session/session.h"

namespace fb {
class CaptureRecorder;
struct ProjectDevice;
struct Rotation;
} // namespace fb

namespace fb::cli {

enum class ExitCode {
    Done = 0,
    Different = 1,
    BadInput = 2, ///< Promises that nothing was written.
    LinkFailed = 3,
    Refused = 4,
};

ExitCode exitCodeFor(const Error& error);

/// One run of a verb: what the user gave, and the job that Ctrl-C cancels.
class Invocation {
public:
    explicit Invocation(QMap<QString, QStringList> given);
    /// Completes the file of `--capture`, and warns if it lacks frames.
    ~Invocation();

    bool has(const QString& name) const { return given_.contains(name); }
    QString text(const QString& name) const { return given_.value(name).value(0); }
    QStringList list(const QString& name) const { return given_.value(name); }
    /// `fallback` if it was not given.
    Result<int> integer(const QString& name, int fallback, int minimum, int maximum) const;
    bool json() const { return has("--json"); }

    /// Shows its progress on standard error.
    Job& job() { return job_; }

    /// For a verb that writes the file of `--capture` itself.
    Result<Rotation> captureRotation() const;
    /// Takes frames to the file of `--capture`, which the first call opens. Empty without it.
    Result<FrameSink> captureSink() const;
    /// Devices that are opened from now on give their frames to `sink` too.
    void captureAlsoTo(FrameSink sink) { ownSink_ = std::move(sink); }
    /// The time-out, retries and capture that the user asked for.
    Result<SessionSettings> sessionSettings() const;
    /// Devices on the same port or socket share one link.
    Result<std::unique_ptr<Session>> open(const DeviceAddress& address, const QString& name = {},
                                          std::shared_ptr<const DeviceStore> store = {});
    Result<std::unique_ptr<Session>> open(const QString& address);
    /// With the entry's time-out and retries, where it has them.
    Result<std::unique_ptr<Session>> open(const ProjectDevice& entry,
                                          std::shared_ptr<const DeviceStore> store = {});
    Result<std::unique_ptr<Session>> openDevice() { return open(text("DEVICE")); }

    /// The points of `--only`, if it was given.
    Result<std::optional<Points>> onlyPoints(const Catalog& catalog) const;

private:
    Result<std::unique_ptr<Session>> openWith(const DeviceAddress& address,
                                              const SessionSettings& settings);

    QMap<QString, QStringList> given_;
    FrameSink ownSink_;
    Job job_;
    mutable std::unique_ptr<CaptureRecorder> recorder_;
    mutable bool captureAsked_ = false;
    std::map<QString, std::weak_ptr<Link>> links_;
};

} // namespace fb::cli
