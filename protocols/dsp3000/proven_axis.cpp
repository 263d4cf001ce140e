#include "protocols/dsp3000/proven_axis.h"

#include "core/link/log.h"
#include "core/value/bytes.h"
#include "protocols/dsp3000/bcd.h"
#include "protocols/dsp3000/parameters.h"

namespace fb::dsp3000 {
namespace {

QString fullScaleText(const QByteArray& four) {
    const auto load = fromReported(four);
    return load ? load->toString() + " kN" : toHex(four);
}

Error asDisproof(Error error) {
    if (error.code == ModelError)
        error.cause = Cause::WrongDevice;
    return error;
}

} // namespace

ProvenAxis::ProvenAxis(Client& client)
    : client_(client), prover_(client.link(), [this](Job& job) { return askForTool(job); }) {}

Result<Identification> ProvenAxis::prove(Job& job) {
    if (client_.link().replyOwed) // the next request opens a new connection
        prover_.lapse();
    return prover_.ensure(job);
}

Result<Identification> ProvenAxis::askForTool(Job& job) {
    Link& link = client_.link();
    if (tool_ && tool_->seenOn == link.openings() && link.channel().isOpen() && !link.replyOwed)
        return Identification();
    const int set = tool_ ? tool_->set : 1;
    const auto data =
        client_.ask({.command = Command::ReadParameter, .set = set, .number = fullScaleLoad}, job);
    if (!data) {
        const Error& error = data.error();
        if (error.cause != Cause::Refused || error.code == ModelError || error.code == AxisError)
            return fail(asDisproof(error));
        qCInfo(driverLog) << "axis" << client_.axis() << "gives no full scale:" << error.message;
        FB_TRY(client_.ask({Command::ReadLive}, job).map_error(asDisproof));
        return Identification();
    }
    const auto earlier = std::exchange(tool_, Tool{set, data->right(4), link.openings()});
    qCInfo(driverLog) << "axis" << client_.axis() << "has the full scale"
                      << fullScaleText(tool_->fullScale);
    if (earlier && earlier->fullScale != tool_->fullScale)
        return fail(
            swapped(Tr::tr("the full-scale load was %1, and is %2.")
                        .arg(fullScaleText(earlier->fullScale), fullScaleText(tool_->fullScale))));
    return Identification();
}

Error ProvenAxis::swapped(const QString& evidence) {
    client_.link().abandon();
    return {
        Cause::WrongDevice,
        Tr::tr("Another unit seems to answer since the link was opened again: %1").arg(evidence),
        Tr::tr("Check that this is the device that you mean, then start again.")};
}

Result<QByteArray> ProvenAxis::read(const Request& request, Job& job) {
    // A read is harmless to any unit, so the proof that counts is the one after it.
    FB_ASSIGN(QByteArray data, client_.ask(request, job));
    if (tool_)
        FB_TRY(prove(job));
    else if (request.command == Command::ReadSet)
        tool_ = {request.set, data.right(blockBytes).mid(offsetInBlock(fullScaleLoad), 4),
                 client_.link().openings()};
    return data;
}

Result<QByteArray> ProvenAxis::readBlock(int set, Job& job) {
    FB_ASSIGN(const QByteArray data, read({.command = Command::ReadSet, .set = set}, job));
    return data.right(blockBytes);
}

} // namespace fb::dsp3000
