#include "core/value/option_binding.h"
#include "tests/support/testing.h"

namespace fb::test {
namespace {

struct PumpOptions {
    enum class Mode { Slow, Fast };

    int unit = 0;
    std::optional<int> channel;
    std::chrono::milliseconds wait{0};
    Mode mode = Mode::Slow;
    bool reversed = false;
    QString labels;

    void bind(OptionBinder& tie) {
        tie(unit, integerOption("unit", "Unit", 3, 1, 9));
        tie(channel, integerOrWord("channel", "Channel", {"all"}, 0, 7));
        tie(wait, integerOption("wait", "Wait", 250, 0, 1000));
        tie(mode, choiceOption("mode", "Mode", {"slow", "fast"}));
        tie(reversed, choiceOption("way", "Way", {"forward", "back"}), u"back");
        tie(labels, fileOption("labels", "Labels"));
    }
};

Result<Options> pumpWith(const QStringList& words) {
    return Options::check(must(Options::split(words)), specsOf(PumpOptions()));
}

TEST(OptionBinding, FillsEachMemberFromItsOption) {
    const auto pump = optionsAs<PumpOptions>(must(
        pumpWith({"unit=0x8", "channel=0", "wait=5", "mode=FAST", "way=back", "labels=a.csv"})));
    EXPECT_EQ(pump.unit, 8);
    EXPECT_EQ(pump.channel, 0);
    EXPECT_EQ(pump.wait.count(), 5);
    EXPECT_EQ(pump.mode, PumpOptions::Mode::Fast);
    EXPECT_TRUE(pump.reversed);
    EXPECT_EQ(pump.labels, "a.csv");
}

TEST(OptionBinding, GivesTheFallbackOfWhatIsAbsent) {
    for (const Options& options : {must(pumpWith({})), Options()}) {
        const auto pump = optionsAs<PumpOptions>(options);
        EXPECT_EQ(pump.unit, 3);
        EXPECT_EQ(pump.channel, std::nullopt);
        EXPECT_EQ(pump.wait.count(), 250);
        EXPECT_FALSE(pump.reversed);
    }
}

TEST(OptionBinding, KnowsEachMembersName) {
    EXPECT_EQ(optionName(&PumpOptions::unit), "unit");
    EXPECT_EQ(optionName(&PumpOptions::reversed), "way");
}

TEST(OptionBinding, SaysWhatAMisspellingMeant) {
    EXPECT_TRUE(failsWith(pumpWith({"lables=a.csv"}), Cause::BadInput, "mean \"labels\"?"));
    EXPECT_TRUE(failsWith(pumpWith({"mode=fsat"}), Cause::BadInput, "mean \"fast\"?"));
}

} // namespace
} // namespace fb::test
