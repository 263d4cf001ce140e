#include "app/cli/console.h"
#include "app/cli/verbs/verbs.h"
#include "core/value/bytes.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

struct EncodeArguments {
    Parameters& take;
    DeviceName kind = kindArgument(take);
    QStringList words = take.list("WORD", Tr::tr("What the frame should ask for; see below"));
};

Result<ExitCode> runEncode(Invocation& call, const EncodeArguments& given) {
    FB_ASSIGN(const auto address, given.kind.looseAddress());
    FB_ASSIGN(const QByteArray frame, address.kind().encode(address, given.words));
    if (call.json())
        printJson({{"bytes", toHex(frame)}});
    else
        printLine(toHex(frame));
    return ExitCode::Done;
}

QString wordsOfEveryKind() {
    QString help = "fieldbench-cli wire encode 'dsp3000?axis=2' read set3.105";
    for (const DeviceKind* kind : allKinds())
        help += QStringLiteral("\n\n%1: %2").arg(kind->info().id, kind->info().encodeHelp);
    return help;
}

} // namespace

Verb encodeVerb() {
    return {"encode", Tr::tr("Build a request frame, and send nothing"), wordsOfEveryKind(),
            runEncode};
}

} // namespace fb::cli
