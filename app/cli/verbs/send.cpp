#include "app/cli/console.h"
#include "app/cli/dissection_output.h"
#include "app/cli/verbs/verbs.h"
#include "app/cli/write_dialogue.h"
#include "core/capture/live/frame_builder.h"
#include "core/value/bytes.h"

namespace fb::cli {
namespace {

/// In the order of the enum.
QStringList checksumNames() {
    return {checksumChoiceName(ChecksumChoice::AsTyped), checksumChoiceName(ChecksumChoice::Right),
            checksumChoiceName(ChecksumChoice::Wrong)};
}

struct SendArguments {
    Parameters& take;
    DeviceName device = deviceArgument(take);
    QStringList frame = take.requiredList(
        "FRAME", Tr::tr("Hex bytes, text with <STX> and the like, the words that \"wire encode\" "
                        "takes, or @NAME of a saved frame"));
    std::optional<int> checksum =
        take.choice("--checksum WHICH", Tr::tr("as-typed (default), right, or wrong on purpose"),
                    checksumNames());
    int repeat =
        take.number("--repeat N", Tr::tr("Send it this many times; never for flash or motion"), 1,
                    INT_MAX)
            .value_or(1);
    int interval =
        take.number("--interval MS", Tr::tr("Pause between repeats (default 200)"), 0, 3'600'000)
            .value_or(200);
    std::optional<QString> save =
        take.optional("--save NAME", Tr::tr("Also keep the frame under this name"));
    Consent consent = fullConsent(take);
};

Result<FrameRecipe> savedRecipe(const QString& kind, const QString& name) {
    FB_ASSIGN(const auto saved, loadSavedFrames(savedFramesPath()));
    QStringList names;
    for (const SavedFrame& frame : saved) {
        if (frame.kind != kind)
            continue;
        if (frame.name.compare(name, Qt::CaseInsensitive) == 0)
            return frame.recipe;
        names << frame.name;
    }
    return fail(Cause::BadInput, Tr::tr("No frame \"%1\" is saved for %2.").arg(name, kind),
                names.isEmpty() ? QString() : Tr::tr("Choose from: %1.").arg(names.join(", ")));
}

Result<FrameRecipe> recipeOf(const SendArguments& given, const QString& kind) {
    FrameRecipe recipe{given.frame.join(u' ')};
    if (recipe.text.startsWith(u'@')) {
        FB_ASSIGN(recipe, savedRecipe(kind, recipe.text.sliced(1)));
    }
    if (given.checksum)
        recipe.checksum = static_cast<ChecksumChoice>(*given.checksum);
    return recipe;
}

Result<ExitCode> sendPlanned(Invocation& call, const Consent& consent, Session& session,
                             const WritePlan& plan) {
    const DeviceAddress& address = session.address();
    Verdict verdict = Verdict::Sound;
    FB_ASSIGN(
        const ExitCode code, confirmAndWrite(call, consent, session, plan, [&](QJsonObject& extra) {
            WriteReport report = session.guard().execute(plan, call.job());
            extra.insert("request", toHex(plan.frame));
            if (report.reply.isEmpty())
                return report;
            const Dissection reply = address.kind().makeDissector(address)->dissect(
                {Direction::FromDevice, report.reply, plan.frame, address.endpoint().transport},
                Detail::Fields);
            verdict = reply.verdict;
            extra.insert("bytes", toHex(report.reply));
            extra.insert("reply", dissectionJson(reply, Direction::FromDevice));
            if (!call.json())
                printDissection(reply, report.reply);
            return report;
        }));
    return code == ExitCode::Done && verdict != Verdict::Sound ? ExitCode::Refused : code;
}

Result<ExitCode> runSend(Invocation& call, const SendArguments& given) {

    FB_ASSIGN(const auto session, call.open(given.device));
    const QString kind = session->address().kind().info().id;
    FB_ASSIGN(const FrameRecipe recipe, recipeOf(given, kind));
    FB_ASSIGN(const QByteArray frame, buildFrame(session->address(), recipe));
    if (given.save)
        FB_TRY(storeSavedFrame(savedFramesPath(), {*given.save, kind, recipe}));

    ExitCode worst = ExitCode::Done;
    for (int sent = 0;
         sent < given.repeat && (sent == 0 || call.job().sleep(Milliseconds(given.interval)));
         ++sent) {
        const auto plan = session->guard().planFrame(frame, given.consent.options, call.job());
        const auto code = plan.and_then([&](const WritePlan& planned) -> Result<ExitCode> {
            FB_TRY(checkAsWorded(recipe, session->catalog(), planned));
            if (given.repeat > 1)
                FB_TRY(checkRepeatable(planned));
            return sendPlanned(call, given.consent, *session, planned);
        });
        if (!code && sent == 0)
            return code;
        if (!code) {
            printError(code.error());
            // Code 2 would promise that nothing was written.
            return code.error().isLinkFailure() ? ExitCode::LinkFailed : ExitCode::Refused;
        }
        worst =
            std::max(worst, sent > 0 && *code == ExitCode::BadInput ? ExitCode::Refused : *code);
        if (*code != ExitCode::Done && !plan->changes.empty())
            break; // a write that failed is never sent again unasked
    }
    return worst;
}

} // namespace

Verb sendVerb() {
    return {"send", Tr::tr("Send one frame under the write guard, and explain the reply"),
            "fieldbench-cli wire send DEVICE FD 01 00 87 20 FE\n"
            "fieldbench-cli wire send DEVICE read live.load --repeat 10 --save load\n"
            "fieldbench-cli wire send DEVICE @load",
            runSend};
}

} // namespace fb::cli
