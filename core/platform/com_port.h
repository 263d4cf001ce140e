#pragma once

#include <string>

#ifdef _WIN32
struct _DCB;
#endif

namespace fb::platform {

/// On Windows `com10`, `COM10:` and `\\.\com10` all become `COM10`, the only spelling that Qt opens
/// from 10 on. Other names, and all on other systems, stay as they are.
std::string canonicalPortName(const std::string& name);

enum class Rts { On, Off, WhileSending };

/// Holds an open port's RTS and DTR. It must end before the port is closed.
///
/// `Rts::WhileSending` is left to the port's driver: a program learns too late that the last bit
/// has left, and would cut off either its request or the reply.
class ControlLines {
public:
#ifdef _WIN32
    using Handle = void*;
    static void describe(_DCB& settings, Rts rts, bool dtr);
#else
    using Handle = int;
#endif

    explicit ControlLines(Handle port) : port_(port) {}
    ~ControlLines();
    ControlLines(const ControlLines&) = delete;
    ControlLines& operator=(const ControlLines&) = delete;

    /// Says whether the driver took it. Call it after the port's other settings.
    bool set(Rts rts, bool dtr);

private:
    Handle port_;
    [[maybe_unused]] bool switchedToRs485_ = false; ///< Linux would keep that for the next program.
};

} // namespace fb::platform
