#include "app/cli/cmc10b/common.h"
#include "app/cli/cmc10b/verbs.h"
#include "app/cli/console.h"
#include "app/cli/dissection_output.h"
#include "app/cli/write_dialogue.h"
#include "protocols/cmc10b/cpl/dissector.h"
#include "protocols/cmc10b/cpl/envelope.h"
#include "protocols/cmc10b/options.h"
#include "protocols/cmc10b/request_words.h"

namespace fb::cli {
namespace {

struct CplArguments {
    Parameters& take;
    DeviceName device = deviceArgument(take);
    QString command = take.required("COMMAND", Tr::tr("The command's text: RS,1001W,2"));
    int to = take.number("--to N", Tr::tr("Pass it through to this local station"), 0,
                         cmc10b::mostStations)
                 .value_or(0);
    Consent consent = plainConsent(take);
};

Result<ExitCode> runCpl(Invocation& call, const CplArguments& given) {
    FB_ASSIGN(const auto session, openConverter(call, given.device));

    const int station = optionsAs<cmc10b::AddressOptions>(session->address().options()).station;
    FB_ASSIGN(const QByteArray frame, cmc10b::frameFromText(station, given.to, given.command));
    FB_ASSIGN(const WritePlan plan,
              session->guard().planFrame(frame, given.consent.options, call.job()));
    bool refused = false;
    const auto execute = [&](QJsonObject& extra) {
        WriteReport report = session->guard().execute(plan, call.job());
        if (const auto envelope = cmc10b::unseal(report.reply)) {
            const Dissection reply = cmc10b::makeCplDissector()->dissect(
                {Direction::FromDevice, report.reply, frame}, Detail::Fields);
            const QString text = QString::fromLatin1(envelope->text);
            refused = reply.verdict != Verdict::Sound;
            extra.insert("text", text);
            extra.insert("code", text.left(2));
            extra.insert("reply", dissectionJson(reply, Direction::FromDevice));
            if (!call.json())
                printLine(text);
            printNote(reply.summary);
        }
        return report;
    };
    FB_ASSIGN(const ExitCode code, confirmAndWrite(call, given.consent, *session, plan, execute));
    return code == ExitCode::Done && refused ? ExitCode::Refused : code;
}

} // namespace

Verb cplVerb() {
    return {"cpl", Tr::tr("Send a CPL command to a CMC10B or a station behind it"),
            "fieldbench-cli cmc10b cpl DEVICE RS,1001W,2\n"
            "fieldbench-cli cmc10b cpl DEVICE WS,9102W,1800 --to 5 --yes",
            runCpl};
}

} // namespace fb::cli
