#pragma once

// The plain values that everything else passes around: exact decimals, points, options and errors.
// Nothing in this folder reads a file or a link. Failures are returned as `Result`, never thrown.

#include "core/value/tr.h"

#include <QString>
#include <tl/expected.hpp>

namespace fb {

enum class Cause {
    BadInput,    ///< What the user gave cannot be used.
    NotAllowed,  ///< Not armed, not confirmed, or forbidden for this point.
    Unsupported, ///< This device cannot do that.
    Storage,     ///< A file or database failed.
    Cancelled,
    NoLink, ///< The port or connection could not be opened, or was lost.
    Timeout,
    Garbled,     ///< A reply came, but cannot be trusted.
    Refused,     ///< The device said no.
    Absent,      ///< The device says that it has no such point.
    BadValue,    ///< The device sent something for this point that is no value.
    Mismatch,    ///< The device holds, or answered with, something else than expected.
    WrongDevice, ///< What answers is not the kind, or not in the mode, that the address says.
    Unconfirmed, ///< A write may have been taken in, and no value read back can show that it was.
};

struct Error {
    Cause cause = Cause::BadInput;
    QString message; ///< What happened, as a sentence.
    QString advice;  ///< The likely cause and what to try; may be empty.
    int code = 0;    ///< The device's own refusal code, where it gave one.
    QString address; ///< The device address that would work, where one is known.

    QString text() const { return advice.isEmpty() ? message : message + u' ' + advice; }
    bool isLinkFailure() const {
        return cause == Cause::NoLink || cause == Cause::Timeout || cause == Cause::Garbled;
    }
    /// The same error, led by the file, line or point that it is about.
    Error about(const QString& subject) const {
        return {cause, subject + QStringLiteral(": ") + message, advice, code, address};
    }
};

template <typename T>
using Result = tl::expected<T, Error>;
using Status = Result<void>;

inline tl::unexpected<Error> fail(Error error) {
    return tl::unexpected<Error>(std::move(error));
}
inline tl::unexpected<Error> fail(Cause cause, QString message, QString advice = {}, int code = 0) {
    return fail(Error{cause, std::move(message), std::move(advice), code});
}

} // namespace fb

/// Returns from the calling function with the error of `expression`, if it has one.
#define FB_TRY(expression)                                                                         \
    do {                                                                                           \
        if (const auto& fbTried = (expression); !fbTried)                                          \
            return ::fb::fail(fbTried.error());                                                    \
    } while (false)

#define FB_JOIN_TOKENS(a, b) a##b
#define FB_JOIN(a, b) FB_JOIN_TOKENS(a, b)
// NOLINTBEGIN(bugprone-macro-parentheses): `target` is a declaration
#define FB_ASSIGN_VIA(held, target, expression)                                                    \
    auto held = (expression);                                                                      \
    if (!held)                                                                                     \
        return ::fb::fail(held.error());                                                           \
    target = std::move(*held)
// NOLINTEND(bugprone-macro-parentheses)

/// `FB_ASSIGN(const auto x, f());` takes the value of `f()`, or returns with its error.
#define FB_ASSIGN(target, expression)                                                              \
    FB_ASSIGN_VIA(FB_JOIN(fbHeld, __COUNTER__), target, expression)
