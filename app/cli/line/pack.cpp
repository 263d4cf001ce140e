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

Result<ExitCode> runPack(Invocation& call) {
    FB_ASSIGN(const OpenedProject opened, OpenedProject::open(call));
    FB_ASSIGN(const PackSummary summary,
              packProject(*opened.store, call.text("--output"), call.job()));
    printPacked(call, "file", summary);
    if (const QString warning = summary.warning(); !warning.isEmpty())
        printWarning(warning);
    return ExitCode::Done;
}

Result<ExitCode> runUnpack(Invocation& call) {
    FB_ASSIGN(const int megabytes,
              call.integer("--limit", static_cast<int>(ZipLimits().bytes >> 20), 1, 1'000'000));
    FB_ASSIGN(const PackSummary summary,
              unpackProject(call.text("FILE"), call.text("--output"), call.job(),
                            {.bytes = qint64{megabytes} << 20}));
    printPacked(call, "project", summary);
    return ExitCode::Done;
}

} // namespace

Verb packVerb() {
    return {
        "line pack",
        Tr::tr("Put a project, its data and every file that it names into one zip file"),
        {projectArgument(), {"-o,--output", Parameter::Required, Tr::tr("The zip file"), "FILE"}},
        "fieldbench-cli line pack line.fieldbench -o line.zip",
        runPack};
}

Verb unpackVerb() {
    return {
        "line unpack",
        Tr::tr("Unpack a packed project into a folder, and overwrite nothing"),
        {{"FILE", Parameter::Required, Tr::tr("The zip file")},
         {"-o,--output", Parameter::Required, Tr::tr("It is made if it is not there"), "FOLDER"},
         {"--limit", Parameter::Optional,
          Tr::tr("The size limit: refuse to unpack more than this (default %1 MB)")
              .arg(ZipLimits().bytes >> 20),
          "MB"}},
        "fieldbench-cli line unpack line.zip -o line3",
        runUnpack};
}

} // namespace fb::cli
