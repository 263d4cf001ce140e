#include "core/project/pack.h"
#include "app/cli/console.h"
#include "app/cli/line/opened_project.h"
#include "app/cli/line/verbs.h"

namespace fb::cli {
namespace {

void printPacked(const Invocation& call, const char* key, const PackSummary& summary) {
    if (call.json())
        printJson({{key, summary.path}, {"files", summary.files}, {"bytes", summary.bytes}});
    else
        printLine(Tr::tr("Saved %1.").arg(summary.path));
}

struct PackArguments {
    Parameters& take;
    QString project = projectArgument(take);
    QString output = take.required("-o,--output FILE", Tr::tr("The zip file"));
};

Result<ExitCode> runPack(Invocation& call, const PackArguments& given) {
    FB_ASSIGN(const OpenedProject opened, OpenedProject::open(given.project));
    FB_ASSIGN(const PackSummary summary, packProject(*opened.store, given.output, call.job()));
    printPacked(call, "file", summary);
    if (const QString warning = summary.warning(); !warning.isEmpty())
        printWarning(warning);
    return ExitCode::Done;
}

struct UnpackArguments {
    Parameters& take;
    QString file = take.required("FILE", Tr::tr("The zip file"));
    QString output = take.required("-o,--output FOLDER", Tr::tr("It is made if it is not there"));
    std::optional<int> megabytes =
        take.number("--limit MB",
                    Tr::tr("The size limit: refuse to unpack more than this (default %1 MB)")
                        .arg(ZipLimits().bytes >> 20),
                    1, 1'000'000);
};

Result<ExitCode> runUnpack(Invocation& call, const UnpackArguments& given) {
    const qint64 limit = given.megabytes ? qint64{*given.megabytes} << 20 : ZipLimits().bytes;
    FB_ASSIGN(const PackSummary summary,
              unpackProject(given.file, given.output, call.job(), {.bytes = limit}));
    printPacked(call, "project", summary);
    return ExitCode::Done;
}

} // namespace

Verb packVerb() {
    return {"pack",
            Tr::tr("Put a project, its data and every file that it names into one zip file"),
            "fieldbench-cli line pack line.fieldbench -o line.zip", runPack};
}

Verb unpackVerb() {
    return {"unpack", Tr::tr("Unpack a packed project into a folder, and overwrite nothing"),
            "fieldbench-cli line unpack line.zip -o line3", runUnpack};
}

} // namespace fb::cli
