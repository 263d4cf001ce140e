#include "core/files/waveform_csv.h"

namespace fb {

QByteArray waveformCsv(const Waveform& curve, CsvStyle style) {
    CsvWriter csv(style);
    csv.addRow({curve.x.heading(), curve.y.heading()});
    for (size_t i = 0; i < curve.x.units.size(); ++i)
        csv.add(curve.x.at(i)).add(curve.y.at(i)).endRow();
    return csv.bytes();
}

} // namespace fb
