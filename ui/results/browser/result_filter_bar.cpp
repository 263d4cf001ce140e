#include "ui/results/browser/result_filter_bar.h"

#include "ui/parameters/naming.h"
#include "ui/widgets/controls.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QSpinBox>

namespace fb::ui {
namespace {

// A period's data is one of these, or a number of results.
enum Period { AnyTime = 0, Today = -1, LastWeek = -2, BetweenTimes = -3 };

QComboBox* filterChoice(const QString& name, const QString& everything) {
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->addItem(everything);
    return box;
}

QDateTimeEdit* timeChoice(const QString& name, const QDateTime& initial) {
    auto* edit = new QDateTimeEdit(initial);
    edit->setAccessibleName(name);
    edit->setDisplayFormat("yyyy-MM-dd HH:mm");
    edit->setCalendarPopup(true);
    edit->setKeyboardTracking(false);
    return edit;
}

void addMissing(QComboBox* box, const QStringList& texts) {
    for (const QString& text : texts)
        if (box->findData(text) < 0)
            box->addItem(text, text);
    box->view()->setMinimumWidth(std::min(box->view()->sizeHintForColumn(0) + 30, 600));
}

} // namespace

ResultFilterBar::ResultFilterBar(QWidget* scope, QString device)
    : onlyDevice_(std::move(device)),
      device_(filterChoice(Tr::tr("Device"), Tr::tr("All devices"))),
      period_(filterChoice(Tr::tr("Time"), Tr::tr("Any time"))),
      from_(timeChoice(Tr::tr("Since"), QDate::currentDate().startOfDay())),
      to_(timeChoice(Tr::tr("Until"), QDate::currentDate().addDays(1).startOfDay())),
      set_(new QSpinBox), judgement_(filterChoice(Tr::tr("Judgement"), Tr::tr("Any judgement"))),
      cause_(filterChoice(Tr::tr("NG cause"), Tr::tr("Any NG cause"))),
      partId_(searchField(scope, Tr::tr("Part ID"))), noted_(new QCheckBox(Tr::tr("With a note"))) {
    period_->addItem(Tr::tr("Today"), Today);
    period_->addItem(Tr::tr("The last 7 days"), LastWeek);
    for (const int count : {50, 125, 1000})
        period_->addItem(Tr::tr("The newest %1").arg(count), count);
    period_->addItem(Tr::tr("Between…"), BetweenTimes);
    for (int i = static_cast<int>(Judgement::Ok); i <= static_cast<int>(Judgement::Unknown); ++i)
        judgement_->addItem(judgementLabel(static_cast<Judgement>(i)), i);
    set_->setAccessibleName(Tr::tr("Set"));
    set_->setRange(-1, 9999);
    set_->setValue(-1);
    set_->setPrefix(Tr::tr("Set") + u' ');
    set_->setSpecialValueText(Tr::tr("Any set"));

    QWidget* times =
        boxed(row({plainLabel(Tr::tr("Since")), from_, plainLabel(Tr::tr("Until")), to_, stretch}));
    choices_ = row({device_, period_, set_, judgement_, cause_, {partId_, 1}, noted_});
    setLayout(column({choices_, times}));
    layout()->setContentsMargins({});
    times->hide();
    device_->setVisible(onlyDevice_.isEmpty());

    connect(period_, &QComboBox::currentIndexChanged, times,
            [this, times] { times->setVisible(period_->currentData() == BetweenTimes); });
    for (QComboBox* box : {device_, period_, judgement_, cause_})
        connect(box, &QComboBox::currentIndexChanged, this, &ResultFilterBar::edited);
    for (QDateTimeEdit* edit : {from_, to_})
        connect(edit, &QDateTimeEdit::dateTimeChanged, this, &ResultFilterBar::edited);
    connect(set_, &QSpinBox::valueChanged, this, &ResultFilterBar::edited);
    connect(noted_, &QCheckBox::toggled, this, &ResultFilterBar::edited);
    typing_.setSingleShot(true);
    typing_.setInterval(200);
    connect(partId_, &QLineEdit::textChanged, &typing_, qOverload<>(&QTimer::start));
    connect(&typing_, &QTimer::timeout, this, &ResultFilterBar::edited);
}

void ResultFilterBar::showSetNamesOf(DeviceHandle& device) {
    choices_->insertWidget(choices_->indexOf(set_) + 1, setNameLabel(device, *set_));
}

archive::Filter ResultFilterBar::filter() const {
    archive::Filter chosen{.device = onlyDevice_.isEmpty() ? device_->currentData().toString()
                                                           : onlyDevice_,
                           .cause = cause_->currentData().toString(),
                           .partId = plainText(partId_->text()),
                           .withNote = noted_->isChecked()};
    if (set_->value() >= 0)
        chosen.set = set_->value();
    if (judgement_->currentIndex() > 0)
        chosen.judgements = {static_cast<Judgement>(judgement_->currentData().toInt())};
    switch (const int period = period_->currentData().toInt()) {
    case Today: chosen.from = QDate::currentDate().startOfDay(); break;
    case LastWeek: chosen.from = QDate::currentDate().addDays(-6).startOfDay(); break;
    case BetweenTimes:
        chosen.from = from_->dateTime();
        chosen.to = to_->dateTime().addMSecs(59'999); // to the end of that minute
        break;
    default: chosen.newest = period;
    }
    return chosen;
}

bool ResultFilterBar::narrows() const {
    return filter() != archive::Filter{.device = onlyDevice_};
}

void ResultFilterBar::showAll() {
    for (QComboBox* box : {device_, period_, judgement_, cause_})
        box->setCurrentIndex(0);
    set_->setValue(-1);
    partId_->clear();
    noted_->setChecked(false);
}

void ResultFilterBar::offer(const QStringList& devices, const QStringList& causes) {
    addMissing(device_, devices);
    addMissing(cause_, causes);
}

} // namespace fb::ui
