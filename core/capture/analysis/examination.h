#pragma once

// What is concluded from many frames: findings, filters, and the writes and cycles that they carry.

#include "core/capture/analysis/filter.h"
#include "core/capture/inspector.h"

#include <set>

#include <tuple>

namespace fb {

struct Counters {
    qint64 frames = 0;
    qint64 errors = 0; ///< What the filter `error` keeps.
    qint64 retries = 0;
    qint64 timeouts = 0;
    qint64 gaps = 0; ///< They do not count as frames.
};

/// All occurrences of one mistake at one station. It has the words of the first.
struct FindingGroup {
    Finding finding; ///< With only the first frames, where there are many.
    QString device;
    qint64 count = 0;
    bool symptom = false; ///< It says what went wrong, but not why.
    QString address;      ///< That of `device`.
    FrameTime latest;
    Microseconds longestPause{0}; ///< Between two occurrences.

    /// `Bush press, station 2`
    QString subject() const {
        return finding.station
                   ? Tr::tr("%1, station %2").arg(device, QString::number(*finding.station))
                   : device;
    }

    /// `auto [finding, device, count, symptom] = group` leaves the other members out.
    template <size_t Index>
    auto& get() {
        return std::get<Index>(std::tie(finding, device, count, symptom));
    }
    template <size_t Index>
    const auto& get() const {
        return std::get<Index>(std::tie(finding, device, count, symptom));
    }
};

/// Follows a capture's frames in order, counts them, and finds what is wrong: by each protocol's
/// own inspector, and by the rules that hold for all.
class Examination {
public:
    Examination();
    ~Examination();

    void add(const FrameRef& frame);
    /// For what no frame shows, such as a lost link. It replaces the words of an earlier one with
    /// its rule and address, and adds to that one's count and frames.
    void note(FindingGroup event);

    const Counters& counters() const { return counters_; }
    /// Those of the errors that our own scans and probes caused.
    qint64 errorsOfTrials() const { return errorsOfTrials_; }
    /// What holds for the frames so far: causes before symptoms, each in order of appearance.
    std::vector<FindingGroup> findings() const;
    FilterVocabulary vocabulary() const;

private:
    struct Line;

    Line& lineOf(const FrameRef& frame);
    void noteGap(const FrameRef& frame);
    void judge(Line& line, const FrameRef& frame, const Dissection& dissection,
               const RequestTraits& traits);
    bool inspect(Line& line, const FrameRef& frame);
    void noteFault(Line& line, const FrameRef& frame, const Dissection& verdict);
    void learnWords(const FrameRef& frame, const Dissection& dissection);

    Counters counters_;
    qint64 errorsOfTrials_ = 0;
    std::map<QString, std::unique_ptr<Line>> lines_;
    std::map<std::pair<QString, QString>, FindingGroup> events_;
    std::set<QString> devices_, commands_, points_;
    std::set<int> stations_;
};

} // namespace fb

namespace std {

template <>
struct tuple_size<fb::FindingGroup> : integral_constant<size_t, 4> {};
template <size_t Index>
struct tuple_element<Index, fb::FindingGroup>
    : tuple_element<Index, tuple<fb::Finding, QString, qint64, bool>> {};

} // namespace std
