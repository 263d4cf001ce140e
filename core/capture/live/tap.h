#pragma once

// Frames as they happen: our own saved to a file, another program's overheard, or one built by
// hand.

#include "core/capture/decode/frame_ref.h"
#include "core/simulator/simulation.h"

#include <QThread>

namespace fb {

/// How to overhear the traffic between a PLC and a device.
struct TapSettings {
    /// On a serial link, the port to listen on. On TCP, where the PLC's connections are passed to.
    DeviceAddress device;
    /// For a four-wire line: the port that hears the device, while the first hears the PLC.
    QString replyPort;
    ListenAddress listen; ///< For TCP: where the PLC connects.
};

/// Both are called on the tap's thread.
struct TapObservers {
    FrameHandler frame;
    /// With `ended`, nothing more will be heard.
    std::function<void(const Error& error, bool ended)> trouble;
    bool gapRows = false; ///< As in `CaptureReader`.
};

/// Listens to a serial line without ever sending, or passes TCP through unchanged.
class Tap {
public:
    /// Waits until the ports are open.
    static Result<std::unique_ptr<Tap>> start(const TapSettings& settings, TapObservers observers);

    Tap();
    ~Tap();

    /// `127.0.0.1:50123`, or the serial ports.
    const QString& where() const { return where_; }

    /// What does the work, on the tap's thread.
    class Ear {
    public:
        virtual ~Ear() = default;
        /// Gives where it listens.
        virtual Result<QString> open() = 0;
    };

private:
    QThread thread_;
    QObject* inThread_ = new QObject;
    std::unique_ptr<Ear> ear_;
    QString where_;
};

std::unique_ptr<Tap::Ear> makeSerialEar(const TapSettings& settings, TapObservers observers);
std::unique_ptr<Tap::Ear> makeTcpEar(const TapSettings& settings, TapObservers observers);

} // namespace fb
