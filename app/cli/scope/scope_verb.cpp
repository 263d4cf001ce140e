#include "app/cli/csv_style.h"
#include "app/cli/line/opened_project.h"
#include "app/cli/scope/scope_run.h"
#include "app/cli/scope/verbs.h"
#include "core/files/files.h"
#include "core/scope/recording_store.h"
#include "core/scope/setup_book.h"

namespace fb::cli {
namespace {

struct ScopeArguments {
    Parameters& take;
    QString project = projectArgument(take);
    QStringList channels = take.list(
        "CHANNEL", Tr::tr("'DEVICE NAME:POINT'; also a range A..B, or one bit as POINT#3"));
    std::optional<QString> trigger = take.optional(
        "--trigger CONDITION", Tr::tr("'NAME:POINT>VALUE' (also >= < <= = !=), NAME:ng, NAME:alarm "
                                      "or NAME:finding. Time 0 is the first "
                                      "sample that meets it"));
    bool edge = take.flag("--edge", Tr::tr("Trigger only after a sample that did not meet it"));
    std::optional<int> before = take.number(
        "--before MS", Tr::tr("Time before the trigger (default 2000)"), 0, scope::longestSideMs);
    std::optional<int> after =
        take.number("--after MS",
                    Tr::tr("Time after the trigger, or without one the whole time (default 2000)"),
                    0, scope::longestSideMs);
    std::optional<int> interval =
        take.number("--interval MS", Tr::tr("From one sample to the next (default 10)"), 1,
                    scope::longestIntervalMs);
    std::optional<int> wait = take.number(
        "--wait MS", Tr::tr("Give up, with exit code 4, if no trigger has come by then"), 1,
        INT_MAX);
    bool keep = take.flag("--keep", Tr::tr("Keep the recording and its frames in the project"));
    bool rearm = take.flag("--rearm", Tr::tr("Keep every recording, and go on until Ctrl-C"));
    std::optional<QString> setup =
        take.optional("--setup NAME", Tr::tr("Begin with a set-up of the project"));
    bool list = take.flag("--list", Tr::tr("List the recordings that the project has"));
    std::optional<QString> recording = take.optional(
        "--recording NAME", Tr::tr("Give one of those, or the \"latest\", and contact no device"));
    QString output = take.text("-o,--output FILE", Tr::tr("Save the table as .csv or .xlsx"));
    std::optional<CsvStyle> style = csvStyleOption(take);
};

Result<ExitCode> giveKept(const ProjectStore& store, const QString& asked,
                          const ScopeOutput& output) {
    QString name = asked;
    if (asked == u"latest") {
        const auto kept = scope::listRecordings(store);
        if (kept.empty())
            return fail(Cause::BadInput, Tr::tr("The project has no scope recording yet."));
        name = kept.front().name;
    }
    FB_ASSIGN(const scope::Recording recording, scope::loadRecording(store, name));
    FB_TRY(output.give(recording, name));
    return ExitCode::Done;
}

Result<scope::Setup> setupNamed(const ProjectStore& store, const QString& name) {
    FB_ASSIGN(const auto book, scope::SetupBook::load(store));
    if (const scope::Setup* setup = book.find(name))
        return *setup;
    QStringList names;
    for (const scope::Setup& setup : book.setups)
        names << setup.name;
    return fail(Cause::BadInput, Tr::tr("The project has no set-up \"%1\".").arg(name.left(120)),
                Tr::tr("Choose from: %1.").arg(names.join(", ")));
}

/// Completes `plan` with the channels, and whether there is a trigger.
Result<scope::Setup> setupFrom(const ScopeArguments& given, const ProjectStore& store,
                               ScopeLine& line, ScopeRun::Plan& plan) {
    using Kind = scope::Trigger::Kind;
    scope::Setup setup{.intervalMs = 10};
    if (given.setup) {
        FB_ASSIGN(setup, setupNamed(store, *given.setup));
    }
    for (const scope::SetupChannel& channel : setup.channels)
        plan.asked.push_back({{}, channel.key});
    for (const QString& word : given.channels) {
        FB_ASSIGN(const auto channels, line.channelsOf(word));
        for (const AskedChannel& channel : channels) {
            FB_TRY(setup.add({channel.key}));
            plan.asked.push_back(channel);
        }
    }
    if (plan.asked.empty())
        return fail(Cause::BadInput, Tr::tr("No channel was named."),
                    Tr::tr("Write the device's name, a colon and the point: 'Axis 1:D0000'."));
    scope::Trigger& trigger = setup.trigger;
    if (given.trigger)
        FB_TRY(line.takeTrigger(*given.trigger, trigger));
    plan.triggered = !trigger.watchesChannel() || !trigger.source.point.isEmpty();
    if (!plan.triggered && (given.edge || given.rearm || given.wait))
        return fail(Cause::BadInput, Tr::tr("--edge, --rearm and --wait need a trigger."));
    if (given.edge && trigger.kind == Kind::Level)
        trigger.kind = Kind::Edge;
    trigger.beforeMs = plan.triggered ? given.before.value_or(trigger.beforeMs) : 0;
    trigger.afterMs = given.after.value_or(trigger.afterMs);
    trigger.rearms = given.rearm;
    setup.intervalMs = given.interval.value_or(setup.intervalMs);
    FB_TRY(setup.checkWindow());
    return setup;
}

Result<ExitCode> runScope(Invocation& call, const ScopeArguments& given) {
    FB_ASSIGN(const auto store, openProject(given.project));
    if ((given.list || given.recording) &&
        (!given.channels.isEmpty() || given.trigger || given.setup))
        return fail(Cause::BadInput,
                    Tr::tr("--list and --recording take no channel, trigger or set-up."));
    if (given.rearm && !given.output.isEmpty())
        return fail(Cause::BadInput, Tr::tr("--rearm keeps its recordings in the project. Export "
                                            "one with --recording."));
    if (!given.output.isEmpty())
        FB_TRY(checkSavable(given.output));
    ScopeRun::Plan plan{.output = {call.json(), given.output, given.style}};
    if (given.list) {
        printRecordings(*store, call.json());
        return ExitCode::Done;
    }
    if (given.recording)
        return giveKept(*store, *given.recording, plan.output);

    const auto frames = std::make_shared<scope::FrameRing>();
    if (given.keep || given.rearm)
        plan.keepIn = store;
    if (given.wait)
        plan.wait = Milliseconds(*given.wait);
    ScopeLine line(call, store);
    call.captureAlsoTo([frames, keeps = plan.keepIn != nullptr, &line](const Frame& frame) {
        if (keeps)
            frames->push(frame);
        line.hear(frame);
    });
    FB_ASSIGN(const scope::Setup setup, setupFrom(given, *store, line, plan));
    scope::Scope scope(frames);
    scope.setSetup(setup);
    FB_TRY(line.offerTo(scope));
    for (const scope::Channel& channel : scope.channels())
        if (channel.problem)
            return fail(channel.problem->about(channel.name()));
    if (plan.keepIn) // a night must not show that nothing can be saved
        FB_TRY(store->write([] { return Status(); }));
    return ScopeRun(scope, *store, plan).run(line, call.job());
}

} // namespace

Verb scopeVerb() {
    return {"scope", Tr::tr("Record points of several devices on one clock, around a trigger"),
            "fieldbench-cli scope line.fieldbench 'Axis:D0000' 'Press:live.load' \\\n"
            "    --trigger 'Press:live.load>5' --before 500 --after 1500 --json",
            runScope};
}

} // namespace fb::cli
