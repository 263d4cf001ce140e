#include "protocols/vc2/driver/reply_ledger.h"

#include "core/files/json_file.h"
#include "core/link/log.h"

#include <QJsonArray>

namespace fb::vc2 {
namespace {

/// A reply is given up once a later one has come and this long has passed.
constexpr std::chrono::seconds owedFor{20};
/// Leaves a read most of its 64 lengths to choose from.
constexpr size_t mostOwed = 16;
/// Equals no frame. Unlike an empty one, it marks a reply that the next run must still expect.
constexpr const char* noRequest = "-";

JsonFormat ledgerFormat() {
    return {"fieldbench-vc2-line", "VC II", 1};
}

} // namespace

ReplyLedger::~ReplyLedger() {
    save(false);
}

void ReplyLedger::attach(const Endpoint& endpoint) {
    if (note_)
        return;
    note_.emplace(endpoint, "vc2-lines", ".json");
    if (const auto bytes = note_->load())
        load(*bytes);
    if (!save(true))
        unknownOwed_ = true; // then the last run could leave no word either
}

void ReplyLedger::load(const QByteArray& bytes) {
    const auto saved = parseJsonFile(ledgerFormat(), QString::fromUtf8(bytes));
    // However old the note is: a run that was killed may have written it long before its end.
    unknownOwed_ = !saved || saved->value("inUse").toBool();
    if (!saved || !note_->isRecent(3 * owedFor))
        return;
    for (const auto& element : saved->value("stations").toArray()) {
        const QJsonObject entry = element.toObject();
        Station& station = stations_[entry["station"].toInt()];
        station.lastRequest = entry["request"].toString().toLatin1();
        station.lastData = entry["data"].toString().toLatin1();
        for (const auto& length : entry["owed"].toArray())
            if (station.owed.size() < mostOwed)
                station.owed.push_back({{}, length.toInt(), Clock::now()});
        station.verdicts = entry["inStep"].toBool() ? Verdicts::Settled : Verdicts::Owed;
    }
}

bool ReplyLedger::save(bool inUse) const {
    QJsonArray stations;
    for (const auto& [number, station] : stations_) {
        const bool settled = station.verdicts == Verdicts::Settled;
        QJsonArray lengths;
        for (const Owed& owed : station.owed)
            if (!settled || !owed.request.isEmpty() || inUse)
                lengths.append(owed.length);
        if (station.data == Data::MayLag && !station.lastData.isEmpty())
            lengths.append(station.lastData.size());
        stations.append(QJsonObject{{"station", number},
                                    {"request", QString::fromLatin1(station.lastRequest)},
                                    {"data", QString::fromLatin1(station.lastData)},
                                    {"inStep", settled},
                                    {"owed", lengths}});
    }
    return note_ &&
           note_->save(toJsonFile(ledgerFormat(), {{"inUse", inUse}, {"stations", stations}}));
}

bool ReplyLedger::isAmbiguous(int station, const QByteArray& request, qsizetype length) const {
    const auto found = stations_.find(station);
    if (found == stations_.end())
        return false;
    const Station& known = found->second;
    if ((known.varies || known.data == Data::MayLag) && known.lastData.size() == length &&
        known.lastRequest != request)
        return true;
    return std::ranges::any_of(known.owed, [&](const Owed& owed) {
        return owed.length == length && owed.request != request;
    });
}

bool ReplyLedger::owes(int station, qsizetype length) const {
    return std::ranges::any_of(stations_, [&](const auto& entry) {
        // A drive may acknowledge for its group under its own number.
        return (entry.first == station || length == 0) &&
               std::ranges::count(entry.second.owed, length, &Owed::length) > 0;
    });
}

bool ReplyLedger::owesAny(int station) const {
    return owes(station, 0) || (stations_.contains(station) && !stations_.at(station).owed.empty());
}

void ReplyLedger::noteOwed(int station, const QByteArray& request, qsizetype length) {
    Station& known = stations_[station];
    known.verdicts = Verdicts::Owed;
    const bool renewed = std::erase_if(known.owed, [&](const Owed& owed) {
                             return owed.length == length && owed.request == request;
                         }) > 0;
    if (known.owed.size() == mostOwed)
        known.owed.pop_front();
    known.owed.push_back({request, length, Clock::now()});
    if (!renewed)
        save(true);
}

bool ReplyLedger::noteData(int station, const QByteArray& request, const QByteArray& data) {
    Station& known = stations_[station];
    const bool twin = data == known.lastData && request != known.lastRequest;
    const bool first = known.data == Data::Unheard;
    const bool mayLag = !first && request == known.lastRequest &&
                        (known.data == Data::MayLag || data == known.lastData);
    known.data = mayLag ? Data::MayLag : Data::Fresh;
    known.lastRequest = request;
    known.lastData = data;
    if (twin || (first && unknownOwed_)) {
        qCInfo(driverLog) << "VC II station" << station << "gave what may be an earlier reply";
        known.varies = known.varies || twin;
        noteOwed(station, {}, data.size());
        return false;
    }
    known.verdicts = Verdicts::Settled;
    std::erase_if(known.owed, [](const Owed& owed) { return Clock::now() - owed.since > owedFor; });
    return true;
}

bool ReplyLedger::noteStatus(int station, bool refused) {
    Station& known = stations_[station];
    const bool certain =
        known.verdicts == Verdicts::Settled && (known.data != Data::Unheard || !unknownOwed_);
    if (refused)
        known.verdicts = Verdicts::Owed; // its double would pass for the next refusal
    else if (certain)
        known.lastData.clear(); // replies keep their order, so a double would have come by now
    return certain;
}

void ReplyLedger::closeRequest(int station, const QByteArray& request) {
    for (Owed& owed : stations_[station].owed)
        if (owed.request == request)
            owed.request = noRequest;
}

void ReplyLedger::noteWrite() {
    for (auto& [number, station] : stations_) {
        station.lastRequest.clear();
        for (Owed& owed : station.owed)
            owed.request = noRequest;
    }
}

} // namespace fb::vc2
