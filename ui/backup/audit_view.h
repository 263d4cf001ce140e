#pragma once

#include "core/archive/audit_trail.h"
#include "core/project/project_store.h"

#include <QWidget>

class QTableView;

namespace fb::ui {

class JobPanel;
class TextTableModel;

/// The audit trail's writes, the newest first. It reads them again whenever it is shown.
class AuditView : public QWidget {
    Q_OBJECT

public:
    AuditView(ProjectStore::Pointer store, AuditFilter filter, QWidget* parent = nullptr);

    void setFilter(const AuditFilter& filter);
    void reload();

private:
    ProjectStore::Pointer store_;
    AuditFilter filter_;
    TextTableModel* model_;
    QTableView* view_;
    JobPanel* jobs_;
};

} // namespace fb::ui
