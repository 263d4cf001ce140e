#include "ui/results/curves/curves_view.h"

#include "protocols/registry.h"
#include "ui/results/common/number_box.h"
#include "ui/results/tuning/tuning_bar.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QListWidget>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QSplitter>

namespace fb::ui {
namespace {

constexpr qint64 mostOverlaid = 2000;

QString worstText(const ShownCurve& curve, const Overlay& overlay) {
    return archive::excursionText(*curve.worst(), overlay.x, overlay.y);
}

QPushButton* toggleButton(const QString& text, const QString& name) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setCheckable(true);
    return button;
}

} // namespace

CurvesView::CurvesView(Workspace& workspace, JobPanel& actions)
    : workspace_(workspace), actions_(actions), caption_(plainLabel()), notes_(hintLabel()),
      find_(pushButton(Tr::tr("Show in table"), this, [this] { emit resultWanted(picked_); })),
      pin_(toggleButton(Tr::tr("Pin as reference"), "pin")) {
    caption_->setObjectName("pickedCurve");
    caption_->setWordWrap(true);
    notes_->setObjectName("curveNotes");
    auto* save = savePlotButton(actions, "curves",
                                [this](PlotFormat format) { return plot_->toFile(format); });
    auto* panes = new QSplitter;
    tuning_ = new TuningBar(workspace, plot_->limits());
    empty_ = emptyViewOver(plot_->canvas(), Icon::Scope,
                           Tr::tr("No curve matches. Recorded curves are laid over each other "
                                  "here, to compare them and to tune limits on them."));
    panes->addWidget(boxed(column({{plot_, 1}, row({{caption_, 1}, find_, pin_, save}), tuning_})));
    QLayout* viewControls = makeViewControls();
    panes->addWidget(sidePanel(column({viewControls, notes_, {makeEnvelopeControls(), 1}})));
    panes->setStretchFactor(0, 1);
    panes->setSizes({10'000, 310});
    setLayout(column({{panes, 1}, loading()}));

    connect(plot_, &OverlayPlot::picked, this, &CurvesView::pick);
    connect(pin_, &QPushButton::toggled, this, &CurvesView::pin);
    const auto redo = [this] {
        if (restoring_)
            return;
        if (!taught_.empty())
            keepEnvelope();
        reload(false);
    };
    for (NumberBox* box : {threshold_, span_, k_, margin_})
        connect(box, &NumberBox::valueChanged, this, redo);
    for (QCheckBox* box : {align_, slope_})
        connect(box, &QCheckBox::toggled, this, redo);
    connect(method_, &QComboBox::currentIndexChanged, this, redo);
    connect(which_, &QComboBox::currentIndexChanged, this, [this] { reload(true); });
    pick(0);
}

QLayout* CurvesView::makeViewControls() {
    which_ = new QComboBox;
    for (const qint64 count : {qint64{20}, qint64{200}, qint64{1000}, mostOverlaid})
        which_->addItem(Tr::tr("The newest %1").arg(count), count);
    which_->addItem(Tr::tr("Rows selected in the table"), 0);
    which_->setCurrentIndex(1);
    colouring_ = new QComboBox;
    colouring_->addItems({Tr::tr("By judgement"), Tr::tr("By age"), Tr::tr("By envelope")});
    connect(colouring_, &QComboBox::currentIndexChanged, this,
            [this](int index) { plot_->setColouring(static_cast<Colouring>(index)); });
    align_ = new QCheckBox(Tr::tr("Align at"));
    align_->setToolTip(Tr::tr("Moves each curve so that it first reaches this value at 0."));
    threshold_ = new NumberBox(Tr::tr("Align at"), -1e5, 1e5, 2, 1);
    slope_ = new QCheckBox(Tr::tr("Slope over"));
    slope_->setToolTip(Tr::tr("Shows how steep the curves are. A longer stretch smooths more."));
    span_ = new NumberBox(Tr::tr("Slope over"), 0.01, 1e4, 2, 0.4);
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("Show"), which_);
    form->addRow(Tr::tr("Colour"), colouring_);
    auto* whole = new QCheckBox(Tr::tr("Whole stroke"));
    whole->setToolTip(Tr::tr("Also shows the free travel before the contact zone."));
    connect(whole, &QCheckBox::toggled, plot_, &OverlayPlot::setWholeStroke);
    form->addRow(whole);
    form->addRow(align_, threshold_);
    form->addRow(slope_, span_);
    return form;
}

QLayout* CurvesView::makeEnvelopeControls() {
    teach_ = toggleButton(Tr::tr("Teach envelope from OK parts"), "teach");
    teach_->setToolTip(Tr::tr(
        "Learns from the shown OK curves of the newest curve's device and set, and then checks "
        "every curve of that set. The archive keeps it. It changes nothing in the device."));
    method_ = new QComboBox;
    method_->setAccessibleName(Tr::tr("Kind of envelope"));
    method_->addItems({Tr::tr("Mean ± k·σ"), Tr::tr("Min/max")});
    k_ = new NumberBox("k", 0.5, 20, 1, archive::EnvelopeRule().k);
    k_->setPrefix("k = ");
    margin_ = new NumberBox(Tr::tr("Margin"), 0, 1e4, 2, 0.1);
    verdict_ = plainLabel();
    verdict_->setObjectName("envelopeVerdict");
    verdict_->setWordWrap(true);
    leavers_ = new QListWidget;
    leavers_->setAccessibleName(Tr::tr("Curves that leave the envelope"));
    leavers_->setMinimumHeight(60);
    leavers_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    showWhenEmpty(leavers_, Icon::Scope, Tr::tr("Curves that leave the envelope are listed here."))
        ->setAside();
    connect(teach_, &QPushButton::toggled, this, &CurvesView::teach);
    connect(method_, &QComboBox::currentIndexChanged, k_,
            [this](int index) { k_->setEnabled(index == 0); });
    connect(leavers_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr)
            pick(item->data(Qt::UserRole).toLongLong());
    });
    auto* form = new QFormLayout;
    form->addRow(method_, k_);
    form->addRow(Tr::tr("Margin"), margin_);
    return column({teach_, form, verdict_, {leavers_, 1}});
}

void CurvesView::setSelection(const std::vector<qint64>& ids) {
    selection_ = ids;
    const int selectedRows = which_->count() - 1;
    if (ids.size() > 1 && which_->currentIndex() == selectedRows)
        reload(true);
    else if (ids.size() > 1 || which_->currentIndex() == selectedRows)
        which_->setCurrentIndex(ids.size() > 1 ? selectedRows : 1);
    pick(ids.size() == 1 ? ids.front() : 0);
}

archive::Filter CurvesView::shownFilter() const {
    const qint64 count = which_->currentData().toLongLong();
    if (count == 0) // no result has the id 0, so no selection shows no curve
        return {.ids = selection_.empty() ? std::vector<qint64>{0} : selection_,
                .newest = mostOverlaid};
    archive::Filter filter = scope().filter;
    filter.newest = filter.newest > 0 ? std::min(filter.newest, count) : count;
    return filter;
}

OverlayOptions CurvesView::options() const {
    return {align_->isChecked() ? std::optional(threshold_->value()) : std::nullopt,
            slope_->isChecked() ? std::optional(span_->value()) : std::nullopt,
            {static_cast<archive::EnvelopeRule::Method>(method_->currentIndex()), k_->value(),
             margin_->value()},
            taught_,
            reference_};
}

void CurvesView::load(bool anew) {
    struct Shown {
        std::shared_ptr<const Overlay> overlay = std::make_shared<Overlay>();
        std::optional<OverlayOptions> restored; ///< If it is now about another device or set.
        std::optional<KeptEnvelope> kept;
        std::vector<archive::StoredDevice> devices;
    };
    query<Shown>(
        [wanted = shownFilter(), chosen = options(),
         known = anew ? OverlayCurves() : overlay_->loaded](archive::Archive& file,
                                                            Job& job) -> Result<Shown> {
            OverlayCurves curves = known;
            archive::Filter filter = wanted;
            filter.afterId = curves.empty() ? 0 : curves.back()->id;
            FB_TRY(file.visitCurves(filter, [&](const archive::StoredCurve& stored) {
                curves.push_back(std::make_shared<OverlayCurve>(stored));
                return job.check();
            }));
            if (std::ssize(curves) > filter.newest)
                curves.erase(curves.begin(), curves.end() - filter.newest);
            Shown shown;
            FB_ASSIGN(shown.devices, file.devices());
            QStringList problems;
            if (!curves.empty() &&
                (known.empty() || known.back()->subject != curves.back()->subject)) {
                const auto [device, set] = curves.back()->subject;
                const QString key = sourceAmong(shown.devices, device).key;
                const auto kept = KeptEnvelope::of(key, set, file);
                if (!kept)
                    problems << kept.error().text();
                shown.kept = kept.value_or(KeptEnvelope{key, set});
                shown.kept->applyTo(shown.restored.emplace(chosen));
            }
            Overlay overlay = makeOverlay(std::move(curves), shown.restored.value_or(chosen));
            overlay.notes += problems;
            shown.overlay = std::make_shared<Overlay>(std::move(overlay));
            return shown;
        },
        [this, anew](const Shown& shown) {
            devices_ = shown.devices;
            if (anew || shown.kept)
                kept_ = shown.kept;
            if (shown.restored)
                showTaught(*shown.restored);
            showOverlay(shown.overlay);
        });
}

void CurvesView::showOverlay(const std::shared_ptr<const Overlay>& overlay) {
    overlay_ = overlay;
    pick(picked_); // first, since the view makes room for its windows
    plot_->showOverlay(overlay);
    empty_->setVisible(overlay->curves.empty());
    notes_->setText(overlay->notes.join(u' '));
    const auto showUnit = [](NumberBox* box, const QString& unit) {
        if (box->suffix() != u' ' + unit) // setting it would undo what the user is typing
            box->setSuffix(u' ' + unit);
    };
    if (!overlay->loaded.empty()) {
        showUnit(threshold_, overlay->loaded.back()->y.unit);
        showUnit(span_, overlay->x.unit);
        showUnit(margin_, overlay->y.unit);
    }
    listExcursions();
}

void CurvesView::listExcursions() {
    const QSignalBlocker quiet(leavers_);
    const int scrolled = leavers_->verticalScrollBar()->value();
    leavers_->clear();
    int passedByDevice = 0;
    for (size_t i = overlay_->curves.size(); i-- > 0;) { // the newest first
        const ShownCurve* curve = &overlay_->curves[i];
        if (curve->excursions.empty())
            continue;
        const OverlayCurve& source = *curve->source;
        auto* item =
            new QListWidgetItem(judgementLabel(source.judgement) + "  " + source.title, leavers_);
        item->setData(Qt::UserRole, source.id);
        item->setToolTip(plainToolTip(worstText(*curve, *overlay_)));
        if (source.id == picked_)
            leavers_->setCurrentItem(item);
        passedByDevice += source.judgement == Judgement::Ok ? 1 : 0;
    }
    leavers_->doItemsLayout();
    leavers_->verticalScrollBar()->setValue(scrolled);
    verdict_->setText(
        overlay_->envelope
            ? Tr::tr(
                  "Taught from %1 curves. Curves outside it: %2. The device judged %3 of those OK.")
                  .arg(overlay_->envelope->taughtFrom())
                  .arg(leavers_->count())
                  .arg(passedByDevice)
            : Tr::tr("No envelope has been taught."));
}

void CurvesView::pick(qint64 id) {
    picked_ = id;
    plot_->highlight(id);
    showLimits();
    const ShownCurve* curve = overlay_->find(id);
    find_->setEnabled(curve != nullptr);
    pin_->setEnabled(curve != nullptr || pin_->isChecked());
    if (curve == nullptr)
        return caption_->setText(Tr::tr("Click a curve to find its cycle. The wheel zooms, and a "
                                        "double click fits the view."));
    const OverlayCurve& source = *curve->source;
    QStringList words{source.title, judgementLabel(source.judgement), source.partId,
                      archive::curveOriginTitle(source.origin),
                      curve->excursions.empty() ? QString() : worstText(*curve, *overlay_)};
    words.removeAll(QString());
    caption_->setText(words.join(" · "));
}

void CurvesView::teach(bool on) {
    if (restoring_)
        return;
    OverlayOptions chosen = options();
    chosen.taught.clear();
    for (const ShownCurve& curve : overlay_->curves)
        if (on && curve.source->judgement == Judgement::Ok &&
            curve.source->subject == overlay_->loaded.back()->subject)
            chosen.taught.push_back(curve.source);
    showTaught(chosen);
    if (on != taught_.empty())
        keepEnvelope();
    reload(false);
}

void CurvesView::showTaught(const OverlayOptions& restored) {
    const QScopedValueRollback quiet(restoring_, true);
    const bool on = !restored.taught.empty();
    if (std::exchange(taught_, restored.taught).empty() == on)
        colouring_->setCurrentIndex(
            static_cast<int>(on ? Colouring::ByEnvelope : Colouring::ByJudgement));
    teach_->setChecked(on);
    teach_->setText(on ? Tr::tr("Forget the envelope") : Tr::tr("Teach envelope from OK parts"));
    method_->setCurrentIndex(static_cast<int>(restored.rule.method));
    k_->setValue(restored.rule.k);
    margin_->setValue(restored.rule.margin);
    align_->setChecked(restored.alignAt.has_value());
    threshold_->setValue(restored.alignAt.value_or(threshold_->value()));
    slope_->setChecked(restored.slopeSpan.has_value());
    span_->setValue(restored.slopeSpan.value_or(span_->value()));
}

void CurvesView::keepEnvelope() {
    if (!kept_)
        return;
    unsaved_ = [path = scope().path, kept = *kept_, chosen = options()]() -> Status {
        FB_ASSIGN(const auto file, archive::Archive::open(path));
        return kept.keep(*file, chosen);
    };
    saveEnvelope();
}

/// One at a time, so that the last change is the one that stays.
void CurvesView::saveEnvelope() {
    if (saving_ || !unsaved_)
        return;
    saving_ = true;
    inBackground<void>(this, std::exchange(unsaved_, {}), [this](const Status& saved) {
        saving_ = false;
        if (!saved)
            actions_.banner().showError(saved.error().about(Tr::tr("The envelope was not saved")));
        emit envelopeKept();
        saveEnvelope();
    });
}

/// The windows are those of the curve that was picked, or else of the newest.
void CurvesView::showLimits() {
    const ShownCurve* curve = overlay_->find(picked_);
    if (overlay_->curves.empty() || overlay_->isShaped)
        return tuning_->showNothing(
            overlay_->isShaped ? Tr::tr("Limits are not drawn on aligned curves or slopes.")
                               : QString());
    const OverlayCurve& source = *(curve != nullptr ? *curve : overlay_->curves.back()).source;
    const archive::Source owner = sourceAmong(devices_, source.subject.first);
    ArchiveScope parts = scope();
    parts.filter.device = owner.key;
    parts.filter.orDevice.clear();
    tuning_->showSubject({.device = parts.project
                                        ? workspace_.deviceWithId(archive::deviceIdOf(owner.key))
                                        : nullptr,
                          .kind = findKind(allKinds(), owner.kind).value_or(nullptr),
                          .result = source.result,
                          .curve = source.kind,
                          .windows = source.windows,
                          .marked = curve != nullptr || overlay_->curves.size() == 1,
                          .parts = parts});
}

void CurvesView::pin(bool on) {
    const ShownCurve* curve = overlay_->find(picked_);
    reference_ = on && curve != nullptr ? curve->source : nullptr;
    pin_->setText(on ? Tr::tr("Unpin reference") : Tr::tr("Pin as reference"));
    pick(0);
    reload(false);
}

} // namespace fb::ui
