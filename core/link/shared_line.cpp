#include "core/link/shared_line.h"

#include "core/link/line_options.h"
#include "core/link/link_note.h"
#include "core/link/log.h"
#include "core/link/turn.h"

#include <QScopeGuard>
#include <QUuid>

namespace fb {
namespace {

using namespace std::chrono_literals;

/// One link's place among the copies of Fieldbench that use a device server.
struct Seat {
    std::optional<Turn> turn;
    std::optional<LinkNote> lastUser; ///< Holds the `name` of whoever had the turn last.
    QByteArray name = QUuid::createUuid().toByteArray();
    int markedOn = 0; ///< The opening in which a marker was last read.
};

} // namespace

OptionSpec sharedPortOption() {
    return specsOf(SharedPortOptions()).front();
}

void applySharedPortOption(const Options& options, Link& link) {
    if (optionsAs<SharedPortOptions>(options).shared)
        link.shared<RivalWatch>().expectRival();
}

bool SharedLine::isShared(Link& link) {
    return link.endpoint().isDeviceServer() ||
           link.shared<RivalWatch>().state() != RivalWatch::State::Alone;
}

QByteArray SharedLine::unconfirmedReply(Link& link) {
    return isShared(link) ? link.shared<RivalWatch>().unconfirmed() : QByteArray();
}

Status SharedLine::inTurn(const Job& job, bool confirming, const std::function<Status()>& work) {
    const auto leave = qScopeGuard([this] {
        conversation_.setRules(nullptr);
        if (auto& turn = link().shared<Seat>().turn)
            turn->give();
    });
    FB_TRY(takeTurn(job));
    if (!isShared(link())) // no reply is in doubt there
        rules_.headerBytes = 0;
    conversation_.setRules(&rules_);
    FB_TRY(awaitFreeLine(job));
    Status outcome = work();
    if (!confirming)
        return outcome;
    // A refusal may be another master's too.
    if (outcome || !outcome.error().isLinkFailure())
        FB_TRY(confirm(job));
    else if (outcome.error().cause == Cause::Garbled)
        FB_TRY(listenAfterReply(job));
    FB_TRY(conversation_.checkAlone());
    return outcome;
}

Status SharedLine::takeTurn(const Job& job) {
    Endpoint endpoint = link().endpoint();
    if (!endpoint.isDeviceServer()) // a serial port is ours for as long as it is open
        return {};
    auto& seat = link().shared<Seat>();
    if (!seat.turn) {
        endpoint.host = hostPlaceOf(endpoint.host);
        seat.turn.emplace(placeOf(endpoint), link().endpoint().name());
        seat.lastUser.emplace(endpoint, "line-turns", "");
    }
    if (const Status taken = seat.turn->take(link().hurried ? 100ms : 10s, job); !taken)
        return link().hurried ? job.check() : taken; // a motion signal is cleared out of turn too
    const auto last = seat.lastUser->load();
    if (last == seat.name)
        return {};
    seat.lastUser->save(seat.name);
    if (!last || !link().channel().isOpen())
        return {};
    qCDebug(linkLog) << endpoint.name() << "was used by another copy";
    constexpr auto lastCopyArrives = 15ms;
    FB_TRY(conversation_.listen(rules_.framer, Clock::now() + lastCopyArrives, job));
    return {};
}

Status SharedLine::awaitFreeLine(const Job& job) {
    const auto& watch = link().shared<RivalWatch>();
    if (watch.state() != RivalWatch::State::Contested || link().hurried)
        return {};
    const auto until =
        std::min(watch.contestedUntil(), Clock::now() + conversation_.timing().timeout);
    FB_TRY(conversation_.listen(rules_.framer, until, job));
    return conversation_.checkAlone();
}

Status SharedLine::confirm(const Job& job) {
    FB_TRY(conversation_.checkAlone());
    // Listening proves something only where we know how long the reply can take.
    int& markedOn = link().shared<Seat>().markedOn;
    if (rules_.marker && !unconfirmedReply(link()).isEmpty() &&
        (markedOn != link().openings() || !link().shared<ReplyTimes>().coverLast)) {
        const Status marked = rules_.marker(job);
        markedOn = link().openings();
        if (marked)
            return conversation_.checkAlone();
    }
    FB_TRY(listenAfterReply(job));
    return conversation_.checkAlone();
}

Status SharedLine::listenAfterReply(const Job& job) {
    if (!isShared(link())) {
        if (rules_.gap == 0ms && link().unread.isEmpty())
            return {};
        return conversation_.listen(rules_.framer, link().lastActivity + rules_.gap, job);
    }
    auto& watch = link().shared<RivalWatch>();
    if (watch.unconfirmed().isEmpty() || watch.state() == RivalWatch::State::Contested)
        return {};
    constexpr auto networkDelay = 40ms;
    const auto replyTime = link().shared<ReplyTimes>().slowest * 5 / 4 + networkDelay;
    FB_TRY(conversation_.listen(rules_.framer, Clock::now() + replyTime, job));
    watch.noteConfirmed();
    return {};
}

} // namespace fb
