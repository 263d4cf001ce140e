#include "ui/widgets/option_form.h"

#include "core/value/decimal.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/file_intake.h"
#include "ui/widgets/tab_order.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace fb::ui {

OptionForm::OptionForm(QWidget* parent) : QWidget(parent), form_(new QFormLayout(this)) {
    form_->setContentsMargins({});
}

void OptionForm::setOptions(const OptionSpecs& specs, const QMap<QString, QString>& values) {
    const auto given = QMap<QString, QString>(values); // a copy, since they may be our own
    while (form_->rowCount() > 0)
        form_->removeRow(0);
    values_.clear();
    QList<QWidget*> folded;
    for (const bool isAdvanced : {false, true}) {
        for (const OptionSpec& spec : specs) {
            if (spec.advanced != isAdvanced)
                continue;
            if (given.contains(spec.name))
                values_.insert(spec.name, given.value(spec.name));
            QWidget* editor = makeEditor(spec);
            editor->setObjectName(spec.name);
            editor->setToolTip(plainToolTip(spec.help));
            form_->addRow(withoutMnemonic(spec.title), editor);
            if (isAdvanced && !given.contains(spec.name))
                folded << editor;
        }
    }
    if (!folded.isEmpty())
        addUnfolder(folded);
    orderTabsAsShown(window());
}

void OptionForm::addUnfolder(const QList<QWidget*>& folded) {
    auto* more = new QCheckBox(Tr::tr("Show advanced options"));
    form_->addRow(more);
    const auto unfold = [this, folded](bool shown) {
        unfolded_ = shown;
        for (QWidget* editor : folded)
            form_->setRowVisible(editor, shown);
    };
    more->setChecked(unfolded_);
    unfold(unfolded_);
    connect(more, &QCheckBox::toggled, this, unfold);
}

QWidget* OptionForm::makeEditor(const OptionSpec& spec) {
    const QString value = values_.value(spec.name, spec.fallback);
    const auto store = [this, name = spec.name, fallback = spec.fallback](const QString& text) {
        if (text == fallback || text.isEmpty())
            values_.remove(name);
        else
            values_.insert(name, text);
        emit edited();
    };
    if (spec.type == OptionSpec::Type::Integer && spec.choices.isEmpty() &&
        !spec.fallback.isEmpty()) {
        auto* box = new QSpinBox;
        box->setRange(spec.minimum, spec.maximum);
        box->setValue(
            parseInteger(value, spec.minimum, spec.maximum, spec.name).value_or(spec.minimum));
        connect(box, &QSpinBox::valueChanged, this,
                [store](int number) { store(QString::number(number)); });
        return box;
    }
    if (!spec.choices.isEmpty() && spec.type != OptionSpec::Type::File) {
        auto* box = new QComboBox;
        box->setEditable(spec.type != OptionSpec::Type::Choice);
        box->addItems(spec.choices);
        if (box->findText(value) < 0)
            box->insertItem(0, value);
        box->setCurrentIndex(box->findText(value));
        connect(box, &QComboBox::currentTextChanged, this, store);
        return box;
    }
    auto* field = new QLineEdit(value);
    connect(field, &QLineEdit::textChanged, this, store);
    if (spec.type != OptionSpec::Type::File)
        return field;
    return boxed(row({{field, 1}, pushButton(Tr::tr("Browse…"), field, [field, title = spec.title] {
                          chooseFileToOpen(field, title, csvFilter(),
                                           settlingTable(field, {}, [field](const QString& path) {
                                               field->setText(path);
                                           }));
                      })}));
}

} // namespace fb::ui
