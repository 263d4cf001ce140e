#include "core/value/point.h"
#include "tests/support/testing.h"

#include <rapidcheck.h>

namespace fb {
namespace {

using namespace test;

Result<Value> typed(const PointSpec& spec, const QString& text) {
    return parseValue(spec, text).and_then([&](const Value& value) {
        return fitValue(spec, value);
    });
}

TEST(Decimal, ReadsWhatPeopleType) {
    for (const char* text : {"20.66", "20,66", " +20.66 ", "２０．６６"})
        EXPECT_EQ(number(text).toString(), "20.66") << text;
    EXPECT_EQ(number("−0,050").toString(), "-0.050");
    EXPECT_EQ(number(".5").toString(), "0.5");
}

TEST(Decimal, RefusesWhatItWouldHaveToGuess) {
    EXPECT_TRUE(failsWith(Decimal::parse("1,234"), Cause::BadInput, "ambiguous"));
    EXPECT_TRUE(
        failsWith(Decimal::parse("1.234", DecimalMark::Comma), Cause::BadInput, "ambiguous"));
    EXPECT_EQ(must(Decimal::parse("1,234", DecimalMark::Comma)), number("1.234"));
    for (const char* text : {"", "-", "1e3", "1.2.3", "1,234.5", "12 kN", "10²", "nan", "1 000"})
        EXPECT_TRUE(failsWith(Decimal::parse(text), Cause::BadInput, "not a number")) << text;
    EXPECT_TRUE(failsWith(Decimal::parse("99999999999999999999"), Cause::BadInput, "digits"));
}

TEST(Decimal, NeverRounds) {
    EXPECT_FALSE(number("1.25").rescaled(1));
    EXPECT_FALSE(number("999999999999999999").rescaled(2));
    EXPECT_EQ(number("1.20").rescaled(1)->toString(), "1.2");
    EXPECT_LT(number("-0.5"), number("0.05"));
    EXPECT_LT(number("0.000000001"), number("999999999999999999"));
}

TEST(Decimal, RoundTripsAndOrdersLikeItsUnits) {
    EXPECT_TRUE(rc::check([](qint32 a, qint32 b) {
        const int decimals = *rc::gen::inRange(0, 7);
        const Decimal x(a, decimals);
        RC_ASSERT(number(x.toString()).units() == a);
        RC_ASSERT((x < *Decimal(b, decimals).rescaled(decimals + 2)) == (a < b));
    }));
}

TEST(Point, TakesAWordAsSignedDecimalOrHex) {
    const PointSpec word{.form = Form::Word};
    EXPECT_EQ(must(typed(word, "0xFFCE")).toString(), "-50");
    EXPECT_EQ(must(typed(word, "-32768")).toString(), "-32768");
    EXPECT_TRUE(failsWith(typed(word, "40000"), Cause::BadInput, "hex"));
    EXPECT_TRUE(failsWith(typed(word, "0x10000"), Cause::BadInput));
    EXPECT_TRUE(failsWith(typed(word, "1.5"), Cause::BadInput, "decimals"));
}

TEST(Point, NeverClamps) {
    const PointSpec spec{.decimals = 1, .minimum = Decimal(5), .maximum = Decimal(10)};
    EXPECT_EQ(must(typed(spec, "10")).toString(), "10.0");
    EXPECT_TRUE(failsWith(typed(spec, "10.1"), Cause::BadInput, "maximum"));
    EXPECT_TRUE(failsWith(typed(spec, "4.9"), Cause::BadInput, "minimum"));
    EXPECT_TRUE(failsWith(typed(spec, "0x7"), Cause::BadInput, "hex"));
    EXPECT_TRUE(failsWith(typed({.form = Form::Flag}, "2"), Cause::BadInput, "0 or 1"));
}

TEST(Bytes, ReadsHexAsToolsPrintIt) {
    for (const char* text : {"FD 01", "fd01", "FDH,01H", "0xFD 0x01", "fd:01"})
        EXPECT_EQ(must(parseHex(text)), bytesOf({0xFD, 1})) << text;
    EXPECT_TRUE(failsWith(parseHex("FD 1"), Cause::BadInput, "\"1\""));
}

TEST(Decimal, ReadsASpreadsheetsExponentExactlyOrNotAtAll) {
    const std::map<QString, QString> exact{
        {"1E+01", "10"},    {"-1.25E+02", "-125"},       {"1,234E+00", "1.234"},
        {"5e-03", "0.005"}, {"1.00E-09", "0.000000001"}, {"0.00E+00", "0.00"}};
    for (const auto& [text, plain] : exact)
        EXPECT_EQ(must(Decimal::parse(text, DecimalMark::Unknown)).toString(), plain);
    for (const char* text : {"1E-10", "1.5E-09", "1E+18", "9E+999"})
        EXPECT_TRUE(failsWith(Decimal::parse(text), Cause::BadInput, "digits")) << text;
    for (const char* text : {"1E03", "E+01", "1E+", "1E+0.5", "1,000.5E+01"})
        EXPECT_TRUE(failsWith(Decimal::parse(text), Cause::BadInput, "not a number")) << text;
    EXPECT_EQ(must(parseInteger("1.2E+01", 0, 99, "n")), 12);
    EXPECT_TRUE(failsWith(parseInteger("1.25E+01", 0, 99, "n"), Cause::BadInput, "whole"));
    EXPECT_TRUE(rc::check([](qint32 units) {
        const int decimals = *rc::gen::inRange(0, 10);
        RC_ASSERT(number(QStringLiteral("%1E-%2").arg(units).arg(decimals)) ==
                  Decimal(units, decimals));
    }));
}

} // namespace
} // namespace fb
