#include "app/cli/scope/scope_line.h"

#include "app/cli/point_list.h"
#include "core/device/cycle_reader.h"

#include <QRegularExpression>

namespace fb::cli {

using TriggerKind = scope::Trigger::Kind;

Result<std::vector<std::pair<QString, QString>>> ScopeLine::splits(const QString& word) const {
    const Project project = store_->project();
    std::vector<std::pair<QString, QString>> found;
    for (qsizetype colon = word.size() - 1; colon > 0; --colon) {
        if (word[colon] != u':')
            continue;
        const QString name = word.left(colon).trimmed();
        for (const ProjectDevice& device : project.devices)
            if (device.name.trimmed().compare(name, Qt::CaseInsensitive) == 0)
                found.emplace_back(device.id, word.mid(colon + 1));
    }
    if (!found.empty())
        return found;
    if (!word.contains(u':'))
        return fail(Cause::BadInput, Tr::tr("\"%1\" names no device.").arg(word.left(120)),
                    Tr::tr("Write the device's name, a colon and the point: 'Axis 1:D0000'."));
    return fail(noDeviceNamed(project, word.section(u':', 0, -2)));
}

Result<Connection*> ScopeLine::open(const QString& deviceId) {
    if (const auto known = connections_.find(deviceId); known != connections_.end())
        return known->second.get();
    FB_ASSIGN(const ProjectDevice entry, deviceWithId(*store_, deviceId));
    FB_ASSIGN(const FoundDevice device, call_.find({entry.name, store_->path()}));
    FB_ASSIGN(const DeviceAddress address, device.address());
    FB_ASSIGN(const SessionSettings settings, call_.sessionSettings(device));
    FB_ASSIGN(auto connection, Connection::openDisconnected(address, settings));
    return connections_.emplace(deviceId, std::move(connection)).first->second.get();
}

Result<std::vector<AskedChannel>>
ScopeLine::pointsOf(const QString& deviceId, const QString& typedName, const QString& expression) {
    FB_ASSIGN(const Connection* connection, open(deviceId));
    const Catalog& catalog = *connection->catalog();
    const auto [points, bit] =
        catalog.find(expression) ? std::pair(expression, -1) : scope::splitBit(expression);
    FB_ASSIGN(const PointList list, PointList::resolve(catalog, {points}));
    std::vector<AskedChannel> asked;
    for (size_t i = 0; i < list.points.size() && i <= scope::mostChannels; ++i) {
        FB_ASSIGN(const auto key, scope::keyOf(deviceId, catalog, list.points[i], bit));
        asked.push_back({typedName + list.names[static_cast<qsizetype>(i)] +
                             (bit < 0 ? QString() : u'#' + QString::number(bit)),
                         key});
    }
    return asked;
}

Result<std::vector<AskedChannel>> ScopeLine::channelsOf(const QString& word) {
    FB_ASSIGN(const auto ways, splits(word));
    std::optional<Error> firstError;
    for (const auto& [id, rest] : ways) {
        auto asked = pointsOf(id, word.chopped(rest.size()), rest);
        if (asked)
            return asked;
        firstError = firstError.value_or(asked.error().about(store_->nameOf(id)));
    }
    return fail(*firstError);
}

Status ScopeLine::takeCondition(const QString& deviceId, const QString& text,
                                scope::Trigger& trigger) {
    static const QHash<QString, TriggerKind> events{{"ng", TriggerKind::NgPart},
                                                    {"alarm", TriggerKind::Alarm},
                                                    {"finding", TriggerKind::Finding}};
    if (const QString word = plainText(text).toLower(); events.contains(word)) {
        trigger.kind = events.value(word);
        trigger.source = {deviceId};
        return {};
    }
    static const QRegularExpression shape("^([^<>=]+?)(>=|<=|!=|==|>|<|=)([^<>=]+)$");
    const auto match = shape.match(plainText(text));
    if (deviceId.isEmpty() || !match.hasMatch())
        return fail(Cause::BadInput, Tr::tr("\"%1\" is no trigger.").arg(text.left(120)),
                    Tr::tr("Write 'NAME:POINT>VALUE' in quotes, with one of %1, or NAME:ng, "
                           "NAME:alarm or NAME:finding.")
                        .arg(scope::comparisonSigns().join(u' ')));
    FB_ASSIGN(const auto asked, pointsOf(deviceId, {}, match.captured(1).trimmed()));
    if (asked.size() != 1)
        return fail(Cause::BadInput, Tr::tr("A trigger watches one point."));
    FB_ASSIGN(const Point point, connections_.at(deviceId)->catalog()->find(asked[0].key.point));
    const QString typed = match.captured(3).trimmed();
    // A level may lie between two values that the point can have, so it is not made to fit.
    FB_ASSIGN(trigger.value, Decimal::parse(typed).or_else([&](const Error&) {
        return parseValue(point.spec(), typed).map(&Value::number);
    }));
    trigger.kind = TriggerKind::Level;
    trigger.source = asked[0].key;
    trigger.comparison = static_cast<scope::Comparison>(
        scope::comparisonSigns().indexOf(match.captured(2).replace("==", "=")));
    return {};
}

Status ScopeLine::takeTrigger(const QString& word, scope::Trigger& trigger) {
    if (!word.contains(u':'))
        return takeCondition({}, word, trigger);
    FB_ASSIGN(const auto ways, splits(word));
    std::optional<Error> firstError;
    for (const auto& [id, rest] : ways) {
        const Status taken = takeCondition(id, rest, trigger);
        if (taken)
            return {};
        firstError = firstError.value_or(taken.error());
    }
    return fail(*firstError);
}

Status ScopeLine::offerTo(scope::Scope& scope) {
    const scope::Trigger& trigger = scope.setup().trigger;
    for (const scope::SetupChannel& channel : scope.setup().channels)
        needed_ << channel.key.device;
    if (!trigger.source.device.isEmpty())
        needed_ << trigger.source.device;
    else if (!trigger.watchesChannel())
        for (const ProjectDevice& device : store_->project().devices) {
            FB_ASSIGN(const DeviceAddress address, FoundDevice{device}.address());
            if (address.kind().info().hasResults || trigger.kind == TriggerKind::Finding)
                needed_ << device.id;
        }
    needed_.removeDuplicates();
    for (const QString& id : std::as_const(needed_)) {
        FB_ASSIGN(Connection * connection, open(id));
        scope.setSource(id, {store_->nameOf(id), connection});
    }
    return {};
}

void ScopeLine::followResults(const QString& deviceId, scope::Scope& scope,
                              const Observer& observer) {
    using Found = std::optional<Cycle>;
    const auto& poller = results_.emplace_back(std::make_unique<Poller>(
        *connections_.at(deviceId), Milliseconds(150),
        Connection::Work<Found>(
            [reader = std::make_shared<CycleReader>()](Session& session, Job& job) {
                return reader->poll(session.device(), std::nullopt, job);
            }),
        Connection::Done<Found>([&scope, deviceId, observer,
                                 looked = std::make_shared<bool>()](const Result<Found>& found) {
            // The first look shows a part that was made before.
            if (found && std::exchange(*looked, true) && *found)
                scope.noteCycle(deviceId, (*found)->result);
            observer(deviceId, found ? std::nullopt : std::optional(found.error()));
        })));
    poller->setRunning(true);
}

void ScopeLine::hear(const Frame& frame) const {
    if (heard_)
        heard_->push(frame);
}

Status ScopeLine::followHealth(scope::Scope& scope) {
    heard_ = std::make_shared<FrameQueue>();
    traffic_ = std::make_unique<Timeline>(store_->kinds(), heard_);
    for (const QString& id : std::as_const(needed_)) {
        FB_ASSIGN(const ProjectDevice entry, deviceWithId(*store_, id));
        const auto tell = [engine = QPointer(&scope), id](const Concern& concern) {
            if (engine)
                engine->noteFinding(id, concern.message);
        };
        HealthWatch* watch =
            watches_
                .emplace_back(std::make_unique<HealthWatch>(*connections_.at(id), entry.settings,
                                                            HealthWatch::Observer{.news = tell}))
                .get();
        QObject::connect(traffic_.get(), &Timeline::updated, watch,
                         [this, watch] { watch->noteFindings(traffic_->state().findings); });
    }
    return {};
}

Status ScopeLine::connect(scope::Scope& scope, const Observer& observer) {
    const scope::Trigger& trigger = scope.setup().trigger;
    if (trigger.kind == TriggerKind::Finding)
        FB_TRY(followHealth(scope));
    for (const QString& id : std::as_const(needed_)) {
        Connection& connection = *connections_.at(id);
        FB_TRY(connection.connectDevice(pool_));
        if (!trigger.watchesChannel() && connection.address().kind().info().hasResults &&
            (trigger.source.device.isEmpty() || trigger.source.device == id))
            followResults(id, scope, observer);
    }
    return {};
}

} // namespace fb::cli
