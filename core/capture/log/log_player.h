#pragma once

#include "core/capture/log/byte_run.h"
#include "core/capture/log/escapes.h"
#include "core/capture/log/log_lines.h"
#include "core/capture/log/marked_line.h"

#include <QSet>

namespace fb {

/// One way in which a log may have written its bytes. With neither `digits` nor `escapes`, the
/// file is the bytes themselves; with both, each line has one of them.
struct Notation {
    std::optional<Digits> digits;
    std::optional<Escapes> escapes;
    int leading = 0;           ///< Numbers before a line's bytes that look like bytes themselves.
    bool trusting = false;     ///< Even a single number after any word is a byte.
    bool lowByteFirst = false; ///< Of 16-bit words.
    bool impliedEnds = false;  ///< A frame's CR LF is not shown, or is the end of the line itself.
    bool namesInRuns = false;  ///< Control characters are named amid the numbers: `<STX> 30 31`.

    bool isBinary() const { return !digits && !escapes; }
};

/// What a line holds in one notation, whatever the protocol is.
struct NotedLine {
    const LogLine* line = nullptr;
    std::optional<ByteRun> run;
    LineHead head;                 ///< Before the run, or of the whole line.
    std::optional<Direction> mark; ///< The same.
    QString wireText;

    /// `marked` is whether this log's lines have times or directions, where they have a prefix.
    static NotedLine of(const LogLine& line, const Notation& notation, bool marked);
};

Error mistypedByte(const QString& word, qint64 line);

/// What the lines in which frames begin have shown about the log's other lines.
struct LogHabits {
    QSet<QString> runHeads;
    QSet<QString> textHeads;

    std::set<char16_t> separators;
    bool statesLengths = false;
    /// No line of the sample has a frame in a notation that is not read. Such a line is then a gap.
    bool showsFramesOnce = false;
};

/// What became of a log's lines.
struct LogTally {
    qint64 leftOut = 0;
    QStringList firstLeftOut;
    qint64 doubtedRuns = 0;   ///< Lines left out although they have numbers.
    qint64 stamped = 0;       ///< Lines with bytes and a time that no earlier bytes had.
    bool stampsBytes = false; ///< A time stands in the same line as bytes.
    bool suppliedEnds = false;
    bool leftFramesOut = false;
    std::optional<FrameTime> firstTime;
    std::optional<Error> slip; ///< The first mistyped byte.
    std::optional<Error> refusal;
    std::set<QString> ports;
};

/// Tells the bytes in a log's lines from what stands around them, and plays them into a line.
class LogPlayer {
public:
    LogPlayer(const Notation& notation, LogHabits habits, MarkedLine& line, FrameTime start = {})
        : notation_(notation), habits_(std::move(habits)), line_(line), time_(start) {}

    void play(const NotedLine& noted);
    void finish();

    const LogHabits& habits() const { return habits_; }
    const LogTally& tally() const { return tally_; }

private:
    using Way = MarkedLine::Way;
    enum class Followed { ByAnyLine, ByAFrame, ByNothing };
    struct Row {
        qint64 nextOffset = 0;
        qsizetype begin = 0;
        bool full = false;
    };

    void hear(QByteArrayView bytes);
    void lose(Way mark, qsizetype bytes = 0);
    void leaveOut(const NotedLine& noted);
    void noteSlip(const QString& word);
    void notePort(const QString& head);

    bool playLine(const NotedLine& noted);
    bool playRun(const NotedLine& noted, const ByteRun& run);
    bool holdsBytes(const NotedLine& noted, const ByteRun& run, bool starts);
    void checkOffset(const ByteRun& run);
    void checkLength(const NotedLine& noted, const ByteRun& run);

    bool playText(const QString& text);
    bool playTextPart(QStringView text, bool beginsLine);
    qsizetype knownHeadOf(QStringView text) const;
    void supplyEnd(Followed by);
    void playBinary(QByteArrayView bytes);

    Notation notation_;
    LogHabits habits_;
    MarkedLine& line_;
    LogTally tally_;
    const LogLine* current_ = nullptr;
    FrameTime time_; ///< A time or a direction holds until the next one.
    Way mark_;
    FrameTime heardAt_;
    bool freshTime_ = false;
    bool toldOfLoss_ = false; ///< It is a gap only if more bytes come.
    std::optional<Row> row_;
    qsizetype owed_ = 0;  ///< Bytes that the latest stated length promises.
    bool inText_ = false; ///< The latest bytes were written as text, and not as numbers.
};

} // namespace fb
