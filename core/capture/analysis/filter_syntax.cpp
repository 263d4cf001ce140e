#include "core/capture/analysis/filter_syntax.h"

#include "core/value/bytes.h"

#include <QRegularExpression>

namespace fb {
namespace {

constexpr qsizetype longestFilter = 4000;
constexpr int deepestFilter = 40;

tl::unexpected<Error> syntaxError(qsizetype at, const QString& message,
                                  const QString& advice = {}) {
    return fail(Cause::BadInput, Tr::tr("Filter, column %1: %2").arg(at + 1).arg(message), advice,
                static_cast<int>(at + 1));
}

bool takesNumbers(FilterTerm term) {
    return term >= FilterTerm::Station && term <= FilterTerm::Number;
}

class FilterParser {
public:
    explicit FilterParser(const std::vector<FilterToken>& tokens) : tokens_(tokens) {}

    Result<FilterNode> parse() {
        FB_ASSIGN(FilterNode root, joined(FilterTerm::Or));
        if (peek().is(u")"))
            return syntaxError(peek().at, Tr::tr("This bracket closes none."));
        if (peek().kind != FilterToken::Kind::End)
            return unjoined();
        return root;
    }

private:
    const FilterToken& peek() const { return tokens_[next_]; }
    const FilterToken& take() { return tokens_[next_ + 1 < tokens_.size() ? next_++ : next_]; }
    bool takeIf(QStringView word, QStringView sign) {
        const bool found = peek().is(word) || peek().is(sign);
        next_ += found ? 1 : 0;
        return found;
    }

    tl::unexpected<Error> unjoined() const {
        return syntaxError(peek().at,
                           Tr::tr("\"and\" or \"or\" is missing before \"%1\".").arg(peek().text),
                           Tr::tr("Put a value that has spaces in quotes."));
    }

    Result<FilterNode> joined(FilterTerm by) {
        FilterNode node{by};
        do {
            FB_ASSIGN(FilterNode part, by == FilterTerm::Or ? joined(FilterTerm::And) : nested());
            node.children.push_back(std::move(part));
        } while (by == FilterTerm::Or ? takeIf(u"or", u"||") : takeIf(u"and", u"&&"));
        if (node.children.size() == 1)
            return std::move(node.children.front());
        return node;
    }

    Result<FilterNode> nested() {
        if (++depth_ > deepestFilter)
            return syntaxError(peek().at,
                               Tr::tr("It is nested more than %1 deep.").arg(deepestFilter));
        auto node = single();
        --depth_;
        return node;
    }

    Result<FilterNode> single() {
        if (takeIf(u"not", u"!")) {
            FB_ASSIGN(FilterNode inner, nested());
            return FilterNode{FilterTerm::Not, {std::move(inner)}};
        }
        const FilterToken& token = take();
        if (token.is(u"(")) {
            FB_ASSIGN(FilterNode inner, joined(FilterTerm::Or));
            if (peek().kind == FilterToken::Kind::End)
                return syntaxError(token.at, Tr::tr("This bracket is never closed."));
            if (!takeIf(u")", u")"))
                return unjoined();
            return inner;
        }
        if (token.kind == FilterToken::Kind::Quoted)
            return FilterNode{FilterTerm::Text, {}, Comparison::Contains, token.text};
        if (const auto term = filterTermOf(token))
            return isFilterField(*term) ? compared(*term, token.text)
                                        : FilterNode{.term = *term, .text = token.text.toLower()};
        QStringList words;
        for (const auto& [word, term] : filterWords())
            words << word;
        return syntaxError(token.at,
                           token.kind == FilterToken::Kind::End
                               ? Tr::tr("The filter ends where a test must follow.")
                               : Tr::tr("\"%1\" is no word of a filter.").arg(token.text.left(40)),
                           Tr::tr("Choose from: %1.").arg(words.join(", ")));
    }

    Result<FilterNode> compared(FilterTerm field, const QString& name) {
        const FilterToken& sign = take();
        const auto comparison = comparisonOf(sign);
        const QStringList allowed = comparisonsFor(field);
        if (std::ranges::none_of(allowed, [&](const QString& text) {
                return comparisonOf({FilterToken::Kind::Sign, text}) == comparison;
            }))
            return syntaxError(
                sign.at,
                Tr::tr("After \"%1\" must come one of: %2.").arg(name, allowed.join(u' ')));
        const FilterToken& value = take();
        if (value.kind == FilterToken::Kind::End || value.kind == FilterToken::Kind::Sign)
            return syntaxError(value.at, Tr::tr("A value must follow \"%1\".").arg(sign.text));
        FilterNode node{field, {}, *comparison, value.text};
        if (const Status read = readOperand(node, value.kind == FilterToken::Kind::Quoted); !read)
            return syntaxError(value.at, read.error().message, read.error().advice);
        return node;
    }

    Status readOperand(FilterNode& node, bool quoted) {
        const bool orders =
            node.comparison >= Comparison::Less && node.comparison <= Comparison::AtLeast;
        if (node.term == FilterTerm::Bytes && orders)
            node.term = FilterTerm::Length;
        if (node.term == FilterTerm::Bytes)
            return readBytes(node, quoted);
        if (node.term == FilterTerm::Direction)
            return readDirection(node);
        if (node.term == FilterTerm::Latency)
            return readLatency(node);
        if (takesNumbers(node.term) || node.term == FilterTerm::Value) {
            const auto number = node.text.startsWith(u"0x", Qt::CaseInsensitive)
                                    ? parseInteger(node.text, 0, INT_MAX, node.text).map([](int n) {
                                          return Decimal(n);
                                      })
                                    : Decimal::parse(node.text);
            if (number)
                node.number = *number;
            else if (takesNumbers(node.term) || orders)
                return fail(number.error());
        }
        return {};
    }

    Status readBytes(FilterNode& node, bool quoted) {
        while (!quoted && peek().kind == FilterToken::Kind::Word && parseHex(peek().text))
            node.text += u' ' + take().text;
        const auto bytes = parseHex(node.text);
        if (!bytes && !quoted)
            return fail(bytes.error());
        node.bytes = bytes.value_or(node.text.toLatin1());
        return {};
    }

    static Status readDirection(FilterNode& node) {
        const QString word = node.text.toLower();
        const bool request = QStringList{"request", "tx", "out", "to-device"}.contains(word);
        if (!request && !QStringList{"reply", "response", "rx", "in", "from-device"}.contains(word))
            return fail(Cause::BadInput, Tr::tr("A direction is \"request\" or \"reply\"."));
        node.number = Decimal(request ? 0 : 1);
        return {};
    }

    /// Leaves it in milliseconds.
    Status readLatency(FilterNode& node) {
        static const QRegularExpression shape("^(.*?)(us|µs|μs|ms|s)?$");
        if (peek().is(u"us") || peek().is(u"ms") || peek().is(u"s"))
            node.text += take().text;
        const auto match = shape.match(node.text.toLower());
        FB_ASSIGN(const Decimal given, Decimal::parse(match.captured(1)));
        const QString unit = match.captured(2);
        const auto micro = given.rescaled(unit == u"s"                      ? 6
                                          : unit.isEmpty() || unit == u"ms" ? 3
                                                                            : 0);
        if (!micro)
            return fail(Cause::BadInput, Tr::tr("A latency is counted in whole microseconds."));
        node.number = Decimal(micro->units(), 3);
        return {};
    }

    const std::vector<FilterToken>& tokens_;
    size_t next_ = 0;
    int depth_ = 0;
};

} // namespace

const std::vector<std::pair<QString, FilterTerm>>& filterWords() {
    using T = FilterTerm;
    static const std::vector<std::pair<QString, FilterTerm>> words{
        {"error", T::Error},       {"refused", T::Refused},     {"malformed", T::Malformed},
        {"request", T::Request},   {"reply", T::Reply},         {"write", T::Write},
        {"flash", T::Flash},       {"retry", T::Marked},        {"timeout", T::Marked},
        {"noise", T::Marked},      {"echo", T::Marked},         {"unexpected", T::Marked},
        {"incomplete", T::Marked}, {"gap", T::Marked},          {"doubtful", T::Marked},
        {"device", T::Device},     {"client", T::Client},       {"station", T::Station},
        {"axis", T::Station},      {"direction", T::Direction}, {"command", T::Command},
        {"point", T::Point},       {"value", T::Value},         {"latency", T::Latency},
        {"bytes", T::Bytes},       {"length", T::Length},       {"text", T::Text},
        {"frame", T::Number}};
    return words;
}

std::optional<FilterTerm> filterTermOf(const FilterToken& token) {
    for (const auto& [word, term] : filterWords())
        if (token.is(word))
            return term;
    return std::nullopt;
}

std::optional<Comparison> comparisonOf(const FilterToken& token) {
    using C = Comparison;
    static const std::vector<std::pair<QString, Comparison>> signs{
        {"==", C::Equal},   {"=", C::Equal},           {"!=", C::Unequal},
        {"<", C::Less},     {"<=", C::AtMost},         {">", C::Greater},
        {">=", C::AtLeast}, {"contains", C::Contains}, {"~", C::Contains}};
    for (const auto& [sign, comparison] : signs)
        if (token.is(sign))
            return comparison;
    return std::nullopt;
}

QStringList comparisonsFor(FilterTerm field) {
    QStringList signs{"==", "!="};
    if (takesNumbers(field) || field == FilterTerm::Value || field == FilterTerm::Bytes)
        signs << "<"
              << "<="
              << ">"
              << ">=";
    if (!takesNumbers(field) && field != FilterTerm::Direction)
        signs << "contains";
    return signs;
}

Result<std::vector<FilterToken>> filterTokens(const QString& text) {
    static const QRegularExpression shape(
        R"re("([^"]*)"|'([^']*)'|(&&|\|\||[=!<>]=|[=<>!~()])|([^\s"'&|=!<>~()]+)|\S)re",
        QRegularExpression::UseUnicodePropertiesOption);
    if (text.size() > longestFilter)
        return syntaxError(longestFilter, Tr::tr("The filter is too long."));
    std::vector<FilterToken> tokens;
    for (const auto& match : shape.globalMatch(text)) {
        const int group = match.lastCapturedIndex();
        if (group == 0)
            return syntaxError(match.capturedStart(),
                               match.captured() == u"&" || match.captured() == u"|"
                                   ? Tr::tr("Join tests with \"and\" or \"or\".")
                                   : Tr::tr("This quote is never closed."));
        tokens.push_back({group < 3    ? FilterToken::Kind::Quoted
                          : group == 3 ? FilterToken::Kind::Sign
                                       : FilterToken::Kind::Word,
                          group < 3 ? match.captured(group) : plainText(match.captured(group)),
                          match.capturedStart()});
    }
    tokens.push_back({FilterToken::Kind::End, {}, text.size()});
    return tokens;
}

Result<FilterNode> parseFilterTokens(const std::vector<FilterToken>& tokens) {
    return FilterParser(tokens).parse();
}

} // namespace fb
