#include "ui/window/device_dialog.h"

#include "core/device/introduction.h"
#include "core/link/serial_ports.h"
#include "protocols/registry.h"
#include "ui/doctor/doctor_dialog.h"
#include "ui/shell/losses.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/option_form.h"
#include "ui/window/address_offer.h"

#include <QComboBox>
#include <QFormLayout>
#include <QScrollArea>
#include <QSpinBox>

namespace fb::ui {

DeviceDialog::DeviceDialog(QWidget* parent, Workspace& workspace, const ProjectDevice& entry,
                           QString replacing)
    : QDialog(parent), workspace_(workspace), original_(entry), replacing_(std::move(replacing)),
      form_(new QFormLayout), name_(new QLineEdit(entry.name)), kind_(new QComboBox),
      link_(new QComboBox), where_(new QComboBox), options_(new OptionForm), timeout_(new QSpinBox),
      retries_(new QSpinBox), address_(new QLineEdit), help_(hintLabel()),
      panelSlot_(new QVBoxLayout), jobs_(new JobPanel) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(replacing_.isEmpty() ? Tr::tr("Add a device")
                                        : Tr::tr("Edit %1").arg(replacing_));
    for (const DeviceKind* known : allKinds())
        kind_->addItem(known->info().title, known->info().id);
    timeout_->setRange(0, 600'000);
    timeout_->setSingleStep(100);
    timeout_->setSuffix(" ms");
    timeout_->setSpecialValueText(Tr::tr("Default"));
    timeout_->setValue(entry.timeoutMs.value_or(0));
    retries_->setRange(0, 100);
    retries_->setValue(entry.retries.value_or(SessionSettings().retries));
    buildLayout();

    connect(kind_, &QComboBox::activated, this, [this] {
        showLinks();
        showOptions({});
        composeAddress();
    });
    connect(link_, &QComboBox::activated, this, [this] {
        showOptions(options_->values());
        composeAddress();
    });
    connect(where_->lineEdit(), &QLineEdit::textEdited, this, &DeviceDialog::composeAddress);
    connect(where_, &QComboBox::activated, this, [this](int index) {
        where_->setEditText(where_->itemData(index).toString());
        composeAddress();
    });
    connect(options_, &OptionForm::edited, this, &DeviceDialog::composeAddress);
    connect(address_, &QLineEdit::textEdited, this, &DeviceDialog::takeAddress);
    showLinks();
    showOptions({});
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
    kind_->setObjectName("kind");
    link_->setObjectName("link");
    where_->setObjectName("where");
    address_->setObjectName("address");
    where_->setEditable(true);
    where_->setInsertPolicy(QComboBox::NoInsert);
    where_->setCompleter(nullptr);
    form_->addRow(Tr::tr("Name"), name_);
    form_->addRow(Tr::tr("Kind"), kind_);
    form_->addRow(Tr::tr("Link"), link_);
    form_->addRow(Tr::tr("Host and port"), where_);
    form_->addRow(Tr::tr("Options"), options_);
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
    resize(680, 560);
    name_->setFocus();
}

const DeviceKind& DeviceDialog::kind() const {
    return *allKinds().at(kind_->currentIndex());
}

const LinkKind& DeviceDialog::link() const {
    return kind().info().links.at(link_->currentIndex());
}

void DeviceDialog::showLinks() {
    link_->clear();
    for (const LinkKind& known : kind().info().links)
        link_->addItem(known.title, known.scheme);
}

void DeviceDialog::showOptions(const QMap<QString, QString>& values) {
    const bool serial = link().transport == Transport::Serial;
    const QString where =
        serial == where_->property("serial").toBool() ? where_->currentText() : QString();
    where_->setProperty("serial", serial);
    where_->clear();
    for (const SerialPort& port : serial ? serialPorts() : std::vector<SerialPort>())
        where_->addItem(port.title(), port.stableName());
    where_->setEditText(where);
    where_->lineEdit()->setPlaceholderText(
        serial                    ? Tr::tr("Choose a port, or type its name")
        : link().defaultPort == 0 ? "HOST:PORT"
                                  : QStringLiteral("HOST[:%1]").arg(link().defaultPort));
    if (auto* label = qobject_cast<QLabel*>(form_->labelForField(where_)))
        label->setText(serial ? Tr::tr("Serial port") : Tr::tr("Host and port"));
    options_->setOptions(kind().info().optionsFor(link()), values);
    help_->setText(link().help);

    delete std::exchange(panel_, nullptr);
    for (const Views& views : allViews())
        if (panel_ == nullptr && views.addressPanel)
            panel_ = views.addressPanel(kind().info().id, link().scheme);
    if (panel_ == nullptr)
        return;
    panelSlot_->addWidget(panel_);
    connect(panel_, &AddressPanel::optionsChosen, this,
            [this](const QMap<QString, QString>& chosen) {
                auto merged = options_->values();
                merged.insert(chosen);
                options_->setOptions(kind().info().optionsFor(link()), merged);
                composeAddress();
            });
}

void DeviceDialog::composeAddress() {
    address_->setText(DeviceAddress::compose(kind().info().id, link().scheme,
                                             where_->currentText().trimmed(), options_->values()));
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
    kind_->setCurrentIndex(kind_->findData(address->kind().info().id));
    showLinks();
    link_->setCurrentIndex(link_->findData(address->link()));
    showOptions(address->givenOptions());
    where_->setEditText(address->where());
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
