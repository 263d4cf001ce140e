#include "ui/window/device_dialog.h"

#include "core/device/introduction.h"
#include "protocols/registry.h"
#include "ui/doctor/doctor_dialog.h"
#include "ui/help/help.h"
#include "ui/shell/address_fields.h"
#include "ui/shell/losses.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/tab_order.h"
#include "ui/window/address_offer.h"

#include <QFormLayout>
#include <QScrollArea>
#include <QSpinBox>

namespace fb::ui {

DeviceDialog::DeviceDialog(QWidget* parent, Workspace& workspace, const ProjectDevice& entry,
                           QString replacing)
    : QDialog(parent), workspace_(workspace), original_(entry), replacing_(std::move(replacing)),
      form_(new QFormLayout), name_(new QLineEdit(entry.name)),
      fields_(new AddressFields(form_, AddressFields::AnyKind::Refused)), timeout_(new QSpinBox),
      retries_(new QSpinBox), address_(new QLineEdit), help_(hintLabel()),
      panelSlot_(new QVBoxLayout), jobs_(new JobPanel) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(replacing_.isEmpty() ? Tr::tr("Add a device")
                                        : Tr::tr("Edit %1").arg(replacing_));
    timeout_->setRange(0, 600'000);
    timeout_->setSingleStep(100);
    timeout_->setSuffix(" ms");
    timeout_->setSpecialValueText(Tr::tr("Default"));
    timeout_->setValue(entry.timeoutMs.value_or(0));
    retries_->setRange(0, 100);
    retries_->setValue(entry.retries.value_or(SessionSettings().retries));
    buildLayout();

    connect(fields_, &AddressFields::linkChanged, this, &DeviceDialog::showLinkHelp);
    connect(fields_, &AddressFields::edited, this, &DeviceDialog::composeAddress);
    connect(address_, &QLineEdit::textEdited, this, &DeviceDialog::takeAddress);
    showLinkHelp();
    composeAddress();
    if (!entry.address.isEmpty()) {
        address_->setText(entry.address);
        takeAddress(entry.address);
    }
    open();
}

DeviceDialog::~DeviceDialog() = default;

void DeviceDialog::buildLayout() {
    name_->setObjectName("name");
    address_->setObjectName("address");
    form_->insertRow(0, Tr::tr("Name"), name_);
    form_->addRow(Tr::tr("Time-out"),
                  row({timeout_, plainLabel(Tr::tr("Retries of reads")), retries_, stretch}));
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(boxed(column({form_, help_, panelSlot_, stretch})));
    use_ = pushButton(Tr::tr("Use this address"), this, [this] { takeSuggestion(); });
    jobs_->banner().layout()->addWidget(use_);
    use_->hide();

    QPushButton* accept =
        pushButton(replacing_.isEmpty() ? Tr::tr("Add") : Tr::tr("Save"), this, [this] { save(); });
    accept->setDefault(true);
    setLayout(
        column({{area, 1},
                row({plainLabel(Tr::tr("Address")), {address_, 1}}),
                jobs_,
                row({pushButton(Tr::tr("Test connection"), this, [this] { test(); }),
                     pushButton(Tr::tr("Diagnose…"), this, [this] { consultDoctor(); }), stretch,
                     accept, pushButton(Tr::tr("Cancel"), this, [this] { reject(); })})}));
    orderTabsAsShown(this);
    resize(680, 560);
    setHelpTopic(this, "add-device");
    name_->setFocus();
}

void DeviceDialog::showLinkHelp() {
    help_->setText(fields_->link().help);
    delete std::exchange(panel_, nullptr);
    for (const Views& views : allViews())
        if (panel_ == nullptr && views.addressPanel)
            panel_ = views.addressPanel(fields_->kind()->info().id, fields_->link().scheme);
    if (panel_ == nullptr)
        return;
    panelSlot_->addWidget(panel_);
    connect(panel_, &AddressPanel::optionsChosen, fields_, &AddressFields::addOptions);
}

void DeviceDialog::composeAddress() {
    address_->setText(fields_->address());
    jobs_->cancel();
    jobs_->banner().clear();
    offer({});
    if (const auto address = DeviceAddress::parseLoosely(address_->text(), allKinds());
        address && panel_ != nullptr)
        panel_->showAddress(*address);
}

void DeviceDialog::takeAddress(const QString& text) {
    jobs_->cancel();
    jobs_->banner().clear();
    offer({});
    const auto address = DeviceAddress::parseLoosely(text, allKinds());
    if (!address)
        return; // it may be half typed; testing or saving says what is wrong
    fields_->setAddress(text);
    if (panel_ != nullptr)
        panel_->showAddress(*address);
}

ProjectDevice DeviceDialog::entered() const {
    ProjectDevice entry{
        name_->text().trimmed(), address_->text().trimmed(), {}, {}, original_.settings};
    if (timeout_->value() > 0)
        entry.timeoutMs = timeout_->value();
    if (retries_->value() != SessionSettings().retries)
        entry.retries = retries_->value();
    return entry;
}

void DeviceDialog::endTrial() {
    trial_.reset();
    jobs_->abandon();
    offer({});
}

void DeviceDialog::test() {
    endTrial();
    auto connection = workspace_.connectTo(entered());
    if (!connection)
        return jobs_->banner().showError(connection.error());
    trial_ = std::move(*connection);
    jobs_->run<Introduction>(
        *trial_, [](Session& session, Job& job) { return introduce(session.device(), job); },
        [this](const Introduction& found) {
            const QStringList& doubts = found.unit.doubts;
            const QStringList lines{Tr::tr("The device answers."), describeFacts(found.facts)};
            jobs_->banner().showMessage(doubts.isEmpty() ? Tone::Good : Tone::Warning,
                                        (lines + doubts).join(u'\n'));
        });
    // Nothing may go on talking to an address that is only being tried.
    connect(
        jobs_, &JobPanel::busyChanged, trial_.get(),
        [this] {
            offer(trial_->suggestion());
            trial_.release()->deleteLater();
        },
        Qt::SingleShotConnection);
}

void DeviceDialog::offer(const std::optional<Error>& refusal) {
    suggestion_ = refusal;
    use_->setVisible(refusal.has_value());
}

void DeviceDialog::takeSuggestion() {
    whenAgreed(this, *suggestion_, [this, found = suggestion_->address] {
        address_->setText(found);
        takeAddress(found);
        test();
    });
}

void DeviceDialog::consultDoctor() {
    endTrial();
    new DoctorDialog(this, workspace_, address_->text(), [this](const QString& found) {
        address_->setText(found);
        takeAddress(found);
    });
}

void DeviceDialog::save() {
    endTrial();
    const ProjectDevice entry = entered();
    const int usual = SessionSettings().retries;
    const bool onlyRenames = entry.name != original_.name && entry.address == original_.address &&
                             entry.timeoutMs == original_.timeoutMs &&
                             entry.retries.value_or(usual) == original_.retries.value_or(usual);
    const DeviceHandle* device = onlyRenames ? nullptr : workspace_.device(replacing_);
    whenLossIsAccepted(this, device != nullptr ? lossesOf(*device, entry.address) : QString(),
                       [this, entry] { keep(entry); });
}

void DeviceDialog::keep(const ProjectDevice& entry) {
    const auto address =
        DeviceAddress::parse(workspace_.store()->resolved(entry.address), allKinds());
    Status saved = address.and_then([](const DeviceAddress& a) { return a.kind().catalog(a); })
                       .map([](const auto&) {});
    if (saved)
        saved = replacing_.isEmpty() ? workspace_.addDevice(entry)
                                     : workspace_.replaceDevice(replacing_, entry);
    if (!saved)
        return jobs_->banner().showError(saved.error());
    emit deviceSaved(entry.name);
    accept();
}

} // namespace fb::ui
