#include "core/scope/scope.h"

#include "core/device/verified_labels.h"
#include "core/scope/feed.h"

namespace fb::scope {
namespace {

/// Equal for two points whose numbers mean the same. A bare word reads as signed.
QString scaleOf(const Point& point) {
    return (point->coding == u"s16*1" ? QString() : point->coding) + u'/' +
           QString::number(point->decimals.value_or(-1));
}

QString titleOf(const Point& point, int bit) {
    if (bit < 0)
        return point.name();
    const auto named = std::ranges::find(point->choices, bit, &Choice::value);
    return point.name() + u'#' + QString::number(bit) +
           (point->form == Form::Bits && named != point->choices.end() ? u' ' + named->title
                                                                       : QString());
}

/// By its name, so that a label file can give a drive one too.
std::optional<Point> alarmSignalOf(const Catalog& catalog) {
    for (const Point& point : catalog.points())
        if (point->name.section(u'.', -1).compare(u"alarm", Qt::CaseInsensitive) == 0 &&
            checkSampled(point))
            return point;
    return std::nullopt;
}

Error lateAnswer() {
    return {Cause::Timeout, Tr::tr("No new value has come: the device is late, or the link is busy "
                                   "with other work.")};
}

} // namespace

Result<Decimal> Scope::Feed::Tap::valueIn(const Batch& batch) const {
    FB_ASSIGN(const Value value, Reading(batch.readings.at(reading)));
    if (!value.isNumber())
        return fail(Cause::BadValue, Tr::tr("\"%1\" is not a number.").arg(value.toString()));
    return bit < 0 ? value.number() : Decimal(value.number().units() >> bit & 1);
}

Scope::Scope(std::shared_ptr<FrameRing> frames, QObject* parent)
    : QObject(parent), frames_(std::move(frames)) {
    finishing_.callOnTimeout(this, &Scope::finishIfDue);
    connect(this, &Scope::changed, this, [this] {
        if (state_ == State::Idle)
            awake_.reset();
        else if (!awake_)
            awake_.emplace();
    });
}

Scope::~Scope() = default;

void Scope::setSource(const QString& deviceId, Source source) {
    auto& feed = feeds_[deviceId];
    if (!feed)
        feed = std::make_unique<Feed>();
    if (feed->source.connection != source.connection || source.freshness)
        feed->sampledAs.clear();
    feed->source = std::move(source);
    rewire();
}

void Scope::reset() {
    setRunning(false);
    feeds_.clear();
    scales_.clear();
    catches_ = 0;
    frames_->clear();
    channels_.clear();
    setSetup({});
}

void Scope::setSetup(const Setup& setup) {
    if (setup.trigger != setup_.trigger || setup.channels.empty() || !setup.checkWindow())
        disarm();
    setup_ = setup;
    std::vector<Channel> earlier = std::exchange(channels_, {});
    for (const auto& [key, shown] : setup.channels) {
        const size_t own = channels_.size();
        for (Channel& known : earlier)
            if (known.key == key) // and the retired one that follows it
                channels_.push_back(known);
        if (channels_.size() == own)
            channels_.push_back({.key = key, .point = key.point});
        for (size_t i = own; i < channels_.size(); ++i)
            channels_[i].shown = shown;
    }
    rewire();
}

void Scope::clear() {
    if (state_ == State::Catching)
        finish(false);
    std::erase_if(channels_, [](const Channel& channel) { return channel.retired; });
    for (Channel& channel : channels_)
        channel.track = {};
    rewire();
}

void Scope::setRunning(bool running) {
    if (!running)
        disarm();
    if (std::exchange(running_, running) == running)
        return;
    frames_->setOn(running);
    rewire();
}

Result<Point> Scope::resolve(const ChannelKey& key) const {
    const auto feed = feeds_.find(key.device);
    if (feed == feeds_.end() || !feed->second->source.connection)
        return fail(Cause::NoLink,
                    Tr::tr("Its device is not in the project, or cannot be opened."));
    const Source& source = feed->second->source;
    FB_ASSIGN(const Point listed, source.connection->catalog()->find(key.point));
    const Point point = source.label ? source.label(listed) : listed;
    FB_TRY(checkSampled(point, key.bit));
    return point;
}

QString Scope::nameOf(const ChannelKey& key) const {
    const auto point = resolve(key);
    return feeds_.at(key.device)->source.name + u':' +
           (point ? titleOf(*point, key.bit) : key.point);
}

bool Scope::isRescaled(const ChannelKey& key, const Point& point) {
    const auto known = scales_.try_emplace({key.device, key.point}, scaleOf(point)).first;
    return std::exchange(known->second, scaleOf(point)) != scaleOf(point);
}

void Scope::rewire() {
    const ChannelKey& watched = setup_.trigger.source;
    const auto before = scales_;
    describeChannels();
    if (const auto point = resolve(watched))
        isRescaled(watched, *point);
    else if (setup_.trigger.watchesChannel())
        triggerProblem_ = point.error();
    const auto scale = before.find({watched.device, watched.point});
    const bool levelLost = state_ != State::Idle && setup_.trigger.watchesChannel() &&
                           scale != before.end() && scales_.at(scale->first) != scale->second;
    doubts_.clear();
    for (auto& [id, feed] : feeds_)
        wire(id, *feed);
    if (levelLost) {
        disarm();
        emit gaveUp(Tr::tr("The trigger's point has another scale now. Check its value, and arm "
                           "the scope again."));
    }
    emit changed();
}

void Scope::describeChannels() {
    for (size_t i = 0; i < channels_.size(); ++i) {
        if (const auto feed = feeds_.find(channels_[i].key.device); feed != feeds_.end())
            channels_[i].device = feed->second->source.name;
        if (channels_[i].retired)
            continue;
        const auto point = resolve(channels_[i].key);
        if (!point) {
            channels_[i].problem = point.error();
            continue;
        }
        // Old numbers on the new axis would be wrong, so they go on in a channel of their own.
        if (channels_[i].key.bit < 0 && isRescaled(channels_[i].key, *point) &&
            channels_[i].track.size() > 0) {
            Channel old = channels_[i];
            old.retired = true;
            old.problem.reset();
            old.point = Tr::tr("%1 (earlier scale)").arg(old.point);
            old.track.add({old.track.last()->time + 1, {}});
            channels_[i].track = {};
            const auto next = channels_.begin() + static_cast<qsizetype>(i) + 1;
            if (next != channels_.end() && next->retired)
                *next = std::move(old);
            else
                channels_.insert(next, std::move(old));
        }
        Channel& channel = channels_[i];
        if (!running_)
            channel.problem.reset();
        const Form form = (*point)->form;
        channel.point = titleOf(*point, channel.key.bit);
        channel.shape = channel.key.bit >= 0 || form == Form::Flag   ? Channel::Shape::Lane
                        : form == Form::Choice || form == Form::Bits ? Channel::Shape::Steps
                                                                     : Channel::Shape::Line;
        channel.unit = channel.shape == Channel::Shape::Lane ? QString() : (*point)->unit;
    }
}

void Scope::wire(const QString& deviceId, Feed& feed) {
    Points points;
    const auto tap = [&](const Point& point, int bit) {
        const auto known = std::ranges::find(points, point.name(), &Point::name);
        const auto index = static_cast<size_t>(known - points.begin());
        if (known == points.end())
            points.push_back(point);
        return Feed::Tap{index, bit};
    };
    feed.channels.clear();
    for (size_t i = 0; i < channels_.size(); ++i) {
        Channel& channel = channels_[i];
        if (channel.key.device != deviceId || channel.retired)
            continue;
        const auto point = resolve(channel.key);
        if (point)
            feed.channels.emplace_back(i, tap(*point, channel.key.bit));
        if (const auto last = channel.track.last(); last && (!point || !running_))
            channel.track.add({last->time + 1, {}});
    }
    const Trigger& trigger = setup_.trigger;
    Connection* connection = feed.source.connection;
    feed.trigger.reset();
    if (trigger.watchesChannel() && trigger.source.device == deviceId) {
        if (const auto point = resolve(trigger.source))
            feed.trigger = tap(*point, trigger.source.bit);
    } else if (connection != nullptr && listensTo(Trigger::Kind::Alarm, deviceId)) {
        if (const auto alarm = alarmSignalOf(*connection->catalog()))
            feed.trigger = tap(*alarm, -1);
    }
    QString wanted = QString::number(setup_.intervalMs);
    for (const Point& point : points)
        wanted += u'\n' + point.name() + scaleOf(point);
    if (!points.empty()) {
        const bool labelled = std::ranges::any_of(points, [](auto& p) { return p->labelled; });
        for (const QString& doubt : {labelled ? feed.source.doubt : QString(),
                                     labelWarning(*connection->catalog(), points)})
            if (!doubt.isEmpty() && !doubts_.contains(feed.source.name + ": " + doubt))
                doubts_ << feed.source.name + ": " + doubt;
    }
    if (!running_ || points.empty()) {
        feed.sampler.reset();
    } else if (std::exchange(feed.sampledAs, wanted) != wanted || !feed.sampler) {
        // The new sampler does not know how long the old one has been waiting.
        if (feed.sampler && feed.sampler->isOverdue(now()))
            for (const auto& entry : feed.channels)
                if (const auto last = channels_[entry.first].track.last())
                    channels_[entry.first].track.add({last->time + 1, {}});
        feed.sampler = std::make_unique<Sampler>(
            *connection, points, Milliseconds(setup_.intervalMs), epoch_, feed.source.freshness,
            [this, deviceId](const Batch& batch) { take(deviceId, batch); });
    }
}

void Scope::take(const QString& deviceId, const Batch& batch) {
    for (const auto& [index, tap] : feeds_.at(deviceId)->channels) {
        Channel& channel = channels_[index];
        const Result<Decimal> value = tap.valueIn(batch);
        if (batch.holeBegan && channel.track.size() > 0)
            channel.track.add({*batch.holeBegan, {}});
        channel.track.add({batch.time, value ? std::optional(*value) : std::nullopt});
        channel.problem = value ? std::nullopt : std::optional(value.error());
    }
    watchTrigger(deviceId, batch);
    emit sampled(deviceId, batch.failure);
}

Recording Scope::live() const {
    const Time time = now();
    // From the present, since the computer's clock may have been set, or it may have slept.
    Recording all{.moment = QDateTime::currentDateTime(),
                  .zero = time,
                  .from = time,
                  .to = running_ ? time : 0,
                  .channels = channels_};
    for (const auto& [id, feed] : feeds_)
        if (feed->sampler && feed->sampler->isOverdue(time))
            for (const auto& entry : feed->channels)
                if (Channel& late = all.channels[entry.first];
                    late.track.size() > 0 && !late.problem) {
                    late.track.add({late.track.last()->time + 1, {}});
                    late.problem = lateAnswer();
                }
    for (const Channel& channel : all.channels)
        if (channel.track.size() > 0) {
            all.from = std::min(all.from, channel.track.first()->time);
            all.to = std::max(all.to, channel.track.last()->time);
        }
    all.to = std::max(all.to, all.from);
    return all;
}

std::vector<Frame> Scope::framesOf(const Recording& recording) const {
    constexpr Time forRequests = 200 * millisecond; // which come before their samples
    return frames_->between(recording.momentOf(recording.from - forRequests),
                            recording.momentOf(recording.to + millisecond));
}

} // namespace fb::scope
