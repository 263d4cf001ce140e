#include "core/capture/analysis/filter.h"

#include "core/capture/analysis/filter_syntax.h"
#include "core/value/bytes.h"

namespace fb {
namespace {

bool holds(const FilterNode& node, Decimal number) {
    if (!node.number)
        return node.comparison == Comparison::Unequal;
    switch (node.comparison) {
    case Comparison::Unequal: return number != *node.number;
    case Comparison::Less: return number < *node.number;
    case Comparison::AtMost: return number <= *node.number;
    case Comparison::Greater: return number > *node.number;
    case Comparison::AtLeast: return number >= *node.number;
    default: return number == *node.number;
    }
}

/// Whether the text is, or contains, the node's. `!=` is left to the caller.
bool fitsText(const FilterNode& node, const QString& text) {
    return node.comparison == Comparison::Contains
               ? text.contains(node.text, Qt::CaseInsensitive)
               : text.compare(node.text, Qt::CaseInsensitive) == 0;
}

/// One frame under test, dissected when and as far as a test needs it.
class Subject {
public:
    explicit Subject(const FrameRef& frame) : frame_(frame) {}

    bool passes(const FilterNode& node) {
        const auto child = [this](const FilterNode& part) { return passes(part); };
        switch (node.term) {
        case FilterTerm::And: return std::ranges::all_of(node.children, child) && onOnePoint(node);
        case FilterTerm::Or: return std::ranges::any_of(node.children, child);
        case FilterTerm::Not: return !passes(node.children.front());
        case FilterTerm::Error: return at(Detail::Verdict).verdict != Verdict::Sound;
        case FilterTerm::Refused: return at(Detail::Verdict).verdict == Verdict::Refused;
        case FilterTerm::Malformed: return at(Detail::Verdict).verdict == Verdict::Malformed;
        case FilterTerm::Request: return runs(Direction::ToDevice);
        case FilterTerm::Reply: return runs(Direction::FromDevice);
        case FilterTerm::Write: return writes(&PointMention::written);
        case FilterTerm::Flash: return writes(&PointMention::toFlash);
        case FilterTerm::Marked: return node.text == markName(frame_.mark);
        case FilterTerm::Station:
            return at(Detail::Verdict).station && holds(node, Decimal(*known_->station));
        case FilterTerm::Latency:
            return frame_.latency && holds(node, Decimal(frame_.latency->count(), 3));
        case FilterTerm::Length: return holds(node, Decimal(frame_.bytes.size()));
        case FilterTerm::Number: return holds(node, Decimal(frame_.number));
        case FilterTerm::Direction:
            return frame_.mark != Mark::Gap &&
                   holds(node, Decimal(frame_.direction == Direction::ToDevice ? 0 : 1));
        case FilterTerm::Value:
            return anyPoint([&](const PointMention& p) { return fitsPoint(node, p); });
        default: return fits(node) != (node.comparison == Comparison::Unequal);
        }
    }

private:
    bool runs(Direction direction) const {
        return frame_.direction == direction && frame_.mark != Mark::Gap;
    }

    const Dissection& at(Detail detail) {
        if (!known_ || detail_ < detail) {
            known_.emplace(frame_.explain(detail));
            detail_ = detail;
        }
        return *known_;
    }

    template <typename Test>
    bool anyPoint(const Test& test) {
        return std::ranges::any_of(at(Detail::Summary).points, test);
    }

    bool writes(bool PointMention::*how) {
        return frame_.isRequest() &&
               anyPoint([&](const PointMention& point) { return point.written && point.*how; });
    }

    bool fits(const FilterNode& node) {
        const FrameSource& source = frame_.source();
        switch (node.term) {
        case FilterTerm::Device:
            return fitsText(node, source.device) || fitsText(node, source.address) ||
                   fitsText(node, source.endpoint.host) ||
                   fitsText(node, source.address.section(u'+', 0, 0));
        case FilterTerm::Client:
            return fitsText(node, source.client) ||
                   fitsText(node, source.client.section(u':', 0, -2));
        case FilterTerm::Command: // 85H may be typed without its H
            return fitsText(node, at(Detail::Summary).command) ||
                   (known_->command.endsWith(u'H') && fitsText(node, known_->command.chopped(1)));
        case FilterTerm::Point:
            return anyPoint([&](const PointMention& p) { return fitsPoint(node, p); });
        case FilterTerm::Bytes:
            return node.comparison == Comparison::Contains ? frame_.bytes.contains(node.bytes)
                                                           : frame_.bytes == node.bytes;
        default:
            return fitsText(node, at(Detail::Summary).summary) || fitsText(node, known_->problem);
        }
    }

    bool fitsPoint(const FilterNode& node, const PointMention& point) {
        if (node.term == FilterTerm::Point) {
            if (named_.first != &node)
                named_ = {&node, frame_.origin->decoder->pointName(node.text)};
            return fitsText(node, point.name) ||
                   point.name.compare(named_.second, Qt::CaseInsensitive) == 0;
        }
        if (!point.value)
            return false;
        if (point.value->isNumber() && node.comparison != Comparison::Contains)
            return holds(node, point.value->number());
        const bool orders =
            node.comparison >= Comparison::Less && node.comparison <= Comparison::AtLeast;
        return !orders &&
               fitsText(node, point.value->toString()) != (node.comparison == Comparison::Unequal);
    }

    /// `point == A and value > 5` is about A's value, not about any value in the frame.
    bool onOnePoint(const FilterNode& all) {
        const auto binds = [](const FilterNode& node) {
            return node.term == FilterTerm::Value ||
                   (node.term == FilterTerm::Point && node.comparison != Comparison::Unequal);
        };
        if (std::ranges::count(all.children, FilterTerm::Value, &FilterNode::term) == 0 ||
            std::ranges::count(all.children, FilterTerm::Point, &FilterNode::term) > 1)
            return true;
        return anyPoint([&](const PointMention& point) {
            return std::ranges::all_of(all.children, [&](const FilterNode& node) {
                return !binds(node) || fitsPoint(node, point);
            });
        });
    }

    const FrameRef& frame_;
    std::optional<Dissection> known_;
    Detail detail_ = Detail::Verdict;
    std::pair<const FilterNode*, QString> named_;
};

QStringList valuesFor(FilterTerm field, const FilterVocabulary& vocabulary) {
    switch (field) {
    case FilterTerm::Device: return vocabulary.devices;
    case FilterTerm::Station: return vocabulary.stations;
    case FilterTerm::Command: return vocabulary.commands;
    case FilterTerm::Point: return vocabulary.points;
    case FilterTerm::Direction: return {"request", "reply"};
    default: return {};
    }
}

/// The words that may follow `tokens`.
QStringList wordsAfter(const std::vector<FilterToken>& tokens, const FilterVocabulary& vocabulary) {
    const size_t count = tokens.size();
    const FilterToken last = count > 0 ? tokens.back() : FilterToken{FilterToken::Kind::Sign, "("};
    if (const auto field =
            count > 1 && comparisonOf(last) ? filterTermOf(tokens[count - 2]) : std::nullopt)
        return valuesFor(*field, vocabulary);
    if (const auto term = filterTermOf(last);
        term && isFilterField(*term) && (count < 2 || !comparisonOf(tokens[count - 2])))
        return comparisonsFor(*term);
    if (std::ranges::none_of(std::array{u"(", u"and", u"or", u"not", u"&&", u"||", u"!"},
                             [&](const char16_t* word) { return last.is(word); }))
        return {"and", "or"};
    QStringList words;
    for (const auto& [word, term] : filterWords())
        words << word;
    return words << "not";
}

} // namespace

Result<FrameFilter> FrameFilter::parse(const QString& text) {
    FrameFilter filter;
    FB_ASSIGN(const auto tokens, filterTokens(text));
    if (tokens.size() > 1) {
        FB_ASSIGN(FilterNode root, parseFilterTokens(tokens));
        filter.root_ = std::make_shared<FilterNode>(std::move(root));
    }
    return filter;
}

FrameFilter FrameFilter::searchFor(const QString& text) {
    FilterNode any{FilterTerm::Or};
    for (const FilterTerm term : {FilterTerm::Text, FilterTerm::Point})
        any.children.push_back({term, {}, Comparison::Contains, text});
    for (const QByteArray& bytes : {parseHex(text).value_or(QByteArray()), text.toUtf8()})
        if (!bytes.isEmpty())
            any.children.push_back({FilterTerm::Bytes, {}, Comparison::Contains, {}, {}, bytes});
    FrameFilter filter;
    filter.root_ = std::make_shared<FilterNode>(std::move(any));
    return filter;
}

bool FrameFilter::keeps(const FrameRef& frame) const {
    return !root_ || Subject(frame).passes(*root_);
}

QStringList completeFilter(const QString& text, const FilterVocabulary& vocabulary) {
    constexpr qsizetype mostCompletions = 50;
    auto tokens = filterTokens(text).value_or(std::vector<FilterToken>());
    if (tokens.empty())
        return {};
    tokens.pop_back();
    QString before = text;
    QString begun;
    if (!tokens.empty() && tokens.back().kind == FilterToken::Kind::Word &&
        !text.back().isSpace()) {
        before = text.first(tokens.back().at);
        begun = tokens.back().text;
        tokens.pop_back();
    }
    const QStringList words = wordsAfter(tokens, vocabulary);
    if (words.contains(begun, Qt::CaseInsensitive))
        return {}; // or Enter would turn station 1 into station 10
    QStringList completions;
    for (const QString& word : words) {
        const auto parts = filterTokens(word);
        const bool plain = parts && parts->size() == 2 && parts->front().text == word;
        if (word.startsWith(begun, Qt::CaseInsensitive) && !word.contains(u'"') &&
            completions.size() < mostCompletions)
            completions << before + (plain ? word : u'"' + word + u'"');
    }
    return completions;
}

QString filterHelp() {
    return Tr::tr(
               "Words that stand alone: error (refused or malformed), refused, malformed,\n"
               "request, reply, write, flash, retry, timeout, noise, echo, unexpected, "
               "incomplete,\ngap, doubtful.\n"
               "Fields: device, client, station, direction, command, point, value, latency (ms),\n"
               "bytes, length, text, frame. Compare with == != < <= > >= or contains.\n"
               "Join with and, or, not and brackets.") +
           "\n  station == 3 and latency > 20\n  point == set3.105 and value > 12.5\n"
           "  bytes contains FD 01";
}

} // namespace fb
