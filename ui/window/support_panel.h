#pragma once

#include "core/support/bundle.h"

#include <QWidget>

namespace fb::ui {

class JobPanel;
class Workspace;

/// Checks every device of the project by reading, and saves a support bundle.
class SupportPanel : public QWidget {
    Q_OBJECT

public:
    explicit SupportPanel(Workspace& workspace);

    void save(const QString& path);

private:
    Workspace& workspace_;
    JobPanel* jobs_;
};

} // namespace fb::ui
