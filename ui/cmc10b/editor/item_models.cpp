#include "ui/cmc10b/editor/item_models.h"

#include "protocols/cmc10b/setup/editing.h"
#include "protocols/cmc10b/setup/item_table.h"
#include "protocols/cmc10b/setup/problems.h"

namespace fb::ui {

ItemModel::ItemModel(SetupDocument& document, QObject* parent) : SetupModel(document, parent) {
    follow([this] { reload(); });
}

void ItemModel::reload() {
    // The folders have a table of their own.
    Table items = cmc10b::itemTable(setup());
    items.columns.erase(items.columns.begin() + 1,
                        items.columns.begin() + cmc10b::placeColumnCount);
    for (CsvRow& line : items.rows)
        line.cells.remove(1, cmc10b::placeColumnCount - 1);
    TableProblems found;
    for (const cmc10b::Problem& problem : cmc10b::findProblems(setup()))
        if (problem.item)
            found.push_back({*problem.item, -1, {Cause::BadInput, problem.message}});
    show(std::move(items), std::move(found));
}

const cmc10b::Model* ItemModel::pickListOf(const QModelIndex& cell) const {
    return cell.column() == table().indexOf("address") && cell.row() < setup().size()
               ? &setup().modelOf(setup().items[cell.row()].station)
               : nullptr;
}

QString ItemModel::wording(const QModelIndex& cell, const QString& text) const {
    const cmc10b::Model* model = pickListOf(cell);
    const cmc10b::KnownWord* known = model != nullptr ? model->wordAt(text.toInt()) : nullptr;
    return known != nullptr ? QString(text + u' ' + known->name) : text;
}

CellChoices ItemModel::choices(const QModelIndex& cell) const {
    CellChoices offered = SetupModel::choices(cell);
    if (const cmc10b::Model* model = pickListOf(cell))
        for (const cmc10b::KnownWord& word : model->words) {
            const QString address = QString::number(word.address);
            offered.entries.push_back({wording(cell, address), address});
        }
    return offered;
}

QVariant ItemModel::data(const QModelIndex& index, int role) const {
    return role == Qt::DecorationRole && index.column() == 0
               ? seriesColour(std::max(setup().folderOf(index.row()), 0))
               : SetupModel::data(index, role);
}

QString ItemModel::cellName(int line, int section) const {
    return QStringLiteral("%1 %2, %3")
        .arg(table().columns.front().title, QString::number(cmc10b::firstData + line),
             table().columns.at(section).title);
}

Status ItemModel::put(cmc10b::Configuration& edited, const CellText& cell) const {
    while (cell.row >= edited.size())
        FB_TRY(cmc10b::insertItems(edited, std::max(edited.folderCount() - 1, 0),
                                   cmc10b::bufferWords, cmc10b::Items(1)));
    return cmc10b::setCellNamed(edited.items[cell.row], table().columns.at(cell.column).name,
                                cell.text);
}

Status ItemModel::addAfter(int after, const std::vector<int>& copied) {
    cmc10b::Items added;
    for (const int source : copied)
        added.push_back(setup().items[source]);
    if (copied.empty())
        added.push_back({after < 0 ? 1 : setup().items[after].station});
    const int folder = std::max(setup().folderOf(after), 0);
    return edit(copied.empty() ? Tr::tr("Add") : Tr::tr("Duplicate"), [&](auto& edited) {
        return cmc10b::insertItems(edited, folder, after - edited.firstItemOf(folder) + 1, added);
    });
}

Status ItemModel::remove(const std::vector<int>& rows) {
    return edit(Tr::tr("Remove"), [&](auto& edited) {
        cmc10b::removeItems(edited, rows);
        return Status();
    });
}

FolderModel::FolderModel(SetupDocument& document, QObject* parent) : SetupModel(document, parent) {
    follow([this] { reload(); });
}

void FolderModel::reload() {
    Table folders{{{"folder", Tr::tr("Folder")},
                   {"name", Tr::tr("Name")},
                   {.name = "size",
                    .title = Tr::tr("Size"),
                    .help = Tr::tr("Items keep their host words: a new size moves the folders' "
                                   "borders, and adds or drops items at the end of the buffer.")},
                   {"words", Tr::tr("Host words")}}};
    int first = cmc10b::firstData;
    for (const cmc10b::Folder& folder : setup().folders) {
        folders.add({QString::number(folders.rows.size() + 1), folder.name,
                     QString::number(folder.size),
                     QStringLiteral("%1–%2").arg(first).arg(first + folder.size - 1)});
        first += folder.size;
    }
    show(std::move(folders));
}

QVariant FolderModel::data(const QModelIndex& index, int role) const {
    return role == Qt::DecorationRole && index.column() == Number ? seriesColour(index.row())
                                                                  : SetupModel::data(index, role);
}

Status FolderModel::put(cmc10b::Configuration& edited, const CellText& cell) const {
    return cmc10b::applyEdit(edited, QStringLiteral("folder%1.%2=%3")
                                         .arg(cell.row + 1)
                                         .arg(table().columns.at(cell.column).name, cell.text));
}

} // namespace fb::ui
