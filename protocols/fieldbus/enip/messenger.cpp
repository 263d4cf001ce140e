#include "protocols/fieldbus/enip/messenger.h"

#include "core/link/best_effort.h"
#include "protocols/fieldbus/enip/refusals.h"
#include "protocols/fieldbus/image_link.h"

namespace fb::fieldbus::enip {

struct Messenger::State {
    int users = 0;
    int greeted = -1;
    quint32 session = 0;
    quint64 context = 0;
};

Messenger::Messenger(Conversation conversation)
    : conversation_(std::move(conversation)), state_(conversation_.link().shared<State>()) {
    ++state_.users;
}

Messenger::~Messenger() {
    if (--state_.users > 0 || !isConnected())
        return;
    goOnAfter("ending a session",
              conversation_.send(encode(Packet{UnregisterSession, state_.session}), Job()));
    conversation_.link().channel().close();
}

bool Messenger::isConnected() const {
    Link& link = conversation_.link();
    return link.channel().isOpen() && !link.replyOwed && state_.greeted == link.openings();
}

Result<QByteArray> Messenger::exchange(Command command, quint32 session, const QByteArray& data,
                                       const Job& job) {
    const quint64 context = ++state_.context;
    const auto matches = [&](QByteArrayView bytes) -> Status {
        const Packet reply = *decodePacket(bytes);
        if (reply.command != command || reply.context != context)
            return fail(Cause::Mismatch, Tr::tr("The adapter answered another request."));
        if (command == SendRrData && reply.status == 0 && reply.session != session)
            return fail(Cause::Mismatch, Tr::tr("The reply belongs to another session."));
        return {};
    };
    FB_ASSIGN(const QByteArray frame,
              conversation_.exchange({.request = encode(Packet{command, session, 0, context, data}),
                                      .framer = scanPacket,
                                      .matches = matches},
                                     job));
    if (const Packet reply = *decodePacket(frame); reply.status != 0)
        return fail(refusalOf(reply));
    return frame;
}

Result<QByteArray> Messenger::inSession(Command command, const QByteArray& data, bool repeatable,
                                        const Job& job) {
    const auto greet = [&]() -> Status {
        const QByteArray version = QByteArrayLiteral("\x01\x00\x00\x00");
        FB_ASSIGN(const QByteArray frame, exchange(RegisterSession, 0, version, job));
        state_.session = decodePacket(frame)->session;
        return {};
    };
    const auto once = [&]() -> Result<QByteArray> {
        FB_ASSIGN(const QByteArray frame, exchange(command, state_.session, data, job));
        const QByteArray answer = frame.sliced(headerBytes);
        const auto envelope = decodeEnvelope(answer);
        if (command == SendRrData && !(envelope && decodeReply(envelope->message)))
            return fail(Cause::Garbled, Tr::tr("The adapter's reply holds no CIP message."));
        return answer;
    };
    return askInSession(conversation_, state_.greeted, repeatable, greet, once, job);
}

Result<Messenger::Answer> Messenger::ask(const Request& request, bool repeatable, const Job& job,
                                         quint16 scannerPort) {
    FB_ASSIGN(
        const QByteArray data,
        inSession(SendRrData, encode(Envelope{encode(request), 0, scannerPort}), repeatable, job));
    const Envelope envelope = *decodeEnvelope(data);
    const Reply reply = *decodeReply(envelope.message);
    if (reply.service != request.service)
        return fail(Cause::Garbled, Tr::tr("The adapter answered another request."));
    if (reply.status != 0)
        return fail(refusalOf(reply));
    return Answer{reply.data.toByteArray(), envelope.adapterPort};
}

Result<Identity> Messenger::identity(const Job& job) {
    auto attributes = ask({GetAll, {IdentityClass, 1}}, true, job).map([](const Answer& answer) {
        return answer.data;
    });
    if (!attributes && attributes.error().cause == Cause::Refused)
        attributes = inSession(ListIdentity, {}, true, job).map([](const QByteArray& listed) {
            return listed.mid(listedIdentityOffset);
        });
    FB_TRY(attributes);
    if (const auto found = decodeIdentity(*attributes))
        return *found;
    return fail(Cause::Garbled, Tr::tr("The adapter's identity is cut short."));
}

} // namespace fb::fieldbus::enip
