#pragma once

#include "app/cli/device_name.h"
#include "core/session/session.h"

namespace fb {
class CaptureRecorder;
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

struct CommonOptions {
    Parameters& take;
    bool json = take.flag("--json", Tr::tr("Print JSON"));
    bool verbose =
        take.flag("--verbose", Tr::tr("Print the log of link, guard and driver to standard error"));
    std::optional<int> timeoutMs =
        take.number("--timeout MS", Tr::tr("How long to wait for each reply"), 1, 600'000);
    std::optional<int> retries = take.number(
        "--retries N", Tr::tr("How often to repeat a read (default 2); writes are never repeated"),
        0, 100);
    std::optional<QString> capture =
        take.optional("--capture FILE", Tr::tr("Save every frame to a pcapng file"));
    std::optional<int> captureMegabytes = take.number(
        "--capture-size MB", Tr::tr("Go on in a new capture file after this size"), 1, 1'000'000);
    std::optional<int> captureFiles = take.number(
        "--capture-files N", Tr::tr("Keep only this many capture files, the newest"), 1, 1'000'000);
};

/// One run of a verb: the devices that it opens, and the job that Ctrl-C cancels.
class Invocation {
public:
    /// `agreed` is an address that the user has just accepted for the one device that they named.
    explicit Invocation(const CommonOptions& common, QString agreed = {});
    /// Completes the file of `--capture`, and warns if it lacks frames.
    ~Invocation();

    bool json() const { return common_.json; }
    /// Shows its progress on standard error.
    Job& job() { return job_; }

    /// For a verb that writes the file of `--capture` itself.
    const std::optional<QString>& capturePath() const { return common_.capture; }
    Result<Rotation> captureRotation() const;
    /// Takes frames to the file of `--capture`, which the first call opens. Empty without it.
    Result<FrameSink> captureSink() const;
    /// Devices that are opened from now on give their frames to `sink` too.
    void captureAlsoTo(FrameSink sink) { ownSink_ = std::move(sink); }
    /// The time-out, retries and capture that the user asked for.
    Result<SessionSettings> sessionSettings() const;
    /// The same under those of the device's entry, and with its data in the project.
    Result<SessionSettings> sessionSettings(const FoundDevice& device) const;

    /// `--timeout` and `--retries` go ahead of the entry of a device that is named by itself.
    Result<FoundDevice> find(const DeviceName& name);
    bool foundOneDevice() const { return found_ == 1; }
    /// Sends nothing yet. Devices on the same port or socket share one link.
    Result<std::unique_ptr<Session>> open(const FoundDevice& device);
    Result<std::unique_ptr<Session>> open(const DeviceName& name);

private:
    const CommonOptions& common_;
    QString agreed_;
    int found_ = 0;
    FrameSink ownSink_;
    Job job_;
    mutable std::unique_ptr<CaptureRecorder> recorder_;
    mutable bool captureAsked_ = false;
    std::map<QString, std::weak_ptr<Link>> links_;
};

} // namespace fb::cli
