#pragma once

// The same traffic as each kind of capture that a user may bring.

#include "core/link/frame.h"

#include <QByteArrayList>

namespace fb::test {

/// A file whose packets, or lines, can be taken out one by one.
struct PacketList {
    QString form;
    QByteArray head;
    QByteArrayList packets;
    bool cuts = false; ///< A packet is not taken out, but cut short as by a snap length.

    QByteArray whole() const { return head + packets.join(); }
    QByteArray without(qsizetype index) const;
};

/// The first is what Wireshark, or for a serial port a terminal, would have saved.
std::vector<PacketList> capturesOf(const std::vector<Frame>& frames);

} // namespace fb::test
