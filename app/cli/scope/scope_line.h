#pragma once

#include "app/cli/invocation.h"
#include "core/capture/timeline/timeline.h"
#include "core/health/health_watch.h"
#include "core/scope/scope.h"

namespace fb::cli {

/// A channel under the name that the user gave it.
struct AskedChannel {
    QString name; ///< Empty for the scope's own name.
    scope::ChannelKey key;
};

/// The devices of a project that one run of `scope` names. None is contacted before `connect`.
class ScopeLine {
public:
    using Observer = std::function<void(const QString& deviceId, const std::optional<Error>&)>;

    ScopeLine(Invocation& call, ProjectStore::Pointer store)
        : call_(call), store_(std::move(store)) {}

    /// `NAME:POINT`, where the point may be a range or a list.
    Result<std::vector<AskedChannel>> channelsOf(const QString& word);
    /// `NAME:POINT>VALUE`, or `ng`, `alarm` or `finding` with or without `NAME:`, into `trigger`.
    Status takeTrigger(const QString& word, scope::Trigger& trigger);
    /// Gives the scope the devices that its set-up needs. They are connected by `connect`.
    Status offerTo(scope::Scope& scope);
    /// Where the trigger needs results, `scope` gets those that come from now on, and `observer`
    /// how each poll for them went.
    Status connect(scope::Scope& scope, const Observer& observer);
    /// Takes every frame, on its link's thread, for a trigger on a finding.
    void hear(const Frame& frame) const;

private:
    /// Each way to read `word` as a device's name, a colon and a rest; the longest name first.
    Result<std::vector<std::pair<QString, QString>>> splits(const QString& word) const;
    Result<Connection*> open(const QString& deviceId);
    Result<std::vector<AskedChannel>> pointsOf(const QString& deviceId, const QString& typedName,
                                               const QString& expression);
    Status takeCondition(const QString& deviceId, const QString& text, scope::Trigger& trigger);
    void followResults(const QString& deviceId, scope::Scope& scope, const Observer& observer);
    Status followHealth(scope::Scope& scope);

    Invocation& call_;
    ProjectStore::Pointer store_;
    std::shared_ptr<FrameQueue> heard_; ///< Null unless findings are looked for.
    WorkerPool pool_;
    std::map<QString, std::unique_ptr<Connection>> connections_;
    QStringList needed_;
    std::vector<std::unique_ptr<Poller>> results_;
    std::unique_ptr<Timeline> traffic_;
    std::vector<std::unique_ptr<HealthWatch>> watches_;
};

} // namespace fb::cli
