#pragma once

#include "core/capture/decode/frame_ref.h"
#include "core/files/csv.h"

namespace fb {

enum class WriteAnswer {
    Accepted,
    Refused,
    Unanswered,
    Sent,    ///< A broadcast or cyclic data, which nothing answers.
    Unknown, ///< Its reply, if it had one, lies in a gap or cannot be told from another.
};

/// `accepted`, …: the spelling in JSON.
QString writeAnswerName(WriteAnswer answer);
QString writeAnswerTitle(WriteAnswer answer);

/// A value that a capture shows being written, once or several times in a row.
struct SeenWrite {
    qint64 frame = 0;
    std::optional<FrameTime> time;
    QString device;
    QString client;
    std::optional<int> station;
    PointMention point;
    std::optional<Value> before; ///< As last read or written in the capture.
    WriteAnswer answer = WriteAnswer::Unanswered;
    qint64 times = 1;
    QString beforeMeaning;

    bool changesNothing() const { return before && before == point.value; }
    /// `12.34 kN`; bare digits are marked as such.
    QString describe(const std::optional<Value>& value) const;
};

QStringList seenWriteHeadings();
QStringList seenWriteCells(const SeenWrite& write);
QByteArray seenWritesCsv(const std::vector<SeenWrite>& writes, CsvStyle style);

/// "What did the PLC change?": follows a capture and lists its writes.
class WriteLog {
public:
    static constexpr size_t mostRows = 100'000;

    void add(const FrameRef& frame);
    /// In order. Bare digits get the decimals of any read of their point in the capture.
    std::vector<SeenWrite> finish();
    /// Writes that were left out, past `mostRows`.
    qint64 omitted() const { return omitted_; }

private:
    using Key = std::tuple<QString, std::optional<int>, QString>;
    struct Known {
        std::optional<Value> value;
        bool unscaled = false;
        std::optional<int> decimals;
        QString unit;
        std::optional<size_t> row; ///< Its latest.
        qint64 image = -1;         ///< The latest image of its link that wrote it.
        std::optional<Value> inImage;
        QString meaning;
        qint64 gaps = 0; ///< Of its link, when `value` and `row` were last looked at.
    };
    struct Row {
        SeenWrite write;
        Known* known = nullptr;
        bool beforeUnscaled = false;
    };

    void noteGap(const FrameRef& frame);
    void giveUpOn(const FrameSource& source);
    void addRequest(const FrameRef& frame);
    Known& knownOf(const QString& link, std::optional<int> station, const QString& name);
    void settle(std::vector<Row> rows, WriteAnswer answer);
    static bool holdsAlready(const Row& row);

    std::map<Key, Known> known_;
    std::map<QString, qint64> images_;
    std::map<QString, qint64> gaps_;
    std::map<qint64, std::vector<Row>> open_; ///< By the number of their request.
    std::vector<Row> rows_;
    qint64 omitted_ = 0;
};

} // namespace fb
