#include "core/link/system.h"

#include "core/platform/leaving.h"
#include "core/platform/terminal.h"

#include <QFileInfo>

#include <array>
#include <csignal>

#ifndef Q_OS_WIN
#include <fcntl.h>
#include <pwd.h>
#include <sys/ioctl.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <asm/termbits.h>
#endif

namespace fb {
namespace {

Error noPseudoTerminals() {
    return {Cause::Unsupported, Tr::tr("This system has no pseudo-terminals."),
            Tr::tr("Listen on TCP instead.")};
}

} // namespace

#ifdef Q_OS_LINUX

bool hasPseudoTerminals() {
    return qEnvironmentVariableIsEmpty("FIELDBENCH_NO_PTY");
}

Result<PseudoTerminal> openPseudoTerminal() {
    if (!hasPseudoTerminals())
        return fail(noPseudoTerminals());
    PseudoTerminal terminal;
    terminal.master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    std::array<char, 128> name{};
    if (terminal.master >= 0 && grantpt(terminal.master) == 0 && unlockpt(terminal.master) == 0 &&
        ptsname_r(terminal.master, name.data(), name.size()) == 0)
        terminal.slave = ::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    termios2 settings{};
    if (terminal.slave < 0 || ioctl(terminal.slave, TCGETS2, &settings) != 0) {
        const QString reason = qt_error_string();
        closePseudoTerminal(terminal);
        return fail(Cause::NoLink, Tr::tr("No pseudo-terminal could be made: %1.").arg(reason));
    }
    settings.c_iflag = settings.c_oflag = settings.c_lflag = 0; // raw
    ioctl(terminal.slave, TCSETS2, &settings);
    terminal.path = QString::fromLocal8Bit(name.data());
    return terminal;
}

void closePseudoTerminal(const PseudoTerminal& terminal) {
    for (const int descriptor : {terminal.slave, terminal.master})
        if (descriptor >= 0)
            ::close(descriptor);
}

QByteArray readPseudoTerminal(const PseudoTerminal& terminal) {
    // A client that is killed leaves its exclusive lock behind, because we keep the slave open.
    ioctl(terminal.slave, TIOCNXCL);
    std::array<char, 4096> buffer{};
    const auto count = ::read(terminal.master, buffer.data(), buffer.size());
    return count > 0 ? QByteArray(buffer.data(), count) : QByteArray();
}

void writePseudoTerminal(const PseudoTerminal& terminal, const QByteArray& bytes) {
    [[maybe_unused]] const auto written = ::write(terminal.master, bytes.data(), bytes.size());
}

std::optional<int> actualBaudRate(PortHandle port) {
    termios2 settings{};
    if (ioctl(port, TCGETS2, &settings) != 0)
        return std::nullopt;
    return static_cast<int>(settings.c_ospeed);
}

#else

bool hasPseudoTerminals() {
    return false;
}
Result<PseudoTerminal> openPseudoTerminal() {
    return fail(noPseudoTerminals());
}
void closePseudoTerminal(const PseudoTerminal&) {}
QByteArray readPseudoTerminal(const PseudoTerminal&) {
    return {};
}
void writePseudoTerminal(const PseudoTerminal&, const QByteArray&) {}
std::optional<int> actualBaudRate(PortHandle) {
    return std::nullopt;
}

#endif

bool isPseudoTerminal(const QString& path) {
    return QFileInfo(path).canonicalFilePath().startsWith(u"/dev/pts/");
}

bool isTerminal(std::FILE* stream) {
    return platform::isTerminal(stream);
}

QString systemUserName() {
    for (const char* variable : {"USER", "USERNAME", "LOGNAME"})
        if (!qEnvironmentVariableIsEmpty(variable))
            return qEnvironmentVariable(variable);
#ifndef Q_OS_WIN
    passwd entry{};
    passwd* found = nullptr;
    std::array<char, 4096> text{};
    if (getpwuid_r(getuid(), &entry, text.data(), text.size(), &found) == 0 && found != nullptr)
        return QString::fromLocal8Bit(entry.pw_name);
#endif
    return {};
}

void catchInterrupts() {
    platform::catchEndings();
}

void catchSuspension() {
    static const platform::MotionStopper beforeSleep(platform::requestEnd);
#ifndef Q_OS_WIN
    for (const int number : {SIGTSTP, SIGQUIT})
        std::signal(number, [](int) { platform::requestEnd(); });
#endif
}

bool interrupted() {
    return platform::isEndRequested();
}

} // namespace fb
