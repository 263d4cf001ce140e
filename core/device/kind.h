#pragma once

#include "core/device/address.h"
#include "core/device/catalog.h"

#include <QJsonObject>

namespace fb {

class Conversation;
class Device;
class Dissector;
class Inspector;
class Simulation;
class Simulator;
struct Seed;
struct SimulationSettings;

/// One way to reach a kind of device.
struct LinkKind {
    QString scheme; ///< `tcp`, `serial`, `enip`
    QString title;
    Transport transport = Transport::Tcp;
    quint16 defaultPort = 0; ///< 0 if the address must give one.
    OptionSpecs options;
    QString help; ///< What must be set up on the other side.
};

struct WaveformKind {
    QString name; ///< `load-distance`
    QString title;
};

/// One simulation of the demo line.
struct DemoEntry {
    QStringList names; ///< One for each address that it serves.
    QString listen = "tcp://127.0.0.1:0";
    QStringList options;  ///< `name=value`
    QJsonObject settings; ///< What each of its devices starts with in the project.
};

struct KindInfo {
    QString id; ///< `dsp3000`
    QString title;
    std::vector<LinkKind> links;
    OptionSpecs options;   ///< Those that all its links share.
    QString stationOption; ///< The option that tells the devices on one link apart: `axis`.
    Milliseconds timeout{1000};
    QMap<QString, QString> familyTitles; ///< `set`: "Set"
    bool hasResults = false;
    std::vector<WaveformKind> waveforms; ///< The curves that the device itself records.
    int waveformSizes = 0;
    QStringList livePoints;  ///< Shown large in the live view.
    QStringList mainFields;  ///< The result fields that a table of results shows.
    QStringList assumptions; ///< What we assume where the manual is silent.
    QString encodeHelp;      ///< The words that `DeviceKind::encode` takes.
    OptionSpecs simulatorOptions;
    std::vector<DemoEntry> demo;
    /// For a kind that records no curves: a flag that is on while a cycle runs.
    QString runningPoint;
    /// The simulator's options for how many devices share its link, and for the first one's number.
    QString stationCountOption;
    QString firstStationOption;
    /// The options that describe one unit, which another station on its link must not inherit.
    QStringList unitOptions;
    QString checkChanges; ///< What a check changes on the device; empty if it only reads.

    OptionSpecs optionsFor(const LinkKind& link) const;
};

/// All that the rest of the program knows of a kind of device. One constant object for each.
class DeviceKind {
public:
    virtual ~DeviceKind() = default;

    virtual const KindInfo& info() const = 0;

    /// Checks what option specs cannot: options that depend on each other.
    virtual Status checkAddress(const DeviceAddress& /*address*/) const { return {}; }

    /// May depend on the address's options, such as a label file.
    virtual Result<std::shared_ptr<const Catalog>> catalog(const DeviceAddress& address) const = 0;

    /// Makes the driver. Sends nothing yet.
    virtual std::unique_ptr<Device> makeDevice(const DeviceAddress& address,
                                               std::shared_ptr<const Catalog> catalog,
                                               Conversation conversation) const = 0;

    virtual std::unique_ptr<Dissector> makeDissector(const DeviceAddress& address) const = 0;

    /// Watches one link's traffic for this protocol's classic mistakes. May be null.
    virtual std::unique_ptr<Inspector> makeInspector(const DeviceAddress& address) const;

    /// Builds the request that words such as `read set3.105` describe.
    virtual Result<QByteArray> encode(const DeviceAddress& address,
                                      const QStringList& words) const = 0;

    /// What answers requests on the link that `settings` names. Null where a library serves it.
    virtual Result<std::shared_ptr<Simulator>>
    makeSimulator(const SimulationSettings& settings) const = 0;

    /// Starts serving a simulator on the calling thread.
    virtual Result<std::unique_ptr<Simulation>>
    simulate(const SimulationSettings& settings) const = 0;

    /// Changes the options of a backup's address where its simulator cannot keep them. `given`
    /// are the user's own options.
    virtual void adaptSeed(Seed& /*seed*/, const QMap<QString, QString>& /*given*/) const {}
};

/// The same text for every spelling of an address that leads to one unit.
QString unitKeyOf(const DeviceAddress& address);

/// Checks a listen address and `name=value` simulator options against what `kind` offers.
Result<SimulationSettings> simulationSettings(const DeviceKind& kind, const QString& listen,
                                              const QStringList& options);

} // namespace fb
