#include "ui/doctor/doctor_dialog.h"

#include "protocols/registry.h"
#include "ui/help/help.h"
#include "ui/shell/address_fields.h"
#include "ui/shell/navigation.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/tab_order.h"
#include "ui/widgets/tables.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QFormLayout>
#include <QHeaderView>
#include <QPointer>
#include <QScrollArea>
#include <QSpinBox>

namespace fb::ui {
namespace {

QSpinBox* stationBox(int value) {
    auto* box = new QSpinBox;
    box->setRange(0, 255);
    box->setValue(value);
    return box;
}

} // namespace

DoctorDialog::DoctorDialog(QWidget* parent, Workspace& workspace, const QString& target,
                           AddressHandler use)
    : QDialog(parent), workspace_(workspace), use_(std::move(use)), first_(stationBox(1)),
      last_(stationBox(32)),
      thorough_(new QCheckBox(Tr::tr("Thorough: every station at every line setting"))),
      observations_(new TextTableModel({Tr::tr("What was seen")}, this)),
      found_(new TextTableModel({Tr::tr("Name"), Tr::tr("Kind"), Tr::tr("Address")}, this)),
      foundView_(makeTableView(found_)),
      noneFound_(showWhenEmpty(foundView_, Icon::Doctor,
                               Tr::tr("Say where to look, and press Scan. The devices that answer "
                                      "are listed here."))),
      jobs_(new JobPanel),
      take_(pushButton(use_ ? Tr::tr("Use this address") : Tr::tr("Add to the project"), this,
                       [this] { takeChosen(); })) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("Find devices"));
    resize(1160, 560);
    setHelpTopic(this, "find-devices");

    QTableView* seen = makeTableView(observations_);
    seen->setObjectName("observations");
    seen->setWordWrap(true);
    showWhenEmpty(seen, Icon::Doctor,
                  Tr::tr("If a device is silent, the likely causes are listed here."));
    seen->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    foundView_->setObjectName("found");
    QPushButton* start = pushButton(Tr::tr("Scan"), this, [this] { scan(); });
    start->setDefault(true);
    connect(jobs_, &JobPanel::busyChanged, start, &QWidget::setDisabled);
    connect(found_, &QAbstractItemModel::dataChanged, this, &DoctorDialog::refreshButton);
    refreshButton();
    setLayout(row(
        {{column({hintLabel(
                      Tr::tr("Only the port or host named here is probed, and only with reads.")),
                  {makeForm(target), 1},
                  row({stretch, start})}),
          2},
         {column({{foundView_, 1},
                  {seen, 1},
                  jobs_,
                  row({stretch, take_, pushButton(Tr::tr("Close"), this, [this] { reject(); })})}),
          3}}));
    orderTabsAsShown(this);
    open();
}

QWidget* DoctorDialog::makeForm(const QString& target) {
    auto* form = new QFormLayout;
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    fields_ = new AddressFields(form, AddressFields::AnyKind::Offered);
    form->insertRow(3, Tr::tr("Stations or axes"), row({first_, plainLabel("–"), last_, stretch}));
    form->insertRow(4, thorough_);
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(boxed(form));
    fields_->setAddress(target);
    return area;
}

void DoctorDialog::scan() {
    showOutcome({});
    if (workspace_.isSimulation()) // a scan tries other ports and stations than it was given
        return jobs_->banner().showError(workspace_.checkMayHold({}).error());
    auto request = fields_->checkFilled().and_then(
        [this] { return ScanRequest::parse(fields_->address(), allKinds()); });
    if (!request)
        return jobs_->banner().showError(request.error());
    request->stations = std::minmax({first_->value(), last_->value()});
    request->thorough = thorough_->isChecked();
    request->settings.sink = [frames = workspace_.frames()](Frame frame) {
        frames->push(std::move(frame));
    };
    request->onFound = [alive = QPointer(this),
                        project = workspace_.project()](const std::vector<DeviceAddress>& found) {
        QMetaObject::invokeMethod(
            QCoreApplication::instance(),
            [alive, units = matchWithProject(found, project, allKinds())] {
                if (alive && alive->jobs_->isBusy())
                    alive->showUnits(units);
            },
            Qt::QueuedConnection);
    };
    const auto work = [asked = *request, project = workspace_.project()](Job& job) {
        const Diagnosis diagnosis = diagnose(asked, job);
        return Result<Outcome>(Outcome{diagnosis.observations,
                                       matchWithProject(diagnosis.found, project, allKinds())});
    };
    const auto show = [this](const Outcome& outcome) {
        showOutcome(outcome);
        noneFound_->setPurpose(Tr::tr("No device answered. The list below says why."));
    };
    noneFound_->setPurpose(Tr::tr("The devices that answer are listed here."));
    // A port that the project has open is borrowed from its worker, whose polling waits meanwhile.
    for (const DeviceHandle* device : workspace_.devices())
        if (device->isConnected() &&
            device->address().endpoint().name() == request->candidates.front().endpoint().name())
            return jobs_->run<Outcome>(
                device->connection(),
                [work](Session& session, Job& job) {
                    session.link()->abandon();
                    return work(job);
                },
                show);
    jobs_->runInBackground<Outcome>(work, show);
}

void DoctorDialog::showOutcome(const Outcome& outcome) {
    std::deque<TextRow> rows;
    for (const auto& [isProblem, text] : outcome.observations)
        rows.push_back({{(isProblem ? "✖ " : "• ") + text}, isProblem ? Tone::Bad : Tone::Plain});
    observations_->setRows(std::move(rows));
    showUnits(outcome.units);
}

/// It is called again during a scan, and keeps what the user has chosen meanwhile.
void DoctorDialog::showUnits(const std::vector<FoundUnit>& units) {
    QStringList unticked;
    for (const TextRow& listed : found_->rows())
        if (listed.checked == false)
            unticked << listed.cells.last();
    const QString chosen = foundView_->currentIndex().siblingAtColumn(2).data().toString();
    units_ = units;
    std::deque<TextRow> rows;
    int current = 0;
    for (const auto& [address, isKnown, name] : units_) {
        const QString text = address.toString();
        current = text == chosen ? static_cast<int>(rows.size()) : current;
        rows.push_back({{isKnown ? Tr::tr("%1 (in the project)").arg(name) : name,
                         address.kind().info().title, text},
                        isKnown && !use_ ? Tone::Muted : Tone::Plain,
                        use_ || isKnown ? std::nullopt : std::optional(!unticked.contains(text))});
    }
    found_->setRows(std::move(rows));
    if (use_)
        foundView_->selectRow(current);
    refreshButton();
}

void DoctorDialog::refreshButton() {
    take_->setEnabled(std::ranges::any_of(found_->rows(), [this](const TextRow& listed) {
        return use_ || listed.checked.value_or(false);
    }));
}

void DoctorDialog::takeChosen() {
    if (use_)
        use_(units_.at(std::max(foundView_->currentIndex().row(), 0)).address.toString());
    QStringList names;
    for (size_t i = 0; i < units_.size(); ++i) {
        if (!found_->rows()[i].checked.value_or(false))
            continue;
        const FoundUnit& unit = units_[i];
        if (const Status added = workspace_.addDevice({unit.name, unit.address.toString()}); !added)
            return jobs_->banner().showError(added.error().about(unit.name));
        found_->setData(found_->index(static_cast<int>(i), 0), Qt::Unchecked, Qt::CheckStateRole);
        names << unit.name;
    }
    if (!names.isEmpty())
        Navigation::of(workspace_).showDevice(names.first());
    accept();
}

} // namespace fb::ui
