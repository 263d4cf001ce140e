#include "app/cli/results/selection.h"

#include "app/cli/console.h"
#include "core/archive/recording/source.h"
#include "core/project/project_store.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

Result<QDateTime> timeOption(const Invocation& call, const QString& name, bool isEnd) {
    if (!call.has(name))
        return QDateTime();
    const QString text = plainText(call.text(name));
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

Result<std::vector<Judgement>> judgementOption(const Invocation& call) {
    QStringList names;
    for (int i = static_cast<int>(Judgement::Ok); i <= static_cast<int>(Judgement::Unknown); ++i)
        names << judgementName(static_cast<Judgement>(i));
    std::vector<Judgement> chosen;
    for (const QString& word : call.text("--judgement").split(u',', Qt::SkipEmptyParts)) {
        if (!names.contains(word.trimmed(), Qt::CaseInsensitive))
            return fail(Cause::BadInput, Tr::tr("Unknown judgement \"%1\".").arg(word.left(40)),
                        Tr::tr("Choose from: %1.").arg(names.join(", ")));
        chosen.push_back(judgementNamed(word.trimmed()));
    }
    return chosen;
}

Result<QString> deviceOption(const Invocation& call, archive::Archive& file) {
    const QString wanted = call.text("--device");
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
                Tr::tr("Choose from: %1.").arg(known.join(", ")));
}

} // namespace

Parameter archiveArgument() {
    return {"ARCHIVE", Parameter::Required, Tr::tr("A result archive, as \"record\" makes it")};
}

Parameters resultFilterOptions() {
    return {
        {"--device", Parameter::Optional, Tr::tr("Only this device, by name or address"), "DEVICE"},
        {"--set", Parameter::Optional, Tr::tr("Only this parameter set or program"), "N"},
        {"--judgement", Parameter::Optional, Tr::tr("Only these judgements, such as ok,ng"),
         "LIST"},
        {"--cause", Parameter::Optional, Tr::tr("Only with this text in an NG cause"), "TEXT"},
        {"--part", Parameter::Optional, Tr::tr("Only with this text in the part ID"), "TEXT"},
        {"--from", Parameter::Optional, Tr::tr("Only those recorded since then"), "TIME"},
        {"--to", Parameter::Optional, Tr::tr("Only those recorded until then"), "TIME"},
        {"--last", Parameter::Optional, Tr::tr("Only so many of the newest"), "N"}};
}

Result<ResultSelection> selectResults(const Invocation& call) {
    archive::Filter filter{.cause = call.text("--cause"), .partId = call.text("--part")};
    FB_ASSIGN(filter.from, timeOption(call, "--from", false));
    FB_ASSIGN(filter.to, timeOption(call, "--to", true));
    FB_ASSIGN(filter.judgements, judgementOption(call));
    FB_ASSIGN(filter.newest, call.integer("--last", 0, 1, INT_MAX));
    if (call.has("--set")) {
        FB_ASSIGN(filter.set, call.integer("--set", 0, 0, INT_MAX));
    }
    ProjectStore::owning(call.text("ARCHIVE"),
                         allKinds()); // opening it brings the names up to date
    FB_ASSIGN(auto file, archive::Archive::open(call.text("ARCHIVE")));
    FB_ASSIGN(filter.device, deviceOption(call, *file));
    return ResultSelection{std::move(file), filter};
}

void printStoredResult(const archive::StoredResult& stored, bool json) {
    const CycleResult& result = stored.result;
    const QDateTime recorded = stored.recorded.toLocalTime();
    if (json) {
        QJsonObject object = resultJson(result);
        object.insert("result", stored.id);
        object.insert("device", stored.device);
        object.insert("recorded", recorded.toUTC().toString(Qt::ISODateWithMs));
        object.insert("missed", stored.missedBefore);
        object.insert("countReset", stored.countWasReset);
        object.insert("curve", archive::curveOriginName(stored.curve));
        object.insert("note", stored.note);
        return printJson(object);
    }
    QStringList words{QStringLiteral("#%1").arg(stored.id),
                      recorded.toString("yyyy-MM-dd HH:mm:ss"),
                      stored.title(),
                      result.set ? Tr::tr("set %1").arg(*result.set) : QString(),
                      judgementTitle(result.judgement),
                      result.causes.join("; "),
                      result.partId,
                      archive::curveOriginTitle(stored.curve),
                      stored.missedBefore > 0
                          ? Tr::tr("%1 missed before it").arg(stored.missedBefore)
                          : QString(),
                      stored.countWasReset ? Tr::tr("the count was reset") : QString(),
                      stored.note.simplified()};
    words.removeAll(QString());
    printLine(words.join("  "));
}

} // namespace fb::cli
