#include "ui/results/browser/archive_browser.h"

#include "core/archive/store/export.h"
#include "protocols/registry.h"
#include "ui/help/help.h"
#include "ui/results/browser/result_filter_bar.h"
#include "ui/results/browser/results_table.h"
#include "ui/results/curves/curves_view.h"
#include "ui/results/recording/recording.h"
#include "ui/results/statistics/statistics_view.h"
#include "ui/shell/navigation.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"
#include "ui/widgets/file_dialogs.h"

#include <QActionGroup>
#include <QCheckBox>
#include <QDir>
#include <QMenu>
#include <QTabWidget>

namespace fb::ui {
namespace {

struct ArchiveOverview {
    QStringList devices;
    QStringList causes;
    archive::Totals totals;
    bool simulated = false;
};

Result<ArchiveOverview> readOverview(archive::Archive& file, const archive::Filter& filter) {
    ArchiveOverview overview;
    FB_ASSIGN(const auto devices, file.devices());
    for (const auto& [id, source] : devices) {
        overview.devices << source.title();
        if (source.simulated && (filter.device.isEmpty() || filter.device == source.title()))
            overview.simulated = true;
    }
    FB_ASSIGN(overview.causes, file.causes());
    FB_ASSIGN(overview.totals, file.totals(filter));
    return overview;
}

} // namespace

ArchiveBrowser::ArchiveBrowser(Workspace& workspace, DeviceHandle* device)
    : workspace_(workspace), device_(device), recording_(Recording::of(workspace)),
      filter_(new ResultFilterBar(this, device != nullptr ? device->name() : QString())),
      record_(new QCheckBox(device != nullptr ? Tr::tr("Record") : Tr::tr("Record all devices"))),
      totals_(plainLabel()), file_(hintLabel()), tabs_(new QTabWidget), table_(new ResultsTable),
      curves_(new CurvesView(workspace, *actions_)),
      statistics_(new StatisticsView(workspace, *actions_)) {
    setHelpTopic(this, "archive");
    if (device != nullptr)
        filter_->showSetNamesOf(*device);
    totals_->setObjectName("totals");
    tabs_->setObjectName("archiveTabs");
    tabs_->setDocumentMode(true);
    tabs_->addTab(table_, Tr::tr("Results"));
    tabs_->addTab(curves_, Tr::tr("Curves"));
    tabs_->addTab(statistics_, Tr::tr("Statistics"));
    setLayout(column({filter_, {tabs_, 1}, actions_, loading(), file_}));
    file_->setVisible(device == nullptr);
    tabs_->setCornerWidget(makeCorner());

    connect(filter_, &ResultFilterBar::edited, this, &ArchiveBrowser::applyScope);
    connect(table_, &ResultsTable::selectionChanged, this,
            [this] { curves_->setSelection(table_->selectedIds()); });
    for (ArchiveView* view :
         std::initializer_list<ArchiveView*>{this, table_, curves_, statistics_}) {
        connect(&recording_, &Recording::stored, view, &ArchiveView::noteNewResults);
        connect(view, &ArchiveView::resultWanted, this, [this](qint64 id) {
            tabs_->setCurrentWidget(table_);
            table_->reveal(id);
        });
        connect(view->loading(), &JobPanel::busyChanged, this, [this] { // one fault, one banner
            if (auto* shown = qobject_cast<ArchiveView*>(tabs_->currentWidget()))
                loading()->setVisible(loading()->banner().text() !=
                                      shown->loading()->banner().text());
        });
        if (view != this)
            view->layout()->setContentsMargins(0, 4, 0, 0);
    }
    connect(curves_, &CurvesView::envelopeKept, &recording_, &Recording::envelopesChanged);
    connect(&recording_, &Recording::envelopesChanged, table_, &ResultsTable::noteNewEnvelope);
    connect(&recording_, &Recording::changed, this, &ArchiveBrowser::applyScope);
    connect(&workspace, &Workspace::changed, this, &ArchiveBrowser::showRecording);
    if (device != nullptr)
        connect(device, &DeviceHandle::renamed, this, &ArchiveBrowser::applyScope);
    connect(record_, &QCheckBox::clicked, this, [this](bool on) {
        for (DeviceHandle* each : recordable())
            recording_.setRecorded(*each, on);
    });
    applyScope();
}

QWidget* ArchiveBrowser::makeCorner() {
    auto* more = new QPushButton(Tr::tr("File"));
    auto* menu = new QMenu(more);
    addExports(menu);
    menu->addSeparator();
    menu->addAction(Tr::tr("Read again"), QKeySequence::Refresh, this, [this] {
        for (ArchiveView* view :
             std::initializer_list<ArchiveView*>{this, table_, curves_, statistics_})
            view->noteNewResults();
    });
    if (device_ == nullptr) {
        menu->addAction(Tr::tr("Open another archive…"), this, [this] {
            chooseFileToOpen(
                this, Tr::tr("Open a result archive"), Tr::tr("Result archives (*.sqlite *.db)"),
                [this](const QString& path) { openFile(path); }, workspace_.folder());
        });
        menu->addAction(Tr::tr("Show the project's archive"), this, [this] { openFile({}); });
    }
    more->setMenu(menu);
    return boxed(row({totals_, record_, more}));
}

void ArchiveBrowser::addExports(QMenu* menu) {
    auto* styles = new QActionGroup(menu);
    for (const bool curves : {false, true}) {
        const QString title = curves ? Tr::tr("Export the overlay's curves as CSV…")
                                     : Tr::tr("Export these results as CSV…");
        menu->addAction(title, this, [this, curves, styles] {
            const auto style = static_cast<CsvStyle>(styles->checkedAction()->data().toInt());
            chooseFileToSave(
                this, Tr::tr("Export"), csvFilter(), curves ? "curves.csv" : "results.csv",
                [this, curves, style](const QString& path) { exportTo(path, curves, style); });
        });
    }
    QMenu* styleMenu = menu->addMenu(Tr::tr("CSV style"));
    for (const CsvStyle style : {CsvStyle::Comma, CsvStyle::Semicolon}) {
        QAction* action = styles->addAction(styleMenu->addAction(
            style == CsvStyle::Comma ? Tr::tr("Commas: Excel in English and Japanese")
                                     : Tr::tr("Semicolons: Excel in German")));
        action->setData(static_cast<int>(style));
        action->setCheckable(true);
        action->setChecked(style == localCsvStyle());
    }
}

void ArchiveBrowser::exportTo(const QString& path, bool curves, CsvStyle style) {
    runOn<std::optional<qint64>>(
        *actions_,
        [=, filter = curves ? curves_->shownFilter() : scope().filter](archive::Archive& file,
                                                                       Job& job) {
            return curves ? archive::exportCurves(file, filter, path, style, job)
                          : archive::exportResultsOf(allKinds(), file, filter, path, style, job);
        },
        [this, path, curves](const std::optional<qint64>& count) {
            if (!count)
                return actions_->banner().showMessage(Tone::Warning,
                                                      Tr::tr("The archive holds no results yet."));
            actions_->banner().showMessage(
                Tone::Good,
                (curves ? Tr::tr("Curves saved in %1: %2.") : Tr::tr("Results saved in %1: %2."))
                    .arg(QDir::toNativeSeparators(path), QString::number(*count)));
        });
}

void ArchiveBrowser::openFile(const QString& path) {
    otherFile_ = path;
    applyScope();
}

std::vector<DeviceHandle*> ArchiveBrowser::recordable() const {
    std::vector<DeviceHandle*> devices =
        device_ != nullptr ? std::vector{device_} : workspace_.devices();
    std::erase_if(devices, [](const DeviceHandle* device) { return !device->info().hasResults; });
    return devices;
}

void ArchiveBrowser::applyScope() {
    ArchiveScope chosen{otherFile_.isEmpty() ? recording_.path() : otherFile_, filter_->filter()};
    if (otherFile_.isEmpty())
        chosen.project = workspace_.store();
    if (device_ != nullptr) {
        chosen.filter.device = device_->name(); // for an archive that cannot be written
        chosen.filter.orDevice = archive::keyOfDevice(device_->id());
    }
    for (ArchiveView* view :
         std::initializer_list<ArchiveView*>{this, table_, curves_, statistics_})
        view->setScope(chosen);
    file_->setText(QDir::toNativeSeparators(chosen.path));
    showRecording();
}

void ArchiveBrowser::showRecording() {
    const std::vector<DeviceHandle*> devices = recordable();
    record_->setEnabled(!devices.empty());
    record_->setChecked(!devices.empty() &&
                        std::ranges::all_of(devices, [](const DeviceHandle* device) {
                            return Recording::isRecorded(*device);
                        }));
    record_->setToolTip(plainToolTip(
        Tr::tr("Stores every cycle in %1.").arg(QDir::toNativeSeparators(recording_.path()))));
    offerFirstAction();
}

void ArchiveBrowser::offerFirstAction() {
    const std::vector<DeviceHandle*> devices = recordable();
    Navigation* navigation = &Navigation::of(workspace_);
    for (EmptyView* empty : tabs_->findChildren<EmptyView*>()) {
        if (empty->isAside())
            continue;
        if (filter_->narrows())
            empty->setAction(Tr::tr("Clear the filter"), [this] { filter_->showAll(); });
        else if (!otherFile_.isEmpty())
            empty->setAction(Tr::tr("Show the project's archive"), [this] { openFile({}); });
        else if (devices.empty())
            empty->setAction(Tr::tr("Add a device…"), [navigation] { navigation->addDevice(); });
        else if (!record_->isChecked())
            empty->setAction(Tr::tr("Start recording"), [this] { record_->click(); });
        else
            empty->setAction(Tr::tr("Watch the next cycle"),
                             [navigation, name = devices.front()->name()] {
                                 navigation->showDevice(name, "live");
                             });
    }
}

void ArchiveBrowser::load(bool /*anew*/) {
    query<ArchiveOverview>(
        [filter = scope().filter](archive::Archive& file, Job&) {
            return readOverview(file, filter);
        },
        [this](const ArchiveOverview& overview) {
            filter_->offer(overview.devices, overview.causes);
            totals_->setText((overview.simulated ? Tr::tr("Simulated.") + u' ' : QString()) +
                             overview.totals.summary());
            setTone(totals_, overview.totals.missed > 0 ? Tone::Warning : Tone::Muted);
        });
}

} // namespace fb::ui
