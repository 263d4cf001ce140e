#include "ui/opening/file_opening.h"

#include "core/support/recognition.h"
#include "ui/line/simulation_dialog.h"
#include "ui/monitor/file_panel.h"
#include "ui/opening/file_places.h"
#include "ui/parameters/editors.h"
#include "ui/results/browser/archive_browser.h"
#include "ui/scope/offer.h"
#include "ui/shell/navigation.h"
#include "ui/widgets/background.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/file_intake.h"
#include "ui/widgets/tool_window.h"
#include "ui/window/destinations.h"
#include "ui/window/hand_over.h"
#include "ui/window/main_window.h"

#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>

namespace fb::ui {
namespace {

class FileOpening final : public QObject {
public:
    FileOpening(MainWindow& window, Banner& problems)
        : QObject(&window), window_(window), problems_(problems) {
        window.setAcceptDrops(true);
        window.installEventFilter(this);
        connect(&Navigation::of(window.workspace()), &Navigation::fileWanted, this,
                &FileOpening::recognise);
    }

private:
    struct Destination {
        QString device;
        QString tab;
        QString title;
    };

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        constexpr qsizetype mostAtOnce = 8;
        if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop)
            return false;
        auto* drop = dynamic_cast<QDropEvent*>(event);
        QList<QUrl> files = drop != nullptr ? drop->mimeData()->urls() : QList<QUrl>();
        files.removeIf([](const QUrl& url) { return !url.isLocalFile(); });
        if (drop == nullptr || files.isEmpty())
            return false;
        drop->setDropAction(Qt::CopyAction); // after a move, the file manager would delete it
        drop->accept();
        if (event->type() == QEvent::DragEnter)
            return true;
        if (files.size() > mostAtOnce)
            problems_.showMessage(Tone::Bad, Tr::tr("Drop %1 files at most.").arg(mostAtOnce));
        else
            for (const QUrl& file : files)
                Navigation::of(window_.workspace()).openFile(file.toLocalFile());
        return true;
    }

    void recognise(const QString& path) {
        if (path.endsWith(u".fieldbench", Qt::CaseInsensitive)) // it can say best what is wrong
            return window_.projects().open(path);
        std::vector<TableColumns> tables;
        for (const FilePlace& place : tablePlaces())
            tables.push_back(place.columns);
        problems_.clear();
        inBackground<RecognisedFile>(
            this, [path, tables] { return recogniseFile(path, tables); },
            [this](const Result<RecognisedFile>& file) {
                file ? open(*file) : problems_.showError(file.error());
            });
    }

    void open(const RecognisedFile& file) {
        switch (file.kind) {
        case RecognisedFile::Project: return window_.projects().open(file.path);
        case RecognisedFile::Pack:
            return offerUnpacking(&window_, file.path,
                                  [this](const QString& path) { window_.projects().open(path); });
        case RecognisedFile::Snapshot:
            return offerSimulation(&window_, window_.workspace(), file.path);
        case RecognisedFile::Archive: {
            auto* browser = new ArchiveBrowser(window_.workspace(), nullptr);
            openToolWindow(&window_, Tr::tr("Result archive"), browser);
            return browser->openFile(file.path);
        }
        case RecognisedFile::Capture: return openCapture(&window_, file.path);
        case RecognisedFile::ScopeRecording:
            return handFileTo(showScope(&window_, window_.workspace()), file.path);
        default: return openOnADevice(file);
        }
    }

    std::vector<Destination> destinationsAmong(const std::vector<FilePlace>& places) const {
        std::vector<Destination> found;
        for (const DeviceHandle* device : window_.workspace().devices())
            for (const Page& page : pagesOf(*device))
                for (const FilePlace& place : places)
                    if (page.id == place.tab && device->info().id.startsWith(place.deviceKind))
                        found.push_back(
                            {device->name(), page.id, device->name() + ": " + page.title});
        return found;
    }

    void openOnADevice(const RecognisedFile& file) {
        const QString name = QFileInfo(file.path).fileName();
        const std::vector<FilePlace> places = placesOf(file);
        const std::vector<Destination> destinations = destinationsAmong(places);
        const auto go = [this, destinations, path = file.path](size_t index) {
            const Destination& chosen = destinations.at(index);
            handFileTo(window_.showPage(chosen.device, chosen.tab), path);
        };
        QStringList titles;
        for (const Destination& destination : destinations)
            titles << destination.title;
        if (titles.size() > 1)
            chooseAmong(&window_, Tr::tr("Where should %1 be opened?").arg(name), titles, go);
        else if (titles.size() == 1)
            go(0);
        else if (file.kind == RecognisedFile::Backup)
            editBackupFile(&window_, file.path);
        else if (places.empty())
            problems_.showMessage(Tone::Bad, Tr::tr("%1 has the format \"%2\", which is not opened "
                                                    "by itself.")
                                                 .arg(name, file.format));
        else
            problems_.showMessage(Tone::Warning,
                                  Tr::tr("%1 holds %2, and no device of this project takes that. "
                                         "Add the device, then drop the file again.")
                                      .arg(name, places.front().holds));
    }

    MainWindow& window_;
    Banner& problems_;
};

} // namespace

void serveFiles(MainWindow& window, Banner& problems) {
    new FileOpening(window, problems);
}

} // namespace fb::ui
