#include "core/simulator/faults.h"

#include "core/value/decimal.h"

#include <QRegularExpression>

namespace fb {

const std::vector<FaultInfo>& faultList() {
    static const std::vector<FaultInfo> list{
        {Fault::Echo, "echo", Tr::tr("The request comes back before the reply")},
        {Fault::PartialEcho, "partial-echo", Tr::tr("Part of the request comes back first")},
        {Fault::Noise, "noise", Tr::tr("Stray bytes come before and after the reply")},
        {Fault::Split, "split", Tr::tr("The reply comes a byte at a time")},
        {Fault::Hold, "hold", Tr::tr("An adapter holds bytes back for 16 ms")},
        {Fault::Double, "double", Tr::tr("The reply comes twice in one read")},
        {Fault::Late, "late", Tr::tr("The reply comes after its time-out")},
        {Fault::Cut, "cut", Tr::tr("The reply stops halfway")},
        {Fault::Corrupt, "corrupt", Tr::tr("One bit of the reply is flipped")},
        {Fault::WrongStation, "wrong-station", Tr::tr("A sound reply names another station")},
        {Fault::LoseReply, "lose-reply", Tr::tr("The device acts, but its reply is lost")},
        {Fault::LoseRequest, "lose-request", Tr::tr("The device never hears the request")},
        {Fault::Disconnect, "disconnect", Tr::tr("The device acts, then closes the connection")},
        {Fault::Restart, "restart", Tr::tr("The device loses power and starts again")},
        {Fault::SingleClient, "single-client", Tr::tr("A second client is closed at once")},
        {Fault::SharedLine, "shared-line", Tr::tr("A device server copies replies to all clients")},
        {Fault::Silent, "silent", Tr::tr("The connection goes silent, and stays open")},
        {Fault::Telnet, "telnet", Tr::tr("A new connection is greeted with telnet bytes")},
        {Fault::Banner, "banner", Tr::tr("A new connection is greeted with a line of text")},
    };
    return list;
}

Status FaultPlan::add(const QString& text) {
    static const QRegularExpression shape(R"(^([a-z-]+)(?:@(\d+)|:(\d+)(%?))?$)");
    const auto match = shape.match(text.trimmed().toLower());
    const auto known = std::ranges::find(faultList(), match.captured(1), &FaultInfo::name);
    if (known == faultList().end()) {
        QStringList names;
        for (const FaultInfo& info : faultList())
            names << info.name;
        return fail(
            Cause::BadInput, Tr::tr("Unknown fault \"%1\".").arg(text.left(40)),
            Tr::tr("Give NAME, NAME:5, NAME@5 or NAME:2% with one of: %1.").arg(names.join(", ")));
    }
    Rule rule;
    if (!match.captured(2).isEmpty()) {
        FB_ASSIGN(rule.only, parseInteger(match.captured(2), 1, INT_MAX, known->name));
    } else if (!match.captured(4).isEmpty()) {
        FB_ASSIGN(rule.percent, parseInteger(match.captured(3), 1, 100, known->name));
    } else if (!match.captured(3).isEmpty()) {
        FB_ASSIGN(rule.every, parseInteger(match.captured(3), 1, INT_MAX, known->name));
    } else {
        rule.every = 1;
    }
    rules_.emplace(known->fault, rule);
    return {};
}

bool FaultPlan::strikes(Fault fault) {
    const auto [first, last] = rules_.equal_range(fault);
    return std::any_of(first, last, [this](const auto& entry) {
        const Rule& rule = entry.second;
        return (rule.every > 0 && request_ % rule.every == 0) ||
               (rule.only > 0 && request_ == rule.only) ||
               (rule.percent > 0 && pick(100) < rule.percent);
    });
}

} // namespace fb
