#include "ui/vc2/labels_page.h"

#include "core/files/files.h"
#include "protocols/vc2/catalog/demo_labels.h"
#include "ui/shell/workspace.h"
#include "ui/vc2/address_finder.h"
#include "ui/vc2/drive.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/history_buttons.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/tables.h"
#include "ui/window/main_window.h"

#include <QComboBox>
#include <QDir>
#include <QHeaderView>
#include <QShortcut>
#include <QSplitter>
#include <QStyledItemDelegate>

namespace fb::ui {
namespace {

class LabelDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        QStringList choices = LabelModel::choicesOf(index.column());
        if (choices.isEmpty())
            return QStyledItemDelegate::createEditor(parent, option, index);
        // Choosing another mark must not make a made-up label pass for a real one.
        if (index.data().toString().contains("made-up"))
            for (QString& choice : choices)
                choice += choice.isEmpty() ? "made-up" : "+made-up";
        // Opening the cell must not settle a width.
        if (const QString now = index.data().toString(); now.startsWith(u"unproven"))
            choices.prepend(now);
        auto* box = new QComboBox(parent);
        box->addItems(choices);
        return box;
    }
};

} // namespace

LabelsPage::LabelsPage(DeviceHandle& device)
    : device_(device), model_(new LabelModel(catalogOfDrive(device).labels(), this)),
      table_(makeTableView(model_)), problem_(new Banner), jobs_(new JobPanel) {
    table_->setObjectName("labels");
    table_->setSelectionBehavior(QAbstractItemView::SelectItems);
    table_->setItemDelegate(new LabelDelegate(table_));
    table_->verticalHeader()->show();
    fitColumns(table_);
    QLineEdit* search = searchField(this, Tr::tr("Search"));
    connect(search, &QLineEdit::textChanged, this,
            [this](const QString& text) { filterRows(table_, text); });
    connect(model_, &LabelModel::modelReset, search, &QLineEdit::clear);
    const QString source =
        catalogOfDrive(device).labels().anyMadeUp()
            ? Tr::tr("Labels marked made-up describe the simulator, and no real drive.")
        : file().isEmpty()
            ? Tr::tr("The manual has no map of the drive's words. Build your own here.")
            : QDir::toNativeSeparators(file());

    auto* panes = new QSplitter;
    panes->addWidget(boxed(column({row({{hintLabel(source), 2}, {search, 1}}),
                                   {table_, 1},
                                   problem_,
                                   jobs_,
                                   makeActions()})));
    if (!isSeveralDrives(device)) {
        auto* finder = new AddressFinder(device, [this] { return model_->labels(); });
        connect(finder, &AddressFinder::found, this, &LabelsPage::addLabel);
        panes->addWidget(finder);
    }
    panes->setHandleWidth(12);
    panes->setStretchFactor(0, 1);
    panes->setSizes({1000, 340});
    setLayout(column({panes}));
    new QShortcut(
        QKeySequence::Paste, table_, this, [this] { paste(); }, Qt::WidgetShortcut);
    connect(&model_->history(), &QUndoStack::indexChanged, this, &LabelsPage::refresh);
    refresh();
}

LabelsPage::~LabelsPage() {
    model_->history().disconnect(this); // it reports being cleared, when half of the page is gone
}

QLayout* LabelsPage::makeActions() {
    save_ = pushButton(Tr::tr("Save and use"), this, [this] {
        confirmReopening([this] { file().isEmpty() ? saveAs() : save(file()); });
    });
    saveAs_ =
        pushButton(Tr::tr("Save as…"), this, [this] { confirmReopening([this] { saveAs(); }); });
    const auto choose = [this] {
        chooseFileToOpen(this, Tr::tr("Use a label file"), csvFilter(),
                         [this](const QString& path) {
                             jobs_->runInBackground<vc2::Labels>(
                                 [path](Job&) { return vc2::loadLabels(path); },
                                 [this, path](const vc2::Labels&) { useFile(path); });
                         });
    };
    QPushButton* open = pushButton(Tr::tr("Open…"), this, [this, choose] {
        if (model_->history().isClean())
            return confirmReopening(choose);
        ask(this, Tr::tr("Changes that were not saved or written will be lost."), Tr::tr("Go on"),
            choose);
    });
    return row({pushButton(Tr::tr("Add"), this,
                           [this] {
                               addLabel({});
                               table_->edit(table_->currentIndex());
                           }),
                pushButton(Tr::tr("Remove"), this, [this] { removeSelected(); }),
                historyButtons(this, model_->history()), stretch, open, saveAs_, save_});
}

QString LabelsPage::file() const {
    const QString source = device_.address().options().text("labels");
    return source == vc2::demoLabelsName ? QString() : source;
}

void LabelsPage::addLabel(const vc2::Label& label, const QString& replaced) {
    LabelModel::Rows rows = model_->rows();
    rows.removeIf([&](const QStringList& cells) {
        return vc2::Address::parse(cells.first()).map(&vc2::Address::toString) == replaced;
    });
    model_->replaceRows(rows << vc2::cellsOf(label));
    fitColumns(table_);
    table_->setCurrentIndex(model_->index(model_->rowCount() - 1, 0));
    table_->scrollToBottom();
}

void LabelsPage::removeSelected() {
    LabelModel::Rows kept;
    for (int i = 0; i < model_->rowCount(); ++i)
        if (table_->isRowHidden(i) || !table_->selectionModel()->rowIntersectsSelection(i))
            kept << model_->rows()[i];
    model_->replaceRows(kept);
}

void LabelsPage::paste() {
    const auto pasted = clipboardRows();
    if (!pasted)
        return jobs_->banner().showError(pasted.error());
    LabelModel::Rows rows = model_->rows();
    const int left = std::max(table_->currentIndex().column(), 0);
    qsizetype line = table_->currentIndex().isValid() ? table_->currentIndex().row() : rows.size();
    for (const CsvRow& source : *pasted) {
        if (left + source.cells.size() > model_->columnCount())
            return jobs_->banner().showMessage(Tone::Bad,
                                               Tr::tr("The values run past the end of the table."));
        if (line == rows.size())
            rows << vc2::cellsOf({});
        std::ranges::copy(source.cells, rows[line++].begin() + left);
    }
    model_->replaceRows(rows);
}

void LabelsPage::confirmReopening(const std::function<void()>& proceed) {
    setPendingEdits(this, false);
    const bool others = hasPendingEdits(window());
    refresh();
    if (others)
        ask(this, Tr::tr("Changes that were not saved or written will be lost."), Tr::tr("Go on"),
            proceed);
    else
        proceed();
}

void LabelsPage::saveAs() {
    chooseFileToSave(this, Tr::tr("Save the labels"), csvFilter(),
                     device_.workspace().folder() + "/vc2-labels.csv",
                     [this](const QString& path) { save(path); });
}

void LabelsPage::save(const QString& path) {
    jobs_->runInBackground<QString>(
        [path, bytes = vc2::labelsCsv(model_->labels().value(), localCsvStyle())](Job&) {
            return saveFile(path, bytes);
        },
        [this, path](const QString&) { useFile(path); });
}

void LabelsPage::useFile(const QString& path) {
    const auto address = device_.address().with("labels", path);
    if (!address)
        return jobs_->banner().showError(address.error());
    // Drives that share the file must not go on with its old limits.
    for (DeviceHandle* other : device_.workspace().devices())
        if (other != &device_ && other->info().id == device_.info().id &&
            other->address().options().text("labels") == path)
            other->reopen(other->address().toString());
    device_.reopen(address->toString());
    if (auto* main = qobject_cast<MainWindow*>(window()))
        QMetaObject::invokeMethod(
            main, [main, name = device_.name()] { main->showPage(name, "labels"); },
            Qt::QueuedConnection);
}

void LabelsPage::refresh() {
    const Result<vc2::Labels>& labels = model_->labels();
    problem_->showMessage(Tone::Bad, labels ? QString() : labels.error().text());
    const bool changed = !model_->history().isClean();
    save_->setEnabled(changed && labels);
    saveAs_->setEnabled(labels.has_value());
    setPendingEdits(this, changed);
}

} // namespace fb::ui
