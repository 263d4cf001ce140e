#include "ui/monitor/monitor_line.h"

#include "core/health/health.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/icons.h"

#include <QToolButton>

namespace fb::ui {
namespace {

QToolButton* lineButton(const QIcon& picture, const QString& text) {
    auto* button = new QToolButton;
    button->setIcon(picture);
    button->setText(text);
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return button;
}

} // namespace

QStringList counterTexts(const TimelineState& state) {
    QStringList parts{Tr::tr("Frames: %1").arg(state.counters.frames),
                      Tr::tr("Errors: %1").arg(state.counters.errors - state.errorsOfTrials),
                      Tr::tr("Retries: %1").arg(state.counters.retries)};
    if (state.errorsOfTrials > 0)
        parts << Tr::tr("Refused probes: %1").arg(state.errorsOfTrials);
    if (state.counters.gaps > 0)
        parts << Tr::tr("Gaps: %1").arg(state.counters.gaps);
    if (state.dropped > 0)
        parts << Tr::tr("Dropped: %1").arg(state.dropped);
    return parts;
}

MonitorLine::MonitorLine(const Timeline& timeline)
    : timeline_(timeline), counters_(plainLabel()), notice_(plainLabel()),
      findings_(lineButton({}, {})) {
    QToolButton* open = lineButton(iconOf(Icon::Expand), Tr::tr("Frame monitor"));
    open->setToolTip(QKeySequence(Qt::CTRL | Qt::Key_M).toString(QKeySequence::NativeText));
    notice_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    notice_->setAlignment(Qt::AlignVCenter | Qt::AlignLeft);
    setLayout(row({open, counters_, {notice_, 1}, findings_}));
    layout()->setContentsMargins({});
    layout()->setSpacing(16);
    connect(open, &QToolButton::clicked, this, &MonitorLine::framesWanted);
    connect(findings_, &QToolButton::clicked, this, &MonitorLine::findingsWanted);

    soon_.setSingleShot(true);
    soon_.setInterval(1000);
    soon_.callOnTimeout(this, &MonitorLine::refresh);
    connect(&timeline, &Timeline::updated, this, [this] {
        if (isVisible() && !soon_.isActive())
            soon_.start();
    });
    onVisibilityChange(this, [this](bool visible) {
        if (visible)
            refresh();
    });
}

void MonitorLine::setNote(const QString& text) {
    note_ = text;
    refresh();
}

void MonitorLine::refresh() {
    const TimelineState& state = timeline_.state();
    counters_->setText(counterTexts(state).join("   "));
    setTone(counters_, state.dropped > 0 ? Tone::Bad : Tone::Muted);
    QStringList notices{state.error ? state.error->text() : QString(),
                        state.recording.isEmpty()
                            ? QString()
                            : "● " + Tr::tr("Recording to %1").arg(state.recording),
                        note_};
    notices.removeAll(QString());
    notice_->setText(notices.join("   ").replace(u'\n', u' '));
    notice_->setToolTip(plainToolTip(notices.join(u'\n')));
    setTone(notice_, state.error ? Tone::Bad : Tone::Info);
    const size_t open = withoutHealedLosses(state.findings).size();
    findings_->setIcon(iconOf(Icon::Findings, open > 0 ? Tone::Bad : Tone::Muted));
    findings_->setText(open > 0 ? Tr::tr("Findings (%1)").arg(open) : Tr::tr("No open finding"));
    findings_->setVisible(!state.findings.empty());
}

} // namespace fb::ui
