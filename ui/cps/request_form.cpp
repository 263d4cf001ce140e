#include "ui/cps/request_form.h"

#include "protocols/cps/explain/byte_meanings.h"
#include "protocols/cps/explain/request_words.h"
#include "ui/cps/point_picker.h"
#include "ui/widgets/controls.h"

#include <QComboBox>
#include <QCompleter>
#include <QMenu>
#include <QPushButton>

namespace fb::ui {

RequestForm::RequestForm(std::function<void()> onEdit) : action_(new QComboBox) {
    constexpr int mostSlots = 14;
    action_->setObjectName("action");
    action_->setAccessibleName(Tr::tr("Action"));
    action_->addItem(Tr::tr("Read"), "read");
    action_->addItem(Tr::tr("Write"), "write");
    action_->addItem(Tr::tr("Idle"), "idle");
    const auto edited = [this, notify = std::move(onEdit)] {
        arrange();
        notify();
    };
    QVBoxLayout* all = column({action_});
    for (int i = 1; i <= mostSlots; ++i) {
        auto* item = new QLineEdit;
        const Line& line =
            lines_.emplace_back(Line{item, new QLineEdit, makePicker(item), hintLabel()});
        line.pick->setObjectName(QStringLiteral("pick%1").arg(i));
        line.item->setObjectName(QStringLiteral("item%1").arg(i));
        line.value->setObjectName(QStringLiteral("value%1").arg(i));
        line.item->setPlaceholderText(Tr::tr("Item %1: a name or code").arg(i));
        line.value->setAccessibleName(Tr::tr("Value"));
        all->addLayout(row({{line.item, 2}, line.pick, {line.value, 1}}));
        all->addWidget(line.caption);
        for (QLineEdit* field : {line.item, line.value})
            connect(field, &QLineEdit::textChanged, this, edited);
    }
    all->addStretch(1);
    setLayout(all);
    connect(action_, &QComboBox::currentIndexChanged, this, edited);
}

bool RequestForm::writes() const {
    return action_->currentData().toString() == u"write";
}

QPushButton* RequestForm::makePicker(QLineEdit* item) {
    auto* button = new QPushButton;
    auto* menu = new QMenu(button);
    button->setText(Tr::tr("Choose"));
    button->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu, item] {
        const cps::Layout& layout = catalog_->layout();
        const Access unfit = writes() ? Access::ReadOnly : Access::WriteOnly;
        const cps::Area side = writes() ? cps::BankInArea : cps::BankOutArea;
        Points points = catalog_->points();
        std::erase_if(points, [&](const Point& point) {
            if (cps::isSignal(point) || cps::isPartial(point) || point->access == unfit)
                return true;
            if (layout.isStatic && point->area != side)
                return !cps::slotOf(catalog_->banks(), side, cps::itemsOf(point).front());
            return !layout.wide && point->form == Form::Text && cps::itemsOf(point).size() > 1;
        });
        fillPointMenu(menu, points, [item](const Point& point) { item->setText(point.name()); });
    });
    return button;
}

void RequestForm::setCatalog(std::shared_ptr<const cps::ControllerCatalog> catalog) {
    catalog_ = std::move(catalog);
    const QCompleter* old = std::exchange(completer_, makePointCompleter(*catalog_, this));
    const QString first = catalog_->layout().isStatic                     ? "bank1.read0"
                          : catalog_->layout().model == cps::Model::Press ? "peak-load"
                                                                          : "final-torque";
    for (const Line& line : lines_) {
        line.item->setCompleter(completer_);
        const QSignalBlocker quiet(line.item);
        if (!line.item->text().isEmpty() && !catalog_->expand(line.item->text()))
            line.item->clear();
    }
    if (const QSignalBlocker quiet(lines_.front().item); lines_.front().item->text().isEmpty())
        lines_.front().item->setText(first);
    delete old;
    arrange();
}

/// Shows the lines that are in use, and one more while the frame has room.
void RequestForm::arrange() {
    const cps::Layout& layout = catalog_->layout();
    const QString action = action_->currentData().toString();
    const int room = action == u"idle" ? 0
                     : layout.isStatic ? layout.slotsPerBank()
                     : layout.wide     ? 5
                                       : 1;
    int used = 0;
    for (int i = 0; i < std::ssize(lines_); ++i)
        if (!lines_[static_cast<size_t>(i)].item->text().isEmpty())
            used = i + 1;
    int index = 0;
    for (const auto& [item, value, pick, caption] : lines_) {
        item->setVisible(index++ < std::min(room, used + 1));
        pick->setVisible(!item->isHidden());
        value->setVisible(!item->isHidden() && writes());
        const auto point = item->text().isEmpty() ? fail(Error()) : catalog_->find(item->text());
        value->setPlaceholderText(point && !(*point)->unit.isEmpty() ? (*point)->unit
                                                                     : Tr::tr("Value"));
        caption->setVisible(point && !item->isHidden());
        if (!point)
            continue;
        const bool byCode =
            (*point)->area == cps::TableArea && plainText(item->text()).toLower() != point->name();
        caption->setText(byCode ? "▲ " + Tr::tr("This is %1. Table codes count from 0.")
                                             .arg(cps::titleWithName(*point))
                                : (*point)->title);
        setTone(caption, byCode ? Tone::Warning : Tone::Muted);
    }
}

Result<QByteArray> RequestForm::image() const {
    QStringList words{action_->currentData().toString()};
    for (const auto& [item, value, pick, caption] : lines_)
        if (!item->isHidden() && !item->text().trimmed().isEmpty())
            words << item->text().trimmed() +
                         (value->isHidden() ? QString() : u'=' + value->text());
    if (words.size() == 1 && words.first() != u"idle")
        return fail(Cause::BadInput, Tr::tr("Enter an item."));
    return cps::imageFromWords(*catalog_, words);
}

} // namespace fb::ui
