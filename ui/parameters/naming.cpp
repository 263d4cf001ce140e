#include "ui/parameters/naming.h"

#include "ui/shell/device_handle.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

#include <QDialog>
#include <QHeaderView>
#include <QSpinBox>
#include <QTableWidget>

namespace fb::ui {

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
    auto* table = new QTableWidget(static_cast<int>(blocks.size()), 1);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->hide();
    const BlockNames names = blockNamesOf(device);
    const QString title = device.info().familyTitles.value(family, family);
    for (int at = 0; at < blocks.size(); ++at) {
        const QString number = QString::number(blocks[at]);
        table->setVerticalHeaderItem(at, new QTableWidgetItem(title + u' ' + number));
        table->setItem(at, 0, new QTableWidgetItem(names.value(family + number)));
    }
    auto* problem = new Banner;
    QPushButton* keep = pushButton(Tr::tr("Keep the names"), dialog, [=, &device] {
        table->setCurrentItem(nullptr); // takes what is being typed
        BlockNames changes;
        for (int at = 0; at < blocks.size(); ++at)
            if (const QString block = family + QString::number(blocks[at]);
                table->item(at, 0)->text() != names.value(block))
                changes.insert(block, table->item(at, 0)->text());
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
