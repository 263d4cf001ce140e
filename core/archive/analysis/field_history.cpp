#include "core/archive/analysis/field_history.h"

#include "core/archive/analysis/settings_trail.h"

namespace fb::archive {
namespace {

Result<Point> findField(Archive& archive, const QString& name) {
    FB_ASSIGN(const Points fields, archive.numericFields());
    QStringList names;
    for (const Point& field : fields) {
        if (field->name.compare(plainText(name), Qt::CaseInsensitive) == 0)
            return field;
        names << field->name;
    }
    if (names.isEmpty())
        return fail(Cause::BadInput, Tr::tr("The archive holds no results yet."));
    return fail(Cause::BadInput, Tr::tr("No result has a numeric field \"%1\".").arg(name.left(60)),
                Tr::tr("Choose from: %1.").arg(names.join(", ")));
}

class HistoryBuilder {
public:
    HistoryBuilder(Archive& archive, const Point& field)
        : archive_(archive), history_{field->name, field->title, field->unit} {}

    Status add(const StoredResult& stored) {
        const CycleResult& result = stored.result;
        if (result.fields.empty()) // another kind of device
            return {};
        if (stored.isFirstOfUnit)
            history_.firstOfUnit = history_.parts.size();
        const auto value = result.number(history_.name);
        if (!value) {
            ++unread_;
            return {};
        }
        const Point& field = result.fields.front().point;
        if (!history_.parts.empty() && field->unit != history_.unit)
            return fail(Cause::BadInput,
                        Tr::tr("These results give %1 in different units.").arg(history_.name),
                        Tr::tr("Choose one device."));
        history_.deviceId = stored.deviceId;
        history_.title = field->title;
        history_.unit = field->unit;
        history_.decimals = std::max(history_.decimals, value->decimals());
        missed_ += history_.parts.empty() ? 0 : stored.missedBefore;

        const Limits earlier = history_.ownLimits();
        const auto own = std::ranges::find(result.limits, history_.name, &FieldLimits::field);
        history_.own = own != result.limits.end() ? *own : FieldLimits();
        limitsVary_ = limitsVary_ || (!history_.parts.empty() && earlier != history_.ownLimits());
        FB_TRY(noteSettings(stored));
        history_.parts.push_back({stored.id, *value, result.judgement,
                                  !history_.ownLimits().holds(*value),
                                  static_cast<int>(result.causes.size())});
        return {};
    }

    FieldHistory finish() {
        QStringList& notes = history_.notes;
        history_.isMixed = settingsOf_.size() > 1;
        if (history_.isMixed)
            notes << Tr::tr("These parts come from several devices or sets. Choose one to judge a "
                            "process.");
        else if (limitsVary_)
            notes << Tr::tr("The device's limits changed during these parts.");
        if (!settingsOf_.empty() &&
            settingsOf_.begin()->first.first != settingsOf_.rbegin()->first.first)
            history_.firstOfUnit = 0; // of several devices
        if (history_.firstOfUnit > 0)
            notes << Tr::tr("The unit was replaced. The present one made %1 of these parts.")
                         .arg(history_.parts.size() - history_.firstOfUnit);
        if (!history_.changes.empty())
            notes
                << Tr::tr("Parameter changes during these parts: %1.").arg(history_.changes.size());
        if (unread_ > 0)
            notes << Tr::tr("Results left out because this value could not be read: %1.")
                         .arg(unread_);
        if (missed_ > 0)
            notes << Tr::tr("Cycles that were missed between these parts: %1.").arg(missed_);
        return std::move(history_);
    }

private:
    Status noteSettings(const StoredResult& stored) {
        SettingsTrail& trail = settingsOf_[{stored.deviceId, stored.result.set.value_or(-1)}];
        FB_ASSIGN(const QStringList changes, trail.follow(archive_, stored.settingsId));
        if (!changes.isEmpty())
            history_.changes.push_back({history_.parts.size(), changes});
        return {};
    }

    Archive& archive_;
    FieldHistory history_;
    std::map<std::pair<qint64, int>, SettingsTrail> settingsOf_; ///< By device and set.
    qint64 unread_ = 0;
    qint64 missed_ = 0;
    bool limitsVary_ = false;
};

} // namespace

std::vector<double> FieldHistory::values() const {
    std::vector<double> all;
    all.reserve(parts.size());
    for (const Part& part : parts)
        all.push_back(part.value.toDouble());
    return all;
}

Capability FieldHistory::capability(const Limits& limits) const {
    Capability found = capabilityOf(values(), limits);
    found.notes += notes;
    return found;
}

Result<FieldHistory> fieldHistory(Archive& archive, const Filter& filter, const QString& field,
                                  Job& job) {
    FB_ASSIGN(const Point point, findField(archive, field));
    HistoryBuilder builder(archive, point);
    FB_TRY(archive.visit(
        filter, Order::OldestFirst,
        [&](const StoredResult& stored) {
            return job.check().and_then([&] { return builder.add(stored); });
        },
        point->name));
    return builder.finish();
}

Result<std::vector<FieldCapability>> fieldCapabilities(Archive& archive, const Filter& filter,
                                                       const QStringList& fields, Job& job) {
    FB_ASSIGN(const Points known, archive.numericFields());
    std::vector<FieldCapability> found;
    for (const QString& field : fields) {
        if (std::ranges::find(known, field, &Point::name) == known.end())
            continue;
        FB_ASSIGN(FieldHistory history, fieldHistory(archive, filter, field, job));
        Capability capability = history.capability(history.ownLimits());
        if (capability.n > 0)
            found.push_back({std::move(history), std::move(capability)});
    }
    return found;
}

} // namespace fb::archive
