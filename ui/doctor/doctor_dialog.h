#pragma once

#include "core/doctor/doctor.h"
#include "core/doctor/found_units.h"

#include <QDialog>

class QCheckBox;
class QPushButton;
class QSpinBox;
class QTableView;

namespace fb::ui {

class AddressFields;
class EmptyView;
class JobPanel;
class TextTableModel;
class Workspace;

/// The connection doctor. It opens itself, and deletes itself when closed.
class DoctorDialog : public QDialog {
    Q_OBJECT

public:
    using AddressHandler = std::function<void(const QString& address)>;

    /// What it finds is added to the project, or with `use`, one address is handed to that.
    DoctorDialog(QWidget* parent, Workspace& workspace, const QString& target,
                 AddressHandler use = {});

private:
    struct Outcome {
        std::vector<Observation> observations;
        std::vector<FoundUnit> units;
    };

    QWidget* makeForm(const QString& target);
    void scan();
    void showOutcome(const Outcome& outcome);
    void showUnits(const std::vector<FoundUnit>& units);
    void refreshButton();
    void takeChosen();

    Workspace& workspace_;
    AddressHandler use_;
    std::vector<FoundUnit> units_;
    AddressFields* fields_ = nullptr;
    QSpinBox* first_;
    QSpinBox* last_;
    QCheckBox* thorough_;
    TextTableModel* observations_;
    TextTableModel* found_;
    QTableView* foundView_;
    EmptyView* noneFound_;
    JobPanel* jobs_;
    QPushButton* take_;
};

} // namespace fb::ui
