#include "protocols/cps/explain/leading_end.h"

#include "protocols/cps/codec/signal_bits.h"
#include "protocols/cps/explain/image_meaning.h"

namespace fb::cps {

namespace {

/// The part of an image that the controller repeats.
QByteArray echoedPart(const Layout& layout, QByteArrayView image) {
    if (layout.isStatic)
        return QByteArray::number(bankOf(image));
    return layout.dataOf(image).first(layout.wide ? 8 : 3).toByteArray();
}

/// Counts how often each end has followed a change that the other made while both agreed.
class Echoes {
public:
    void add(int sender, const QByteArray& part) {
        auto& own = parts_.at(sender);
        const bool changed = own && own != part;
        own = part;
        if (changed && agreed_)
            leader_ = sender;
        agreed_ = parts_[0] == parts_[1];
        if (agreed_ && std::exchange(leader_, std::nullopt) == 1 - sender)
            ++followed_.at(sender);
    }

    /// The packet that led may be the one that is missing.
    void noteGap() {
        agreed_ = false;
        leader_.reset();
    }

    const std::array<int, 2>& followed() const { return followed_; }

private:
    std::array<std::optional<QByteArray>, 2> parts_;
    std::optional<int> leader_;
    bool agreed_ = false;
    std::array<int, 2> followed_{};
};

} // namespace

std::optional<int> controllerAmong(const Layout& layout, const fieldbus::WireDissector& wire,
                                   const std::vector<CyclicSample>& samples) {
    Echoes echoes;
    std::array<bool, 2> answers{};
    std::array<std::optional<quint32>, 2> sequences;
    for (const auto& [sender, bytes] : samples) {
        const auto count = wire.countOf(bytes);
        const auto image = wire.carried({Direction::FromDevice, bytes, {}, Transport::Udp}).in;
        if (!count || !image.has(0, layout.bytes()))
            continue;
        if (const auto last = std::exchange(sequences.at(sender), count->sequence);
            last && *last + 1 != count->sequence)
            echoes.noteGap();
        echoes.add(sender, echoedPart(layout, image.view(layout.bytes())));
        if (directionOfImage(layout, image) == Direction::FromDevice)
            answers.at(sender) = true;
    }
    const auto& followed = echoes.followed();
    for (const int end : {0, 1})
        if (followed.at(end) > 2 * followed.at(1 - end))
            return end;
    // A program may leave old data in its requests, so this counts only against an end without.
    if (answers[0] != answers[1] && sequences[0] && sequences[1])
        return answers[0] ? 0 : 1;
    // With one end only, its packets must not have the header that usually goes to the device.
    if (answers[0] != answers[1] &&
        wire.directionOf(samples.front().bytes) == Direction::FromDevice)
        return answers[0] ? 0 : 1;
    return std::nullopt;
}

} // namespace fb::cps
