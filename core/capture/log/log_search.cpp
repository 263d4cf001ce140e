#include "core/capture/log/log_search.h"

#include <algorithm>

namespace fb {
namespace {

class SampleSearch {
public:
    SampleSearch(const LogSearch& search, std::span<const LogLine> sample)
        : search_(search), sample_(sample), best_{search.candidates.front()}, bare_(best_) {
        marked_ = std::ranges::count_if(sample, [](const LogLine& line) {
                      return line.time || directionMarkIn(line.text.left(40));
                  }) > std::ssize(sample) / 8;
    }

    LogReading run(bool thorough) {
        constexpr int mostLeading = 3;
        constexpr size_t mostTypedLines = 50;
        tryNumbers({.digits = Digits::Hex});
        for (const Escapes style : everyEscapes)
            tryText(style);
        if (std::ranges::any_of(sample_, isBinary))
            tryNotation({}, note({}));
        if (!thorough && best_.fit.frames == 0)
            return bare_;
        for (const Digits digits : {Digits::Hex, Digits::ShortHex, Digits::Decimal})
            for (int leading = digits == Digits::Hex ? 1 : 0;
                 leading <= (sample_.size() > 1 ? mostLeading : 0) && !isFlawless(); ++leading)
                tryNumbers({.digits = digits, .leading = leading});
        for (const Escapes style : styles_)
            if (!isFlawless())
                tryNumbers({.digits = Digits::Hex, .escapes = style, .namesInRuns = true});
        if (best_.tally.leftFramesOut && !best_.notation.namesInRuns)
            for (const Escapes style : std::vector(styles_))
                tryBoth(style);
        if (best_.fit.frames > 0)
            return best_;
        // In a long text without a frame, an odd number is no mistyped byte.
        bare_.tally.slip = sample_.size() <= mostTypedLines ? slip_ : std::nullopt;
        return bare_;
    }

private:
    using Noted = std::vector<NotedLine>;

    static bool isBinary(const LogLine& line) {
        return std::ranges::any_of(line.text, [](QChar c) {
            return (c < u' ' && c != u'\t') || (c >= u'\x7F' && c.row() == 0 && !c.isLetter());
        });
    }

    bool isFlawless() const {
        const LineFit& fit = best_.fit;
        return fit.frames > 0 && fit.sound == fit.frames && fit.strays == 0 &&
               best_.tally.doubtedRuns == 0;
    }

    Noted note(const Notation& notation) const {
        Noted noted;
        for (const LogLine& line : sample_)
            noted.push_back(NotedLine::of(line, notation, marked_));
        return noted;
    }

    void tryNumbers(Notation notation) {
        const Noted noted = note(notation);
        if (std::ranges::none_of(noted, [](const NotedLine& line) { return line.run.has_value(); }))
            return;
        const bool words = std::ranges::any_of(
            noted, [](const NotedLine& line) { return line.run && line.run->words; });
        for (const bool trusting : {false, true})
            for (const bool lowByteFirst : {false, true}) {
                notation.trusting = trusting;
                notation.lowByteFirst = lowByteFirst;
                if (lowByteFirst ? words : !isFlawless())
                    tryNotation(notation, noted);
            }
    }

    static bool showsLineFeeds(const Noted& noted) {
        return std::ranges::any_of(noted, [](const NotedLine& line) {
            return line.wireText.contains(QChar(wireChar('\n')));
        });
    }

    void tryText(Escapes style) {
        Notation notation{.escapes = style};
        const Noted noted = note(notation);
        const auto countIn = [](const Noted& lines) {
            qsizetype count = 0;
            for (const NotedLine& line : lines)
                count += std::ranges::count_if(line.wireText, isWireChar);
            return count;
        };
        const qsizetype count = countIn(noted);
        if (count <= rawControls_)
            return;
        if (style == Escapes::Raw)
            rawControls_ = count;
        styles_.push_back(style);
        notation.impliedEnds = true;
        if (!showsLineFeeds(noted))
            tryNotation(notation, noted);
        notation.impliedEnds = false;
        tryNotation(notation, noted);
    }

    void tryBoth(Escapes style) {
        Notation notation = best_.notation;
        notation.digits = notation.digits.value_or(Digits::Hex);
        notation.escapes = style;
        const Noted noted = note(notation);
        notation.impliedEnds = !showsLineFeeds(noted);
        // A log that shows each frame both as numbers and as text still holds it only once.
        if (LogReading both = tryOne(best_.address, notation, noted);
            both.fit.sound > best_.fit.sound &&
            2 * (both.fit.repeats - best_.fit.repeats) <= both.fit.frames - best_.fit.frames)
            consider(std::move(both));
    }

    void tryNotation(const Notation& notation, const Noted& noted) {
        // Once a protocol has sound frames, the other notations can only improve on those.
        if (best_.fit.sound > 2 && best_.fit.strays * 2 < best_.fit.framed)
            return consider(tryOne(best_.address, notation, noted));
        for (const DeviceAddress& address : search_.candidates)
            consider(tryOne(address, notation, noted));
    }

    LogReading tryOne(const DeviceAddress& address, const Notation& notation,
                      const Noted& noted) const {
        LogReading reading{address, notation, marked_};
        reading.fit = tryLine(search_.decoders, address, [&](MarkedLine& line) {
            LogPlayer player(notation, {}, line);
            for (const NotedLine& each : noted)
                player.play(each);
            player.finish();
            reading.habits = player.habits();
            reading.tally = player.tally();
            reading.habits.showsFramesOnce = !reading.tally.leftFramesOut;
        });
        reading.hasRawEnds = notation.escapes == Escapes::Raw &&
                             std::ranges::any_of(sample_, [](const LogLine& line) {
                                 return line.raw.endsWith("\r\n");
                             });
        return reading;
    }

    bool isBelievable(const LogReading& reading) const {
        const auto& [notation, fit] = std::tie(reading.notation, reading.fit);
        // With no reply at all, the missing CR LF may be the very fault that is looked for.
        if (notation.impliedEnds && !reading.hasRawEnds && fit.replies == 0 && search_.named)
            return false;
        if (notation.digits == Digits::Hex && notation.leading == 0 && !notation.trusting)
            return fit.frames > 0 && (search_.named || fit.weight > fit.framed || fit.strays == 0);
        // A file that is its own bytes has its text dropped unseen, so it has few strays.
        if (notation.isBinary() && fit.weight <= best_.fit.weight)
            return false;
        // Any table of small numbers has a 2, and later a 10.
        if (fit.weight == fit.framed && !(search_.named && notation.escapes))
            return false;
        const bool serial = reading.address.endpoint().serial.has_value();
        return fit.isMoreThanChance() && (serial || (fit.sound > 0 && fit.strays < fit.framed));
    }

    void consider(LogReading reading) {
        const Notation& notation = reading.notation;
        const bool usual = notation.leading == 0 && !notation.lowByteFirst && !notation.trusting &&
                           !notation.impliedEnds && !notation.namesInRuns &&
                           notation.digits.value_or(Digits::Hex) == Digits::Hex &&
                           notation.escapes.value_or(Escapes::Raw) <= Escapes::Square;
        if (usual && !slip_)
            slip_ = reading.tally.slip;
        if (isBelievable(reading) && reading.fit.beats(best_.fit)) {
            best_ = std::move(reading);
        } else if (usual && reading.fit.heard > bare_.fit.heard) {
            bare_ = std::move(reading);
            bare_.fit.frames = 0;
        }
    }

    const LogSearch& search_;
    std::span<const LogLine> sample_;
    LogReading best_;
    LogReading bare_; ///< The usual reading that has the most bytes.
    std::optional<Error> slip_;
    std::vector<Escapes> styles_; ///< Those that the sample has.
    qsizetype rawControls_ = 0;
    bool marked_ = false;
};

} // namespace

LogReading LogSearch::run(std::span<const LogLine> sample, bool thorough) const {
    return SampleSearch(*this, sample).run(thorough);
}

} // namespace fb
