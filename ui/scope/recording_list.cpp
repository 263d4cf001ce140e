#include "ui/scope/recording_list.h"

#include "ui/monitor/file_panel.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"
#include "ui/widgets/tables.h"

#include <QAction>
#include <QScopedValueRollback>

namespace fb::ui {
namespace {

constexpr int framesColumn = 1;

} // namespace

RecordingList::RecordingList(ScopeService& service)
    : RecordingList(service,
                    new TextTableModel({Tr::tr("Recorded at"), Tr::tr("Frames"), Tr::tr("Trigger")},
                                       nullptr)) {}

RecordingList::RecordingList(ScopeService& service, TextTableModel* rows)
    : TableView(rows), service_(service), rows_(rows) {
    rows->setParent(this);
    rows->setTonedColumn(framesColumn);
    setObjectName("recordings");
    showWhenEmpty(this, Icon::Record,
                  Tr::tr("What a trigger catches is saved here, with the frames of that moment."));
    auto* remove = new QAction(iconOf(Icon::Remove), Tr::tr("Delete the recording…"), this);
    remove->setShortcut(QKeySequence::Delete);
    remove->setShortcutContext(Qt::WidgetShortcut);
    addAction(remove);
    connect(remove, &QAction::triggered, this, &RecordingList::removeSelected);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (const QModelIndexList lines = selectionModel()->selectedRows();
            !selecting_ && lines.size() == 1) {
            selected_ = names_.at(lines.first().row());
            emit chosen(selected_);
        }
    });
    connect(this, &QAbstractItemView::clicked, this, [this](const QModelIndex& cell) {
        if (cell.column() == framesColumn && !cell.data().toString().isEmpty())
            showFrames(names_.at(cell.row()));
    });
    connect(&service, &ScopeService::recordingsChanged, this, &RecordingList::showRecordings);
    showRecordings();
}

void RecordingList::showRecordings() {
    std::deque<TextRow> lines;
    names_.clear();
    for (const scope::KeptRecording& kept : service_.recordings()) {
        names_ << kept.name;
        lines.push_back(
            {{kept.problem ? kept.name : kept.moment.toLocalTime().toString("yyyy-MM-dd HH:mm:ss"),
              kept.hasFrames ? Tr::tr("Open…") : QString(),
              kept.problem ? kept.problem->text() : kept.cause},
             Tone::Info});
    }
    rows_->setRows(std::move(lines));
    select(selected_);
}

void RecordingList::select(const QString& name) {
    const QScopedValueRollback quiet(selecting_, true);
    selected_ = name;
    clearSelection();
    if (const qsizetype at = names_.indexOf(name); at >= 0)
        selectRow(static_cast<int>(at));
}

void RecordingList::showFrames(const QString& name) {
    const auto& kept = service_.recordings();
    if (const auto found = std::ranges::find(kept, name, &scope::KeptRecording::name);
        found != kept.end())
        openCapture(this, scope::framesPath(*service_.workspace().store(), name), found->moment);
}

void RecordingList::removeSelected() {
    QStringList names;
    for (const QModelIndex& line : selectionModel()->selectedRows())
        names << names_.at(line.row());
    if (names.isEmpty())
        return;
    ask(this,
        Tr::tr("Delete the selected recordings (%1) and their frames? This cannot be undone.")
            .arg(names.size()),
        Tr::tr("Delete"), [this, names] {
            for (const QString& name : names)
                service_.removeRecording(name);
        });
}

} // namespace fb::ui
