#include "core/link/system.h"

#include <QCryptographicHash>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif
#ifdef Q_OS_LINUX
#include <cerrno>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>
#endif

namespace fb {
namespace {

constexpr qintptr noHandle = -1;

[[maybe_unused]] QByteArray systemNameOf(const QString& name) {
    return "fieldbench-" +
           QCryptographicHash::hash(name.toUtf8(), QCryptographicHash::Sha1).toHex();
}

} // namespace

#ifdef Q_OS_LINUX

namespace {

/// Makes a socket, and binds or connects it to an abstract name, which needs no file.
template <typename Call>
int socketAt(const QString& name, Call call) {
    sockaddr_un address{.sun_family = AF_UNIX};
    std::ranges::copy(systemNameOf(name), address.sun_path + 1);
    const int socket = ::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    if (socket < 0 || call(socket, reinterpret_cast<sockaddr*>(&address), sizeof address) == 0)
        return socket;
    const int reason = errno;
    ::close(socket);
    errno = reason;
    return -1;
}

} // namespace

std::unique_ptr<Claim> Claim::tryToTake(const QString& name) {
    const int socket = socketAt(name, ::bind);
    if (socket < 0 && errno == EADDRINUSE)
        return nullptr;
    if (socket >= 0)
        ::listen(socket, SOMAXCONN); // nothing is accepted; this only lets `holderOf` ask
    return std::make_unique<Claim>(socket);
}

std::optional<qint64> Claim::holderOf(const QString& name) {
    const Claim asking(socketAt(name, ::connect));
    ucred holder{};
    socklen_t size = sizeof holder;
    const auto socket = static_cast<int>(asking.handle_);
    if (getsockopt(socket, SOL_SOCKET, SO_PEERCRED, &holder, &size) != 0 || holder.pid <= 0)
        return std::nullopt;
    return holder.pid;
}

Claim::~Claim() {
    if (handle_ != noHandle)
        ::close(static_cast<int>(handle_));
}

#else

std::unique_ptr<Claim> Claim::tryToTake([[maybe_unused]] const QString& name) {
#ifdef Q_OS_WIN
    // The object exists for as long as a handle to it does. Another user's denies access.
    HANDLE mutex = CreateMutexA(nullptr, FALSE, ("Global\\" + systemNameOf(name)).constData());
    const DWORD reason = GetLastError();
    auto claim =
        std::make_unique<Claim>(mutex != nullptr ? reinterpret_cast<qintptr>(mutex) : noHandle);
    if (reason == ERROR_ALREADY_EXISTS || reason == ERROR_ACCESS_DENIED)
        return nullptr;
    return claim;
#else
    return std::make_unique<Claim>(noHandle);
#endif
}

std::optional<qint64> Claim::holderOf(const QString& /*name*/) {
    return std::nullopt;
}

Claim::~Claim() {
#ifdef Q_OS_WIN
    if (handle_ != noHandle)
        CloseHandle(reinterpret_cast<HANDLE>(handle_));
#endif
}

#endif

} // namespace fb
