#pragma once

#include "core/capture/dissector.h"
#include "core/device/kind.h"
#include "core/link/frame.h"
#include "core/simulator/simulator.h"

namespace fb::test {

/// A kind on one of its links.
struct KindOnLink {
    const DeviceKind* kind;
    QString listen;
    QStringList options;
    DeviceAddress address;
    std::shared_ptr<const Catalog> catalog;
    std::shared_ptr<Dissector> dissector;

    /// On no socket. Making one takes far longer than any request, so it lives on, and a fault
    /// may need earlier inputs.
    Simulator& simulator() const;
    /// The frames of some reads and writes against a simulator.
    const std::vector<Frame>& traffic() const;
};

const std::vector<KindOnLink>& wires();

/// The first byte of an input chooses.
const KindOnLink& wireOf(const QByteArray& input);

inline Points firstOf(const Points& points, qsizetype count) {
    return {points.begin(), points.begin() + std::min<qsizetype>(count, std::ssize(points))};
}

/// Cuts bytes into frames, and checks the framer's promise while doing so.
void eachFrame(QByteArrayView bytes, const Framer& framer,
               const std::function<void(const QByteArray&)>& take);

} // namespace fb::test
