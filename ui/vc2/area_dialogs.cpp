#include "ui/vc2/area_dialogs.h"

#include "core/value/tr.h"
#include "protocols/vc2/tasks/labelling.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>

namespace fb::ui {
namespace {

/// Gives the button that runs `accept`.
QPushButton* openAreaDialog(QDialog* dialog, QFormLayout* form, Banner* note, const QString& action,
                            const std::function<Status()>& accept) {
    QPushButton* go = pushButton(action, dialog, [dialog, note, accept] {
        if (const Status taken = accept(); !taken)
            return note->showError(taken.error());
        dialog->accept();
    });
    go->setDefault(true);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setMinimumWidth(520);
    dialog->setLayout(column(
        {form, note, stretch, row({stretch, go, pushButton(Tr::tr("Cancel"), dialog, [dialog] {
                                       dialog->reject();
                                   })})}));
    dialog->layout()->setSizeConstraint(QLayout::SetMinimumSize);
    dialog->open();
    return go;
}

QLineEdit* addAreaField(QFormLayout* form, const QString& title, const QString& name,
                        const QString& text) {
    auto* field = new QLineEdit(text);
    field->setObjectName(name);
    field->setMinimumWidth(360);
    form->addRow(title, field);
    return field;
}

} // namespace

void askForLabel(QWidget* parent, const vc2::Label& label,
                 const std::function<Status(const vc2::Label&)>& take) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Tr::tr("Label %1").arg(label.span().toString()));
    auto* form = new QFormLayout;
    QList<QLineEdit*> fields;
    for (const QString name : {"name", "scale", "unit", "min", "max", "note"}) {
        const qsizetype at = vc2::labelColumns().indexOf(name);
        const TableColumn& heading = vc2::labelFormat().at(at);
        fields << addAreaField(form, heading.title, name, vc2::cellsOf(label).at(at));
        fields.last()->setPlaceholderText(heading.help);
    }
    openAreaDialog(dialog, form, new Banner, Tr::tr("Label it"), [label, fields, take] {
        QMap<QString, QString> cells;
        for (const QLineEdit* field : fields)
            cells.insert(field->objectName(), field->text().trimmed());
        return vc2::withCells(label, cells).and_then(take);
    });
}

void askWhereCamGoes(
    QWidget* parent, const vc2::DriveCatalog& catalog, const vc2::Cam& cam, vc2::Address start,
    vc2::WordView view,
    const std::function<void(vc2::Span, vc2::WordView, const Assignments&)>& take) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Tr::tr("Paste a cam"));
    auto* form = new QFormLayout;
    QLineEdit* first = addAreaField(form, Tr::tr("First address"), "camFirst",
                                    cam.first.value_or(start).toString());
    QLineEdit* scale = addAreaField(form, Tr::tr("One count is"), "camScale", "1");
    auto* notation = new QComboBox;
    notation->setObjectName("camView");
    for (int i = 0; i < vc2::wordViewNames().size(); ++i)
        notation->addItem(vc2::titleOf(static_cast<vc2::WordView>(i)));
    notation->setCurrentIndex(int(view));
    form->addRow(Tr::tr("Notation"), notation);
    const auto chosenView = [notation] {
        return static_cast<vc2::WordView>(notation->currentIndex());
    };
    using Placed = std::pair<vc2::Span, Assignments>;
    const auto place = [=, &catalog]() -> Result<Placed> {
        FB_ASSIGN(const vc2::Address address, vc2::Address::parse(first->text()));
        vc2::Coding coding = vc2::codingOf(chosenView());
        FB_ASSIGN(coding.scale, Decimal::parse(scale->text()).and_then(vc2::checkScale));
        FB_ASSIGN(Assignments values,
                  cam.assignments(address, coding, catalog).map_error([](Error error) {
                      error.advice = (error.advice + u' ' +
                                      Tr::tr("Check the notation, and what one count is."))
                                         .trimmed();
                      return error;
                  }));
        return Placed{cam.spanAt(address, coding), std::move(values)};
    };
    auto* note = new Banner;
    QPushButton* go = openAreaDialog(dialog, form, note, Tr::tr("Show old and new"), [=] {
        return place().map([&](const Placed& all) { take(all.first, chosenView(), all.second); });
    });
    const auto preview = [=] {
        const auto placed = place();
        go->setEnabled(placed.has_value());
        if (!placed)
            return note->showError(placed.error());
        note->showMessage(Tone::Info,
                          Tr::tr("%1 values, for %2 to %3, go to %4. The first column is not "
                                 "written, and nothing is sent until you write the changes.")
                              .arg(cam.values.size())
                              .arg(cam.from, cam.to, placed->first.toString()));
    };
    for (const QLineEdit* field : {first, scale})
        QObject::connect(field, &QLineEdit::textChanged, dialog, preview);
    QObject::connect(notation, &QComboBox::currentIndexChanged, dialog, preview);
    preview();
}

} // namespace fb::ui
