#pragma once

#include <QLoggingCategory>

namespace fb {

// The log is for whoever looks into a fault, so it is in English, and is not translated.
// Info is for what happens now and then, and debug for what may happen with every frame.

/// Opening, closing, time-outs, retries and turns.
Q_DECLARE_LOGGING_CATEGORY(linkLog)
/// Arming, plans, and the outcome of each write.
Q_DECLARE_LOGGING_CATEGORY(guardLog)
/// Proofs of identity, handshake states, and what a driver concludes from a reply.
Q_DECLARE_LOGGING_CATEGORY(driverLog)

} // namespace fb
