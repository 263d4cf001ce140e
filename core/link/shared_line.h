#pragma once

#include "core/link/conversation.h"

namespace fb {

/// Makes sure that replies which do not name their request are ours.
///
/// A device server may copy each reply to all its clients, so another master's can come between
/// our request and our own. A device answers in order, so ours then follows it. Where others can
/// reach the line, these rules hold:
///
/// 1. Copies of Fieldbench on this computer work in turn. What comes in another's turn is dropped.
/// 2. A reply is unconfirmed until the next reply has come with nothing before it, or the line has
///    stayed silent for longer than a reply takes. No result is given before that.
/// 3. The request after an unconfirmed reply asks for a reply of another shape. Protocols see to
///    this, by `unconfirmedReply`.
/// 4. Once `RivalWatch` has heard another master, the work fails, and nothing more is sent until
///    that master has been silent for a while. Only `Link::hurried` frames go out regardless.
///
/// Calls may nest; the outermost decides.
class SharedLine {
public:
    SharedLine(Conversation& conversation, LineRules rules)
        : conversation_(conversation), rules_(std::move(rules)) {}

    /// Whether others can reach the line: a device server, or as was said or heard.
    static bool isShared(Link& link);
    /// The reply that the next one must differ from in shape. Empty if there is none.
    static QByteArray unconfirmedReply(Link& link);

    /// Runs `work`, which returns a `Result`, in our turn. For work that gives no values.
    template <typename Work>
    auto hold(const Job& job, const Work& work) -> decltype(work()) {
        return run(job, work, false);
    }
    /// The same, and fails unless the replies were ours.
    template <typename Work>
    auto vouch(const Job& job, const Work& work) -> decltype(work()) {
        return run(job, work, true);
    }
    /// Within `hold`: fails unless the replies so far were ours.
    Status confirm(const Job& job);

    Link& link() const { return conversation_.link(); }

private:
    template <typename Work>
    auto run(const Job& job, const Work& work, bool confirming) -> decltype(work()) {
        if (conversation_.rules() != nullptr)
            return work();
        std::optional<decltype(work())> result;
        FB_TRY(inTurn(job, confirming, [&]() -> Status {
            FB_TRY(result.emplace(work()));
            return {};
        }));
        return std::move(*result);
    }
    Status inTurn(const Job& job, bool confirming, const std::function<Status()>& work);
    Status takeTurn(const Job& job);
    Status awaitFreeLine(const Job& job);
    Status listenAfterReply(const Job& job);

    Conversation& conversation_;
    LineRules rules_;
};

/// The `shared` option of a serial port's address.
OptionSpec sharedPortOption();
void applySharedPortOption(const Options& options, Link& link);

} // namespace fb
