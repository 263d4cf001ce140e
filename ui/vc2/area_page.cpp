#include "ui/vc2/area_page.h"

#include "core/files/files.h"
#include "core/files/table_source.h"
#include "protocols/vc2/catalog/demo_labels.h"
#include "protocols/vc2/tasks/value_csv.h"
#include "ui/scope/offer.h"
#include "ui/shell/workspace.h"
#include "ui/shell/write_dialog.h"
#include "ui/tables/device_file.h"
#include "ui/vc2/area_dialogs.h"
#include "ui/vc2/drive.h"
#include "ui/vc2/go_to.h"
#include "ui/vc2/range_bar.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/file_intake.h"
#include "ui/widgets/history_buttons.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/plot/curve_plot.h"
#include "ui/widgets/tables.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QScrollBar>
#include <QSplitter>

namespace fb::ui {

AreaPage::AreaPage(DeviceHandle& device)
    : device_(device), catalog_(catalogOfDrive(device)), buffer_(device.edits()),
      model_(new AreaModel(catalog_, buffer_, this)), table_(makeTableView(model_)),
      area_(new QComboBox), view_(new QComboBox),
      goTo_(searchField(this, Tr::tr("Go to an address or a label"))), plot_(new CurvePlot),
      jobs_(new JobPanel), range_(new RangeBar(device, *model_, *plot_, *jobs_)) {
    table_->letEnterGoDown();
    table_->setLeastWidths({17, 21, 13, 7, 35});
    offerToScope(table_, device, [this](const QModelIndex& cell) {
        return catalog_.pointsIn(model_->spanOfRow(cell.row()));
    });
    auto* panes = new QSplitter;
    panes->addWidget(table_);
    panes->addWidget(plot_);
    panes->setSizes({1000, 1000});
    plot_->hide();
    setLayout(column({makeNavigation(), {panes, 1}, jobs_, makeActions()}));

    connect(model_, &AreaModel::refused, this, [this](const Error& error) { report(fail(error)); });
    connect(&buffer_, &EditBuffer::changed, this, &AreaPage::refresh);
    connect(&buffer_.history(), &QUndoStack::indexChanged, &jobs_->banner(), &Banner::clear);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &AreaPage::noteSelection);
    connect(&buffer_, &EditBuffer::editsChanged, this, &AreaPage::plotEdits, Qt::QueuedConnection);
    connect(&model_->labels(), &LabelEdits::changed, this, [this] {
        setPendingEdits(this, !model_->labels().pending().empty());
        refresh();
    });
    addCommands();
    followDevice();
    goTo({vc2::Area::R, 0});
    refresh();
}

QLayout* AreaPage::makeNavigation() {
    area_->setObjectName("area");
    area_->setAccessibleName(Tr::tr("Area"));
    area_->addItem(Tr::tr("R: parameters and data"), int(vc2::Area::R));
    if (!isSeveralDrives(device_))
        area_->addItem(Tr::tr("D: status, read-only"), int(vc2::Area::D));
    if (vc2::hasCurves(catalog_.type()))
        area_->addItem(Tr::tr("P: curve data"), int(vc2::Area::P));
    area_->addItem(Tr::tr("X: control signals"), int(vc2::Area::X));
    view_->setObjectName("view");
    view_->setAccessibleName(Tr::tr("Notation"));
    for (int i = 0; i < vc2::wordViewNames().size(); ++i)
        view_->addItem(vc2::titleOf(static_cast<vc2::WordView>(i)));
    goTo_->setObjectName("goTo");
    connect(area_, &QComboBox::currentIndexChanged, this, &AreaPage::chooseArea);
    connect(view_, &QComboBox::currentIndexChanged, this,
            [this] { goTo(model_->spanOfRow(currentRow()).first); });
    connect(goTo_, &QLineEdit::returnPressed, this,
            [this] { report(goToDrivePlace(*this, device_, goTo_->text())); });
    pasteCam_ = pushButton(Tr::tr("Paste a cam…"), this, [this] { report(pasteCam()); });
    QPushButton* label = pushButton(Tr::tr("Label…"), this, [this] { report(labelCurrent()); });
    label->setToolTip(Tr::tr("Gives the chosen word a name, a scale and limits."));
    saveLabels_ = pushButton({}, this, [this] { chooseFileAndSaveLabels(); });
    QPushButton* read = pushButton(Tr::tr("Read again"), this, [this] {
        model_->clearMarks();
        readAgain();
    });
    read->setShortcut(QKeySequence::Refresh);
    read->setEnabled(!isSeveralDrives(device_));
    return row({area_, view_, {goTo_, 1}, pasteCam_, label, saveLabels_, read});
}

QLayout* AreaPage::makeActions() {
    const PathHandler take =
        settlingTable(this, vc2::valueFormat(), [this](const QString& path) { importFile(path); });
    receiveFiles(this, take);
    QPushButton* load = pushButton(Tr::tr("Import…"), this, [this, take] {
        chooseFileToOpen(this, Tr::tr("Import values"), csvFilter(), take);
    });
    discard_ = pushButton(Tr::tr("Discard"), this, [this] {
        buffer_.discardEdits();
        model_->labels().discard();
    });
    write_ = pushButton({}, this, [this] { writeEdits(this, device_); });
    return row({range_, stretch, load, historyButtons(this, buffer_.history()), discard_, write_});
}

void AreaPage::addCommands() {
    QAction* paste = table_->addAction(Tr::tr("Paste"), QKeySequence::Paste, this, [this] {
        const bool cam = model_->spanOfRow(0).first.area == vc2::Area::P &&
                         vc2::Cam::resembles(QApplication::clipboard()->text());
        model_->report(cam ? pasteCam() : table_->paste());
    });
    paste->setShortcutContext(Qt::WidgetShortcut);
    connect(table_->addAction(Tr::tr("Label…")), &QAction::triggered, this,
            [this] { report(labelCurrent()); });
}

void AreaPage::followDevice() {
    fetchSoon_.setSingleShot(true);
    fetchSoon_.setInterval(60); // a scroll bar that is being dragged asks for nothing
    connect(&fetchSoon_, &QTimer::timeout, this, &AreaPage::fetchVisible);
    const auto later = [this] { fetchSoon_.start(); };
    connect(table_->verticalScrollBar(), &QScrollBar::valueChanged, this, later);
    connect(table_->verticalScrollBar(), &QScrollBar::rangeChanged, this, later);
    connect(&device_, &DeviceHandle::written, this, [this] {
        edited_ = true;
        readAgain();
    });
    connect(&device_.connection(), &Connection::stateChanged, this, [this] {
        if (device_.connection().state() == LinkState::Online)
            readAgain();
    });
    onVisibilityChange(this, [this](bool visible) {
        if (visible)
            readAgain();
    });
}

void AreaPage::goTo(vc2::Address address) {
    const QSignalBlocker quiet(area_);
    area_->setCurrentIndex(area_->findData(int(address.area)));
    pasteCam_->setVisible(address.area == vc2::Area::P);
    const int line = model_->showAround(address, view());
    const QModelIndex cell = model_->index(line, AreaModel::RawColumn);
    table_->setCurrentIndex(cell);
    table_->scrollTo(cell, QAbstractItemView::PositionAtTop);
    range_->follow(address.area, view());
    fetchSoon_.start();
}

void AreaPage::showAddress(vc2::Address address) {
    goTo(address);
    table_->setFocus();
}

bool AreaPage::revealPoint(const Point& point) {
    return goToDrivePlace(*this, device_, point.name()).has_value();
}

void AreaPage::chooseArea() {
    const auto area = static_cast<vc2::Area>(area_->currentData().toInt());
    if (area != vc2::Area::X)
        return goTo({area, 0});
    goTo(model_->spanOfRow(currentRow()).first); // this page stays as it was
    report(goToDrivePlace(*this, device_, "X"));
}

vc2::WordView AreaPage::view() const {
    return static_cast<vc2::WordView>(view_->currentIndex());
}

int AreaPage::currentRow() const {
    return std::max(table_->currentIndex().row(), 0);
}

Status AreaPage::labelCurrent() {
    FB_ASSIGN(const vc2::Label label, model_->labelOfRow(currentRow()));
    askForLabel(this, label, [this](const vc2::Label& given) {
        return model_->labels().edit({{given.address, given}}, Tr::tr("Label it"));
    });
    return {};
}

void AreaPage::chooseFileAndSaveLabels() {
    const QString source = optionsAs<vc2::AddressOptions>(device_.address().options()).labels;
    // A save that works ends this page, so a second try means that the file would not take them.
    if (!source.isEmpty() && source != vc2::demoLabelsName && !std::exchange(triedLabelFile_, true))
        return saveLabels(source);
    chooseFileToSave(
        this, Tr::tr("Save and use"), csvFilter(),
        QDir(device_.workspace().folder()).filePath(fileNameFor(device_.name()) + "-labels.csv"),
        [this](const QString& path) { saveLabels(path); });
}

void AreaPage::saveLabels(const QString& path) {
    const vc2::ChangedLabels changed = model_->labels().pending();
    const auto comeBack = [address = model_->spanOfRow(currentRow()).first,
                           notation = view_->currentIndex()](QWidget* shown) {
        if (auto* page = qobject_cast<AreaPage*>(shown)) {
            page->view_->setCurrentIndex(notation);
            page->showAddress(address);
        }
    };
    jobs_->runInBackground<QString>(
        [path, changed, inUse = catalog_.labels(),
         source = optionsAs<vc2::AddressOptions>(device_.address().options()).labels](Job&) {
            return vc2::saveChangedLabels(source, inUse, changed, path, localCsvStyle()).map([&] {
                return path;
            });
        },
        [this, changed, comeBack](const QString& file) {
            setPendingEdits(this, model_->labels().pending() != changed);
            report(useDeviceFile(*this, device_, "labels", TableSource::of(file).file, "areas",
                                 comeBack));
        });
}

Status AreaPage::pasteCam() {
    FB_ASSIGN(const vc2::Cam cam, vc2::Cam::parse(QApplication::clipboard()->text()));
    askWhereCamGoes(this, catalog_, cam, model_->spanOfRow(currentRow()).first, view(),
                    [this](vc2::Span span, vc2::WordView notation, const Assignments& values) {
                        takeCam(span, notation, values);
                    });
    return {};
}

void AreaPage::takeCam(vc2::Span span, vc2::WordView notation, const Assignments& values) {
    afterReading(pointsOf(values), [this, span, notation, values] {
        if (const Status taken = buffer_.edit(values, Tr::tr("Paste a cam")); !taken)
            return report(taken);
        cams_.push_back(span);
        view_->setCurrentIndex(int(notation));
        showAddress(span.first);
        range_->plot(span);
    });
}

void AreaPage::plotEdits() {
    const vc2::Span top = model_->spanOfRow(0);
    // Reading for the plot would end another job, or clear its warning.
    const bool warning = jobs_->banner().isVisible() && jobs_->banner().tone() == Tone::Warning;
    if (!isVisible() || top.first.area != vc2::Area::P || warning || jobs_->isBusy())
        return;
    Assignments edits = buffer_.edits();
    if (edits.empty())
        cams_.clear();
    std::erase_if(edits, [this](const Assignment& edit) {
        const vc2::Address at = vc2::spanOf(edit.point).first;
        return at.area != vc2::Area::P ||
               std::ranges::any_of(cams_, [at](vc2::Span cam) { return cam.contains(at); });
    });
    if (edits.size() < 2)
        return;
    // In whole rows, or pairs of words would be read across their borders.
    vc2::Address first = vc2::spanOf(edits.front().point).first;
    first.number -= std::abs(first.number - top.first.number) % top.count;
    const int count = vc2::spanOf(edits.back().point).end() - first.number;
    if (first.number >= 0 && count <= 2 * vc2::Cam::mostRows)
        range_->bringIntoPlot({first, count + count % top.count});
}

void AreaPage::readAgain() {
    model_->expire();
    fetchSoon_.start();
}

void AreaPage::fetchVisible() {
    if (fetching_ || !isVisible() || isSeveralDrives(device_))
        return;
    const int top = std::max(table_->rowAt(0), 0);
    const int bottom = table_->rowAt(table_->viewport()->height());
    const vc2::Span first = model_->spanOfRow(top);
    const vc2::Span last = model_->spanOfRow(bottom < 0 ? model_->rowCount() - 1 : bottom);
    const bool live = first.first.area == vc2::Area::D;
    Points points = catalog_.pointsIn({first.first, last.end() - first.first.number});
    std::erase_if(points, [&](const Point& point) { return !live && model_->isFresh(point); });
    if (edited_) // edits that are out of sight may have been written as well
        for (const Assignment& edit : buffer_.edits())
            points.push_back(edit.point);
    if (points.empty())
        return;
    fetching_ = true;
    device_.connection().submit<Readings>(
        Priority::Poll, this,
        [points](Session& session, Job& job) { return session.device().read(points, job); },
        [this, points, live,
         edits = std::exchange(edited_, false)](const Result<Readings>& readings) {
            fetching_ = false;
            if (!readings) {
                edited_ = edited_ || edits;
                if (isVisible()) // another tab may have read since
                    buffer_.setStale(true);
                if (readings.error().cause == Cause::Cancelled)
                    fetchSoon_.start();
                else if (!readings.error().isLinkFailure()) // which the device's own banner shows
                    report(fail(readings.error()));
                return;
            }
            model_->load(points, *readings);
            // Status data keeps changing; in other areas, more rows may have come into sight.
            QTimer::singleShot(live ? 500 : 0, this, [this] { fetchSoon_.start(); });
        });
}

void AreaPage::refresh() {
    const size_t edits = buffer_.count();
    write_->setText(writeEditsTitle(edits));
    write_->setEnabled(edits > 0);
    const size_t labels = model_->labels().pending().size();
    discard_->setEnabled(edits + labels > 0);
    saveLabels_->setText(Tr::tr("Save labels (%1)").arg(labels));
    saveLabels_->setVisible(labels > 0);
    table_->viewport()->update();
}

void AreaPage::noteSelection() {
    const QItemSelection selection = table_->selectionModel()->selection();
    if (selection.isEmpty() || selection.first().height() < 2)
        return;
    const vc2::Address first = model_->spanOfRow(selection.first().top()).first;
    range_->setSpan({first, model_->spanOfRow(selection.first().bottom()).end() - first.number});
}

void AreaPage::importFile(const QString& path) {
    const auto take = [this](const vc2::ValueFile& file) {
        const auto& [values, warnings] = file;
        const Status taken = buffer_.edit(values, Tr::tr("Import"));
        report(taken);
        if (taken && buffer_.count() > 0)
            goTo(vc2::spanOf(buffer_.edits().front().point).first);
        if (taken)
            jobs_->banner().showMessage(
                warnings.isEmpty() ? Tone::Info : Tone::Warning,
                (QStringList(Tr::tr("Values read: %1. Waiting to be written: %2.")
                                 .arg(values.size())
                                 .arg(buffer_.count())) +
                 warnings)
                    .join(u'\n'));
    };
    jobs_->runInBackground<vc2::ValueFile>(
        [path, catalog = device_.connection().catalog()](Job&) {
            return vc2::loadValueFile(path, vc2::driveCatalog(*catalog));
        },
        [this, take](const vc2::ValueFile& file) {
            afterReading(pointsOf(file.values), [take, file] { take(file); });
        });
}

void AreaPage::afterReading(const Points& points, const std::function<void()>& take) {
    if (isSeveralDrives(device_))
        return take();
    jobs_->run<Readings>(
        device_.connection(),
        [points](Session& session, Job& job) { return session.device().read(points, job); },
        [this, take, points](const Readings& readings) {
            model_->load(points, readings);
            take();
        });
}

void AreaPage::report(const Status& outcome) {
    if (outcome)
        jobs_->banner().clear();
    else
        jobs_->banner().showError(outcome.error());
}

} // namespace fb::ui
