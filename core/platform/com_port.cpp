#include "core/platform/com_port.h"

#include "core/platform/win32.h"

#ifdef _WIN32
#include <regex>
#else
#include <sys/ioctl.h>
#endif
#ifdef __linux__
#include <linux/serial.h>
#endif

namespace fb::platform {

#ifdef _WIN32

std::string canonicalPortName(const std::string& name) {
    static const std::regex com(R"((?:[\\/]{2}\.[\\/]|/)?com(\d+):?)", std::regex::icase);
    std::smatch match;
    return std::regex_match(name, match, com) ? "COM" + match.str(1) : name;
}

void ControlLines::describe(DCB& settings, Rts rts, bool dtr) {
    settings.fDtrControl = dtr ? DTR_CONTROL_ENABLE : DTR_CONTROL_DISABLE;
    settings.fRtsControl = rts == Rts::On    ? RTS_CONTROL_ENABLE
                           : rts == Rts::Off ? RTS_CONTROL_DISABLE
                                             : RTS_CONTROL_TOGGLE;
}

bool ControlLines::set(Rts rts, bool dtr) {
    DCB wanted{};
    wanted.DCBlength = sizeof wanted;
    DCB taken = wanted;
    if (GetCommState(port_, &wanted) == 0)
        return false;
    describe(wanted, rts, dtr);
    return SetCommState(port_, &wanted) != 0 && GetCommState(port_, &taken) != 0 &&
           taken.fRtsControl == wanted.fRtsControl && taken.fDtrControl == wanted.fDtrControl;
}

ControlLines::~ControlLines() = default;

#else

namespace {

bool setModemLine(int port, int line, bool on) {
    return ioctl(port, on ? TIOCMBIS : TIOCMBIC, &line) == 0;
}

bool isInRs485Mode([[maybe_unused]] int port) {
#ifdef __linux__
    serial_rs485 mode{};
    return ioctl(port, TIOCGRS485, &mode) == 0 && (mode.flags & SER_RS485_ENABLED) != 0;
#else
    return false;
#endif
}

void setRs485Mode([[maybe_unused]] int port, [[maybe_unused]] bool on) {
#ifdef __linux__
    serial_rs485 mode{};
    mode.flags = on ? SER_RS485_ENABLED | SER_RS485_RTS_ON_SEND : 0;
    ioctl(port, TIOCSRS485, &mode);
#endif
}

} // namespace

std::string canonicalPortName(const std::string& name) {
    return name;
}

bool ControlLines::set(Rts rts, bool dtr) {
    if (!setModemLine(port_, TIOCM_DTR, dtr))
        return false;
    if (isInRs485Mode(port_)) // the system has set the port up so, and RTS is its driver's
        return rts == Rts::WhileSending;
    if (rts != Rts::WhileSending)
        return setModemLine(port_, TIOCM_RTS, rts == Rts::On);
    setRs485Mode(port_, true);
    switchedToRs485_ = isInRs485Mode(port_);
    return switchedToRs485_;
}

ControlLines::~ControlLines() {
    if (switchedToRs485_)
        setRs485Mode(port_, false);
}

#endif

} // namespace fb::platform
