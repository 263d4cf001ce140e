#include "ui/parameters/naming.h"

#include "ui/shell/device_handle.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/tables.h"

#include <QDialog>
#include <QSpinBox>

namespace fb::ui {
namespace {

/// A row for each block: its title, and the name given to it.
class NameModel final : public EditableModel {
public:
    NameModel(QList<QStringList> rows, QObject* parent)
        : EditableModel(parent), rows_(std::move(rows)) {}

    QString nameAt(int row) const { return rows_.at(row).last(); }

    int rowCount(const QModelIndex& /*parent*/) const override { return int(rows_.size()); }
    int columnCount(const QModelIndex& /*parent*/) const override { return 2; }
    QVariant data(const QModelIndex& index, int role) const override {
        return role == Qt::DisplayRole || role == Qt::EditRole
                   ? rows_.at(index.row()).at(index.column())
                   : QVariant();
    }
    QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override {
        return role == Qt::DisplayRole && section == 1 ? Tr::tr("Name") : QVariant();
    }
    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return EditableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() == 1);
    }
    Status setCells(const CellTexts& cells, const QString& /*step*/) override {
        for (const CellText& cell : cells)
            rows_[cell.row].last() = cell.text;
        emit dataChanged(index(cells.front().row, 1), index(cells.back().row, 1));
        return {};
    }

private:
    QList<QStringList> rows_;
};

} // namespace

BlockNames blockNamesOf(const DeviceHandle& device) {
    return fb::blockNamesOf(device.entry().settings, device.catalog());
}

QString nameOfSet(const DeviceHandle& device, int number) {
    const BlockNames names = blockNamesOf(device);
    const QString digits = QString::number(number);
    return names.value("set" + digits, names.value("program" + digits));
}

QWidget* setNameLabel(DeviceHandle& device, QSpinBox& box) {
    QLabel* label = plainLabel();
    const auto follow = [label, &device, &box] { label->setText(nameOfSet(device, box.value())); };
    QObject::connect(&box, &QSpinBox::valueChanged, label, follow);
    QObject::connect(&device, &DeviceHandle::settingsChanged, label, follow);
    follow();
    return label;
}

void editBlockNames(QWidget* parent, DeviceHandle& device, const QString& family,
                    const QList<int>& blocks) {
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("names");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Names"));
    const BlockNames names = blockNamesOf(device);
    const QString title = device.info().familyTitles.value(family, family);
    QList<QStringList> rows;
    for (const int block : blocks)
        rows << QStringList{title + u' ' + QString::number(block),
                            names.value(family + QString::number(block))};
    auto* model = new NameModel(rows, dialog);
    TableView* table = makeTableView(model);
    auto* problem = new Banner;
    QObject::connect(model, &EditableModel::refused, problem, &Banner::showError);
    QPushButton* keep = pushButton(Tr::tr("Keep the names"), dialog, [=, &device] {
        TableView::commitTyping();
        BlockNames changes;
        for (int at = 0; at < blocks.size(); ++at)
            if (const QString block = family + QString::number(blocks[at]);
                model->nameAt(at) != names.value(block))
                changes.insert(block, model->nameAt(at));
        const auto renamed = renameBlocks(device.entry().settings, changes, device.catalog());
        if (!renamed)
            return problem->showError(renamed.error());
        if (!changes.isEmpty())
            device.setSetting(blockNamesKey, *renamed);
        dialog->accept();
    });
    dialog->setLayout(column(
        {hintLabel(Tr::tr("Names are kept in the project and in backups, not in the device.")),
         {table, 1},
         problem,
         row({stretch, keep,
              pushButton(Tr::tr("Cancel"), dialog, [dialog] { dialog->reject(); })})}));
    dialog->resize(440, 480);
    dialog->open();
}

} // namespace fb::ui
