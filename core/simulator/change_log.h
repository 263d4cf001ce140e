#pragma once

#include <QString>

#include <functional>

namespace fb {

/// A signal or stored value of a simulated device that a master changed.
struct SimulatedChange {
    QString what; ///< `set1.105`, `pin`
    QString before;
    QString after;

    QString toString() const { return what + ": " + before + " -> " + after; }
};

/// Where a simulator reports what masters change, so that a read can be shown from outside to
/// change nothing. What the device changes by itself, such as a result, is not reported.
class ChangeLog {
public:
    /// Is called on the simulator's thread.
    using Sink = std::function<void(const SimulatedChange&)>;

    ChangeLog() = default;
    explicit ChangeLog(Sink sink) : sink_(std::move(sink)) {}

    /// Reports nothing if the two are equal.
    void note(const QString& what, const QString& before, const QString& after) const {
        if (sink_ && before != after)
            sink_({what, before, after});
    }
    void note(const QString& what, qint64 before, qint64 after) const {
        if (sink_ && before != after)
            sink_({what, QString::number(before), QString::number(after)});
    }

private:
    Sink sink_;
};

} // namespace fb
