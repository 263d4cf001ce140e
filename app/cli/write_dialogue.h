#pragma once

#include "app/cli/verb.h"

#include <QJsonObject>

namespace fb::cli {

/// What the user allows a verb to write.
struct Consent {
    bool yes = false;
    WriteOptions options;
    Milliseconds hold{0}; ///< How long motion signals stay set.
};

QString whyOption(Parameters& take);
bool unlistedOption(Parameters& take);
/// --yes and --why.
Consent plainConsent(Parameters& take);
/// Also --persist, --allow-motion, --hold and --allow-unlisted.
Consent fullConsent(Parameters& take);

/// Runs a plan once it is confirmed. It may add keys to the JSON output.
using Executor = std::function<Result<WriteReport>(QJsonObject& extra)>;

/// Shows the plan, gets it confirmed, arms, writes, clears motion bits, and reports each outcome.
/// Without `execute` the guard carries out the plan.
Result<ExitCode> confirmAndWrite(Invocation& call, const Consent& consent, Session& session,
                                 const WritePlan& plan, const Executor& execute = {});

} // namespace fb::cli
