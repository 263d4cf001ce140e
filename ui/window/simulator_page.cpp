#include "core/link/best_effort.h"
#include "core/simulator/simulation_thread.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"
#include "ui/window/standard_pages.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QSpinBox>

namespace fb::ui {

QWidget* makeSimulatorPage(DeviceHandle& device) {
    constexpr int rowsInColumn = 10;
    SimulationThread* simulation = device.workspace().simulationOf(device);
    auto* page = new QWidget;
    auto* every = new QSpinBox;
    every->setRange(1, 1000);
    every->setValue(5);
    const auto apply = [=] {
        FaultPlan plan;
        for (const QCheckBox* box : page->findChildren<QCheckBox*>())
            if (box->isChecked())
                goOnAfter("adding a fault",
                          plan.add(box->objectName() + u':' + QString::number(every->value())));
        simulation->with([&](Simulation& running) { running.setFaults(plan); });
    };
    QObject::connect(every, &QSpinBox::valueChanged, page, apply);

    auto* grid = new QGridLayout;
    for (int i = 0; const FaultInfo& fault : faultList()) {
        auto* box = new QCheckBox(fault.description);
        box->setObjectName(fault.name);
        QObject::connect(box, &QCheckBox::toggled, page, apply);
        grid->addWidget(box, i % rowsInColumn, i / rowsInColumn);
        ++i;
    }
    page->setLayout(column(
        {hintLabel(Tr::tr("This device is simulated. Switch on the faults of a real line, and "
                          "watch them in the frame monitor. They strike all devices on its link.")),
         grid,
         row({plainLabel(Tr::tr("Strike one request in")), every, stretch,
              pushButton(Tr::tr("Switch the power off and on"), page,
                         [simulation] { simulation->with(&Simulation::powerCycle); })}),
         stretch}));
    return page;
}

} // namespace fb::ui
