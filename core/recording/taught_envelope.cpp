#include "core/recording/taught_envelope.h"

#include <QSet>

namespace fb::archive {
namespace {

const char* const envelopesKey = "envelopes";

QString keyOfSet(std::optional<int> set) {
    return set ? QStringLiteral("set%1").arg(*set) : "none";
}

} // namespace

QString partMark(const StoredResult& result) {
    return QStringLiteral("%1/%2")
        .arg(result.recorded.toMSecsSinceEpoch())
        .arg(result.result.cycle.value_or(0));
}

Result<TaughtEnvelope> keptEnvelope(const DeviceStore& device, std::optional<int> set) {
    FB_ASSIGN(const QJsonObject all, device.state(envelopesKey));
    const QJsonValue json = all.value(keyOfSet(set));
    const auto optional = [&](const char* key) {
        return json[key].isDouble() ? std::optional(json[key].toDouble()) : std::nullopt;
    };
    return TaughtEnvelope{{json["method"].toString() == u"min-max" ? EnvelopeRule::Method::MinMax
                                                                   : EnvelopeRule::Method::Sigma,
                           json["k"].toDouble(EnvelopeRule().k), json["margin"].toDouble()},
                          optional("alignAt"),
                          optional("slopeSpan"),
                          json["parts"].toVariant().toStringList()};
}

Status keepEnvelope(const DeviceStore& device, std::optional<int> set,
                    const TaughtEnvelope& envelope) {
    QJsonObject json{
        {"method", envelope.rule.method == EnvelopeRule::Method::MinMax ? "min-max" : "sigma"},
        {"k", envelope.rule.k},
        {"margin", envelope.rule.margin},
        {"parts", QJsonArray::fromStringList(envelope.parts)}};
    if (envelope.alignAt)
        json.insert("alignAt", *envelope.alignAt);
    if (envelope.slopeSpan)
        json.insert("slopeSpan", *envelope.slopeSpan);
    return device.changeState(envelopesKey, [&](QJsonObject& all) {
        if (envelope.parts.isEmpty())
            all.remove(keyOfSet(set));
        else
            all.insert(keyOfSet(set), json);
    });
}

Result<std::vector<StoredCurve>> taughtCurves(Archive& file, const DeviceStore& device,
                                              const TaughtEnvelope& envelope) {
    if (envelope.parts.isEmpty())
        return std::vector<StoredCurve>();
    std::vector<qint64> times;
    for (const QString& part : envelope.parts)
        times.push_back(part.section(u'/', 0, 0).toLongLong());
    const QSet<QString> wanted(envelope.parts.begin(), envelope.parts.end());
    std::vector<qint64> ids{0}; // no result has it, so that finding none gives no curve
    FB_TRY(file.visit({.device = keyOfDevice(device.id()),
                       .from = QDateTime::fromMSecsSinceEpoch(std::ranges::min(times)),
                       .to = QDateTime::fromMSecsSinceEpoch(std::ranges::max(times))},
                      Order::OldestFirst, [&](const StoredResult& result) {
                          if (wanted.contains(partMark(result)))
                              ids.push_back(result.id);
                          return Status();
                      }));
    return file.curves({.ids = ids});
}

} // namespace fb::archive
