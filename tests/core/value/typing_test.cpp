#include "core/value/ranges.h"
#include "core/value/spelling.h"
#include "tests/support/any.h"
#include "tests/support/testing.h"

#include <climits>

namespace fb::test {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

TEST(Ranges, AreReadWithDotsOrADash) {
    for (const char* text : {"1..8", "1-8", " 1 - 8 ", "1–8", "１～８", "0x1..0x8"})
        EXPECT_EQ(must(parseRange(text, 0, 31, "Stations")), (NumberRange{1, 8})) << text;
    EXPECT_EQ(must(parseRange("5", 0, 31, "Stations")), (NumberRange{5, 5}));
    EXPECT_EQ(must(parseRange("-5..-2", -9, 9, "Offsets")), (NumberRange{-5, -2}));
    EXPECT_THAT(must(parseNumbers("7, 1-3;5..6", 1, 9, "Sets")), ElementsAre(7, 1, 2, 3, 5, 6));
    EXPECT_THAT(must(parseNumbers(" ", 1, 9, "Sets")), IsEmpty());
}

TEST(Ranges, AreRefusedByNameWhenTheyCouldMeanSomethingElse) {
    for (const char* text : {"8-1", "1-", "..8", "1-2-3", "1...8", "1-32", "a-b", ""})
        EXPECT_TRUE(failsWith(parseRange(text, 0, 31, "Stations"), Cause::BadInput, "Stations"))
            << text;
    EXPECT_TRUE(failsWith(parseNumbers("0..2147483647", 0, INT_MAX, "Words"), Cause::BadInput,
                          "at most 100000"));
}

TEST(Ranges, ReadBackWhatTheyWrite) {
    EXPECT_EQ(rangesText({1, 3, 5, 6, 7, 8}), "1, 3, 5-8");
    EXPECT_TRUE(rc::check([] {
        const auto numbers = *rc::gen::container<std::vector<int>>(rc::gen::inRange(0, 6));
        RC_ASSERT(must(parseNumbers(rangesText(numbers), 0, 6, "N")) == numbers);
    }));
}

TEST(Spelling, OffersOnlyWhatIsNear) {
    const QStringList verbs{"read", "write", "restore", "result", "results"};
    EXPECT_THAT(nearestSpellings("raed", verbs), ElementsAre("read"));
    EXPECT_THAT(nearestSpellings("RESTOR", verbs), ElementsAre("restore"));
    EXPECT_THAT(nearestSpellings("resulz", verbs), ElementsAre("result"));
    EXPECT_THAT(nearestSpellings("resultz", verbs), ElementsAre("result", "results"));
    for (const QString& far : {QString("backup"), QString(), QString(100'000, u'r')})
        EXPECT_THAT(nearestSpellings(far, verbs), IsEmpty());
    EXPECT_EQ(didYouMean("wirte", verbs), "Did you mean \"write\"?");
    EXPECT_EQ(didYouMean("x", {"y"}, "No idea."), "No idea.");
}

} // namespace
} // namespace fb::test
