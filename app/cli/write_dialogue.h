#pragma once

#include "app/cli/verb.h"

#include <QJsonObject>

namespace fb::cli {

Parameter whyOption();
/// --yes, --why, --persist, --allow-motion, --allow-unlisted and --hold.
Parameters writeFlags();
WriteOptions writeOptionsOf(const Invocation& call);

/// Runs a plan once it is confirmed. It may add keys to the JSON output.
using Executor = std::function<Result<WriteReport>(QJsonObject& extra)>;

/// Shows the plan, gets it confirmed, arms, writes, clears motion bits, and reports each outcome.
/// Without `execute` the guard carries out the plan.
Result<ExitCode> confirmAndWrite(Invocation& call, Session& session, const WritePlan& plan,
                                 const Executor& execute = {});

} // namespace fb::cli
