#pragma once

#include "core/value/result.h"

#include <memory>

namespace fb {

/// Keeps to the ways in which programs on Linux say that a serial port is theirs: a lock file,
/// `flock` and `TIOCEXCL`. Elsewhere the system itself opens a port for one program only.
class PortLock {
public:
    /// Fails if another program has locked the port under `name` or its real name, and says which.
    /// Changes no setting of the port. Any other trouble is left for opening it to report.
    static Result<std::unique_ptr<PortLock>> take(const QString& name);

    explicit PortLock(int descriptor) : descriptor_(descriptor) {}
    ~PortLock();
    Q_DISABLE_COPY_MOVE(PortLock)

private:
    int descriptor_; ///< Holds our own `flock`.
};

/// `holder` is a sentence that says who has it, or what to do.
Error busyPort(const QString& name, const QString& holder);

} // namespace fb
