#pragma once

// Converters on a host line, each of which really polls its simulated instruments into its buffer.

#include "core/simulator/change_log.h"
#include "core/simulator/simulator.h"
#include "core/value/options.h"

#include <memory>

namespace fb {
struct Seeding;
}

namespace fb::cmc10b {

OptionSpecs lineSimulatorOptions();
/// The addresses of the converters that these options ask for.
std::vector<int> simulatedConverters(const Options& options);
/// Converters on one host line.
Result<std::shared_ptr<Simulator>> makeLineSimulator(const Options& options);
Result<std::shared_ptr<Simulator>> makeLineSimulator(const Options& options,
                                                     const ChangeLog& changes);
/// With `seeding`, it has those converters and no others.
Result<std::shared_ptr<Simulator>> makeLineSimulator(const Options& options,
                                                     const ChangeLog& changes, Seeding* seeding);

} // namespace fb::cmc10b
