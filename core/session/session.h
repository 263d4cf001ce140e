#pragma once

// An open device. A `Session` joins a driver to the write guard, and the command line uses it as it
// is. The window holds a `Connection`, which runs the same session on the link's thread.

#include "core/device/kind.h"
#include "core/link/frame.h"
#include "core/session/write_guard.h"

namespace fb {

struct SessionSettings {
    QString name;                        ///< What the user calls the device; else its address.
    std::optional<Milliseconds> timeout; ///< Else the kind's own.
    int retries = 2;
    FrameSink sink;
    QString auditPath; ///< Else the one in the user's data folder.
    /// Its id and data in a project. Its name, audit entries and undo files then follow that.
    std::shared_ptr<const DeviceStore> store;
};

/// A device's driver with its write guard. Used only on the thread that made it.
class Session {
public:
    /// Sends nothing yet. Give `link` to share it with other devices on this thread.
    static Result<std::unique_ptr<Session>> open(const DeviceAddress& address,
                                                 const SessionSettings& settings = {},
                                                 std::shared_ptr<Link> link = {});

    Session(DeviceAddress address, std::shared_ptr<const Catalog> catalog,
            const SessionSettings& settings, std::shared_ptr<Link> link);
    /// Clears motion bits that are still set.
    ~Session();

    const DeviceAddress& address() const { return address_; }
    const QString& name() const;
    /// Null for a device that was opened by a bare address.
    const DeviceStore* store() const { return store_.get(); }
    Device& device() { return *device_; }
    const Catalog& catalog() const { return device_->catalog(); }
    WriteGuard& guard() { return guard_; }
    const std::shared_ptr<Link>& link() const { return link_; }

private:
    DeviceAddress address_;
    std::shared_ptr<const DeviceStore> store_;
    mutable QString name_;
    std::shared_ptr<Link> link_;
    std::unique_ptr<Device> device_;
    WriteGuard guard_;
};

} // namespace fb
