#pragma once

// The command line is a tree of verbs, which `verbs/verbs.cpp` puts together. A verb only asks and
// shows: what it does lives in `core` or `protocols`. The parser, the help, the completion and the
// man page all come from this tree.

#include "app/cli/invocation.h"

namespace fb::cli {

/// A verb's function, with the struct of its parameters: see `parameters.h`.
struct Action {
    using Run = std::function<Result<ExitCode>(Invocation&)>;

    Action() = default;
    template <typename Arguments>
    Action(Result<ExitCode> (*run)(Invocation&, const Arguments&))
        : bind([run](Parameters& take) -> Run {
              return [run, given = Arguments{take}](Invocation& call) { return run(call, given); };
          }) {}

    std::function<Run(Parameters&)> bind;
};

/// A verb, or a subject that verbs stand under. Every verb also gets the `CommonOptions`.
struct Verb {
    QString name;
    QString summary;
    QString examples; ///< Shown below the help.
    Action action;
    std::vector<Verb> verbs; ///< Of a subject.
    QString heading;         ///< What its subject's help lists it under. Empty if it does not.

    bool isSubject() const { return !action.bind; }
    /// Its own, without the common options.
    std::vector<Parameter> parameters() const;
    /// Adds verbs to a subject.
    Verb& add(const QString& underHeading, std::vector<Verb> more);
};

Verb subject(const QString& name, const QString& summary, std::vector<Verb> verbs);

} // namespace fb::cli
