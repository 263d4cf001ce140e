#pragma once

#include "protocols/fieldbus/image_link.h"

namespace fb::fieldbus::slmp {

/// The codes of the file register: R is one block of it, and ZR all of it.
constexpr int blockRegister = 0xAF;
constexpr int serialRegister = 0xB0;

/// A PLC device and a number in it: `D1100`. Read in words, a bit device gives 16 from there.
struct Place {
    int device = 0; ///< Its binary code.
    int number = 0;

    auto operator<=>(const Place&) const = default; // NOLINT(modernize-use-nullptr): sees a 0 in it
    bool isKnown() const;
    bool isBit() const;
    Place wordsOn(qsizetype words) const;
    /// iQ-F numbers X and Y in octal, and the other series in hex.
    QString toString(bool octal) const;
    static Result<Place> parse(const QString& text, bool octal);
};
using Places = std::vector<Place>;

/// Where a PLC holds each word of a process image.
struct WordMap {
    Places in;
    Places out;
    bool octal = false;

    /// Each side is `X1000,D1000`, for the bit words and the rest, or one place for all.
    static Result<WordMap> parse(const QString& in, const QString& out, bool octal,
                                 ImageShape shape);
    static Result<WordMap> of(const Options& options, ImageShape shape);
};

} // namespace fb::fieldbus::slmp
