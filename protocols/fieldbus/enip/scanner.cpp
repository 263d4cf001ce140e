#include "core/link/best_effort.h"
#include "core/link/log.h"
#include "protocols/fieldbus/enip/cyclic_io.h"
#include "protocols/fieldbus/enip/options.h"
#include "protocols/fieldbus/enip/refusals.h"
#include "protocols/fieldbus/wire.h"

namespace fb::fieldbus::enip {

namespace {

/// What Identity's status says of I/O connections. Not every adapter sets the "owned" bit.
struct Occupancy {
    int status = 0;

    bool isOwned() const { return (status & ownedBit) != 0; }
    bool isFaulted() const { return (status & ioStateMask) == IoFaulted; }
    /// That may be a scanner which only listens.
    bool hasScanner() const {
        return (status & ioStateMask) == IoRunning || (status & ioStateMask) == IoIdle;
    }
    bool isFree() const { return !isOwned() && !isFaulted() && !hasScanner(); }
};

/// Looks by explicit messages. With cyclic I/O, the first write takes the outputs over.
class Scanner final : public ImageLink {
public:
    Scanner(Conversation conversation, const ScannerOptions& options,
            std::vector<RunHeaders> headers, ImageShape shape)
        : messenger_(std::move(conversation)), settings_{options.assemblies, options.rpi,
                                                         static_cast<quint16>(options.ioPort),
                                                         std::move(headers)},
          cyclic_(options.cyclic), shape_(shape) {}

    Result<Images> sample(const Job& job) override {
        FB_ASSIGN(const QByteArray in, readAssembly(settings_.assemblies.in, job));
        const auto out = readAssembly(settings_.assemblies.out, job);
        if (!out && (out.error().cause != Cause::Refused || out.error().code == 0))
            return fail(out.error());
        return Images{in, out.value_or(QByteArray())}; // not every adapter shows its outputs
    }

    Result<Images> poll(const Job& job) override {
        if (ownsOutputs()) {
            auto images = io_->next(job);
            if (!images && images.error().isLinkFailure())
                goOnAfter("closing cyclic I/O", io_->close(false, Job()));
            return images;
        }
        FB_ASSIGN(const QByteArray in, readAssembly(settings_.assemblies.in, job));
        return Images{in};
    }

    Result<Images> pollOutput(const Job& job) override {
        FB_ASSIGN(const QByteArray out, readAssembly(settings_.assemblies.out, job));
        return Images{{}, out};
    }

    Status write(const ImageWrite& change, const Job& job) override {
        if (!cyclic_) {
            const Path path{AssemblyClass, settings_.assemblies.out, dataAttribute};
            FB_TRY(messenger_.ask({SetOne, path, change.image}, change.repeatable, job));
            return {};
        }
        if (ownsOutputs()) {
            // The rest of `change.image` may come from a read-back that lags behind what we send,
            // and would then raise a signal again that we have cleared.
            io_->setOutput(
                QByteArray(io_->output()).replace(change.from, change.size, change.part()));
            return {};
        }
        return takeOutputs(change.image, job);
    }

    Status checkUnowned(const Job& job) override {
        if (ownsOutputs())
            return {};
        FB_TRY(closeLapsed(job));
        FB_ASSIGN(const Occupancy seen, occupancyByOthers(job));
        const Error conflict = refusalOf(Reply{.status = 1, .extended = ownershipConflict});
        // An adapter may take an explicit Set while a PLC owns its outputs. A Forward_Open it
        // refuses by itself, so that can settle what the status leaves open.
        if (seen.isOwned() && !(cyclic_ && seen.isFaulted()))
            return fail(
                Cause::Refused,
                Tr::tr("Another master, such as a PLC, already owns the adapter's outputs."),
                conflict.advice, conflict.code);
        if (seen.hasScanner() && !cyclic_)
            return fail(Cause::Refused,
                        Tr::tr("Another master, such as a PLC, has a cyclic connection to the "
                               "adapter (status %1), and may own its outputs.")
                            .arg(hexCode(seen.status, 4)),
                        conflict.advice + u' ' + Tr::tr("If it only listens, use io=cyclic."),
                        conflict.code);
        return {};
    }

    bool succeedsKilledCopy() const override { return succeedsKilledCopy_; }
    bool ownsOutputs() const override { return io_ && io_->isAlive(); }
    bool willTakeOutputs() const override { return cyclic_ && !ownsOutputs(); }
    bool writesWholeImage() const override { return true; }

    Result<std::vector<Fact>> identify(const Job& job) override {
        FB_ASSIGN(const Identity identity, messenger_.identity(job));
        const Occupancy seen{identity.status};
        const QString owner = ownsOutputs()    ? Tr::tr("this program")
                              : seen.isOwned() ? Tr::tr("another master")
                              : seen.hasScanner()
                                  ? Tr::tr("perhaps another master, which has a cyclic connection")
                                  : Tr::tr("nobody");
        return std::vector<Fact>{
            {Tr::tr("Adapter"), QString::fromLatin1(identity.name)},
            {Tr::tr("Adapter's vendor and product"),
             QStringLiteral("%1 / %2").arg(identity.vendor).arg(identity.product)},
            {Tr::tr("Adapter's revision"),
             QStringLiteral("%1.%2").arg(identity.major).arg(identity.minor)},
            {Tr::tr("Adapter's serial number"), hexCode(identity.serial, 8)},
            {Tr::tr("Outputs owned by"), owner}};
    }

private:
    Status takeOutputs(const QByteArray& image, const Job& job) {
        FB_TRY(closeLapsed(job));
        // Four bytes more or less can also be another image, whose signals a header would set.
        CyclicIo::Settings settings = settings_;
        if (!sizeIsProven_)
            settings.headers.resize(1);
        io_ = std::make_unique<CyclicIo>(messenger_);
        const auto first = io_->open(settings, image, job).and_then([&] { return io_->next(job); });
        if (!first)
            goOnAfter("closing cyclic I/O", io_->close(false, Job()));
        FB_TRY(first);
        std::stable_partition(settings_.headers.begin(), settings_.headers.end(),
                              [&](RunHeaders each) { return each == io_->headers(); });
        return {};
    }

    Result<Occupancy> occupancy(const Job& job) {
        auto status = messenger_.ask({GetOne, {IdentityClass, 1, statusAttribute}}, true, job)
                          .map([](const auto& answer) { return Reader(answer.data).le16(); });
        if (!status && status.error().cause == Cause::Refused)
            status = messenger_.identity(job).map([](const Identity& all) { return all.status; });
        FB_TRY(status);
        return Occupancy{*status};
    }

    /// What is left once a killed copy's connection is gone. Fails while a live copy has one.
    Result<Occupancy> occupancyByOthers(const Job& job) {
        succeedsKilledCopy_ = false;
        FB_ASSIGN(Occupancy seen, occupancy(job));
        if (seen.isFree())
            return seen;
        qCInfo(driverLog) << "the adapter's status is" << hexCode(seen.status, 4);
        Originator originator(messenger_, settings_.assemblies);
        FB_TRY(originator.takeTurn(job));
        FB_ASSIGN(const bool ours, originator.close(true, job));
        const auto giveUp =
            Clock::now() + (ours ? lingeringTime(settings_.interval) : Microseconds());
        for (;;) {
            FB_ASSIGN(seen, occupancy(job));
            const bool connected = seen.isOwned() || seen.hasScanner();
            succeedsKilledCopy_ = ours && !connected;
            if (!connected || Clock::now() >= giveUp)
                return seen;
            FB_TRY(job.sleep(Milliseconds(50)));
        }
    }

    /// A connection of our own that the adapter still holds would count as another owner.
    Status closeLapsed(const Job& job) {
        if (io_)
            FB_TRY(io_->close(true, job));
        io_.reset();
        return {};
    }

    Result<QByteArray> readAssembly(int instance, const Job& job) {
        FB_ASSIGN(const Messenger::Answer answer,
                  messenger_.ask({GetOne, {AssemblyClass, instance, dataAttribute}}, true, job));
        if (answer.data.size() != shape_.bytes)
            return fail(Cause::Refused,
                        Tr::tr("Assembly %1 has the size %2 bytes, and this mode needs %3.")
                            .arg(instance)
                            .arg(answer.data.size())
                            .arg(shape_.bytes),
                        sizeAdvice());
        sizeIsProven_ = true;
        return answer.data;
    }

    Messenger messenger_;
    CyclicIo::Settings settings_;
    bool cyclic_;
    ImageShape shape_;
    bool sizeIsProven_ = false;
    bool succeedsKilledCopy_ = false;
    std::unique_ptr<CyclicIo> io_;
};

} // namespace

std::unique_ptr<ImageLink> makeLink(Conversation conversation, const Options& options,
                                    ImageShape shape) {
    return std::make_unique<Scanner>(std::move(conversation), optionsAs<ScannerOptions>(options),
                                     RunHeaders::allowedBy(options), shape);
}

} // namespace fb::fieldbus::enip
