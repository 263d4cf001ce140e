#pragma once

#include "core/simulator/change_log.h"
#include "core/simulator/simulator.h"
#include "core/value/options.h"

#include <memory>

namespace fb::cmc10b {

OptionSpecs lineSimulatorOptions();
/// The addresses of the converters that these options ask for.
std::vector<int> simulatedConverters(const Options& options);
/// Converters on one host line.
Result<std::shared_ptr<Simulator>> makeLineSimulator(const Options& options);
Result<std::shared_ptr<Simulator>> makeLineSimulator(const Options& options,
                                                     const ChangeLog& changes);

} // namespace fb::cmc10b
