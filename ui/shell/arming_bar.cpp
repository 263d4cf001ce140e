#include "ui/shell/arming_bar.h"

#include "ui/health/look.h"
#include "ui/shell/line_health.h"
#include "ui/shell/simulation_band.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"

#include <QPainter>

namespace fb::ui {

QString armingLabel(Arming arming) {
    if (arming == Arming::ReadOnly)
        return Tr::tr("READ-ONLY");
    return "▲ " + (arming == Arming::Writes ? Tr::tr("WRITING ARMED") : Tr::tr("MOTION ARMED"));
}

ArmingBar::ArmingBar(DeviceHandle& device)
    : device_(device), state_(headingLabel({}, 1.1)), name_(headingLabel(device.name(), 1.25)),
      link_(plainLabel()), arm_(pushButton(Tr::tr("Arm writing"), this,
                                           [this] { device_.connection().arm(Arming::Writes); })),
      motion_(pushButton(Tr::tr("Arm motion…"), this, [this] { armMotion(); })),
      disarm_(pushButton(Tr::tr("Disarm"), this,
                         [this] { device_.connection().arm(Arming::ReadOnly); })),
      connect_(pushButton({}, this, [this] { device_.setConnected(!device_.isConnected()); })),
      hasMotion_(std::ranges::any_of(device.catalog().points(),
                                     [](const Point& p) { return p->role == Role::Motion; })) {
    name_->setToolTip(plainToolTip(device.entry().address));
    name_->setMaximumWidth(420);
    for (int each = 0; each <= static_cast<int>(Condition::Offline); ++each) // no button moves
        link_->setMinimumWidth(std::max(
            link_->minimumWidth(),
            link_->fontMetrics().horizontalAdvance(conditionLabel(static_cast<Condition>(each))) +
                2));
    link_->setObjectName("condition");
    connect_->setObjectName("connection");
    connect_->setAutoDefault(false); // in the write dialog, Enter must not reach it
    auto* items = row(
        {name_, simulationBadge(device), link_, connect_, stretch, state_, arm_, motion_, disarm_});
    items->setContentsMargins(10, 5, 6, 5);
    items->setSpacing(12);
    setLayout(items);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(&device, &DeviceHandle::renamed, this, [this] { name_->setText(device_.name()); });
    connect(&device.connection(), &Connection::armingChanged, this, &ArmingBar::refresh);
    connect(&device.connection(), &Connection::stateChanged, this, &ArmingBar::refresh);
    connect(&LineHealth::of(device.workspace()), &LineHealth::changed, this,
            [this](const QString& id) {
                if (id == device_.id())
                    refresh();
            });
    followTheme(this, [this] { refresh(); });
}

void ArmingBar::refresh() {
    const Connection& connection = device_.connection();
    const Arming arming = connection.arming();
    state_->setText(armingLabel(arming));
    HealthState health = LineHealth::of(device_.workspace()).state(device_.id());
    if (device_.workspace().deviceWithId(device_.id()) != &device_) { // a spare, with the same id
        name_->setText(Tr::tr("Spare at %1").arg(device_.address().where()));
        health = {connection.state() == LinkState::Online         ? Condition::Good
                  : connection.state() == LinkState::Offline      ? Condition::Offline
                  : connection.state() == LinkState::Disconnected ? Condition::Disconnected
                                                                  : Condition::Checking};
    }
    link_->setText(conditionLabel(health.condition));
    link_->setToolTip(plainToolTip(healthText(health)));
    connect_->setText(device_.isConnected() ? Tr::tr("Disconnect") : Tr::tr("Connect"));
    arm_->setVisible(arming == Arming::ReadOnly);
    arm_->setEnabled(connection.state() == LinkState::Online);
    motion_->setVisible(hasMotion_ && arming == Arming::Writes);
    disarm_->setVisible(arming != Arming::ReadOnly);
    // The armed colours are the same in both themes, so their text is too.
    const QColor armedText = arming == Arming::Motion ? Qt::white : Qt::black;
    for (QLabel* label : {name_, link_, state_}) {
        QPalette colours;
        colours.setColor(QPalette::WindowText,
                         arming != Arming::ReadOnly
                             ? armedText
                             : ink(label == link_ ? toneOf(health.condition) : Tone::Plain));
        label->setPalette(colours);
    }
    update();
}

void ArmingBar::armMotion() {
    ask(this,
        Tr::tr(
            "Signals sent to %1 can then move the axis. Make sure that nobody is in the "
            "machine.\n\n"
            "Fieldbench is no safety function: if the cable is pulled, signals stay as they were.")
            .arg(device_.name()),
        Tr::tr("Arm motion"), [this] {
            if (device_.connection().arming() == Arming::Writes)
                device_.connection().arm(Arming::Motion);
        });
}

void ArmingBar::paintEvent(QPaintEvent* /*event*/) {
    const Arming arming = device_.connection().arming();
    QPainter(this).fillRect(rect(), arming == Arming::ReadOnly ? wash(Tone::Muted)
                                    : arming == Arming::Writes ? QColor(0xFFB224)
                                                               : QColor(0xC62020));
}

} // namespace fb::ui
