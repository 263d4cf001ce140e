#include "ui/vc2/area_page.h"

#include "protocols/vc2/tasks/value_csv.h"
#include "ui/shell/write_dialog.h"
#include "ui/vc2/drive.h"
#include "ui/vc2/range_bar.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/history_buttons.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/plot/curve_plot.h"
#include "ui/widgets/tables.h"

#include <QComboBox>
#include <QScrollBar>
#include <QSplitter>

namespace fb::ui {

AreaPage::AreaPage(DeviceHandle& device)
    : device_(device), catalog_(catalogOfDrive(device)), buffer_(device.edits()),
      model_(new AreaModel(catalog_, buffer_, this)), table_(makeTableView(model_)),
      area_(new QComboBox), view_(new QComboBox),
      goTo_(searchField(this, Tr::tr("Go to an address or a label"))), plot_(new CurvePlot),
      jobs_(new JobPanel), range_(new RangeBar(device, buffer_, *plot_, *jobs_)) {
    table_->setLeastWidths({17, 21, 13, 7, 35});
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
    view_->setObjectName("view");
    view_->setAccessibleName(Tr::tr("Notation"));
    for (int i = 0; i < vc2::wordViewNames().size(); ++i)
        view_->addItem(vc2::titleOf(static_cast<vc2::WordView>(i)));
    goTo_->setObjectName("goTo");
    connect(area_, &QComboBox::currentIndexChanged, this, [this] {
        goTo({static_cast<vc2::Area>(area_->currentData().toInt()), 0});
    });
    connect(view_, &QComboBox::currentIndexChanged, this,
            [this] { goTo(model_->spanOfRow(std::max(table_->currentIndex().row(), 0)).first); });
    connect(goTo_, &QLineEdit::returnPressed, this, [this] { report(goToTyped()); });
    QPushButton* read = pushButton(Tr::tr("Read again"), this, [this] {
        model_->clearMarks();
        readAgain();
    });
    read->setShortcut(QKeySequence::Refresh);
    read->setEnabled(!isSeveralDrives(device_));
    return row({area_, view_, {goTo_, 1}, read});
}

QLayout* AreaPage::makeActions() {
    QPushButton* load = pushButton(Tr::tr("Import…"), this, [this] {
        chooseFileToOpen(this, Tr::tr("Import values"), csvFilter(),
                         [this](const QString& path) { importFile(path); });
    });
    discard_ = pushButton(Tr::tr("Discard"), this, [this] { buffer_.discardEdits(); });
    write_ = pushButton({}, this, [this] { writeEdits(this, device_); });
    return row({range_, stretch, load, historyButtons(this, buffer_.history()), discard_, write_});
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
    const auto view = static_cast<vc2::WordView>(view_->currentIndex());
    const int line = model_->showAround(address, view);
    const QModelIndex cell = model_->index(line, AreaModel::RawColumn);
    table_->setCurrentIndex(cell);
    table_->scrollTo(cell, QAbstractItemView::PositionAtTop);
    range_->follow(address.area, view);
    fetchSoon_.start();
}

Status AreaPage::goToTyped() {
    const QString text = goTo_->text().trimmed();
    auto point = catalog_.find(text);
    for (const Point& listed : catalog_.points())
        if (!point && listed->labelled && listed->name.contains(text, Qt::CaseInsensitive))
            point = listed;
    FB_TRY(point);
    const vc2::Address address = vc2::spanOf(*point).first;
    if (area_->findData(int(address.area)) < 0)
        return fail(Cause::BadInput, Tr::tr("%1 is not on this page.").arg(address.toString()));
    goTo(address);
    table_->setFocus();
    return {};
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
    discard_->setEnabled(edits > 0);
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
            if (isSeveralDrives(device_))
                return take(file);
            // Only what differs from the drive becomes an edit.
            const Points points = pointsOf(file.values);
            jobs_->run<Readings>(
                device_.connection(),
                [points](Session& session, Job& job) { return session.device().read(points, job); },
                [this, take, file, points](const Readings& readings) {
                    model_->load(points, readings);
                    take(file);
                });
        });
}

void AreaPage::report(const Status& outcome) {
    if (outcome)
        jobs_->banner().clear();
    else
        jobs_->banner().showError(outcome.error());
}

} // namespace fb::ui
