#include "core/capture/file/packet_file.h"

#include <QIODevice>
#include <QtEndian>

#include <cmath>
#include <cstring>
#include <deque>

namespace fb {
namespace {

constexpr quint32 microsecondMagic = 0xA1B2C3D4;
constexpr quint32 nanosecondMagic = 0xA1B23C4D;
/// A patched libpcap wrote eight more bytes in each record's header.
constexpr quint32 modifiedMagic = 0xA1B2CD34;
constexpr quint32 largestBlock = 16 << 20;
constexpr size_t mostInterfaces = 1 << 20;

bool isPcapMagic(quint32 magic) {
    return magic == microsecondMagic || magic == nanosecondMagic || magic == modifiedMagic;
}

FrameTime timeOf(quint64 ticks, const CaptureInterface& tap) {
    // About the year 9000: later times are damage, and must not overflow what is worked out of
    // them.
    constexpr quint64 latest = 220'000'000'000'000'000;
    const int exponent = tap.resolution & 0x7F;
    quint64 micro = ticks;
    if (tap.resolution == 9) {
        micro = ticks / 1000;
    } else if (tap.resolution != 6) {
        const long double perSecond = std::pow(tap.resolution < 0x80 ? 10.0L : 2.0L, exponent);
        micro = static_cast<quint64>(std::min<long double>(ticks * 1e6L / perSecond, latest));
    }
    return FrameTime(Microseconds(std::min(micro, latest)) +
                     std::chrono::seconds(tap.offsetSeconds));
}

class PacketReader {
public:
    PacketReader(QIODevice& file, const PacketHandler& handler) : file_(file), handler_(handler) {}

    Result<QString> read() {
        if (!have(24))
            return fail(Cause::BadInput, Tr::tr("The capture is cut off within its header."));
        const bool next = u32(0) == pcapng::sectionBlock;
        bigEndian_ = !next && !isPcapMagic(u32(0));
        const End end = next ? readBlocks() : readRecords();
        if (failed_)
            return fail(Cause::Storage, Tr::tr("Reading failed: %1.").arg(file_.errorString()));
        if (end == End::Whole)
            return QString();
        if (passed_ == 0)
            return fail(Cause::BadInput, Tr::tr("The capture's header is damaged or cut off."));
        return (end == End::Cut
                    ? Tr::tr("The file is cut off after %1 packets. What came before is shown.")
                    : Tr::tr("The file is damaged after %1 packets. What came before is shown."))
            .arg(packets_);
    }

private:
    enum class End { Whole, Cut, Damaged };

    bool have(size_t bytes) { return filled_ - at_ >= bytes || refill(bytes); }

    bool refill(size_t bytes) {
        std::memmove(buffer_.data(), buffer_.data() + at_, filled_ - at_);
        filled_ -= std::exchange(at_, 0);
        buffer_.resize(std::max(buffer_.size(), bytes));
        while (filled_ < bytes) {
            const qint64 got =
                file_.read(buffer_.data() + filled_, static_cast<qint64>(buffer_.size() - filled_));
            failed_ = got < 0;
            if (got <= 0)
                return false;
            filled_ += static_cast<size_t>(got);
        }
        return true;
    }

    template <typename T>
    T number(size_t offset) const {
        const char* bytes = buffer_.data() + at_ + offset;
        return bigEndian_ ? qFromBigEndian<T>(bytes) : qFromLittleEndian<T>(bytes);
    }
    quint32 u32(size_t offset) const { return number<quint32>(offset); }
    quint16 u16(size_t offset) const { return number<quint16>(offset); }
    QByteArrayView view(size_t offset, size_t length) const {
        return {buffer_.data() + at_ + offset, static_cast<qsizetype>(length)};
    }
    void advance(size_t bytes) {
        at_ += bytes;
        passed_ += bytes;
    }
    End endOfFile() const { return filled_ == at_ ? End::Whole : End::Cut; }

    End readRecords() {
        const quint64 perSecond = u32(0) == nanosecondMagic ? 1'000'000'000 : 1'000'000;
        const size_t header = u32(0) == modifiedMagic ? 24 : 16;
        const CaptureInterface tap{.linkType = static_cast<int>(u32(20) & 0xFFFF),
                                   .resolution = u32(0) == nanosecondMagic ? quint8{9} : quint8{6}};
        for (advance(24); have(header);) {
            const size_t length = u32(8);
            if (length > largestBlock)
                return End::Damaged;
            if (!have(header + length))
                return End::Cut;
            ++packets_;
            if (!handler_({&tap,
                           timeOf(u32(0) * perSecond + u32(4), tap),
                           view(header, length),
                           {},
                           {},
                           u32(12) > length}))
                return End::Whole;
            advance(header + length);
        }
        return endOfFile();
    }

    End readBlocks() {
        while (!stopped_ && have(12)) {
            if (u32(0) == pcapng::sectionBlock) {
                bigEndian_ = bigEndian_ != (u32(8) != pcapng::byteOrderMagic);
                if (u32(8) != pcapng::byteOrderMagic)
                    return End::Damaged;
                taps_.clear();
            }
            const size_t length = u32(4);
            if (length < 12 || length % 4 != 0 || length > largestBlock)
                return End::Damaged;
            if (!have(length))
                return End::Cut;
            if (u32(length - 4) != length || !readBlock(u32(0), length - 4))
                return End::Damaged;
            advance(length);
        }
        return stopped_ ? End::Whole : endOfFile();
    }

    bool readBlock(quint32 type, size_t end) {
        if (type == pcapng::interfaceBlock)
            return end >= 16 && taps_.size() < mostInterfaces && readInterface(end);
        if (type == pcapng::packetBlock || type == pcapng::oldPacketBlock)
            return end >= 28 && readPacket(type == pcapng::packetBlock ? u32(8) : u16(8), end);
        if (type != pcapng::simplePacketBlock)
            return true;
        if (end < 12 || taps_.empty())
            return false;
        ++packets_;
        stopped_ = !handler_({&taps_.front(),
                              {},
                              view(12, std::min<size_t>(u32(8), end - 12)),
                              {},
                              {},
                              u32(8) > end - 12});
        return true;
    }

    template <typename Take>
    void readOptions(size_t offset, size_t end, const Take& take) const {
        while (offset + 4 <= end && u16(offset) != 0 && offset + 4 + u16(offset + 2) <= end) {
            take(u16(offset), offset + 4, u16(offset + 2));
            offset += 4 + (u16(offset + 2) + 3U) / 4 * 4;
        }
    }

    bool readInterface(size_t end) {
        constexpr qint64 largestOffset = 10'000'000'000;
        CaptureInterface tap{.serial = interfaces_++, .linkType = u16(8)};
        readOptions(16, end, [&](quint16 code, size_t offset, size_t length) {
            if (code == pcapng::nameOption)
                tap.name = QString::fromUtf8(view(offset, length));
            else if (code == pcapng::descriptionOption)
                tap.description = QString::fromUtf8(view(offset, length));
            else if (code == pcapng::commentOption)
                tap.comment = QString::fromUtf8(view(offset, length));
            else if (code == pcapng::resolutionOption && length == 1)
                tap.resolution = static_cast<quint8>(view(offset, 1)[0]);
            else if (code == pcapng::offsetOption && length == 8)
                tap.offsetSeconds =
                    std::clamp(number<qint64>(offset), -largestOffset, largestOffset);
        });
        taps_.push_back(std::move(tap));
        return true;
    }

    bool readPacket(size_t index, size_t end) {
        const size_t length = u32(20);
        if (index >= taps_.size() || length > end - 28)
            return false;
        const CaptureInterface& tap = taps_[index];
        Packet packet{&tap, timeOf(quint64{u32(12)} << 32 | u32(16), tap), view(28, length)};
        packet.cut = u32(24) > length;
        readOptions(28 + (length + 3) / 4 * 4, end, [&](quint16 code, size_t offset, size_t size) {
            if (code == pcapng::commentOption && packet.comment.isEmpty())
                packet.comment = view(offset, size);
            else if (code == pcapng::flagsOption && size == 4 && (u32(offset) & 3) != 0)
                packet.inbound = (u32(offset) & 3) == 1;
        });
        ++packets_;
        stopped_ = !handler_(packet);
        return true;
    }

    QIODevice& file_;
    const PacketHandler& handler_;
    std::vector<char> buffer_ = std::vector<char>(256 << 10);
    size_t at_ = 0;
    size_t filled_ = 0;
    quint64 passed_ = 0;
    bool bigEndian_ = false;
    bool failed_ = false;
    bool stopped_ = false;
    std::deque<CaptureInterface> taps_;
    int interfaces_ = 0;
    qint64 packets_ = 0;
};

} // namespace

bool isPacketFile(QByteArrayView start) {
    if (start.size() < 4)
        return false;
    const auto magic = qFromLittleEndian<quint32>(start.data());
    return magic == pcapng::sectionBlock || isPcapMagic(magic) || isPcapMagic(qbswap(magic));
}

Result<QString> readPackets(QIODevice& file, const PacketHandler& handler) {
    return PacketReader(file, handler).read();
}

} // namespace fb
