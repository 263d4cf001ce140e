#include "ui/cmc10b/diagnosis_page.h"

#include "protocols/cmc10b/live/diagnosis.h"
#include "protocols/cmc10b/live/station_check.h"
#include "ui/cmc10b/setup_document.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/tables.h"

#include <QCheckBox>
#include <QSplitter>
#include <QTextBrowser>

namespace fb::ui {
namespace {

using Symptoms = std::vector<cmc10b::Symptom>;
using StationReplies = std::vector<cmc10b::StationReply>;

QString symptomsHtml(const Symptoms& symptoms) {
    if (symptoms.empty())
        return "<p><b>✔ " + Tr::tr("No problems found.") + "</b></p>";
    QString html;
    for (const cmc10b::Symptom& symptom : symptoms) {
        html += "<p><b>✖ " + symptom.seen.toHtmlEscaped() + "</b></p><ol>";
        for (const QString& cause : symptom.causes)
            html += "<li>" + cause.toHtmlEscaped() + "</li>";
        html += "</ol>";
    }
    return html;
}

QWidget* makeSymptomPane(DeviceHandle& device) {
    auto* text = new QTextBrowser;
    text->setObjectName("symptoms");
    text->setAccessibleName(Tr::tr("Likely causes"));
    text->setPlaceholderText(Tr::tr("What is wrong, and its likely causes, are listed here."));
    auto* jobs = new JobPanel;
    const auto run = [&device, text, jobs] {
        text->clear();
        jobs->run<Symptoms>(
            device.connection(),
            [setup = SetupDocument::of(device).setup()](Session& session,
                                                        Job& job) -> Result<Symptoms> {
                return cmc10b::diagnoseConverter(session.device(), setup, job)
                    .map(&cmc10b::Diagnosis::symptoms);
            },
            [text](const Symptoms& symptoms) { text->setHtml(symptomsHtml(symptoms)); });
    };
    QWidget* pane = boxed(column(
        {row({headingLabel(Tr::tr("Likely causes")), stretch,
              pushButton(Tr::tr("Diagnose again"), jobs, run)}),
         {text, 1},
         jobs,
         hintLabel(Tr::tr("The loader's self diagnosis has no documented address, so its checksums "
                          "cannot be read here."))}));
    onVisibilityChange(pane, [run](bool visible) {
        if (visible)
            run();
    });
    return pane;
}

QWidget* makeStationPane(DeviceHandle& device) {
    auto* jobs = new JobPanel;
    auto* model = new TextTableModel(
        {Tr::tr("Station"), Tr::tr("Result"), Tr::tr("Time"), Tr::tr("Detail")}, jobs);
    model->setTonedColumn(1);
    QTableView* table = makeTableView(model);
    table->setObjectName("stations");
    auto* all = new QCheckBox(Tr::tr("All 31, not only the configured"));
    const auto show = [model](const StationReplies& replies) {
        std::deque<TextRow> rows;
        for (const auto& [station, answers, detail, time] : replies)
            rows.push_back({{QString::number(station),
                             answers ? "✔ " + Tr::tr("Answers") : "✖ " + Tr::tr("No response"),
                             answers ? Tr::tr("%1 ms").arg(time.count()) : QString(), detail},
                            answers ? Tone::Good : Tone::Bad});
        model->setRows(std::move(rows));
    };
    const auto run = [&device, jobs, all, model, show] {
        const cmc10b::Configuration& setup = SetupDocument::of(device).setup();
        model->setRows({});
        jobs->run<StationReplies>(
            device.connection(),
            [setup, stations = cmc10b::stationsToCheck(all->isChecked() ? cmc10b::Configuration()
                                                                        : setup)](Session& session,
                                                                                  Job& job) {
                return cmc10b::checkStations(session.device(), setup, stations, job);
            },
            show);
    };
    showWhenEmpty(table, Icon::Connect, Tr::tr("See which local stations answer the converter."),
                  Tr::tr("Check connections"), run);
    return boxed(
        column({row({headingLabel(Tr::tr("Local stations")), stretch, all,
                     pushButton(Tr::tr("Check connections"), jobs, run)}),
                {table, 1},
                jobs,
                hintLabel(Tr::tr("Reads one word of each station. A dead one holds the local "
                                 "line up for its time-out and retries."))}));
}

} // namespace

QWidget* makeDiagnosisPage(DeviceHandle& device) {
    auto* split = new QSplitter;
    split->addWidget(makeSymptomPane(device));
    split->addWidget(makeStationPane(device));
    split->setHandleWidth(12);
    split->setSizes({500, 500});
    auto* page = new QWidget;
    page->setLayout(column({{split, 1}}));
    return page;
}

} // namespace fb::ui
