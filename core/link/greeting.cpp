#include "core/link/greeting.h"

#include "core/value/bytes.h"
#include "core/value/tr.h"

namespace fb {
namespace {

enum Telnet { SubEnd = 240, SubBegin = 250, Will = 251, Dont = 254, Command = 255 };

bool isOptionRequestAt(QByteArrayView bytes, qsizetype at) {
    return at + 2 < bytes.size() && byteAt(bytes, at) == Command && byteAt(bytes, at + 1) >= Will &&
           byteAt(bytes, at + 1) <= Dont;
}

} // namespace

bool hasTelnetCommand(QByteArrayView bytes) {
    for (qsizetype at = 0; at < bytes.size(); ++at)
        if (isOptionRequestAt(bytes, at))
            return true;
    return false;
}

bool isGreeting(QByteArrayView bytes) {
    constexpr std::string_view textControls("\0\a\b\t\n\f\r\x1B", 8);
    bool inParameters = false;
    for (qsizetype at = 0; at < bytes.size(); ++at) {
        if (isOptionRequestAt(bytes, at))
            at += 2;
        else if (byteAt(bytes, at) == Command && at + 1 < bytes.size() &&
                 byteAt(bytes, at + 1) >= SubEnd)
            inParameters = byteAt(bytes, ++at) == SubBegin;
        else if (!inParameters && byteAt(bytes, at) < ' ' &&
                 textControls.find(bytes[at]) == std::string_view::npos)
            return false;
    }
    return true;
}

QString telnetAdvice() {
    return Tr::tr("The device server is in telnet mode, which can change bytes. Set its port to "
                  "raw TCP.");
}

} // namespace fb
