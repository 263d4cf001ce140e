#include "ui/vc2/address_finder.h"

#include "protocols/vc2/driver/driver.h"
#include "ui/vc2/drive.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/tables.h"

#include <QComboBox>

namespace fb::ui {

AddressFinder::AddressFinder(DeviceHandle& device, std::function<Result<vc2::Labels>()> labels)
    : QGroupBox(Tr::tr("Find the address")), device_(device), labels_(std::move(labels)),
      range_(new QLineEdit("R0000..R3699")), name_(new QLineEdit), shows_(new QLineEdit),
      width_(new QComboBox),
      compare_(pushButton(Tr::tr("Show what changed"), this, [this] { showChanges(); })),
      model_(new TextTableModel({Tr::tr("Address"), Tr::tr("Old"), Tr::tr("New"), Tr::tr("Label")},
                                this)),
      table_(makeTableView(model_)), jobs_(new JobPanel) {
    const auto reporting = [this](Status (AddressFinder::*step)()) {
        return [this, step] {
            if (const Status done = (this->*step)(); !done)
                jobs_->banner().showError(done.error());
        };
    };
    label_ = pushButton(Tr::tr("Label it"), this, reporting(&AddressFinder::labelChosen));
    range_->setObjectName("findRange");
    range_->setAccessibleName(Tr::tr("Range"));
    name_->setObjectName("findName");
    name_->setPlaceholderText(Tr::tr("Name"));
    shows_->setObjectName("findShows");
    shows_->setPlaceholderText(Tr::tr("Panel's value"));
    shows_->setToolTip(plainToolTip(
        Tr::tr("The new value as the panel shows it. It gives the label its scale and width.")));
    width_->setObjectName("findWidth");
    width_->setAccessibleName(Tr::tr("Width"));
    width_->addItem(Tr::tr("Width not known"), 0);
    for (const int bits : {16, 32})
        width_->addItem(Tr::tr("%1 bits").arg(bits), bits);
    table_->setObjectName("changes");
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    model_->setNumericColumns({1, 2});
    setLayout(column({row({plainLabel("1."),
                           {range_, 1},
                           pushButton(Tr::tr("Take a snapshot"), this,
                                      reporting(&AddressFinder::takeSnapshot))}),
                      row({plainLabel("2."),
                           {hintLabel(Tr::tr("Change one parameter on the drive's panel.")), 1}}),
                      row({plainLabel("3."), compare_, stretch}),
                      {table_, 1},
                      row({plainLabel("4."), {name_, 1}, {shows_, 1}}),
                      row({stretch, width_, label_}),
                      jobs_}));
    connect(name_, &QLineEdit::textChanged, this, &AddressFinder::refresh);
    refresh();
}

Status AddressFinder::takeSnapshot() {
    FB_ASSIGN(const auto spans, vc2::parseSpans(range_->text()));
    if (spans.empty())
        return fail(Cause::BadInput, Tr::tr("No point was named."));
    baseline_.reset();
    changed_.clear();
    model_->setRows({});
    refresh();
    jobs_->run<vc2::Baseline>(
        device_.connection(),
        [spans](Session& session, Job& job) {
            return vc2::takeBaseline(session.device(), spans, job);
        },
        [this](const vc2::Baseline& baseline) {
            baseline_ = baseline;
            jobs_->banner().showMessage(Tone::Info,
                                        Tr::tr("Now change the parameter on the panel."));
            refresh();
        });
    return {};
}

void AddressFinder::showChanges() {
    jobs_->run<vc2::Words>(
        device_.connection(),
        [spans = baseline_->spans](Session& session, Job& job) {
            job.beginStep(Tr::tr("Reading"));
            return vc2::readWords(session.device(), spans, job);
        },
        [this](const vc2::Words& now) {
            if (!baseline_)
                return;
            changed_ = vc2::changedWords(*baseline_, now);
            baseline_->words = now; // the next parameter needs no snapshot of its own
            const vc2::Labels labels = labels_().value_or(catalogOfDrive(device_).labels());
            if (const vc2::Label* unproven = vc2::unprovenLabelIn(labels, changed_))
                name_->setText(unproven->name);
            std::deque<TextRow> rows;
            for (const auto& [address, before, after] : changed_) {
                const vc2::Label* label = labels.at(address);
                rows.push_back(
                    {{address.toString(), QString::number(qint16(before)),
                      QString::number(qint16(after)), label != nullptr ? label->name : QString()}});
            }
            model_->setRows(std::move(rows));
            table_->selectRow(0);
            if (changed_.empty())
                jobs_->banner().showMessage(
                    Tone::Warning, Tr::tr("No word changed. Confirm the value on the panel, or "
                                          "look in another range."));
            refresh();
        });
}

Status AddressFinder::labelChosen() {
    std::optional<Decimal> shows;
    if (!shows_->text().trimmed().isEmpty()) {
        FB_ASSIGN(shows, Decimal::parse(shows_->text()));
    }
    const vc2::Address address = changed_.at(std::max(table_->currentIndex().row(), 0)).address;
    FB_ASSIGN(const vc2::Labels labels, labels_());
    FB_ASSIGN(vc2::Label label, vc2::labelFor({address, changed_, baseline_->words, shows,
                                               width_->currentData().toInt()},
                                              labels));
    label.name = plainText(name_->text());
    const vc2::Label* replaced = vc2::unprovenUnder(labels, label.span());
    emit found(label, replaced != nullptr ? replaced->address.toString() : QString());
    name_->clear();
    shows_->clear();
    width_->setCurrentIndex(0);
    if (label.mayPairWith.empty())
        jobs_->banner().showMessage(
            Tone::Good, Tr::tr("Added. Give it limits, or go on at step 2; then save."));
    else
        jobs_->banner().showMessage(
            Tone::Warning, Tr::tr("Added, but its width is unproven. Change its sign on the panel "
                                  "and go on at step 3, or set the width in the table."));
    return {};
}

void AddressFinder::refresh() {
    compare_->setEnabled(baseline_.has_value());
    label_->setEnabled(!changed_.empty() && !name_->text().trimmed().isEmpty());
}

} // namespace fb::ui
