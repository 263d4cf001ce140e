#pragma once

#include "core/device/device.h"
#include "core/link/conversation.h"

namespace fb::fieldbus {

constexpr qsizetype largestImage = 64;

/// The size of a process image, which is the same in both directions.
struct ImageShape {
    qsizetype bytes = 0;
    qsizetype bitWords = 0; ///< The leading words, which CC-Link carries in bit devices.
};

/// A process image, named as a PLC names it. Words are low byte first.
struct Images {
    QByteArray in;  ///< What the device sends.
    QByteArray out; ///< What it is being sent. Empty where that was not, or cannot be, read.
    bool operator==(const Images&) const = default;
};

/// A change to the output image.
struct ImageWrite {
    QByteArray image; ///< All of it, for links that cannot write a part.
    qsizetype from = 0;
    qsizetype size = 0;      ///< The whole words that must go out together.
    bool repeatable = false; ///< It asks the device for nothing but a read.

    QByteArray part() const { return image.mid(from, size); }
};

/// One way to a device's process image.
class ImageLink {
public:
    /// The same link with other settings, which differ in `options`.
    struct Variant {
        QString options;
        std::unique_ptr<ImageLink> link;
    };

    virtual ~ImageLink() = default;

    /// Both directions as the bus holds them. Never writes.
    virtual Result<Images> sample(const Job& job) = 0;
    /// A fresh input image, at the cost of one round trip or bus cycle. The output comes with it
    /// where that costs no more.
    virtual Result<Images> poll(const Job& job) { return sample(job); }
    virtual Status write(const ImageWrite& change, const Job& job) = 0;

    /// Fails where the link itself shows that another master owns the outputs.
    virtual Status checkUnowned(const Job& /*job*/) { return {}; }
    /// Whether it holds a connection that shuts other masters out and paces `poll`.
    virtual bool ownsOutputs() const { return false; }
    /// Whether the next write opens such a connection, which puts every output in force anew.
    virtual bool willTakeOutputs() const { return false; }
    /// Whether every write replaces the whole output image, however little of it changes.
    virtual bool writesWholeImage() const { return false; }
    virtual Result<std::vector<Fact>> identify(const Job& job) = 0;
    /// The other settings that the device could be using, where ours are an assumption.
    virtual std::vector<Variant> variants() const { return {}; }
    /// Whether the last `checkUnowned` closed the connection of a copy of Fieldbench that was
    /// killed. Whatever request stands in the outputs is then that copy's, and no PLC's.
    virtual bool succeedsKilledCopy() const { return false; }
    /// The output image. The input comes with it where that costs no more.
    virtual Result<Images> pollOutput(const Job& job) { return sample(job); }
};

/// Exchanges over a connection that must first be greeted, as EtherNet/IP's and S7's must.
/// `greeted` holds the `Link::openings` of the last greeting; `ask` makes one attempt.
Result<QByteArray> askInSession(Conversation& conversation, int& greeted, bool repeatable,
                                const std::function<Status()>& greet,
                                const std::function<Result<QByteArray>()>& ask, const Job& job);

} // namespace fb::fieldbus
