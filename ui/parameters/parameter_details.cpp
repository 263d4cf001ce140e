#include "ui/parameters/parameter_details.h"

#include "core/snapshot/comparison.h"
#include "core/value/zoned_time.h"
#include "ui/widgets/controls.h"

#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>

namespace fb::ui {
namespace {

QLabel* factLabel(const char* name) {
    QLabel* label = plainLabel();
    label->setObjectName(name);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QLabel* factHeading(const QString& text) {
    QLabel* label = plainLabel(text);
    setTone(label, Tone::Muted);
    return label;
}

QString rangeText(const PointSpec& spec) {
    if (spec.access == Access::ReadOnly)
        return Tr::tr("It cannot be changed.");
    if (spec.form == Form::Flag)
        return Tr::tr("On or off");
    if (spec.form == Form::Choice)
        return Tr::tr("One of %1 choices").arg(spec.choices.size());
    const auto shown = [&](Decimal limit) { return describeValue({.unit = spec.unit}, limit); };
    if (spec.minimum && spec.maximum)
        return Tr::tr("From %1 to %2").arg(spec.minimum->toString(), shown(*spec.maximum));
    if (spec.minimum)
        return Tr::tr("At least %1. No upper limit is known.").arg(shown(*spec.minimum));
    if (spec.maximum)
        return Tr::tr("At most %1").arg(shown(*spec.maximum));
    return Tr::tr("No limits are known.");
}

QString storageText(Storage storage) {
    switch (storage) {
    case Storage::Ram: return Tr::tr("RAM");
    case Storage::Flash: return Tr::tr("Flash. It survives power-off.");
    case Storage::RamOrFlash: return Tr::tr("RAM, or flash if you choose that when you write.");
    }
    return {};
}

QString descriptionOf(const Point& point) {
    QStringList names{point->group, point->manualTitle, point.name()};
    names.removeAll(QString());
    QStringList lines{names.join("  ·  "), point->note};
    if (point->role == Role::Communication)
        lines << Tr::tr("Changing it can cut the link.");
    if (point->role == Role::Communication || point->role == Role::Identity)
        lines << Tr::tr("A restore leaves it alone unless you ask for it.");
    lines.removeAll(QString());
    return lines.join(u'\n');
}

} // namespace

ParameterDetails::ParameterDetails(const EditBuffer& buffer, const QString& source)
    : buffer_(buffer), title_(headingLabel()), description_(factLabel("description")),
      stored_(factLabel("stored")), backupHeading_(factHeading(Tr::tr("In the last backup"))),
      backedUp_(factLabel("backed-up")), range_(factLabel("range")),
      storage_(factLabel("storage")) {
    auto* form = new QFormLayout;
    form->setVerticalSpacing(2);
    form->addRow(factHeading(source), stored_);
    form->addRow(backupHeading_, backedUp_);
    form->addRow(factHeading(Tr::tr("Range")), range_);
    form->addRow(factHeading(Tr::tr("Stored in")), storage_);
    facts_ = boxed(form);
    title_->setWordWrap(true);
    setTone(description_, Tone::Muted);

    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(boxed(row({{column({title_, description_, stretch}), 1}, {facts_, 1}})));
    setLayout(column({area}));
    layout()->setContentsMargins(8, 6, 8, 2);
    setFrameShape(QFrame::StyledPanel);
    setFixedHeight(4 * (fontMetrics().lineSpacing() + 4) + 14);
    connect(&buffer, &EditBuffer::changed, this, &ParameterDetails::refresh);
    refresh();
}

void ParameterDetails::showPoint(const std::optional<Point>& point, const QString& blockTitle) {
    point_ = point;
    blockTitle_ = blockTitle;
    refresh();
}

void ParameterDetails::setBackup(Result<Snapshot> backup) {
    backup_ = std::move(backup);
    refresh();
}

void ParameterDetails::refresh() {
    facts_->setVisible(point_.has_value());
    title_->setVisible(point_.has_value());
    if (!point_)
        return description_->setText(
            Tr::tr("Select a value to see its range, where it is stored, and what it was before."));
    const Point& point = *point_;
    const QString title = point->title.isEmpty() ? point.name() : point->title;
    title_->setText(blockTitle_.isEmpty() ? title : title + " [" + blockTitle_ + u']');
    description_->setText(descriptionOf(point));
    range_->setText(rangeText(point.spec()));
    storage_->setText(storageText(point->storage));
    showValues(point);
    showBackup(point);
}

void ParameterDetails::showValues(const Point& point) {
    const Reading* stored = buffer_.stored(point.name());
    QString text = stored == nullptr ? Tr::tr("not read")
                   : *stored         ? describeValue(point.spec(), **stored)
                                     : Tr::tr("not read: %1").arg(stored->error().message);
    if (stored != nullptr && *stored && buffer_.isStale())
        text = Tr::tr("%1 (stale)").arg(text);
    if (const auto value = buffer_.value(point.name()); value && buffer_.isEdited(point.name()))
        text = Tr::tr("%1. Your change: ✎ %2").arg(text, describeValue(point.spec(), *value));
    stored_->setText(text);
}

void ParameterDetails::showBackup(const Point& point) {
    backupHeading_->setVisible(backup_.has_value());
    backedUp_->setVisible(backup_.has_value());
    setTone(backedUp_, Tone::Plain);
    if (!backup_)
        return;
    backedUp_->setToolTip(*backup_ ? QString() : plainToolTip(backup_->error().message));
    if (!*backup_)
        return backedUp_->setText(Tr::tr("There is no complete backup yet."));
    const Snapshot& backup = **backup_;
    const auto entryOf = [&](const QString& name) {
        return std::ranges::find(backup.entries, name, &SnapshotEntry::name);
    };
    const auto entry = entryOf(point.name());
    const Reading* stored = buffer_.stored(point.name());
    QString text = Tr::tr("Not in it");
    if (entry != backup.entries.end()) {
        text = Difference{point.name(), point}.describe(*entry);
        if (stored != nullptr && *stored && entry->reading && *entry->reading != **stored) {
            text.prepend("≠ ");
            setTone(backedUp_, Tone::Warning);
        }
    } else if (const auto whole = entryOf(point.name().section(u'.', 0, -2));
               point->alias && whole != backup.entries.end()) {
        text = Tr::tr("A part of a word that was %1").arg(Difference().describe(*whole));
    }
    backedUp_->setText(text + "  ·  " + minuteText(backup.created));
}

} // namespace fb::ui
