#include "ui/doctor/doctor_dialog.h"

#include "core/link/serial_ports.h"
#include "protocols/registry.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/tables.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QSpinBox>

namespace fb::ui {
namespace {

QSpinBox* stationBox(int value) {
    auto* box = new QSpinBox;
    box->setRange(0, 255);
    box->setValue(value);
    return box;
}

/// `dsp3000 axis 2`
QString suggestedName(const DeviceAddress& address) {
    const KindInfo& info = address.kind().info();
    return QStringList{info.id, info.stationOption, address.options().text(info.stationOption)}
        .join(u' ')
        .trimmed();
}

} // namespace

DoctorDialog::DoctorDialog(QWidget* parent, Workspace& workspace, const QString& target,
                           AddressHandler use)
    : QDialog(parent), workspace_(workspace), use_(std::move(use)), target_(new QComboBox),
      first_(stationBox(1)), last_(stationBox(32)),
      thorough_(new QCheckBox(Tr::tr("Thorough: every station at every line setting"))),
      observations_(new TextTableModel({Tr::tr("What was seen")}, this)),
      found_(new TextTableModel({Tr::tr("Devices that answer"), Tr::tr("Kind")}, this)),
      foundView_(makeTableView(found_)), jobs_(new JobPanel),
      take_(pushButton(use_ ? Tr::tr("Use this address") : Tr::tr("Add to the project"), this,
                       [this] { takeChosen(); })) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("Connection doctor"));
    resize(820, 560);
    target_->setObjectName("target");
    target_->setEditable(true);
    target_->setCompleter(nullptr);
    target_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const SerialPort& port : serialPorts())
        target_->addItem(port.title(), "serial://" + port.stableName());
    connect(target_, &QComboBox::activated, this,
            [this](int index) { target_->setEditText(target_->itemData(index).toString()); });
    target_->setInsertPolicy(QComboBox::NoInsert);
    target_->setEditText(target);
    target_->lineEdit()->setPlaceholderText(
        Tr::tr("Give a device address, serial://PORT or tcp://HOST[:PORT]."));

    QTableView* seen = makeTableView(observations_);
    seen->setObjectName("observations");
    seen->setWordWrap(true);
    seen->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    foundView_->setObjectName("found");
    QPushButton* start = pushButton(Tr::tr("Scan"), this, [this] { scan(); });
    start->setDefault(true);
    take_->setEnabled(false);
    connect(jobs_, &JobPanel::busyChanged, start, &QWidget::setDisabled);
    setLayout(column(
        {hintLabel(Tr::tr("Only the port or host named here is probed, and only with reads.")),
         row({{target_, 1}, start}),
         row({plainLabel(Tr::tr("Stations or axes")), first_, plainLabel("–"), last_, thorough_,
              stretch}),
         jobs_,
         {seen, 3},
         {foundView_, 2},
         row({stretch, take_, pushButton(Tr::tr("Close"), this, [this] { reject(); })})}));
    open();
}

void DoctorDialog::scan() {
    showDiagnosis({});
    if (workspace_.isSimulation()) // a scan tries other ports and stations than it was given
        return jobs_->banner().showError(workspace_.checkMayHold({}).error());
    auto request = ScanRequest::parse(target_->currentText(), allKinds());
    if (!request)
        return jobs_->banner().showError(request.error());
    request->stations = {first_->value(), last_->value()};
    request->thorough = thorough_->isChecked();
    request->settings.sink = [frames = workspace_.frames()](Frame frame) {
        frames->push(std::move(frame));
    };
    const auto show = [this](const Diagnosis& diagnosis) { showDiagnosis(diagnosis); };
    // A port that the project has open is borrowed from its worker, whose polling waits meanwhile.
    for (const DeviceHandle* device : workspace_.devices())
        if (device->isConnected() &&
            device->address().endpoint().name() == request->candidates.front().endpoint().name())
            return jobs_->run<Diagnosis>(
                device->connection(),
                [asked = *request](Session& session, Job& job) -> Result<Diagnosis> {
                    session.link()->abandon();
                    return diagnose(asked, job);
                },
                show);
    jobs_->runInBackground<Diagnosis>(
        [asked = *request](Job& job) -> Result<Diagnosis> { return diagnose(asked, job); }, show);
}

void DoctorDialog::showDiagnosis(const Diagnosis& diagnosis) {
    std::deque<TextRow> rows;
    for (const auto& [isProblem, text] : diagnosis.observations)
        rows.push_back({{(isProblem ? "✖ " : "• ") + text}, isProblem ? Tone::Bad : Tone::Plain});
    observations_->setRows(std::exchange(rows, {}));
    addresses_ = diagnosis.found;
    for (const DeviceAddress& address : addresses_) {
        const bool known = std::ranges::any_of(workspace_.devices(), [&](const DeviceHandle* d) {
            return d->address().toString() == address.toString();
        });
        rows.push_back({{address.toString(), address.kind().info().title},
                        Tone::Plain,
                        use_ ? std::nullopt : std::optional(!known)});
    }
    found_->setRows(std::move(rows));
    foundView_->selectRow(0);
    take_->setEnabled(!addresses_.empty());
}

void DoctorDialog::takeChosen() {
    if (use_)
        use_(addresses_.at(std::max(foundView_->currentIndex().row(), 0)).toString());
    for (size_t i = 0; i < addresses_.size(); ++i) {
        QString name = suggestedName(addresses_[i]);
        for (int n = 2; !workspace_.checkName(name); ++n)
            name = suggestedName(addresses_[i]) + QStringLiteral(" (%1)").arg(n);
        if (!found_->rows()[i].checked.value_or(false))
            continue;
        if (const Status added = workspace_.addDevice({name, addresses_[i].toString()}); !added)
            return jobs_->banner().showError(added.error().about(name));
        found_->setData(found_->index(static_cast<int>(i), 0), Qt::Unchecked, Qt::CheckStateRole);
    }
    accept();
}

} // namespace fb::ui
