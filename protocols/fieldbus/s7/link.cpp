#include "protocols/fieldbus/plc.h"
#include "protocols/fieldbus/s7/codec.h"
#include "protocols/fieldbus/s7/s7.h"

namespace fb::fieldbus::s7 {

namespace {

struct PlcSession {
    int greeted = -1;
    int reference = 0;
    int pduSize = 0;
};

// What a PDU needs besides the data: for a read's reply, for each variable in it, and for a write.
constexpr qsizetype replyOverhead = 14;
constexpr qsizetype variableOverhead = 4;
constexpr qsizetype writeOverhead = 28;

/// The reply to a read or a write must account for each variable.
bool fitsJob(const Pdu& reply, const Pdu& request) {
    if (reply.function() != request.function())
        return false;
    return request.function() == SetUp ||
           (dataOf(reply) && reply.parameters[1] == request.parameters[1]);
}

class MemoryLink final : public ImageLink {
public:
    MemoryLink(Conversation conversation, const Options& options, ImageShape shape)
        : conversation_(std::move(conversation)),
          session_(conversation_.link().shared<PlcSession>()), map_(*ByteMap::of(options, shape)),
          rack_(optionsAs<AddressOptions>(options).rack),
          slot_(optionsAs<AddressOptions>(options).slot), shape_(shape) {}

    Result<Images> sample(const Job& job) override {
        const Variable in{map_.in, shape_.bytes};
        const Variable out{map_.out, shape_.bytes};
        // Reading the periphery always gives inputs.
        if (map_.out.area == Peripheral) {
            FB_ASSIGN(const auto data, read({in}, job));
            return Images{data[0].bytes};
        }
        FB_TRY(inSession(
            true, [] { return QByteArray(); }, job));
        if (replyOverhead + 2 * (variableOverhead + shape_.bytes) <= session_.pduSize) {
            FB_ASSIGN(const auto data, read({in, out}, job));
            return Images{data[0].bytes, data[1].bytes};
        }
        FB_ASSIGN(const auto outData, read({out}, job));
        FB_ASSIGN(const auto inData, read({in}, job));
        return Images{inData[0].bytes, outData[0].bytes};
    }

    Status write(const ImageWrite& change, const Job& job) override {
        const QByteArray parameters =
            encodeVariables(WriteVariables, {{map_.out.bytesOn(change.from), change.size}});
        const QByteArray data = encodeData({{0, change.part()}});
        FB_TRY(inSession(
            change.repeatable, [&] { return ask(parameters, data, job); }, job));
        return {};
    }

    Result<std::vector<Fact>> identify(const Job& job) override {
        FB_TRY(sample(job));
        const auto span = [&](const Location& first, bool isOutput) {
            return Span{first.toString(isOutput),
                        first.bytesOn(shape_.bytes - 1).toString(isOutput)};
        };
        std::vector<Fact> facts = plcImageFacts(span(map_.in, false), span(map_.out, true));
        facts.push_back({Tr::tr("PDU size"), QString::number(session_.pduSize)});
        return facts;
    }

private:
    Result<QByteArray> inSession(bool repeatable, const std::function<Result<QByteArray>()>& once,
                                 const Job& job) {
        return askInSession(
            conversation_, session_.greeted, repeatable, [&] { return greet(job); }, once, job);
    }

    Result<std::vector<Datum>> read(const Variables& variables, const Job& job) {
        std::vector<Datum> data;
        const auto once = [&]() -> Result<QByteArray> {
            FB_ASSIGN(const QByteArray reply,
                      ask(encodeVariables(ReadVariables, variables), {}, job));
            data = *dataOf(*decodePdu(reply));
            if (!std::ranges::equal(data, variables, [](const Datum& got, const Variable& asked) {
                    return got.bytes.size() == asked.bytes;
                }))
                return fail(Cause::Garbled, Tr::tr("The PLC's reply has another size than asked."));
            return reply;
        };
        FB_TRY(inSession(true, once, job));
        return data;
    }

    Status greet(const Job& job) {
        const Error wrongSlot{
            Cause::NoLink, Tr::tr("The PLC did not accept rack %1, slot %2.").arg(rack_).arg(slot_),
            Tr::tr("The slot is 1 on an S7-1200 or S7-1500, and usually 2 on an S7-300 or S7-400. "
                   "The PLC may also have no connection left.")};
        const auto confirm =
            conversation_.exchange({.request = connectRequest(rack_, slot_),
                                    .framer = scanPacket,
                                    .matches = [](QByteArrayView) { return Status(); }},
                                   job);
        if (confirm ? transportTypeOf(*confirm) != ConnectConfirm
                    : confirm.error().cause == Cause::NoLink)
            return fail(wrongSlot);
        FB_TRY(confirm);
        FB_ASSIGN(const QByteArray reply, ask(setUpParameters(480), {}, job));
        session_.pduSize = pduSizeOf(*decodePdu(reply));
        if (session_.pduSize >= writeOverhead + shape_.bytes)
            return {};
        return fail(
            Cause::Refused,
            Tr::tr("The PLC's PDU size of %1 bytes cannot hold the image.").arg(session_.pduSize));
    }

    Result<QByteArray> ask(const QByteArray& parameters, const QByteArray& data, const Job& job) {
        session_.reference = session_.reference % 0xFFFF + 1;
        const Pdu request{JobPdu, session_.reference, 0, parameters, data};
        const auto matches = [&](QByteArrayView bytes) -> Status {
            const auto reply = decodePdu(bytes);
            if (!reply || !reply->isReply() || reply->reference != request.reference)
                return fail(Cause::Mismatch, Tr::tr("The PLC answered another request."));
            if (reply->error == 0 && !fitsJob(*reply, request))
                return fail(Cause::Garbled, Tr::tr("The PLC's reply does not fit its request."));
            return {};
        };
        FB_ASSIGN(const QByteArray reply,
                  conversation_.exchange(
                      {.request = encode(request), .framer = scanPacket, .matches = matches}, job));
        if (const auto refusal = refusalIn(*decodePdu(reply)))
            return fail(*refusal);
        return reply;
    }

    Conversation conversation_;
    PlcSession& session_;
    ByteMap map_;
    int rack_;
    int slot_;
    ImageShape shape_;
};

} // namespace

std::unique_ptr<ImageLink> makeLink(Conversation conversation, const Options& options,
                                    ImageShape shape) {
    return std::make_unique<MemoryLink>(std::move(conversation), options, shape);
}

} // namespace fb::fieldbus::s7
