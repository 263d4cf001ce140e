#include "core/report/report.h"
#include "app/cli/console.h"
#include "app/cli/line/opened_project.h"
#include "app/cli/line/verbs.h"
#include "core/capture/analysis/examination.h"
#include "core/capture/file/capture_reader.h"
#include "core/project/files.h"
#include "core/project/language.h"
#include "protocols/registry.h"

#include <QFileInfo>
#include <QProcess>
#include <QTemporaryDir>

namespace fb::cli {
namespace {

Result<QStringList> findingsIn(const QString& path, Job& job) {
    Decoders decoders(allKinds());
    Examination examination;
    FB_TRY((CaptureReader{decoders, {}, [&](const FrameRef& frame) { examination.add(frame); }}
                .readFile(path, job)));
    QStringList lines;
    for (const FindingGroup& group : examination.findings())
        lines << group.device + ": " + group.finding.message + u' ' + group.finding.advice;
    return lines;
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
    const QStringList paths = call.list("--output");
    for (const QString& path : paths) {
        if (!path.endsWith(u".pdf", Qt::CaseInsensitive) &&
            !path.endsWith(u".html", Qt::CaseInsensitive))
            return fail(Cause::BadInput, Tr::tr("%1 must end in .pdf or .html.").arg(path));
        FB_TRY(checkSavable(path));
    }
    ReportInput input{.archivePath = call.has("--archive") ? call.text("--archive")
                                                           : opened.store->resultsPath()};
    input.project = opened.store;
    if (call.has("--archive") && !QFileInfo::exists(input.archivePath))
        return fail(Cause::Storage, Tr::tr("%1 does not exist.").arg(input.archivePath));
    if (call.has("--baseline")) {
        FB_ASSIGN(input.baseline, opened.snapshot(call.text("--baseline")));
    }
    if (call.has("--findings")) {
        FB_ASSIGN(input.findings, findingsIn(call.text("--findings"), call.job()));
    }
    FB_ASSIGN(input.line, call.has("--snapshot") ? opened.snapshot(call.text("--snapshot"))
                                                 : opened.read(call, LastCycles::Read));
    FB_ASSIGN(const QString html, commissioningReport(input, allKinds(), call.job()));
    for (const QString& path : paths) {
        FB_TRY(path.endsWith(u".pdf", Qt::CaseInsensitive)
                   ? printPdf(html, path)
                   : saveFile(path, html.toUtf8()).map([](const QString&) {}));
        if (!call.json())
            printLine(Tr::tr("Saved %1.").arg(path));
    }
    if (call.json())
        printJson({{"files", QJsonArray::fromStringList(paths)}});
    FB_TRY(input.line.completeness());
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
