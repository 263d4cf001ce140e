#pragma once

#include "core/simulator/seed.h"
#include "protocols/dsp3000/simulator/simulated_axis.h"

namespace fb::dsp3000 {

/// Gives an axis the sets of a backup, each value with its decimals. The load decimals and the full
/// scale follow it too, unless the user has `given` those options.
void seedAxis(AxisSettings& axis, Seed& seed, const QMap<QString, QString>& given);

} // namespace fb::dsp3000
