#include "app/cli/console.h"
#include "app/cli/results/selection.h"
#include "app/cli/results/verbs.h"
#include "core/recording/taught_envelope.h"

namespace fb::cli {
namespace {

struct EnvelopeArguments {
    Parameters& take;
    ResultChoice results = resultChoice(take);
    bool teach = take.flag("--teach", Tr::tr("Teach it from the OK curves among these results: the "
                                             "newest 200, or as --last says"));
    bool forget = take.flag("--forget", Tr::tr("Remove it"));
    std::optional<Decimal> k = take.parsed<Decimal>(
        "--k K", Tr::tr("The band is the mean ± K·σ (default 4)"), decimalNamed);
    bool minMax =
        take.flag("--min-max", Tr::tr("The band goes from the lowest to the highest curve"));
    std::optional<Decimal> margin = take.parsed<Decimal>(
        "--margin Y", Tr::tr("Widen the band by this on both sides (default 0.1)"), decimalNamed);
    std::optional<Decimal> alignAt = take.parsed<Decimal>(
        "--align-at Y", Tr::tr("Moves each curve so that it first reaches this value at 0."),
        decimalNamed);
};

Status teachEnvelope(const ResultSelection& chosen, const QString& device,
                     const EnvelopeArguments& given) {
    constexpr qint64 usualCurves = 200;
    constexpr qint64 mostCurves = 2000;
    using Method = archive::EnvelopeRule::Method;
    const archive::EnvelopeRule rule{given.minMax ? Method::MinMax : Method::Sigma,
                                     given.k ? given.k->toDouble() : archive::EnvelopeRule().k,
                                     given.margin.value_or(Decimal(1, 1)).toDouble()};
    if (rule.k <= 0 || rule.margin < 0)
        return fail(Cause::BadInput, Tr::tr("--k must be above 0, and --margin not below 0."));
    archive::Filter filter = chosen.filter;
    filter.newest = filter.newest > 0 ? std::min(filter.newest, mostCurves) : usualCurves;
    FB_ASSIGN(auto good, chosen.file->curves(filter));
    std::erase_if(good, [](const archive::StoredCurve& curve) {
        return curve.of.result.judgement != Judgement::Ok;
    });
    FB_TRY(archive::teachAndKeep(
        *chosen.file, device, good, rule,
        {given.alignAt ? std::optional(given.alignAt->toDouble()) : std::nullopt}));
    return {};
}

Result<ExitCode> runEnvelope(Invocation& call, const EnvelopeArguments& given) {
    if (given.teach ? given.forget : given.k || given.minMax || given.margin || given.alignAt)
        return fail(Cause::BadInput,
                    Tr::tr("The options of the band go with --teach, and --forget goes alone."));
    FB_ASSIGN(const ResultSelection chosen, given.results.open());
    FB_ASSIGN(const ResultSubject subject, oneSubject(chosen));
    const std::optional<int> set = subject.newest.result.set;
    if (given.teach)
        FB_TRY(teachEnvelope(chosen, subject.source.key, given));
    if (given.forget)
        FB_TRY(archive::Envelopes::keep(*chosen.file, subject.source.key, set, std::nullopt));

    FB_ASSIGN(const auto envelopes, archive::Envelopes::of(*chosen.file));
    const archive::SetEnvelope* envelope = envelopes.find(subject.source.key, set);
    qint64 outside = 0;
    qint64 passedByDevice = 0;
    const auto count = [&](archive::StoredResult& stored) -> Status {
        FB_TRY(envelopes.judge(*chosen.file, stored));
        if (stored.envelope.kind == archive::EnvelopeVerdict::Kind::Outside) {
            ++outside;
            passedByDevice += stored.result.judgement == Judgement::Ok ? 1 : 0;
        }
        return call.job().check();
    };
    if (envelope != nullptr)
        FB_TRY(chosen.file->visit(chosen.filter, archive::Order::OldestFirst, count));
    const auto taughtFrom =
        static_cast<qint64>(envelope != nullptr ? envelope->band.taughtFrom() : 0);
    if (call.json())
        printJson({{"device", subject.source.title()},
                   {"set", set ? QJsonValue(*set) : QJsonValue()},
                   {"taughtFrom", taughtFrom},
                   {"outside", outside},
                   {"outsideButOk", passedByDevice}});
    else if (envelope == nullptr)
        printLine(Tr::tr("No envelope has been taught."));
    else
        printLine(
            Tr::tr(
                "Taught from %1 curves. Curves outside it: %2. The device judged %3 of those OK.")
                .arg(taughtFrom)
                .arg(outside)
                .arg(passedByDevice));
    return ExitCode::Done;
}

} // namespace

Verb envelopeVerb() {
    return {"envelope", Tr::tr("Teach, check or forget the envelope of one device and set"),
            "fieldbench-cli archive envelope line.sqlite --set 1 --teach", runEnvelope};
}

} // namespace fb::cli
