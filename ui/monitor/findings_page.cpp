#include "ui/monitor/findings_page.h"

#include "core/health/health.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"
#include "ui/widgets/tables.h"

#include <QLabel>
#include <QPushButton>
#include <QTableView>

namespace fb::ui {
namespace {

QString adviceOn(const FindingGroup& group) {
    return group.finding.rule == linkLostRule
               ? group.finding.advice
               : Tr::tr("What to change: %1").arg(group.finding.advice);
}

} // namespace

FindingsPage::FindingsPage()
    : model_(new TextTableModel({Tr::tr("Device"), Tr::tr("How often"), Tr::tr("What is wrong")},
                                this)),
      table_(makeTableView(model_)), advice_(plainLabel()) {
    const auto listFrames = [this] {
        if (chosen() != nullptr)
            emit framesWanted(chosen()->finding.frames);
    };
    showFrames_ = pushButton(Tr::tr("Show its frames"), this, listFrames);
    table_->setObjectName("findings");
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    model_->setNumericColumns({1});
    model_->setTonedColumn(2);
    advice_->setWordWrap(true);
    advice_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setLayout(column({{table_, 1}, row({{advice_, 1}, showFrames_})}));
    layout()->setContentsMargins({});
    layout()->setSpacing(2);
    showWhenEmpty(table_, Icon::Findings,
                  Tr::tr("Nothing wrong was found in these frames.") + u' ' +
                      Tr::tr("Mistakes in the traffic and lost links are listed here."));
    setFocusProxy(table_);
    connect(table_, &QAbstractItemView::activated, this, listFrames);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &FindingsPage::explain);
    explain();
}

const FindingGroup* FindingsPage::chosen() const {
    const int at = table_->currentIndex().row();
    return at >= 0 && at < std::ssize(findings_) ? &findings_[at] : nullptr;
}

void FindingsPage::showFindings(const std::vector<FindingGroup>& findings) {
    const auto identity = [](const FindingGroup& group) {
        return std::tie(group.finding.rule, group.device, group.finding.station,
                        group.finding.frames.at(0));
    };
    const bool same = std::ranges::equal(findings, findings_, {}, identity, identity);
    int current = 0;
    std::deque<TextRow> rows;
    for (const FindingGroup& group : findings) {
        if (chosen() != nullptr && identity(group) == identity(*chosen()))
            current = static_cast<int>(rows.size());
        const auto& station = group.finding.station;
        const bool isBack = isHealed(group, findings);
        rows.push_back(
            {{group.device + (station ? QStringLiteral(" #%1").arg(*station) : QString()),
              QString::number(group.count),
              (isBack          ? "✔ "
               : group.symptom ? "▲ "
                               : "✖ ") +
                  group.finding.message},
             isBack          ? Tone::Plain
             : group.symptom ? Tone::Warning
                             : Tone::Bad});
    }
    findings_ = findings;
    for (int i = 0; same && i < std::ssize(rows); ++i)
        if (rows[i].cells != model_->rows()[i].cells)
            model_->replace(i, rows[i]);
    if (same && chosen() != nullptr) // a link may have been lost again, for another reason
        advice_->setText(adviceOn(*chosen()));
    if (same)
        return;
    model_->setRows(std::move(rows));
    table_->setCurrentIndex(model_->index(current, 0));
    explain();
}

void FindingsPage::explain() {
    const FindingGroup* group = chosen();
    showFrames_->setEnabled(group != nullptr);
    advice_->setText(group != nullptr ? adviceOn(*group) : QString());
    if (group != nullptr)
        emit frameChosen(group->finding.frames.front());
}

} // namespace fb::ui
