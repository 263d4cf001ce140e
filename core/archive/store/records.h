#pragma once

// What goes into a result archive, and what comes out of it.

#include "core/value/cycle.h"

namespace fb::archive {

/// The device that a result came from.
struct Source {
    QString key;  ///< The same for every address that leads to this device.
    QString name; ///< Empty where the user gave none.
    QString address;
    QString kind;
    bool simulated = false;

    QString title() const { return name.isEmpty() ? address : name; }
};

/// The `Source::key` of a project's device, which outlasts its name and its address.
inline QString keyOfDevice(const QString& id) {
    return "id " + id;
}

/// The reverse; empty for the key of a bare address.
inline QString deviceIdOf(const QString& key) {
    return key.startsWith(u"id ") ? key.mid(3) : QString();
}

struct Setting {
    QString name;
    QString value;
    QString unit;

    QString text() const { return unit.isEmpty() ? value : value + u' ' + unit; }
};

/// The settings that a cycle ran under, as read after it.
struct SettingsInForce {
    std::vector<Setting> values; ///< Empty if they could not be read.
    QDateTime read;
};

struct NewResult {
    Source source;
    Cycle cycle;
    SettingsInForce settings;
    QDateTime recorded = QDateTime::currentDateTime();
};

/// The numbers are those in the file.
enum class CurveOrigin { None = 0, Device = 1, Sampled = 2 };

/// `none`, `device`, `sampled`: the spelling in JSON and CSV.
QString curveOriginName(CurveOrigin origin);
QString curveOriginTitle(CurveOrigin origin);

/// What a taught envelope says of a part. It never changes the device's own judgement.
struct EnvelopeVerdict {
    enum class Kind {
        NoEnvelope,
        NotJudged, ///< The part has no curve that the envelope can be held against.
        Inside,
        Outside,
    };

    Kind kind = Kind::NoEnvelope;
    QString detail; ///< Where it is farthest out, in words.

    /// `inside`, `outside`, `not-judged`, or empty: the spelling in JSON and CSV.
    QString name() const;
    QString title() const;
};

struct StoredResult {
    qint64 id = 0; ///< Rises in the order of recording.
    qint64 deviceId = 0;
    QString device;
    QDateTime recorded; ///< By this computer's clock.
    CycleResult result;
    qint64 missedBefore = 0;
    bool countWasReset = false;
    CurveOrigin curve = CurveOrigin::None;
    QString whyNoCurve;
    qint64 settingsId = 0; ///< Equal for equal settings; 0 for none.
    QDateTime settingsRead;
    QString note;
    EnvelopeVerdict envelope; ///< Only where `Envelopes::judge` has filled it in.
    /// A spare made it, and the device's result before it is the old unit's. Implies a reset.
    bool isFirstOfUnit = false;

    /// Why its count does not follow that of the result before it; empty if it does.
    QString breakInCount() const;

    /// `Bearing press, cycle 1234`
    QString title() const;
};

struct StoredCurve {
    StoredResult of;
    Waveform waveform;
    std::vector<LimitWindow> windows;
};

struct StoredDevice {
    qint64 id = 0;
    Source source;
};

/// Which results are meant. Whatever is empty does not narrow them.
struct Filter {
    QString device; ///< Its name, its address, or its key.
    QDateTime from;
    QDateTime to;
    std::optional<int> set;
    std::vector<Judgement> judgements;
    QString cause;  ///< A part of one of its NG causes, in any letter case.
    QString partId; ///< A part of it, in any letter case.
    bool withNote = false;
    bool withCurve = false;
    std::vector<qint64> ids;
    qint64 afterId = 0;
    qint64 beforeId = 0;
    qint64 newest = 0; ///< Only so many of the newest that match.
    QString orDevice;  ///< A second key for `device`: that of its address.

    bool operator==(const Filter&) const = default;
};

struct Totals {
    qint64 results = 0;
    qint64 ok = 0;
    qint64 ng = 0;
    qint64 missed = 0;

    QString summary() const;
};

struct CauseCount {
    QString cause;
    qint64 count = 0;
};

} // namespace fb::archive
