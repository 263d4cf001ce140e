#pragma once

#include "core/value/result.h"

#include <map>
#include <random>
#include <vector>

namespace fb {

enum class Fault {
    Echo,
    PartialEcho,
    Noise,
    Split,
    Hold,
    Double,
    Late,
    Cut,
    Corrupt,
    WrongStation,
    LoseReply,
    LoseRequest,
    Disconnect,
    Restart,
    SingleClient,
    SharedLine,
    Silent,
    Telnet,
    Banner,
};

struct FaultInfo {
    Fault fault;
    QString name;
    QString description;
};

const std::vector<FaultInfo>& faultList();

/// Which faults strike which requests. Requests count from 1, from when the plan is set.
class FaultPlan {
public:
    /// Adds `NAME` (every request), `NAME:5` (every fifth), `NAME@5` (only the fifth) or
    /// `NAME:2%` (at random).
    Status add(const QString& text);
    void seed(quint32 seed) { random_.seed(seed); }

    bool has(Fault fault) const { return rules_.contains(fault); }
    void nextRequest() { ++request_; }
    /// Whether it strikes the present request. Ask once for each request.
    bool strikes(Fault fault);
    /// A seeded number below `bound`.
    qsizetype pick(qsizetype bound) { return static_cast<qsizetype>(random_() % bound); }

private:
    struct Rule {
        int every = 0;
        int only = 0;
        int percent = 0;
    };

    std::multimap<Fault, Rule> rules_;
    qint64 request_ = 0;
    std::minstd_rand random_;
};

} // namespace fb
