#include "core/capture/decode/row_maker.h"

namespace fb {

void RowMaker::addFrame(FrameRef frame, bool judge) {
    if (const Gap loss = pairing_.lossBefore(frame, judge))
        addGap(*frame.origin, loss, frame.time);
    frame.number = ++outlet_.frames;
    frame.gap = std::exchange(rowless_, {});
    pairing_.pair(frame, judge);
    outlet_.latest = frame.time;
    outlet_.handler(frame);
}

void RowMaker::addGap(const Origin& origin, const Gap& gap, FrameTime time, bool asRow) {
    pairing_.noteGap(gap, origin);
    outlet_.gaps += asRow ? 1 : 0;
    if (!asRow || !outlet_.gapRows) {
        rowless_ = gap;
        return;
    }
    outlet_.latest = time;
    outlet_.handler({.origin = &origin,
                     .number = ++outlet_.frames,
                     .time = time,
                     .direction = gap.direction,
                     .mark = Mark::Gap,
                     .gap = gap});
}

} // namespace fb
