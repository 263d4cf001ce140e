#include "ui/window/device_tree.h"

#include "ui/flash/flash_views.h"
#include "ui/shell/arming_bar.h"
#include "ui/shell/simulation_band.h"
#include "ui/widgets/controls.h"

#include <QHeaderView>

namespace fb::ui {
namespace {

enum TreeColumn { NameColumn, StateColumn, JudgementColumn, FlashColumn, EditsColumn };

void showEditCount(QTreeWidgetItem& item, const DeviceHandle& device) {
    const EditBuffer& edits = device.edits();
    const QString count = edits.count() > 0 ? QString::number(edits.count()) : QString();
    const bool any = !count.isEmpty() || !device.unsavedTabs().isEmpty();
    item.setText(EditsColumn, any ? "✎" + count : QString());
    item.setForeground(EditsColumn, ink(Tone::Changed));
    if (!any)
        return;
    QStringList lines{Tr::tr("Not written or saved yet:"), edits.describe(edits.edits()),
                      device.unsavedTabs().join(", ")};
    lines.removeAll(QString());
    item.setToolTip(EditsColumn, plainToolTip(lines.join(u'\n')));
}

} // namespace

DeviceTree::DeviceTree(Workspace& workspace) : workspace_(workspace) {
    setColumnCount(5);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setIndentation(8);
    setUniformRowHeights(true);
    setAccessibleName(Tr::tr("Devices"));
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(1);
    header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
    for (const int count : {FlashColumn, EditsColumn}) {
        header()->setSectionResizeMode(count, QHeaderView::ResizeToContents);
        header()->moveSection(count, 1);
    }
    setColumnWidth(StateColumn, fontMetrics().height() + 6);
    connect(this, &QTreeWidget::currentItemChanged, this, [this] { emit chosen(currentName()); });
    connect(&workspace, &Workspace::changed, this, &DeviceTree::rebuild);
    connect(&workspace, &Workspace::deviceAdded, this, [this](DeviceHandle* device) {
        const auto refresh = [this, device] { refreshItem(device->name()); };
        connect(&FlashWatch::of(*device), &FlashWatch::changed, this, refresh);
        connect(device, &DeviceHandle::pendingChanged, this, refresh);
        connect(device, &DeviceHandle::cycleArrived, this, refresh);
        connect(&device->connection(), &Connection::stateChanged, this, refresh);
        connect(&device->connection(), &Connection::armingChanged, this, refresh);
    });
    followTheme(this, [this] { rebuild(); });
}

QSize DeviceTree::sizeHint() const {
    return {fontMetrics().averageCharWidth() * 36, 200};
}

QString DeviceTree::currentName() const {
    return currentItem() != nullptr && currentItem()->parent() != nullptr
               ? currentItem()->text(NameColumn)
               : QString();
}

QTreeWidgetItem* DeviceTree::itemNamed(const QString& name) const {
    QTreeWidgetItem* line = topLevelItem(0);
    for (int i = 0; i < line->childCount(); ++i)
        if (line->child(i)->text(NameColumn) == name)
            return line->child(i);
    return line;
}

void DeviceTree::choose(const QString& name) {
    {
        const QSignalBlocker quiet(this);
        setCurrentItem(itemNamed(name));
    }
    viewport()->update();
    emit chosen(currentName());
}

void DeviceTree::rebuild() {
    const QString before = currentName();
    {
        const QSignalBlocker quiet(this);
        clear();
        const QSize size(0, fontMetrics().height() + 10);
        auto* line = new QTreeWidgetItem(this, {workspace_.title()});
        QFont bold = font();
        bold.setBold(true);
        line->setFont(NameColumn, bold);
        line->setSizeHint(NameColumn, size);
        line->setFirstColumnSpanned(true);
        line->setToolTip(NameColumn, plainToolTip(workspace_.title()));
        if (workspace_.isSimulation()) {
            line->setBackground(NameColumn, simulationColour());
            line->setForeground(NameColumn, Qt::white);
        }
        for (const Workspace::Slot& slot : workspace_.entries()) {
            new QTreeWidgetItem(line, {slot.entry.name});
            refreshItem(slot.entry.name);
        }
        line->setExpanded(true);
    }
    choose(before);
}

void DeviceTree::fitJudgementColumn() {
    // Never narrower than NG, so that the names do not move with each result.
    const bool wide = !std::ranges::all_of(workspace_.devices(), &DeviceHandle::isConnected);
    setColumnWidth(JudgementColumn,
                   fontMetrics().horizontalAdvance(wide ? Tr::tr("disconnected")
                                                        : judgementLabel(Judgement::Ng)) +
                       12);
}

void DeviceTree::refreshItem(const QString& name) {
    QTreeWidgetItem* item = itemNamed(name);
    if (item->parent() == nullptr)
        return;
    const DeviceHandle* device = workspace_.device(name);
    const LinkState state = device != nullptr ? device->connection().state() : LinkState::Offline;
    const Arming arming = device != nullptr ? device->connection().arming() : Arming::ReadOnly;
    const QString label = arming == Arming::ReadOnly ? linkLabel(state) : armingLabel(arming);
    item->setText(StateColumn, label.left(1));
    item->setForeground(StateColumn,
                        ink(arming == Arming::ReadOnly ? toneOf(state) : Tone::Warning));
    item->setData(StateColumn, Qt::AccessibleTextRole, label);
    const bool disconnected = state == LinkState::Disconnected;
    QFont nameFont = font();
    nameFont.setItalic(disconnected);
    item->setFont(NameColumn, nameFont);
    item->setForeground(NameColumn, disconnected ? QBrush(ink(Tone::Muted)) : QBrush());
    item->setText(JudgementColumn, disconnected ? Tr::tr("disconnected") : QString());
    item->setForeground(JudgementColumn, ink(Tone::Muted));
    if (device != nullptr && !disconnected && !device->recentCycles().empty()) {
        const Judgement judgement = device->recentCycles().back()->result.judgement;
        item->setText(JudgementColumn, judgementLabel(judgement));
        item->setForeground(JudgementColumn,
                            ink(state == LinkState::Online ? toneOf(judgement) : Tone::Muted));
    }
    fitJudgementColumn();
    for (const int at : {NameColumn, StateColumn, JudgementColumn, FlashColumn, EditsColumn}) {
        item->setBackground(at, arming == Arming::ReadOnly
                                    ? QBrush()
                                    : wash(arming == Arming::Motion ? Tone::Bad : Tone::Warning));
        item->setToolTip(at, plainToolTip(device != nullptr
                                              ? name + u'\n' + device->info().title + u'\n' + label
                                              : label));
    }
    if (device == nullptr)
        return;
    showFlashCount(*item, FlashColumn, *workspace_.device(name));
    showEditCount(*item, *device);
}

} // namespace fb::ui
