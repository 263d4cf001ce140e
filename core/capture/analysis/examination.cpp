#include "core/capture/analysis/examination.h"

#include "core/capture/analysis/line_rules.h"
#include "core/device/kind.h"
#include "core/link/probing.h"

namespace fb {
namespace {

constexpr size_t mostLines = 1000;
constexpr size_t mostGroupsOfALine = 100;
constexpr size_t mostWords = 2000;
/// Words for completion are learnt from every frame at first, and then from a sample.
constexpr qint64 framesLearntWhole = 500;
constexpr qint64 learnEvery = 251;

Finding symptomOf(const FrameRef& frame, const Dissection& dissection) {
    const QString& problem = dissection.problem.isEmpty() ? dissection.summary : dissection.problem;
    if (dissection.verdict == Verdict::Refused) {
        // A dissector gives the refusal's sentence, and then its advice if it has any.
        const qsizetype advice = problem.indexOf(". ") + 1;
        return advice > 0 ? Finding{"refused", problem.first(advice), problem.sliced(advice + 1)}
                          : Finding{"refused", problem,
                                    Tr::tr("Compare the request with the device's manual.")};
    }
    if (frame.mark == Mark::Noise)
        return {"noise", Tr::tr("The link carries bytes that belong to no frame."),
                frame.source().endpoint.serial
                    ? Tr::tr("Check the line's termination, bias and shield.")
                    : Tr::tr("Check the length that the sender gives its frames, and that the "
                             "port belongs to this kind of device.")};
    if (frame.mark == Mark::Incomplete)
        return {"incomplete", Tr::tr("A frame stopped halfway."),
                Tr::tr("Check the length that the sender gives it, and the cable.")};
    return {"malformed", problem, Tr::tr("Open the frame to see the wrong field.")};
}

} // namespace

/// One link, with all its stations and clients.
struct Examination::Line {
    std::map<QString, std::unique_ptr<Inspector>> inspectors; ///< By the client's host.
    SilenceRule silence;
    MastersRule masters;
    FlashWearRule flash;
    BaudRateRule baudRate;

    struct Group {
        Finding first;
        bool symptom = false;
        Sightings seen;
        const Inspector* finder = nullptr;

        bool holds() const { return finder == nullptr || finder->stillHolds(first); }
    };
    std::map<std::tuple<QString, std::optional<int>, QString>, Group> groups;
    qint64 explainedRequest = 0; ///< The latest request that has a finding of its own.
    bool afterGap = false;       ///< No reply has come since.

    void note(const FrameRef& frame, const Finding& finding, bool symptom,
              const QString& variant = {}, const Inspector* finder = nullptr) {
        // Past the limit, further variants share one group.
        const auto [entry, isNew] =
            groups.try_emplace({finding.rule, finding.station,
                                groups.size() < mostGroupsOfALine ? variant : QString()});
        if (isNew || !entry->second.holds())
            entry->second = {finding, symptom, {}, finder};
        entry->second.seen.add(frame,
                               finding.frames.empty() ? std::vector{frame.number} : finding.frames);
    }
};

Examination::Examination() = default;
Examination::~Examination() = default;

Examination::Line& Examination::lineOf(const FrameRef& frame) {
    const QString& link = frame.origin->decoder->link();
    if (lines_.size() >= mostLines && !lines_.contains(link))
        lines_.erase(std::prev(lines_.end()));
    std::unique_ptr<Line>& line = lines_[link];
    if (!line)
        line = std::make_unique<Line>();
    return *line;
}

void Examination::noteGap(const FrameRef& frame) {
    const Gap& gap = frame.gap;
    Line& line = lineOf(frame);
    counters_.gaps += gap.cause == Gap::Cause::Filtered ? 0 : 1;
    line.silence.noteGap(gap);
    line.masters.noteGap();
    line.flash.noteGap();
    // With every request cut short, a refusal is all there is to go by.
    line.afterGap = gap.cause != Gap::Cause::SnapLength && gap.cause != Gap::Cause::Filtered;
    const Frame row = frame.gapRow().toFrame();
    std::vector<Finding> none;
    for (const auto& [client, inspector] : line.inspectors)
        if (inspector)
            inspector->inspect(row, frame.number, none);
    if (gap.cause == Gap::Cause::SnapLength)
        line.note(frame,
                  {"snap-length",
                   Tr::tr("The capture was taken with a snap length of %1 bytes, which cuts "
                          "frames off.")
                       .arg(gap.amount),
                   Tr::tr("Capture again without that limit: with tcpdump or dumpcap, give -s 0.")},
                  false);
}

void Examination::add(const FrameRef& frame) {
    if (frame.gap)
        noteGap(frame);
    if (frame.mark == Mark::Gap || (frame.mark == Mark::Doubtful && frame.isCyclic())) {
        counters_.frames += frame.mark == Mark::Gap ? 0 : 1;
        return;
    }
    const RequestTraits traits = frame.isRequest() ? frame.traits() : RequestTraits();
    const bool commands = frame.isRequest() && !traits.observes;
    const bool learns =
        ++counters_.frames <= framesLearntWhole || counters_.frames % learnEvery == 0;
    const Dissection dissection =
        frame.explain(commands || learns ? Detail::Summary : Detail::Verdict);
    const Trial trial = trialOf(frame.origin->source);
    counters_.errors += dissection.verdict != Verdict::Sound ? 1 : 0;
    if (trial == Trial::Search ? dissection.verdict != Verdict::Sound
                               : trial == Trial::Question && dissection.verdict == Verdict::Refused)
        ++errorsOfTrials_;
    counters_.retries += frame.mark == Mark::Retry ? 1 : 0;
    counters_.timeouts += frame.mark == Mark::Timeout ? 1 : 0;
    if (learns)
        learnWords(frame, dissection);

    if (trial == Trial::Search)
        inspect(lineOf(frame), frame); // so that the inspector stays in step
    else
        judge(lineOf(frame), frame, dissection, traits);
}

void Examination::judge(Line& line, const FrameRef& frame, const Dissection& dissection,
                        const RequestTraits& traits) {
    const bool explained = inspect(line, frame);
    if (explained && frame.isRequest())
        line.explainedRequest = frame.number;
    // A device rightly ignores a malformed request, which is a finding of its own.
    if (!frame.isRequest() || dissection.verdict != Verdict::Malformed)
        line.silence.add(frame, dissection.station, traits);
    line.masters.add(frame, dissection.station, traits);
    if (frame.isRequest() && !traits.observes)
        line.flash.add(frame, dissection, traits);
    else
        line.flash.addReply(frame, dissection.verdict);

    const auto garbled = dissection.verdict == Verdict::Malformed && !explained
                             ? explainGarbled(frame)
                             : std::nullopt;
    if (garbled) {
        line.note(frame, *garbled, false);
        return;
    }
    line.baudRate.add(frame, dissection.verdict);
    // The request in the gap may have had a mistake that explains its refusal.
    const bool requestLost = frame.direction == Direction::FromDevice &&
                             std::exchange(line.afterGap, false) && frame.request.isEmpty() &&
                             dissection.verdict == Verdict::Refused;
    if (dissection.verdict != Verdict::Sound && !explained && !requestLost &&
        frame.mark != Mark::Timeout &&
        (frame.requestNumber == 0 || frame.requestNumber != line.explainedRequest))
        noteFault(line, frame, dissection);
}

bool Examination::inspect(Line& line, const FrameRef& frame) {
    const QString& client = frame.source().client;
    const QString host = client.left(client.lastIndexOf(u':'));
    // By its size, overheard cyclic data may have another mode than the connection beside it.
    const auto [entry, isNew] = line.inspectors.try_emplace(
        frame.isCyclic() && !host.isEmpty() ? host + frame.source().address : host);
    if (const auto& address = frame.origin->decoder->address(); isNew && address)
        entry->second = address->kind().makeInspector(*address);
    if (!entry->second)
        return false;
    std::vector<Finding> found;
    entry->second->inspect(frame.toFrame(), frame.number, found);
    const Trial trial = found.empty() ? Trial::None : trialOf(frame.origin->source);
    for (const Finding& finding : found)
        // A question is asked wrongly on purpose. It provokes neither silence nor another master.
        if (trial == Trial::None || (trial == Trial::Question &&
                                     (frame.mark != Mark::None || finding.rule == u"two-masters")))
            line.note(frame, finding, false, {}, entry->second.get());
    return !found.empty();
}

void Examination::noteFault(Line& line, const FrameRef& frame, const Dissection& verdict) {
    if (verdict.verdict == Verdict::Refused && trialOf(frame.origin->source) != Trial::None)
        return;
    Finding finding = symptomOf(frame, frame.explain(Detail::Summary));
    finding.station = verdict.station;
    finding.frames = {frame.requestNumber, frame.number};
    // Each refusal is a group of its own; malformed frames differ in their numbers alone.
    QString variant = finding.message;
    if (verdict.verdict == Verdict::Malformed)
        variant.resize(std::ranges::find_if(variant, [](QChar c) { return c.isDigit(); }) -
                       variant.begin());
    line.note(frame, finding, true, variant);
}

void Examination::note(FindingGroup event) {
    constexpr size_t mostFrames = 100;
    FindingGroup& known = events_[{event.finding.rule, event.address}];
    event.count = std::max<qint64>(event.count + known.count, 1);
    std::vector<qint64>& frames = event.finding.frames;
    frames.insert(frames.begin(), known.finding.frames.begin(), known.finding.frames.end());
    frames.resize(std::clamp<size_t>(frames.size(), 1, mostFrames));
    known = std::move(event);
}

void Examination::learnWords(const FrameRef& frame, const Dissection& dissection) {
    const auto learn = [](std::set<QString>& words, const QString& word) {
        if (!word.isEmpty() && words.size() < mostWords)
            words.insert(word);
    };
    learn(devices_, frame.source().device);
    if (dissection.verdict == Verdict::Malformed)
        return;
    learn(commands_, dissection.command);
    for (const PointMention& point : dissection.points)
        learn(points_, point.name);
    if (dissection.station)
        stations_.insert(*dissection.station);
}

std::vector<FindingGroup> Examination::findings() const {
    FindingGroups all;
    for (const auto& [link, line] : lines_) {
        const size_t before = all.size();
        line->baudRate.report(all);
        const bool wrongRate = all.size() > before;
        line->silence.report(all);
        line->masters.report(all);
        line->flash.report(all);
        for (const auto& [key, group] : line->groups)
            if (group.holds() &&
                (!wrongRate || (group.first.rule != u"noise" && group.first.rule != u"incomplete")))
                all.push_back(group.seen.as(group.first, group.symptom));
    }
    for (const auto& [key, event] : events_)
        all.push_back(event);
    std::ranges::stable_sort(all, {}, [](const FindingGroup& group) {
        return std::pair(group.symptom,
                         group.finding.frames.empty() ? 0 : group.finding.frames.front());
    });
    return all;
}

FilterVocabulary Examination::vocabulary() const {
    FilterVocabulary words{.devices = {devices_.begin(), devices_.end()},
                           .commands = {commands_.begin(), commands_.end()},
                           .points = {points_.begin(), points_.end()}};
    for (const int station : stations_)
        words.stations << QString::number(station);
    return words;
}

} // namespace fb
