// Qt's Modbus client is not used: it owns its socket, hides its bytes, and resends writes.

#include "protocols/fieldbus/modbus/codec.h"
#include "protocols/fieldbus/modbus/modbus.h"
#include "protocols/fieldbus/wire.h"

namespace fb::fieldbus::modbus {

namespace {

struct Transactions {
    int last = 0;
};

Status checkAnswers(const Message& request, QByteArrayView bytes) {
    const Message reply = *decode(bytes);
    if (reply.transaction != request.transaction)
        return fail(Cause::Mismatch, Tr::tr("The reply belongs to another Modbus transaction."));
    if (reply.unit != request.unit)
        return fail(Cause::Mismatch,
                    Tr::tr("The reply is from unit %1, not %2.").arg(reply.unit).arg(request.unit));
    if ((reply.function & ~exceptionBit) != request.function || !fitsAsReply(reply))
        return fail(Cause::Garbled, Tr::tr("The Modbus reply does not fit its request."));
    if (reply.isException())
        return {};
    const int asked = bigEndian16(request.data, 2);
    const qsizetype given =
        request.function == WriteMany ? bigEndian16(reply.data, 2) : reply.data.size() / 2;
    if (given != asked)
        return fail(Cause::Garbled,
                    Tr::tr("The reply is for %1 registers, not %2.").arg(given).arg(asked));
    if (request.function == WriteMany && bigEndian16(reply.data, 0) != bigEndian16(request.data, 0))
        return fail(Cause::Garbled, Tr::tr("The reply is for register %1, not %2.")
                                        .arg(bigEndian16(reply.data, 0))
                                        .arg(bigEndian16(request.data, 0)));
    return {};
}

class RegisterLink final : public ImageLink {
public:
    RegisterLink(Conversation conversation, RegisterMap map, int unit, ImageShape shape)
        : conversation_(std::move(conversation)), map_(map), unit_(unit), shape_(shape) {}

    Result<Images> sample(const Job& job) override {
        FB_ASSIGN(Images images, poll(job));
        FB_ASSIGN(images.out, readImage(ReadHolding, map_.firstOutput(), job));
        return images;
    }

    Result<Images> poll(const Job& job) override {
        FB_ASSIGN(const QByteArray in, readImage(ReadInput, 0, job));
        return Images{in};
    }

    Status write(const ImageWrite& change, const Job& job) override {
        Writer data;
        data.be16(map_.firstOutput() + change.from / 2).be16(change.size / 2).u8(change.size);
        FB_TRY(ask(WriteMany, data.add(map_.reordered(change.part())).bytes(), change.repeatable,
                   job));
        return {};
    }

    Result<std::vector<Fact>> identify(const Job& job) override {
        FB_TRY(poll(job));
        return std::vector<Fact>{{Tr::tr("Modbus settings"), map_.toString()}};
    }

    std::vector<Variant> variants() const override {
        std::vector<Variant> others;
        for (const RegisterMap other :
             {RegisterMap{map_.anybus, !map_.highFirst}, RegisterMap{!map_.anybus, map_.highFirst},
              RegisterMap{!map_.anybus, !map_.highFirst}})
            others.push_back({other.toString(),
                              std::make_unique<RegisterLink>(conversation_, other, unit_, shape_)});
        return others;
    }

private:
    Result<QByteArray> readImage(Function function, int first, const Job& job) {
        FB_ASSIGN(const QByteArray data,
                  ask(function, Writer().be16(first).be16(shape_.bytes / 2).bytes(), true, job));
        return map_.reordered(data.sliced(1));
    }

    Result<QByteArray> ask(Function function, const QByteArray& data, bool repeatable,
                           const Job& job) {
        int& last = conversation_.link().shared<Transactions>().last;
        last = last % 0xFFFF + 1;
        const Message request{last, unit_, function, data};
        FB_ASSIGN(const QByteArray frame,
                  conversation_.exchange(
                      {.request = encode(request),
                       .framer = scanMessage,
                       .matches = [&](QByteArrayView b) { return checkAnswers(request, b); },
                       .repeatable = repeatable},
                      job));
        const Message reply = *decode(frame);
        if (reply.isException())
            return fail(exceptionError(byteAt(reply.data, 0)));
        return reply.data.toByteArray();
    }

    Conversation conversation_;
    RegisterMap map_;
    int unit_;
    ImageShape shape_;
};

} // namespace

std::unique_ptr<ImageLink> makeLink(Conversation conversation, const Options& options,
                                    ImageShape shape) {
    return std::make_unique<RegisterLink>(std::move(conversation), RegisterMap::of(options),
                                          optionsAs<AddressOptions>(options).unit, shape);
}

} // namespace fb::fieldbus::modbus
