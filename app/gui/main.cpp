#include "core/files/files.h"
#include "core/files/language.h"
#include "core/files/text/encodings.h"
#include "core/link/job.h"
#include "core/link/system.h"
#include "core/support/log_book.h"
#include "ui/line/report_pdf.h"
#include "ui/shell/navigation.h"
#include "ui/widgets/theme.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>
#include <QPointer>

namespace {

using namespace fb;

int printReport(const QString& from, const QString& to) {
    Job job;
    const auto saved = readTextFile(from).and_then(
        [&](const QString& html) { return ui::saveReportPdf(html, to, job); });
    if (!saved)
        std::fprintf(stderr, "%s\n", qUtf8Printable(saved.error().text()));
    return saved ? 0 : 2;
}

void saveScreenshotWhenReady(ui::MainWindow& window, const QString& path) {
    auto* timer = new QTimer(&window);
    QObject::connect(
        timer, &QTimer::timeout, &window, [&window, path, giveUp = QDeadlineTimer(60'000)] {
            const auto devices = window.workspace().devices();
            const bool ready =
                devices.size() == window.workspace().entries().size() &&
                std::ranges::all_of(devices, [](const ui::DeviceHandle* device) {
                    return device->connection().state() == LinkState::Online &&
                           (!device->info().hasResults || !device->recentCycles().empty());
                });
            if (ready || giveUp.hasExpired())
                QCoreApplication::exit(!window.grab().save(path) ? 2 : ready ? 0 : 3);
        });
    timer->start(250);
}

/// In a box of its own, since opening a project clears the window's messages.
void showEncodingDoubts(QWidget& window) {
    onEncodingDoubt([alive = QPointer(&window)](const QString& sentence) {
        QMetaObject::invokeMethod(
            qApp,
            [alive, sentence] {
                if (!alive)
                    return;
                auto* box = new QMessageBox(QMessageBox::Warning, "Fieldbench", sentence,
                                            QMessageBox::Ok, alive);
                box->setTextFormat(Qt::PlainText);
                box->setAttribute(Qt::WA_DeleteOnClose);
                box->setModal(false);
                box->show();
            },
            Qt::QueuedConnection);
    });
}

} // namespace

int main(int argc, char** argv) {
    qputenv("QT_NO_THREADED_GLIB", "1"); // link threads wake often, and GLib's loop is the slower
    const QApplication application(argc, argv);
    QApplication::setApplicationName("Fieldbench");
    QApplication::setApplicationVersion(FIELDBENCH_VERSION);
    QApplication::setDesktopFileName("fieldbench");

    installLanguage(preferredLanguage());

    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("Fieldbench: back up, compare, restore and watch devices on a line."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOptions(
        {{"demo", Tr::tr("Open a line of simulated devices.")},
         {"verbose", Tr::tr("Print the log of link, guard and driver to standard error")},
         {"theme", Tr::tr("light or dark, for this run."), "THEME"},
         {"screenshot",
          Tr::tr("Save a picture of the window once every device has answered, and quit."), "FILE"},
         {"announce", Tr::tr("Print a line once the window has been drawn.")},
         {"print", Tr::tr("Print a report's HTML file as the PDF file that --to names, and quit."),
          "FILE"},
         {"to", Tr::tr("See --print."), "FILE"}});
    parser.addPositionalArgument("PROJECT", Tr::tr("A project file to open."), "[PROJECT]");
    parser.process(application);
    keepLog(parser.isSet("verbose") ? LogDetail::Verbose : LogDetail::Events);

    if (parser.isSet("print"))
        return printReport(parser.value("print"), parser.value("to"));

    const bool darkDesktop = QApplication::palette().window().color().lightness() < 128;
    const QString theme =
        parser.isSet("theme")
            ? parser.value("theme")
            : ui::preferences()->value("theme", darkDesktop ? "dark" : "light").toString();
    ui::applyTheme(theme == u"dark" ? ui::Theme::Dark : ui::Theme::Light);

    ui::MainWindow window;
    showEncodingDoubts(window);
    if (parser.isSet("demo"))
        window.projects().openDemo();
    else if (!parser.positionalArguments().isEmpty())
        ui::Navigation::of(window.workspace()).openFile(parser.positionalArguments().first());
    window.show();
    if (parser.isSet("announce"))
        QTimer::singleShot(0, &window, [&window] {
            window.repaint();
            std::puts("ready");
            std::fflush(stdout);
        });
    if (parser.isSet("screenshot"))
        saveScreenshotWhenReady(window, parser.value("screenshot"));

    // Ending through the window's destructor is what clears motion signals.
    catchInterrupts();
    QTimer interrupts;
    QObject::connect(&interrupts, &QTimer::timeout, &window, [] {
        if (interrupted())
            QCoreApplication::exit();
    });
    interrupts.start(250);
    return QApplication::exec();
}
