#include "app/cli/verbs/verbs.h"
#include "app/cli/write_dialogue.h"

namespace fb::cli {
namespace {

struct WriteArguments {
    Parameters& take;
    DeviceName device = deviceArgument(take);
    QStringList assignments =
        take.requiredList("ASSIGNMENT", Tr::tr("POINT=VALUE, in engineering units"));
    Consent consent = fullConsent(take);
};

Result<ExitCode> runWrite(Invocation& call, const WriteArguments& given) {
    FB_ASSIGN(const auto session, call.open(given.device));
    FB_ASSIGN(const Assignments assignments,
              parseAssignments(session->catalog(), given.assignments));
    WriteOptions options = given.consent.options;
    options.evenIfEqual = true; // a value tried in RAM first must still reach the flash
    FB_ASSIGN(const WritePlan plan, session->guard().plan(assignments, options, call.job()));
    return confirmAndWrite(call, given.consent, *session, plan);
}

} // namespace

Verb writeVerb() {
    return {"write", Tr::tr("Plan, write and read back values"),
            "fieldbench-cli write DEVICE set1.target-load=12.5 --yes\n"
            "fieldbench-cli write DEVICE set1.method=distance set1.check1=on --persist\n"
            "fieldbench-cli write DEVICE clock=now",
            runWrite};
}

} // namespace fb::cli
