#pragma once

// What a serial device server may send by itself when a client connects.

#include <QByteArrayView>
#include <QString>

namespace fb {

/// Whether the bytes hold an option request of RFC 854.
bool hasTelnetCommand(QByteArrayView bytes);
/// Whether they are nothing but telnet commands and text.
bool isGreeting(QByteArrayView bytes);
/// Says that the server is in telnet mode, and what to do.
QString telnetAdvice();

} // namespace fb
