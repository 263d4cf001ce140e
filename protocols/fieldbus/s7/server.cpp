#include "protocols/fieldbus/s7/codec.h"
#include "protocols/fieldbus/s7/s7.h"
#include "protocols/fieldbus/wire.h"

namespace fb::fieldbus::s7 {

namespace {

/// A simulated PLC in any rack and slot. Its only data blocks are those that hold the image.
class SiemensPlc final : public Simulator {
public:
    SiemensPlc(const ServerSetup& setup, ByteMap map)
        : device_(setup.device), map_(map), size_(setup.shape.bytes),
          pduSize_(optionsAs<ServerOptions>(setup.simulator).pduSize),
          permitted_(optionsAs<ServerOptions>(setup.simulator).putGet) {
        clearMemory();
    }

    FrameScan scanRequest(QByteArrayView bytes) const override { return scanPacket(bytes); }

    SimulatedReply respond(QByteArrayView frame, const Client& /*client*/) override {
        if (transportTypeOf(frame) == ConnectRequest)
            return {connectConfirm(frame)};
        const auto job = decodePdu(frame);
        if (!job || job->isReply())
            return {};
        if (job->function() == SetUp)
            return {encode({AckDataPdu, job->reference, 0,
                            setUpParameters(std::min(pduSize_, pduSizeOf(*job)))})};
        const auto refusal = [&](int error) {
            return SimulatedReply{encode({AckPdu, job->reference, error})};
        };
        const auto variables = variablesOf(*job);
        const auto data = job->function() == WriteVariables ? dataOf(*job) : std::nullopt;
        if (!permitted_ || !variables || (job->function() == WriteVariables && !data))
            return refusal(putGetForbidden);
        if (frame.size() - transportBytes > pduSize_)
            return refusal(pduTooLarge);
        areaOf(map_.in, false)->replace(map_.in.byte, size_, device_->input());
        areaOf(map_.out, true)->replace(map_.out.byte, size_, device_->output());
        const QByteArray reply = encode({AckDataPdu, job->reference, 0, job->parameters.first(2),
                                         data ? write(*variables, *data) : read(*variables)});
        return reply.size() - transportBytes > pduSize_ ? refusal(pduTooLarge)
                                                        : SimulatedReply{reply};
    }

    void powerCycle() override {
        clearMemory();
        device_->powerCycle();
    }

    QByteArray misaddressed(const QByteArray& reply) const override {
        auto other = decodePdu(reply);
        if (other)
            other->reference ^= 0x4000;
        return other ? encode(*other) : reply;
    }

private:
    void clearMemory() {
        const qsizetype bytes =
            std::max({qsizetype{2048}, map_.in.byte + size_, map_.out.byte + size_});
        for (const Location& at :
             {Location{Inputs}, Location{Outputs}, Location{Markers}, map_.in, map_.out})
            areas_[{at.area, at.block}] = QByteArray(bytes, '\0');
    }

    QByteArray* areaOf(const Location& at, bool writing) {
        const int area = at.area != Peripheral ? at.area : writing ? Outputs : Inputs;
        const auto found = areas_.find({area, at.block});
        return found == areas_.end() ? nullptr : &found->second;
    }

    static int codeFor(const QByteArray* area, const Variable& variable) {
        if (area == nullptr)
            return NoSuchObject;
        return variable.bytes < 1 || variable.at.byte + variable.bytes > area->size() ? OutOfRange
                                                                                      : ItemOk;
    }

    QByteArray read(const Variables& variables) {
        std::vector<Datum> data;
        for (const Variable& variable : variables) {
            const QByteArray* area = areaOf(variable.at, false);
            Datum& datum =
                data.emplace_back(Datum{codeFor(area, variable), {}, variable.bit.has_value()});
            if (datum.code == ItemOk)
                datum.bytes = variable.bit
                                  ? bytesOf({byteAt(*area, variable.at.byte) >> *variable.bit & 1})
                                  : area->mid(variable.at.byte, variable.bytes);
        }
        return encodeData(data);
    }

    QByteArray write(const Variables& variables, const std::vector<Datum>& data) {
        constexpr int inconsistent = 0x07;
        Writer codes;
        for (size_t i = 0; i < variables.size(); ++i) {
            const auto& [at, count, bit] = variables[i];
            QByteArray* area = areaOf(at, true);
            QByteArray bytes = data[i].bytes;
            const int code = bytes.size() == count ? codeFor(area, variables[i]) : inconsistent;
            codes.u8(code);
            if (code == ItemOk && bit)
                bytes = bytesOf({(byteAt(*area, at.byte) & ~(1 << *bit)) | (bytes[0] & 1) << *bit});
            if (code == ItemOk)
                area->replace(at.byte, bytes.size(), bytes);
        }
        device_->setOutput(areaOf(map_.out, true)->mid(map_.out.byte, size_));
        return codes.bytes();
    }

    std::shared_ptr<ImageDevice> device_;
    ByteMap map_;
    qsizetype size_;
    int pduSize_;
    bool permitted_;
    std::map<std::pair<int, int>, QByteArray> areas_;
};

} // namespace

Result<std::shared_ptr<Simulator>> makeServer(const ServerSetup& setup) {
    FB_ASSIGN(const ByteMap map, ByteMap::of(setup.options, setup.shape));
    return std::make_shared<SiemensPlc>(setup, map);
}

} // namespace fb::fieldbus::s7
