#include "app/cli/results/selection.h"

#include "app/cli/console.h"
#include "core/archive/recording/source.h"
#include "core/link/best_effort.h"
#include "core/project/project_store.h"
#include "core/recording/taught_envelope.h"
#include "core/value/spelling.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

Result<QDateTime> parseTime(const QString& word, const QString& name, bool isEnd) {
    const QString text = plainText(word);
    // Where summer time starts at midnight, a day has no 00:00.
    const QDate day = QDate::fromString(text, Qt::ISODate);
    const QDateTime time = text.size() != 10 ? QDateTime::fromString(text, Qt::ISODate)
                           : isEnd           ? day.endOfDay()
                                             : day.startOfDay();
    if (!time.isValid())
        return fail(Cause::BadInput, Tr::tr("%1: \"%2\" is not a time.").arg(name, text.left(40)),
                    Tr::tr("Write it like 2026-01-31 or 2026-01-31T12:34:56."));
    return time;
}

Result<std::vector<Judgement>> parseJudgements(const QString& list, const QString& /*name*/) {
    QStringList names;
    for (int i = static_cast<int>(Judgement::Ok); i <= static_cast<int>(Judgement::Unknown); ++i)
        names << judgementName(static_cast<Judgement>(i));
    std::vector<Judgement> chosen;
    for (const QString& word : list.split(u',', Qt::SkipEmptyParts)) {
        if (!names.contains(word.trimmed(), Qt::CaseInsensitive))
            return fail(Cause::BadInput, Tr::tr("Unknown judgement \"%1\".").arg(word.left(40)),
                        Tr::tr("Choose from: %1.").arg(names.join(", ")));
        chosen.push_back(judgementNamed(word.trimmed()));
    }
    return chosen;
}

Result<QString> archivedDevice(const QString& wanted, archive::Archive& file) {
    if (wanted.isEmpty())
        return wanted;
    const auto address = DeviceAddress::parse(wanted, allKinds());
    const QString key = address ? archive::sourceOf(*address).key : QString();
    FB_ASSIGN(const auto devices, file.devices());
    QStringList known;
    for (const auto& [id, source] : devices) {
        const auto last = DeviceAddress::parse(source.address, allKinds());
        if (source.key == key || (last && archive::sourceOf(*last).key == key))
            return source.key;
        if (source.title().compare(wanted, Qt::CaseInsensitive) == 0)
            return source.title();
        known << source.title();
    }
    return fail(Cause::BadInput, Tr::tr("The archive has no device \"%1\".").arg(wanted.left(200)),
                didYouMean(wanted, known, Tr::tr("Choose from: %1.").arg(known.join(", "))));
}

} // namespace

QString archiveArgument(Parameters& take) {
    return take.required("ARCHIVE", Tr::tr("A result archive, as \"record\" makes it"));
}

ResultChoice resultChoice(Parameters& take) {
    const auto time = [&](const char* spelling, const QString& help, bool isEnd) {
        const auto parse = [&](const QString& word, const QString& name) {
            return parseTime(word, name, isEnd);
        };
        return take.parsed<QDateTime>(spelling, help, parse).value_or(QDateTime());
    };
    using Judgements = std::vector<Judgement>;
    ResultChoice choice{archiveArgument(take)};
    archive::Filter& filter = choice.filter;
    filter.device =
        DeviceName::of(take.text("--device DEVICE", Tr::tr("Only this device, by name or address")))
            .word;
    filter.set = take.number("--set N", Tr::tr("Only this parameter set or program"), 0, INT_MAX);
    filter.judgements =
        take.parsed<Judgements>("--judgement LIST", Tr::tr("Only these judgements, such as ok,ng"),
                                parseJudgements)
            .value_or(Judgements());
    filter.cause = take.text("--cause TEXT", Tr::tr("Only with this text in an NG cause"));
    filter.partId = take.text("--part TEXT", Tr::tr("Only with this text in the part ID"));
    filter.from = time("--from TIME", Tr::tr("Only those recorded since then"), false);
    filter.to = time("--to TIME", Tr::tr("Only those recorded until then"), true);
    filter.newest =
        take.number("--last N", Tr::tr("Only so many of the newest"), 1, INT_MAX).value_or(0);
    return choice;
}

Result<ResultSelection> ResultChoice::open() const {
    if (const auto project = ProjectStore::owning(path, allKinds())) // which also updates the names
        goOnAfter("adopting envelopes", archive::adoptKeptEnvelopes(*project));
    FB_ASSIGN(auto file, archive::Archive::open(path));
    ResultSelection selection{std::move(file), filter};
    FB_ASSIGN(selection.filter.device, archivedDevice(filter.device, *selection.file));
    return selection;
}

Result<ResultSubject> oneSubject(const ResultSelection& chosen) {
    archive::Filter filter = chosen.filter;
    filter.newest = 1;
    FB_ASSIGN(const auto newest, chosen.file->results(filter));
    if (newest.empty())
        return fail(Cause::BadInput, Tr::tr("No result matches."));
    FB_ASSIGN(const auto devices, chosen.file->devices());
    const auto owner =
        std::ranges::find(devices, newest.front().deviceId, &archive::StoredDevice::id);
    ResultSubject subject{newest.front(),
                          owner != devices.end() ? owner->source : archive::Source()};
    FB_ASSIGN(const archive::Totals all, chosen.file->totals(chosen.filter));
    // The same results are counted again, now only those of that device and set.
    filter = chosen.filter;
    if (filter.newest > 0) {
        FB_ASSIGN(const auto last, chosen.file->results(filter));
        filter.afterId = last.front().id - 1;
    }
    filter.device = subject.source.key;
    filter.set = subject.newest.result.set;
    FB_ASSIGN(const archive::Totals own, chosen.file->totals(filter));
    if (own.results < all.results)
        return fail(Cause::BadInput, Tr::tr("These results come from several devices or sets."),
                    Tr::tr("Choose one with --device and --set."));
    return subject;
}

void printStoredResult(const archive::StoredResult& stored, bool json) {
    const CycleResult& result = stored.result;
    const QDateTime recorded = stored.recorded.toLocalTime();
    const QString verdict = stored.envelope.name();
    if (json) {
        QJsonObject object = resultJson(result);
        object.insert("result", stored.id);
        object.insert("device", stored.device);
        object.insert("recorded", recorded.toUTC().toString(Qt::ISODateWithMs));
        object.insert("missed", stored.missedBefore);
        object.insert("countReset", stored.countWasReset);
        object.insert("firstOfUnit", stored.isFirstOfUnit);
        object.insert("curve", archive::curveOriginName(stored.curve));
        object.insert("note", stored.note);
        object.insert("envelope", verdict.isEmpty() ? QJsonValue() : verdict);
        if (!stored.envelope.detail.isEmpty())
            object.insert("envelopeDetail", stored.envelope.detail);
        return printJson(object);
    }
    QStringList words{QStringLiteral("#%1").arg(stored.id),
                      recorded.toString("yyyy-MM-dd HH:mm:ss"),
                      stored.title(),
                      result.set ? Tr::tr("set %1").arg(*result.set) : QString(),
                      judgementTitle(result.judgement),
                      result.causes.join("; "),
                      verdict.isEmpty() ? QString()
                                        : Tr::tr("envelope: %1").arg(stored.envelope.title()),
                      stored.envelope.detail,
                      result.partId,
                      archive::curveOriginTitle(stored.curve),
                      stored.breakInCount(),
                      stored.note.simplified()};
    words.removeAll(QString());
    printLine(words.join("  "));
}

} // namespace fb::cli
