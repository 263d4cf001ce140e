#include "ui/window/recovery_bar.h"

#include "core/project/adoption.h"
#include "core/value/zoned_time.h"
#include "ui/widgets/background.h"
#include "ui/widgets/controls.h"
#include "ui/window/preferences.h"
#include "ui/window/project_actions.h"

#include <QDir>

namespace fb::ui {
namespace {

const char* const leftoversOfferedKey = "leftoversOffered";

QString describeDraft(const Draft::Summary& draft) {
    constexpr qsizetype mostNamed = 5;
    const QString time = minuteText(draft.changed);
    if (!draft.original.isEmpty())
        return Tr::tr("Changes of %1 to %2 were not saved when Fieldbench ended.")
            .arg(time, QDir::toNativeSeparators(draft.original));
    QStringList names;
    for (const ProjectDevice& device : draft.project.devices)
        names << device.name;
    if (names.size() > mostNamed)
        names = names.first(mostNamed) << "…";
    return Tr::tr("A project of %1 was not saved when Fieldbench ended. Its devices: %2.")
        .arg(time, names.join(", "));
}

} // namespace

RecoveryBar::RecoveryBar(ProjectActions& projects)
    : projects_(projects), take_(pushButton({}, this, [this] { take(); })),
      remove_(pushButton(Tr::tr("Delete…"), this, [this] { remove(); })),
      skip_(pushButton({}, this, [this] { skip(); })) {
    setObjectName("recovery");
    for (QPushButton* button : {take_, remove_, skip_})
        layout()->addWidget(button);
    search(false);
}

void RecoveryBar::search(bool asked) {
    using Found = std::pair<std::vector<Draft::Summary>, bool>;
    inBackground<Found>(
        this, [] { return Found(Draft::abandoned(), hasLeftovers()); },
        [this, asked](const Result<Found>& found) {
            drafts_ = found->first;
            leftovers_ =
                found->second && (asked || !preferences()->value(leftoversOfferedKey).toBool());
            showNext();
            if (asked && text().isEmpty())
                showMessage(Tone::Info, Tr::tr("There is no unsaved work to recover."));
        });
}

void RecoveryBar::showNext() {
    const bool any = !drafts_.empty() || leftovers_;
    take_->setVisible(any);
    take_->setText(drafts_.empty() ? Tr::tr("Adopt into this project") : Tr::tr("Recover"));
    remove_->setVisible(!drafts_.empty());
    skip_->setText(any ? Tr::tr("Not now") : Tr::tr("Close"));
    showMessage(Tone::Warning, !drafts_.empty() ? describeDraft(drafts_.front())
                               : leftovers_
                                   ? Tr::tr("An earlier version left backups or results of unsaved "
                                            "projects in %1. They can join the devices at the same "
                                            "addresses; other devices are added.")
                                         .arg(QDir::toNativeSeparators(leftoverFolder()))
                                   : QString());
}

void RecoveryBar::take() {
    if (drafts_.empty())
        projects_.adoptLeftovers();
    else
        projects_.recover(drafts_.front().folder);
    skip();
}

void RecoveryBar::remove() {
    ask(this, describeDraft(drafts_.front()) + u'\n' + Tr::tr("Delete this unsaved work for good?"),
        Tr::tr("Delete"), [this, folder = drafts_.front().folder] {
            if (const auto draft = Draft::take(folder))
                (*draft)->remove();
            std::erase_if(drafts_, [&](const Draft::Summary& d) { return d.folder == folder; });
            showNext();
        });
}

void RecoveryBar::skip() {
    if (!drafts_.empty())
        drafts_.erase(drafts_.begin());
    else if (std::exchange(leftovers_, false))
        preferences()->setValue(leftoversOfferedKey, true);
    showNext();
}

} // namespace fb::ui
