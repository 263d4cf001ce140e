#pragma once

// Everything that differs between POSIX and Windows.

#include "core/value/result.h"

#include <cstdio>
#include <memory>
#include <optional>

namespace fb {

/// A pseudo-terminal pair. A program opens `path` as a serial port; we serve `master`.
struct PseudoTerminal {
    int master = -1;
    int slave = -1; ///< Held open, so that the master does not hang up between clients.
    QString path;
};

bool hasPseudoTerminals();
Result<PseudoTerminal> openPseudoTerminal();
void closePseudoTerminal(const PseudoTerminal& terminal);
/// Whatever is waiting; never blocks.
QByteArray readPseudoTerminal(const PseudoTerminal& terminal);
/// Drops what does not fit, as a line with nobody listening does.
void writePseudoTerminal(const PseudoTerminal& terminal, const QByteArray& bytes);
bool isPseudoTerminal(const QString& path);

#ifdef Q_OS_WIN
using PortHandle = void*;
#else
using PortHandle = int;
#endif

/// The rate that the driver says an open serial port runs at, where it can be asked.
std::optional<int> actualBaudRate(PortHandle port);

/// A name that only one holder on this computer has at a time, whichever user runs it. The system
/// frees it when its process ends, however that happens.
class Claim {
public:
    /// Null while another holds the name. Where the system has no such names, it always succeeds.
    static std::unique_ptr<Claim> tryToTake(const QString& name);
    /// The process that holds it, where the system tells.
    static std::optional<qint64> holderOf(const QString& name);

    explicit Claim(qintptr handle) : handle_(handle) {}
    ~Claim();
    Q_DISABLE_COPY_MOVE(Claim)

private:
    qintptr handle_;
};

/// The name that the user is logged in under.
QString systemUserName();

bool isTerminal(std::FILE* stream);

/// From now on Ctrl-C, a termination request and a closed output pipe no longer end the process
/// but set `interrupted()`, so that motion bits are cleared and files are closed.
void catchInterrupts();
/// The same for Ctrl-Z and Ctrl-\, which would leave an axis moving.
void catchSuspension();
bool interrupted();

} // namespace fb
