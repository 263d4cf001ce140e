#pragma once

#include "core/value/options.h"

#include <QWidget>

class QFormLayout;

namespace fb::ui {

/// A form made from option specs. Advanced options stay folded away until asked for.
class OptionForm : public QWidget {
    Q_OBJECT

public:
    explicit OptionForm(QWidget* parent = nullptr);

    void setOptions(const OptionSpecs& specs, const QMap<QString, QString>& values);
    /// Those that differ from their default, or were given to `setOptions`.
    const QMap<QString, QString>& values() const { return values_; }

signals:
    void edited();

private:
    void addUnfolder(const QList<QWidget*>& folded);
    QWidget* makeEditor(const OptionSpec& spec);

    QFormLayout* form_;
    QMap<QString, QString> values_;
    bool unfolded_ = false;
};

} // namespace fb::ui
