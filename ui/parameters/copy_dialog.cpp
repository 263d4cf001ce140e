#include "ui/parameters/copy_dialog.h"

#include "ui/parameters/block_list.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QListWidget>

namespace fb::ui {

CopyDialog::CopyDialog(QWidget* parent, const Offer& offer,
                       const std::function<void(const Answer&)>& done)
    : QDialog(parent) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("Copy values"));
    auto* source = new QComboBox;
    for (const int block : offer.sources)
        source->addItem(offer.titles.value(block), block);
    auto* selection = new QCheckBox(Tr::tr("Only the selected rows"));
    selection->setEnabled(offer.hasSelection);
    auto* targets =
        new QLineEdit(offer.family.isEmpty() ? QString::number(offer.sources.first()) : QString());
    targets->setObjectName("targets");
    targets->setPlaceholderText("2, 5-8");
    QLabel* chosen = hintLabel();
    connect(targets, &QLineEdit::textChanged, this, [chosen, offer](const QString& text) {
        QStringList titles;
        for (const int block : parseBlockList(text, offer.blocks).value_or(QList<int>()))
            titles << offer.titles.value(block);
        chosen->setText(titles.mid(0, 8).join(", ") + (titles.size() > 8 ? ", …" : ""));
    });
    auto* devices = new QListWidget;
    for (const QString& name : QStringList{offer.here} + offer.otherDevices)
        (new QListWidgetItem(name, devices))
            ->setCheckState(devices->count() == 1 ? Qt::Checked : Qt::Unchecked);
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("From"), source);
    form->addRow(QString(), selection);
    form->addRow(Tr::tr("To numbers"), targets);
    form->addRow(QString(), chosen);
    form->addRow(Tr::tr("On"), devices);
    form->setRowVisible(source, !offer.family.isEmpty());
    form->setRowVisible(targets, !offer.family.isEmpty());

    auto* problem = new Banner;
    auto* copy = pushButton(Tr::tr("Copy"), this, [=, this] {
        const auto blocks = parseBlockList(targets->text(), offer.blocks);
        if (!blocks)
            return problem->showError(blocks.error());
        Answer answer{source->currentData().toInt(), selection->isChecked(), *blocks,
                      devices->item(0)->checkState() == Qt::Checked};
        for (int i = 1; i < devices->count(); ++i)
            if (devices->item(i)->checkState() == Qt::Checked)
                answer.otherDevices << devices->item(i)->text();
        accept();
        done(answer);
    });
    copy->setDefault(true);
    setLayout(column(
        {form,
         hintLabel(Tr::tr("Here the values become changes that you can review. Each other device "
                          "shows its own write plan.")),
         problem, row({stretch, copy, pushButton(Tr::tr("Cancel"), this, [this] { reject(); })})}));
    open();
    targets->setFocus();
}

} // namespace fb::ui
