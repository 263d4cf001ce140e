#pragma once

#include "core/capture/file/tcp_stream.h"

namespace fb {

/// Packets that wait because only later ones can explain the first. All conversations wait
/// together, which keeps their frames in the order of time.
class Backlog {
public:
    struct Entry {
        Segment segment;
        FrameTime time;
        QByteArray payload; ///< Owns what the segment points to.
    };
    /// What becomes of the bytes that the first packet shows to be missing.
    enum class Fate {
        Unknown,   ///< More packets must be read.
        Lost,      ///< The capture does not hold them.
        Resent,    ///< They come later, and their receiver had to wait for them too.
        Overtaken, ///< Only the capture had them late. Their packet is now the first.
    };

    bool isEmpty() const { return entries_.empty(); }
    const std::deque<Entry>& entries() const { return entries_; }
    void push(const Segment& segment, FrameTime time);
    void pop();

    /// `sender` is the end of the first packet's connection that sent the bytes. With `ended`, no
    /// more packets will come.
    Fate fateOf(const Socket& sender, const TcpStream::Hole& hole, bool ended);

private:
    /// How far the packets have been looked through for one hole.
    struct Search {
        Socket sender;
        TcpStream::Hole hole;
        size_t next = 0;
        size_t laterSegments = 0;
        std::optional<size_t> acknowledgedAt;
    };

    void bringForward(size_t index);

    std::deque<Entry> entries_;
    std::optional<Search> search_;
};

} // namespace fb
