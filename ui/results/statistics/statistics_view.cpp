#include "ui/results/statistics/statistics_view.h"

#include "core/archive/analysis/what_if.h"
#include "core/archive/judging/drift.h"
#include "core/archive/recording/source.h"
#include "ui/results/common/number_box.h"
#include "ui/shell/workspace.h"
#include "ui/shell/write_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSplitter>
#include <QTabBar>

namespace fb::ui {
namespace {

/// Limits are tried on the GUI thread, as the mouse moves. The command line takes any number.
constexpr qint64 mostStudied = 200'000;

Result<std::shared_ptr<const Study>> readStudy(archive::Archive& file, archive::Filter filter,
                                               const QString& field, Job& job) {
    auto study = std::make_shared<Study>();
    FB_ASSIGN(const ScopeFields fields, fieldsInScope(file, filter));
    study->fields = fields.main;
    for (const Point& other : fields.all)
        if (std::ranges::find(fields.main, other->name, &Point::name) == fields.main.end())
            study->fields.push_back(other);
    if (study->fields.empty())
        return study;
    const bool known = std::ranges::find(study->fields, field, &Point::name) != study->fields.end();
    filter.newest = filter.newest > 0 ? filter.newest : mostStudied;
    FB_ASSIGN(study->history, archive::fieldHistory(
                                  file, filter, known ? field : study->fields.front()->name, job));
    if (std::ssize(study->history.parts) == mostStudied)
        study->history.notes << Tr::tr("Only the newest %1 parts are used.").arg(mostStudied);
    study->values = study->history.values();
    study->spread = archive::capabilityOf(study->values, {});
    FB_ASSIGN(study->causes, file.firstCauses(filter));
    FB_ASSIGN(const auto devices, file.devices());
    study->source = sourceAmong(devices, study->history.deviceId);
    archive::FieldHistory& history = study->history;
    const auto titleOf = settingTitles(study->source);
    for (archive::SettingsChange& step : history.changes)
        for (QString& change : step.changes)
            change = titleOf(change.section(u':', 0, 0)) + u':' + change.section(u':', 1);
    if (const auto drift = archive::driftOf(history, history.ownLimits()))
        history.notes.prepend(drift->text(history.title, history.unit));
    return study;
}

} // namespace

StatisticsView::StatisticsView(Workspace& workspace, JobPanel& actions)
    : workspace_(workspace), actions_(actions), field_(new QComboBox), kind_(new QTabBar),
      notes_(hintLabel()), whatIf_(plainLabel()) {
    field_->setAccessibleName(Tr::tr("Field"));
    field_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    field_->setMinimumContentsLength(16);
    field_->setMaxVisibleItems(20);
    for (const QString& title :
         {Tr::tr("Run chart"), Tr::tr("Control chart"), Tr::tr("Histogram"), Tr::tr("NG causes")})
        kind_->addTab(title);
    kind_->setObjectName("chartKind");
    kind_->setShape(QTabBar::RoundedSouth);
    kind_->setDrawBase(false);
    whatIf_->setObjectName("whatIf");
    whatIf_->setWordWrap(true);
    auto* save = savePlotButton(actions, "chart",
                                [this](PlotFormat format) { return charts_->toFile(format); });
    auto* panes = new QSplitter;
    empty_ = new EmptyView(Icon::Statistics,
                           Tr::tr("No result matches. Charts and capability figures of recorded "
                                  "parts are shown here."));
    empty_->hide();
    QLayout* left = column({{charts_, 1}, {empty_, 1}, row({kind_, stretch, save})});
    left->setSpacing(2);
    panes->addWidget(boxed(left));
    panes->addWidget(
        sidePanel(column({field_, makeFigures(), makeLimitControls(), notes_, stretch})));
    panes->setStretchFactor(0, 1);
    panes->setSizes({10'000, 330});
    setLayout(column({{panes, 1}, loading()}));

    connect(field_, &QComboBox::currentIndexChanged, this, [this] { reload(true); });
    connect(kind_, &QTabBar::currentChanged, this, [this](int kind) {
        charts_->showStudy(study_, static_cast<ChartKind>(kind), limits_);
    });
    connect(charts_, &StudyCharts::resultWanted, this, &ArchiveView::resultWanted);
    connect(charts_, &StudyCharts::limitDragged, this,
            [this](int side, double to) { editors_.at(side).value->setValue(to); });
    showFigures();
}

QLayout* StatisticsView::makeFigures() {
    const std::array<std::pair<QString, QString>, 8> cells{{{"n", "n"},
                                                            {"cp", "Cp"},
                                                            {"mean", Tr::tr("Mean")},
                                                            {"cpk", "Cpk"},
                                                            {"stddev", Tr::tr("Sample s")},
                                                            {"pp", "Pp"},
                                                            {"sigma", Tr::tr("σ within")},
                                                            {"ppk", "Ppk"}}};
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(1);
    for (int at = 0; const auto& [name, title] : cells) {
        QLabel* figure = figures_[name] = headingLabel();
        figure->setObjectName(name);
        figure->setTextInteractionFlags(Qt::TextSelectableByMouse);
        grid->addWidget(plainLabel(title), at / 2, at % 2 * 2);
        grid->addWidget(figure, at / 2, at % 2 * 2 + 1);
        ++at;
    }
    figures_["stddev"]->setToolTip(Tr::tr("The sample standard deviation. Pp and Ppk use it."));
    figures_["sigma"]->setToolTip(
        Tr::tr("The mean moving range divided by 1.128. Cp and Cpk use it."));
    return grid;
}

QLayout* StatisticsView::makeLimitControls() {
    auto* form = new QFormLayout;
    for (const int side : {1, 0}) {
        const QString title = side == 0 ? Tr::tr("Lower limit") : Tr::tr("Upper limit");
        const LimitEditor editor =
            editors_.at(side) = {new QCheckBox(title), new NumberBox(title, -1e9, 1e9, 2, 0)};
        form->addRow(editor.used, editor.value);
        connect(editor.used, &QCheckBox::toggled, this, &StatisticsView::takeEditedLimits);
        connect(editor.value, &NumberBox::valueChanged, this, &StatisticsView::takeEditedLimits);
    }
    target_ = new NumberBox(Tr::tr("Target Cpk"), 0.5, 10, 2, 1.67);
    form->addRow(pushButton(Tr::tr("Propose for Cpk"), this, [this] { propose(); }), target_);
    reset_ = pushButton(Tr::tr("Device's limits"), this,
                        [this] { editLimits(study_->history.ownLimits(), false); });
    write_ = pushButton(Tr::tr("Write limits…"), this, [this] { writeLimits(); });
    write_->setToolTip(Tr::tr("Shows the write plan first. Nothing is sent until you confirm it."));
    return column({form, whatIf_, row({reset_, write_})});
}

void StatisticsView::load(bool /*anew*/) {
    using Found = std::shared_ptr<const Study>;
    query<Found>(
        [filter = scope().filter, field = field_->currentData().toString()](
            archive::Archive& file, Job& job) { return readStudy(file, filter, field, job); },
        [this](const Found& study) { showStudy(study ? study : std::make_shared<Study>()); });
}

void StatisticsView::showStudy(const std::shared_ptr<const Study>& study) {
    const archive::FieldHistory& was = study_->history;
    const archive::FieldHistory& now = study->history;
    // Limits that were tried on one field, device or set must never be offered to another.
    const bool sameSubject = was.name == now.name && study_->source.key == study->source.key &&
                             was.own.lowerPoint == now.own.lowerPoint &&
                             was.parts.empty() == now.parts.empty();
    study_ = study;
    empty_->setVisible(study->history.parts.empty() && study->causes.empty());
    charts_->setVisible(empty_->isHidden());
    showFields(study->fields);
    if (!sameSubject || (!limitsAreUsers_ && limits_ != now.ownLimits()))
        editLimits(now.ownLimits(), false);
    charts_->showStudy(study, static_cast<ChartKind>(kind_->currentIndex()), limits_);
    showFigures();
}

void StatisticsView::showFields(const Points& fields) {
    const QSignalBlocker quiet(field_);
    bool same = field_->count() == std::ssize(fields);
    for (int i = 0; same && i < field_->count(); ++i)
        same = field_->itemData(i) == fields[i]->name;
    if (same)
        return;
    field_->clear();
    for (const Point& field : fields)
        field_->addItem(Series{field->title, field->unit}.heading(), field->name);
    field_->setCurrentIndex(field_->findData(study_->history.name));
}

void StatisticsView::editLimits(const archive::Limits& limits, bool byUser) {
    const archive::FieldHistory& history = study_->history;
    for (const int side : {0, 1}) {
        const auto& limit = side == 0 ? limits.lower : limits.upper;
        const LimitEditor& editor = editors_.at(side);
        const QSignalBlocker quietBox(editor.used);
        const QSignalBlocker quietValue(editor.value);
        editor.used->setChecked(limit.has_value());
        editor.value->setDecimals(limit ? limit->decimals() : history.decimals);
        editor.value->setSingleStep(Decimal(1, editor.value->decimals()).toDouble());
        editor.value->setSuffix(u' ' + history.unit);
        editor.value->setValue(
            limit ? limit->toDouble()
                  : (side == 0 ? study_->spread.minimum : study_->spread.maximum).value_or(0));
    }
    takeEditedLimits();
    limitsAreUsers_ = byUser;
}

void StatisticsView::takeEditedLimits() {
    const auto edited = [](const LimitEditor& editor) {
        editor.value->setEnabled(editor.used->isChecked());
        return editor.used->isChecked() ? std::optional(editor.value->number()) : std::nullopt;
    };
    limits_ = {edited(editors_[0]), edited(editors_[1])};
    limitsAreUsers_ = true;
    charts_->setLimits(limits_);
    showFigures();
}

void StatisticsView::showFigures() {
    const archive::FieldHistory& history = study_->history;
    const archive::Capability found = archive::capabilityOf(study_->values, limits_);
    const int decimals = history.decimals + 2;
    figures_["n"]->setText(QString::number(found.n));
    for (const auto& [name, figure, shown] : {std::tuple("mean", found.mean, decimals),
                                              {"stddev", found.stddev, decimals},
                                              {"sigma", found.sigma, decimals},
                                              {"cp", found.cp, 2},
                                              {"cpk", found.cpk, 2},
                                              {"pp", found.pp, 2},
                                              {"ppk", found.ppk, 2}})
        figures_[name]->setText(archive::figureText(figure, shown));
    notes_->setText((found.notes + history.notes).join(u' '));

    const bool own = limits_ == history.ownLimits();
    const archive::WhatIf changed = archive::whatIf(history, limits_);
    QString text = Tr::tr("OK parts that would be NG: %1. NG parts that would be OK: %2.")
                       .arg(changed.becomeNg)
                       .arg(changed.becomeOk);
    if (changed.stayNg > 0)
        text += u' ' + Tr::tr("Still NG for another cause: %1.").arg(changed.stayNg);
    whatIf_->setText(
        !own ? text
        : limits_.lower || limits_.upper
            ? Tr::tr("These are the device's own limits. Move one to see what would change.")
            : Tr::tr("The device reports no limits for this field."));
    reset_->setEnabled(!own);
    write_->setEnabled(!own && !history.parts.empty());
}

void StatisticsView::propose() {
    const auto proposed = archive::proposeLimits(study_->history, target_->value());
    if (!proposed)
        return actions_.banner().showError(proposed.error());
    actions_.banner().clear();
    editLimits(*proposed, true);
}

void StatisticsView::writeLimits() {
    const Status opened = [this]() -> Status {
        FB_ASSIGN(const QStringList words, archive::limitAssignments(study_->history, limits_));
        for (DeviceHandle* device : workspace_.devices()) {
            if (archive::keyOfDevice(device->id()) != study_->source.key &&
                archive::sourceOf(device->address()).key != study_->source.key)
                continue;
            FB_ASSIGN(const Assignments values, parseAssignments(device->catalog(), words));
            FB_TRY(device->edits().edit(values, Tr::tr("Write limits…").remove(u'…')));
            writeEdits(this, *device);
            return {};
        }
        return fail(Cause::BadInput, Tr::tr("No device of the open project has the address %1.")
                                         .arg(study_->source.address));
    }();
    if (!opened)
        actions_.banner().showError(opened.error());
}

} // namespace fb::ui
