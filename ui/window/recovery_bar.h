#pragma once

#include "core/project/draft.h"
#include "ui/widgets/banner.h"

class QPushButton;

namespace fb::ui {

class ProjectActions;

/// Offers back, one at a time, what crashes and earlier versions have left unsaved.
class RecoveryBar : public Banner {
public:
    explicit RecoveryBar(ProjectActions& projects);

    /// Unless the user has `asked`, it says nothing of having found nothing.
    void search(bool asked);

private:
    void showNext();
    void take();
    void remove();
    void skip();

    ProjectActions& projects_;
    std::vector<Draft::Summary> drafts_;
    bool leftovers_ = false;
    QPushButton* take_;
    QPushButton* remove_;
    QPushButton* skip_;
};

} // namespace fb::ui
