#include "app/cli/verbs/verbs.h"

#include "app/cli/capture/verbs.h"
#include "app/cli/cmc10b/verbs.h"
#include "app/cli/cps/verbs.h"
#include "app/cli/line/verbs.h"
#include "app/cli/results/verbs.h"
#include "app/cli/vc2/verbs.h"

namespace fb::cli {

Verbs allVerbs() {
    Verbs all{identifyVerb(), readVerb(),   writeVerb(),    backupVerb(), diffVerb(),
              restoreVerb(),  resultVerb(), waveformVerb(), watchVerb(),  encodeVerb(),
              decodeVerb(),   sendVerb(),   simulateVerb(), pointsVerb(), kindsVerb(),
              auditVerb(),    flashVerb()};
    for (const Verbs& more :
         {lineVerbs(), resultsVerbs(), captureVerbs(), cpsVerbs(), cmc10bVerbs(), vc2Verbs()})
        all.insert(all.end(), more.begin(), more.end());
    return all;
}

QString subjectSummary(const QString& subject) {
    const QMap<QString, QString> summaries{{"line", Tr::tr("Work on a whole project")}};
    return summaries.value(subject);
}

} // namespace fb::cli
