#pragma once

#include "core/acceptance/checklist.h"

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QLabel;
class QTableView;

namespace fb::ui {

class Banner;
class EmptyView;
class TextTableModel;
class Workspace;

/// What remains before the line can be handed over. While it is visible, it follows the work.
class ChecklistView : public QWidget {
    Q_OBJECT

public:
    explicit ChecklistView(Workspace& workspace);

    /// After a snapshot, say.
    void reload();

private:
    void reloadSoon();
    QMap<QString, Sighting> sightings() const;
    void showChecklist();
    void openRow(int row);

    Workspace& workspace_;
    Checklist checklist_;
    std::vector<std::pair<QString, Criterion>> listed_; ///< The device's name for each row.
    QLabel* verdict_;
    QLabel* summary_;
    QCheckBox* onlyRemaining_;
    TextTableModel* model_;
    QTableView* table_;
    Banner* problem_;
    EmptyView* empty_ = nullptr;
    QTimer soon_;
    bool loading_ = false;
    bool outdated_ = false;
};

} // namespace fb::ui
