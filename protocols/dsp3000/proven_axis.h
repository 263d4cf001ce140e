#pragma once

#include "core/device/prover.h"
#include "protocols/dsp3000/client.h"

namespace fb::dsp3000 {

/// An axis whose replies count only while it is the same one.
///
/// Every request names the model and the axis, and a unit refuses any other (manual 2, and 1AH and
/// 20H in chapter 4). So each acknowledgement proves the kind by itself, and a first read costs
/// nothing more. No command gives a serial number or firmware, so units are told apart by their
/// tool: once its full-scale load has been seen, each new connection must show the same.
class ProvenAxis {
public:
    explicit ProvenAxis(Client& client);
    Q_DISABLE_COPY_MOVE(ProvenAxis)

    Result<Identification> prove(Job& job);
    /// As `Client::ask`, for a request that only reads.
    Result<QByteArray> read(const Request& request, Job& job);
    Result<QByteArray> readBlock(int set, Job& job);
    /// Disarms, and gives the error for a unit that is not the one of a moment ago.
    Error swapped(const QString& evidence);

private:
    struct Tool {
        int set = 1;
        QByteArray fullScale; ///< As reported, with its decimals.
        int seenOn = 0;       ///< The `Link::openings` of that reply.
    };

    Result<Identification> askForTool(Job& job);

    Client& client_;
    Prover prover_;
    std::optional<Tool> tool_;
};

} // namespace fb::dsp3000
