#include "ui/line/line_jobs.h"

#include "ui/shell/workspace.h"
#include "ui/widgets/banner.h"

namespace fb::ui {

LineReader::Connector connectorOf(const Workspace& workspace) {
    return [&workspace](const ProjectDevice& entry) -> Result<Connection*> {
        const auto slot = std::ranges::find_if(workspace.entries(), [&](const Workspace::Slot& s) {
            return s.entry.name == entry.name;
        });
        if (!slot->device)
            return fail(slot->problem);
        return &slot->device->connection();
    };
}

void showSaved(Banner& banner, const QString& saved, const QStringList& gaps) {
    constexpr qsizetype mostGaps = 4;
    QStringList lines = QStringList{saved} + gaps.mid(0, mostGaps);
    if (gaps.size() > mostGaps)
        lines << Tr::tr("Further warnings: %1.").arg(gaps.size() - mostGaps);
    banner.showMessage(gaps.isEmpty() ? Tone::Good : Tone::Warning, lines.join(u'\n'));
}

} // namespace fb::ui
