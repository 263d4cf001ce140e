#pragma once

#include "core/device/prover.h"
#include "core/link/shared_line.h"

namespace fb {

/// `Device::readInto` for a station on a line: runs `work` in our turn and between two proofs.
/// If that fails, only readings that came from the proven device, and are ours, stay.
/// `prover` is null where the address claims nothing that a sound reply does not show.
Status readOnLine(SharedLine line, Prover* prover, Readings& readings, Job& job,
                  const std::function<Status()>& work);

/// `Device::prove` for such a station. The next read confirms a proof, but nothing follows a
/// refusal, so that is confirmed here.
Result<Identification> proveOnLine(SharedLine line, Prover& prover, Job& job);

} // namespace fb
