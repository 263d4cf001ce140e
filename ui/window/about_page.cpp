#include "core/device/introduction.h"
#include "core/support/bundle.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/tables.h"
#include "ui/window/standard_pages.h"

#include <QHeaderView>

namespace fb::ui {
namespace {

TextRow checkRow(const AssumptionCheck& check) {
    using Shown = AssumptionCheck::Result;
    return {{check.assumption, checkResultTitle(check.result), check.evidence},
            check.result == Shown::Holds   ? Tone::Good
            : check.result == Shown::Fails ? Tone::Bad
                                           : Tone::Muted};
}

} // namespace

QWidget* makeAboutPage(DeviceHandle& device) {
    auto* page = new QWidget;
    QLabel* facts = plainLabel(device.entry().address);
    facts->setObjectName("facts");
    facts->setWordWrap(true);
    facts->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* model = new TextTableModel({Tr::tr("What Fieldbench assumes where the manual is silent"),
                                      Tr::tr("On this device"), Tr::tr("Evidence")},
                                     page);
    model->setTonedColumn(1);
    std::deque<TextRow> unchecked;
    for (const QString& assumption : device.info().assumptions)
        unchecked.push_back({{assumption, Tr::tr("not checked")}, Tone::Muted});
    model->setRows(unchecked);
    TableView* table = makeTableView(model);
    table->setWordWrap(true);
    table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->fixColumnWidth(0, 460);
    table->fixColumnWidth(1, 120);

    auto* jobs = new JobPanel;
    QPushButton* check = pushButton(Tr::tr("Check them"), page, [=, &device] {
        jobs->run<DeviceCheck>(device.connection(), checkDevice, [=](const DeviceCheck& found) {
            std::deque<TextRow> rows;
            std::ranges::transform(found.checks, std::back_inserter(rows), checkRow);
            model->setRows(found.outcome ? rows : unchecked);
            if (!found.outcome)
                jobs->banner().showError(found.outcome.error());
        });
    });
    const QString hint = Tr::tr("Fieldbench has not been tried on real hardware yet.") + u' ' +
                         (device.info().checkChanges.isEmpty() ? Tr::tr("A check only reads.")
                                                               : device.info().checkChanges);
    page->setLayout(column({headingLabel(device.info().title),
                            facts,
                            {table, 1},
                            jobs,
                            row({{hintLabel(hint), 1}, check})}));
    jobs->run<std::vector<Fact>>(
        device.connection(),
        [](Session& session, Job& job) {
            return introduce(session.device(), job).map(&Introduction::rows);
        },
        [facts](const std::vector<Fact>& found) {
            facts->setText(facts->text() + u'\n' + describeFacts(found));
        });
    return page;
}

} // namespace fb::ui
