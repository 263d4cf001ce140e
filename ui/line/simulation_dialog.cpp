#include "ui/line/simulation_dialog.h"

#include "protocols/registry.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/job_panel.h"

#include <QDialog>
#include <QGridLayout>
#include <QProcess>
#include <QScrollArea>

namespace fb::ui {
namespace {

class SimulationDialog final : public QDialog {
public:
    SimulationDialog(QWidget* parent, Workspace& workspace, const QString& snapshot)
        : QDialog(parent), workspace_(workspace),
          start_(pushButton(Tr::tr("Open the simulation"), this, [this] { start(); })) {
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Tr::tr("Open as simulation"));
        resize(860, 480);
        auto* area = new QScrollArea;
        area->setWidgetResizable(true);
        area->setFrameShape(QFrame::NoFrame);
        area->setWidget(boxed(column({grid_, stretch})));
        setLayout(column(
            {name_,
             hintLabel(
                 Tr::tr("Simulators take the snapshot's settings, and open as a project of "
                        "their own in place of this one. To let a PLC reach a simulator, "
                        "have it listen on an IP address of this computer and a fixed port.")),
             {area, 1},
             leftOut_,
             jobs_,
             row({stretch, start_, pushButton(Tr::tr("Cancel"), this, [this] { reject(); })})}));
        start_->setEnabled(false);
        start_->setDefault(true);
        connect(jobs_, &JobPanel::busyChanged, this,
                [this](bool busy) { start_->setEnabled(!busy && !plan_.links.empty()); });
        jobs_->runInBackground<RehearsalPlan>(
            [snapshot, present = workspace.project()](Job&) {
                return RehearsalPlan::of(snapshot, allKinds(), present);
            },
            [this](const RehearsalPlan& plan) { showPlan(plan); });
    }

private:
    void showPlan(const RehearsalPlan& plan) {
        plan_ = plan;
        name_->setText(plan.name);
        leftOut_->showMessage(Tone::Warning, plan.leftOut.join(u'\n'));
        grid_->addWidget(headingLabel(Tr::tr("Devices")), 0, 0);
        grid_->addWidget(headingLabel(Tr::tr("Listens on")), 0, 1);
        grid_->addWidget(headingLabel(Tr::tr("Options of the simulator")), 0, 2);
        for (size_t i = 0; i < plan.links.size(); ++i) {
            const int at = static_cast<int>(i) + 1;
            QLabel* names = plainLabel(plan.links[i].names().join(", "));
            names->setWordWrap(true);
            auto* listen = new QLineEdit(plan.links[i].listen);
            listen->setAccessibleName(Tr::tr("Listens on") + ": " + names->text());
            auto* options = new QLineEdit;
            options->setAccessibleName(Tr::tr("Options of the simulator") + ": " + names->text());
            options->setPlaceholderText(Tr::tr("name=value (optional)"));
            QStringList help;
            for (const OptionSpec& option : plan.links[i].kind->info().simulatorOptions)
                help << option.name + ": " + describeOption(option);
            options->setToolTip(plainToolTip(help.join(u'\n')));
            connect(listen, &QLineEdit::textChanged, this,
                    [this, i](const QString& text) { plan_.links[i].listen = text.trimmed(); });
            connect(options, &QLineEdit::textChanged, this, [this, i](const QString& text) {
                plan_.links[i].options = QProcess::splitCommand(text);
            });
            grid_->addWidget(names, at, 0);
            grid_->addWidget(listen, at, 1);
            grid_->addWidget(options, at, 2);
        }
        for (int at = 0; at < grid_->columnCount(); ++at)
            grid_->setColumnStretch(at, 1);
        start_->setEnabled(true);
    }

    void start() {
        using Started = std::shared_ptr<Rehearsal>;
        jobs_->runInBackground<Started>(
            [plan = plan_](Job&) -> Result<Started> {
                FB_ASSIGN(Rehearsal rehearsal, Rehearsal::start(plan, allKinds()));
                return Started(new Rehearsal(std::move(rehearsal)), [](Rehearsal* ended) {
                    if (ended->line) // it was never opened, so nothing is to be offered back
                        ended->store->discard();
                    delete ended;
                });
            },
            [this](const Started& rehearsal) {
                accept();
                emit workspace_.simulationStarted(rehearsal);
            });
    }

    Workspace& workspace_;
    RehearsalPlan plan_;
    QLabel* name_ = headingLabel({}, 1.1);
    QGridLayout* grid_ = new QGridLayout;
    Banner* leftOut_ = new Banner;
    JobPanel* jobs_ = new JobPanel;
    QPushButton* start_;
};

} // namespace

void offerSimulation(QWidget* parent, Workspace& workspace, const QString& snapshot) {
    (new SimulationDialog(parent->window(), workspace, snapshot))->open();
}

} // namespace fb::ui
