#include "app/cli/console.h"
#include "app/cli/line/opened_project.h"
#include "app/cli/line/verbs.h"
#include "core/capture/file/capture_reader.h"
#include "core/files/files.h"
#include "core/files/language.h"
#include "core/report/report_order.h"
#include "protocols/registry.h"

#include <QProcess>
#include <QTemporaryDir>

namespace fb::cli {
namespace {

Result<QStringList> findingsIn(const QString& path, Job& job) {
    Decoders decoders(allKinds());
    Examination examination;
    FB_TRY((CaptureReader{decoders, {}, [&](const FrameRef& frame) { examination.add(frame); }}
                .readFile(path, job)));
    return findingLines(examination.findings());
}

/// Laying out pages needs QtGui, which the command line does without: the GUI program prints it.
Status printPdf(const QString& html, const QString& path) {
    const QTemporaryDir folder;
    FB_TRY(saveFile(folder.filePath("report.html"), html.toUtf8()));
    QProcess printer;
    auto environment = QProcessEnvironment::systemEnvironment();
    environment.insert("FIELDBENCH_LANG", activeLanguage());
    if (QSysInfo::kernelType() != u"winnt")
        environment.insert("QT_QPA_PLATFORM", "offscreen");
    printer.setProcessEnvironment(environment);
    printer.start(QCoreApplication::applicationDirPath() + "/fieldbench",
                  {"--print", folder.filePath("report.html"), "--to", path});
    if (!printer.waitForFinished(-1) || printer.exitStatus() != QProcess::NormalExit ||
        printer.exitCode() != 0)
        return fail(Cause::Storage,
                    Tr::tr("Cannot write %1: %2.")
                        .arg(path, printer.error() == QProcess::UnknownError
                                       ? QString::fromUtf8(printer.readAllStandardError()).trimmed()
                                       : printer.errorString()));
    return {};
}

Result<ExitCode> runReport(Invocation& call) {
    FB_ASSIGN(const OpenedProject opened, OpenedProject::open(call));
    ReportOrder order{.paths = call.list("--output"), .archive = call.text("--archive")};
    if (call.has("--baseline")) {
        FB_ASSIGN(order.baseline, opened.snapshotFolder(call.text("--baseline")));
    }
    if (call.has("--findings")) {
        FB_ASSIGN(order.findings, findingsIn(call.text("--findings"), call.job()));
    }
    FB_ASSIGN(ReportInput input, gatherReport(*opened.store, order));
    FB_ASSIGN(input.line, call.has("--snapshot") ? opened.snapshot(call.text("--snapshot"))
                                                 : opened.read(call, LastCycles::Read));
    FB_ASSIGN(const ReportOutcome outcome,
              saveReport(input, order.paths, printPdf, allKinds(), call.job()));
    if (call.json())
        printJson({{"files", QJsonArray::fromStringList(order.paths)},
                   {"complete", outcome.completeness.has_value()},
                   {"gaps", QJsonArray::fromStringList(outcome.gaps)}});
    else
        for (const QString& path : order.paths)
            printLine(outcome.describe(path));
    FB_TRY(outcome.completeness);
    return ExitCode::Done;
}

} // namespace

Verb reportVerb() {
    return {"report",
            Tr::tr("Write the commissioning report, as PDF or one HTML file"),
            {projectArgument(),
             {"-o,--output", Parameter::AtLeastOne,
              Tr::tr("A .pdf or .html file; may be given twice"), "FILE"},
             {"--baseline", Parameter::Optional,
              Tr::tr("List the changes since this snapshot, or \"latest\""), "SNAPSHOT"},
             {"--snapshot", Parameter::Optional,
              Tr::tr("Report on this snapshot instead of reading the line"), "SNAPSHOT"},
             {"--archive", Parameter::Optional,
              Tr::tr("Recorded results; by default the project's own"), "FILE"},
             {"--findings", Parameter::Optional,
              Tr::tr("A capture whose findings are to be listed"), "FILE"}},
            "fieldbench-cli report line.fieldbench -o report.pdf --baseline latest",
            runReport};
}

} // namespace fb::cli
