#include "ui/results/browser/result_details.h"

#include "core/archive/judging/set_envelope.h"
#include "core/device/curve_meaning.h"
#include "protocols/registry.h"
#include "ui/results/common/verdict_label.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"
#include "ui/widgets/tables.h"

#include <QHeaderView>
#include <QTabWidget>

namespace fb::ui {
namespace {

struct DetailRows {
    qint64 id = 0;
    QString note;
    std::deque<TextRow> fields;
    std::deque<TextRow> settings;
};

std::deque<TextRow> fieldRowsOf(const archive::StoredResult& stored, const CurveMeaning& kind) {
    const CycleResult& result = stored.result;
    std::deque<TextRow> rows{
        {{Tr::tr("Result"), judgementLabel(result.judgement)}, toneOf(result.judgement)}};
    for (const QString& cause : result.causes)
        rows.push_back({{Tr::tr("Cause"), cause}, Tone::Bad});
    for (const QString& text : {verdictLabel(stored.envelope), stored.envelope.detail})
        if (!text.isEmpty())
            rows.push_back({{Tr::tr("Envelope"), text}, verdictTone(stored.envelope)});
    rows.push_back({{Tr::tr("Device's time"), kind.dateAndClockText(result.time)}});
    rows.push_back(
        {{Tr::tr("Curve"), stored.whyNoCurve.isEmpty() ? archive::curveOriginTitle(stored.curve)
                                                       : stored.whyNoCurve}});
    for (const auto& [point, reading] : result.fields) {
        if (!reading)
            rows.push_back({{point->title, Tr::tr("not read: %1").arg(reading.error().message)},
                            Tone::Warning});
        else if (point->form == Form::Word)
            rows.push_back({{point->title, Tr::tr("code %1").arg(reading->toString())}});
        else if (point->form != Form::Flag)
            rows.push_back({{point->title, reading->toString() + u' ' + point->unit}});
    }
    return rows;
}

Result<DetailRows> readDetails(archive::Archive& file, const archive::Filter& filter) {
    FB_ASSIGN(auto found, file.results(filter));
    if (found.empty())
        return DetailRows();
    archive::StoredResult& stored = found.front();
    FB_TRY(archive::Envelopes::of(file).value_or(archive::Envelopes()).judge(file, stored));
    FB_ASSIGN(const auto devices, file.devices());
    const archive::Source source = sourceAmong(devices, stored.deviceId);
    const auto kind = findKind(allKinds(), source.kind);
    DetailRows rows{stored.id, stored.note,
                    fieldRowsOf(stored, CurveMeaning::of(kind.value_or(nullptr)))};
    FB_ASSIGN(const auto settings, file.settings(stored.settingsId));
    rows.settings.push_back(
        {{Tr::tr("Read since"),
          settings.empty() ? Tr::tr("None were read.")
                           : stored.settingsRead.toLocalTime().toString("yyyy-MM-dd HH:mm:ss")},
         Tone::Muted});
    const auto titleOf = settingTitles(source);
    for (const archive::Setting& setting : settings)
        rows.settings.push_back({{titleOf(setting.name), setting.text()}});
    return rows;
}

} // namespace

ResultDetails::ResultDetails()
    : fields_(new TextTableModel({Tr::tr("Field"), Tr::tr("Value")}, this)),
      settings_(new TextTableModel({Tr::tr("Parameter"), Tr::tr("Value")}, this)),
      note_(new QLineEdit) {
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    for (const auto& [model, title] :
         {std::pair(fields_, Tr::tr("Values")), {settings_, Tr::tr("Parameters")}}) {
        QTableView* view = makeTableView(model);
        view->setAccessibleName(title);
        view->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        view->horizontalHeader()->hide();
        showWhenEmpty(view, Icon::Table, Tr::tr("Select a result to see all that is stored of it."))
            ->setAside();
        tabs->addTab(view, title);
    }
    note_->setObjectName("note");
    note_->setAccessibleName(Tr::tr("Note"));
    note_->setPlaceholderText(Tr::tr("Note on this cycle"));
    note_->setEnabled(false);
    connect(note_, &QLineEdit::editingFinished, this, &ResultDetails::saveNote);
    setLayout(column({{tabs, 1}, note_, noteProblem_, loading()}));
    layout()->setContentsMargins({});
}

void ResultDetails::showResult(const QString& path, qint64 id) {
    saveNote();
    setScope({path, {.ids = {id}}});
}

void ResultDetails::load(bool /*anew*/) {
    query<DetailRows>([filter = scope().filter](archive::Archive& file,
                                                Job&) { return readDetails(file, filter); },
                      [this](const DetailRows& rows) {
                          saveNote();
                          fields_->setRows(rows.fields);
                          settings_->setRows(rows.settings);
                          notePath_ = scope().path;
                          noteId_ = rows.id;
                          note_->setText(rows.note);
                          note_->setEnabled(rows.id != 0);
                      });
}

void ResultDetails::saveNote() {
    if (!note_->isModified())
        return;
    note_->setModified(false);
    const QString text = note_->text().trimmed();
    inBackground<void>(
        this,
        [path = notePath_, id = noteId_, text]() -> Status {
            FB_ASSIGN(const auto file, archive::Archive::open(path));
            return file->setNote(id, text);
        },
        [this, id = noteId_, text](const Status& saved) {
            if (!saved)
                return noteProblem_->showError(
                    saved.error().about(Tr::tr("The note \"%1\" was not saved").arg(text)));
            noteProblem_->clear();
            emit noted(id, text);
        });
}

} // namespace fb::ui
