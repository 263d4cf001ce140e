#include "ui/parameters/block_list.h"

#include "core/value/ranges.h"

namespace fb::ui {

Result<QList<int>> parseBlockList(const QString& text, const QList<int>& known) {
    FB_ASSIGN(const auto ranges,
              parseRanges(text, known.first(), known.last(), Tr::tr("A number")));
    QList<int> blocks;
    for (const NumberRange& range : ranges)
        for (const int block : known)
            if (range.contains(block) && !blocks.contains(block))
                blocks << block;
    if (blocks.isEmpty())
        return fail(Cause::BadInput, Tr::tr("Give numbers like 1, 3, 5-8."));
    return blocks;
}

} // namespace fb::ui
