#include "ui/history/comparison_notes.h"

#include "core/history/timeline.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/background.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace fb::ui {

ComparisonNotes::ComparisonNotes(Workspace& workspace)
    : workspace_(workspace), outdated_(new Banner), omitted_(hintLabel()) {
    setLayout(column({outdated_, omitted_}));
    layout()->setContentsMargins({});
    looking_.setSingleShot(true);
    looking_.setInterval(2000);
    connect(&looking_, &QTimer::timeout, this, &ComparisonNotes::lookForWrites);
    onVisibilityChange(this, [this](bool) { lookForWrites(); });
    begin();
}

void ComparisonNotes::begin(const QStringList& deviceIds) {
    deviceIds_ = deviceIds;
    begun_ = QDateTime::currentDateTime();
    shown_.reset();
    outdated_->clear();
    hide();
}

void ComparisonNotes::beginWithLine() {
    QStringList ids;
    for (const DeviceHandle* device : workspace_.devices())
        ids << device->id();
    begin(ids);
}

void ComparisonNotes::finish(const QStringList& omissions) {
    constexpr qsizetype mostShown = 220;
    QStringList lines;
    for (const QString& omission : omissions)
        lines << Tr::tr("Not compared: %1").arg(omission);
    const QString text = lines.join(u'\n');
    omitted_->setToolTip(plainToolTip(text));
    omitted_->setText(text.size() <= mostShown
                          ? text
                          : text.first(mostShown) + "… " + Tr::tr("Point here to read all of it."));
    omitted_->setHidden(lines.isEmpty());
    shown_ = std::make_unique<QObject>();
    for (const QString& id : deviceIds_)
        if (const DeviceHandle* device = workspace_.deviceWithId(id))
            connect(device, &DeviceHandle::written, shown_.get(), [this] { lookForWrites(); });
    show();
    lookForWrites();
}

void ComparisonNotes::lookForWrites() {
    if (!shown_ || deviceIds_.isEmpty() || !isVisible() || !outdated_->isHidden())
        return;
    using Found = std::optional<AuditEntry>;
    inBackground<Found>(
        shown_.get(),
        [store = workspace_.store(), ids = deviceIds_, since = begun_] {
            return firstWriteSince(*store, ids, since);
        },
        [this](const Result<Found>& found) {
            const Found write = found.value_or(Found());
            if (!write)
                return looking_.start();
            outdated_->showMessage(
                Tone::Warning,
                Tr::tr("This comparison is outdated: %1 was written to at %2. Compare again.")
                    .arg(workspace_.store()->nameOf(write->deviceId), historyTime(write->time)));
        });
}

} // namespace fb::ui
