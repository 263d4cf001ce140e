#include "app/cli/vc2/verbs.h"

#include "core/backup/diff.h"

namespace fb::cli {

Verb vc2Verbs() {
    return subject("vc2",
                   Tr::tr("VC II drives: raw words, labels, CSV files, several drives on a line"),
                   {vc2WordsVerb(), vc2LabelsVerb(), vc2FindVerb(), vc2ExportVerb(),
                    vc2ImportVerb(), vc2ChainVerb(), vc2CompareVerb(), vc2GroupWriteVerb()});
}

Result<std::unique_ptr<Session>> openDrive(Invocation& call, const DeviceName& name) {
    FB_ASSIGN(auto session, call.open(name));
    FB_TRY(checkSameKind(session->address().kind().info().id, "vc2"));
    return session;
}

} // namespace fb::cli
