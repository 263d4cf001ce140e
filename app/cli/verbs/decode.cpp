#include "app/cli/console.h"
#include "app/cli/dissection_output.h"
#include "app/cli/verbs/verbs.h"
#include "core/value/bytes.h"

namespace fb::cli {
namespace {

struct DecodeArguments {
    Parameters& take;
    DeviceName kind = kindArgument(take);
    QStringList hex = take.requiredList("HEX", Tr::tr("The frame's bytes"));
    bool request = take.flag("--request", Tr::tr("It runs to the device"));
    bool reply = take.flag("--reply", Tr::tr("It comes from the device"));
    std::optional<QString> replyTo =
        take.optional("--reply-to HEX", Tr::tr("The request that it answers"));
};

Result<ExitCode> runDecode(Invocation& call, const DecodeArguments& given) {
    FB_ASSIGN(const auto address, given.kind.looseAddress());
    FB_ASSIGN(const QByteArray bytes, parseHex(given.hex.join(u' ')));
    FB_ASSIGN(const QByteArray request, given.replyTo ? parseHex(*given.replyTo) : QByteArray());
    const auto dissector = address.kind().makeDissector(address);
    const Direction direction = given.reply || !request.isEmpty() ? Direction::FromDevice
                                : given.request
                                    ? Direction::ToDevice
                                    : dissector->directionOf(bytes).value_or(Direction::ToDevice);
    const Dissection dissection = dissector->dissect(
        {direction, bytes, request, address.endpoint().transport}, Detail::Fields);
    if (call.json())
        printJson(dissectionJson(dissection, direction));
    else
        printDissection(dissection, bytes);
    if (dissection.verdict == Verdict::Malformed)
        return fail(Cause::BadInput, dissection.problem);
    return ExitCode::Done;
}

} // namespace

Verb decodeVerb() {
    return {"decode", Tr::tr("Explain a frame, field by field"),
            "fieldbench-cli wire decode dsp3000 FD 00 01 87 06 00 12 34 02 12 34 56 03 FE",
            runDecode};
}

} // namespace fb::cli
