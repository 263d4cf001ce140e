#include "ui/scope/trigger_bar.h"

#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/icons.h"

#include <QCheckBox>
#include <QComboBox>
#include <QScopedValueRollback>
#include <QSpinBox>

namespace fb::ui {
namespace {

QSpinBox* sideBox(const char* name, const QString& title) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setAccessibleName(title);
    box->setRange(0, scope::longestSideMs);
    box->setSingleStep(500);
    box->setSuffix(" ms");
    box->setKeyboardTracking(false);
    return box;
}

} // namespace

QString scopeStateText(const scope::Scope& engine) {
    switch (engine.state()) {
    case scope::Scope::State::Armed: return Tr::tr("Armed; caught: %1").arg(engine.catches());
    case scope::Scope::State::Catching: return Tr::tr("Triggered");
    case scope::Scope::State::Idle: break;
    }
    return !engine.isRunning()    ? Tr::tr("Not sampling")
           : engine.catches() > 0 ? Tr::tr("Sampling; caught: %1").arg(engine.catches())
                                  : Tr::tr("Sampling");
}

TriggerBar::TriggerBar(ScopeService& service, std::function<void(const Status&)> acted)
    : service_(service), acted_(std::move(acted)), kind_(new QComboBox), source_(new QComboBox),
      comparison_(new QComboBox), value_(new QLineEdit),
      before_(sideBox("before", Tr::tr("Time before"))),
      after_(sideBox("after", Tr::tr("Time after"))), rearm_(new QCheckBox(Tr::tr("Re-arm"))),
      arm_(pushButton({}, this, [this] { toggleArming(); })) {
    kind_->setObjectName("trigger-kind");
    kind_->setAccessibleName(Tr::tr("Trigger"));
    kind_->addItems({Tr::tr("Level"), Tr::tr("Edge"), Tr::tr("Any change"), Tr::tr("NG part"),
                     Tr::tr("Alarm"), Tr::tr("Finding")});
    kind_->setToolTip(Tr::tr("A level triggers as soon as the comparison is true. An edge "
                             "triggers only when it becomes true."));
    source_->setObjectName("trigger-source");
    source_->setAccessibleName(Tr::tr("Source"));
    source_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    source_->setMinimumContentsLength(16);
    comparison_->setObjectName("trigger-comparison");
    comparison_->setAccessibleName(Tr::tr("Comparison"));
    comparison_->addItems(scope::comparisonSigns());
    value_->setObjectName("trigger-value");
    value_->setAccessibleName(Tr::tr("Value"));
    value_->setFixedWidth(fontMetrics().horizontalAdvance("-00000000.00"));
    rearm_->setToolTip(Tr::tr("Save each recording, and wait for the next trigger."));
    arm_->setIcon(iconOf(Icon::Trigger));
    setLayout(row({plainLabel(Tr::tr("Trigger")),
                   kind_,
                   {source_, 1},
                   comparison_,
                   value_,
                   plainLabel(Tr::tr("Time before")),
                   before_,
                   plainLabel(Tr::tr("Time after")),
                   after_,
                   rearm_,
                   arm_}));
    layout()->setContentsMargins({});

    const auto edited = [this] {
        if (!showing_)
            acted_(apply());
    };
    for (QComboBox* box : {kind_, source_, comparison_})
        connect(box, &QComboBox::currentIndexChanged, this, edited);
    for (QSpinBox* box : {before_, after_})
        connect(box, &QSpinBox::valueChanged, this, edited);
    connect(rearm_, &QCheckBox::toggled, this, edited);
    connect(value_, &QLineEdit::editingFinished, this, edited);
    connect(&service.scope(), &scope::Scope::changed, this, &TriggerBar::showTrigger);
    showTrigger();
}

void TriggerBar::offerSources(const scope::Trigger& trigger) {
    QStringList titles;
    sources_.clear();
    if (trigger.watchesChannel()) {
        for (const scope::Channel& channel : service_.scope().channels())
            if (!channel.retired) {
                titles << channel.name();
                sources_.push_back(channel.key);
            }
    } else {
        titles << Tr::tr("Any device");
        sources_.emplace_back();
        for (const Workspace::Slot& slot : service_.workspace().entries()) {
            titles << slot.entry.name;
            sources_.push_back({slot.entry.id});
        }
    }
    // A list that is open must not be made anew by every catch.
    if (source_->property("titles") != titles) {
        source_->setProperty("titles", titles);
        source_->clear();
        source_->addItems(titles);
    }
    const auto chosen = std::ranges::find(sources_, trigger.source);
    source_->setCurrentIndex(
        chosen == sources_.end() ? 0 : static_cast<int>(chosen - sources_.begin()));
}

void TriggerBar::showTrigger() {
    using Kind = scope::Trigger::Kind;
    const QScopedValueRollback quiet(showing_, true);
    const scope::Scope& engine = service_.scope();
    const scope::Trigger& trigger = engine.setup().trigger;
    const bool idle = engine.state() == scope::Scope::State::Idle;
    arm_->setText(idle ? Tr::tr("Arm the trigger") : Tr::tr("Disarm the trigger"));
    // An edit would end a night's watch, and a turn of the mouse wheel makes one.
    for (QWidget* field : std::initializer_list<QWidget*>{kind_, source_, comparison_, value_,
                                                          before_, after_, rearm_})
        field->setEnabled(idle);
    offerSources(trigger);
    if (std::exchange(shown_, trigger) == trigger)
        return;
    kind_->setCurrentIndex(static_cast<int>(trigger.kind));
    comparison_->setCurrentIndex(static_cast<int>(trigger.comparison));
    value_->setText(trigger.value.toString());
    before_->setValue(trigger.beforeMs);
    after_->setValue(trigger.afterMs);
    rearm_->setChecked(trigger.rearms);
    comparison_->setHidden(trigger.kind > Kind::Edge);
    value_->setHidden(trigger.kind > Kind::Edge);
}

Status TriggerBar::apply() {
    scope::Setup setup = service_.scope().setup();
    scope::Trigger& trigger = setup.trigger;
    const bool watched = trigger.watchesChannel();
    trigger.kind = static_cast<scope::Trigger::Kind>(kind_->currentIndex());
    trigger.source = watched != trigger.watchesChannel() || sources_.empty()
                         ? scope::ChannelKey()
                         : sources_.at(source_->currentIndex());
    trigger.comparison = static_cast<scope::Comparison>(comparison_->currentIndex());
    trigger.beforeMs = before_->value();
    trigger.afterMs = after_->value();
    trigger.rearms = rearm_->isChecked();
    if (trigger.kind <= scope::Trigger::Kind::Edge) {
        FB_ASSIGN(trigger.value, Decimal::parse(value_->text()));
    }
    service_.change(setup);
    return {};
}

void TriggerBar::toggleArming() {
    scope::Scope& engine = service_.scope();
    if (engine.state() != scope::Scope::State::Idle)
        return engine.disarm();
    before_->interpretText();
    after_->interpretText();
    acted_(apply().and_then([&] { return engine.arm(); }));
}

} // namespace fb::ui
