#include "core/device/write_outcome.h"
#include "tests/support/testing.h"

namespace fb {
namespace {

/// The outcome for each read-back, in the order of `ReadBack`.
QString outcomesAfter(Delivery delivery, bool mayStillLand) {
    using enum ReadBack;
    QStringList names;
    for (const ReadBack found : {Impossible, Failed, NewValue, EitherValue, OldValue, OtherValue})
        names << outcomeName(outcomeOf({delivery, found, mayStillLand}));
    return names.join(u' ');
}

TEST(WriteOutcome, FollowsFromWhatWasDeliveredAndWhatWasReadBack) {
    struct Row {
        Delivery delivery;
        bool mayStillLand;
        const char* outcomes;
    };
    using enum Delivery;
    // clang-format off
    const std::vector<Row> table{
        //                     impossible failed     new      either   old      other
        {Acknowledged, false, "unverified unverified verified verified mismatch mismatch"},
        {Acknowledged, true,  "unverified unverified verified verified mismatch mismatch"},
        {Refused,      false, "refused    refused    refused  refused  refused  refused"},
        {Refused,      true,  "refused    refused    refused  refused  refused  refused"},
        {Withheld,     false, "not-sent   not-sent   not-sent not-sent not-sent not-sent"},
        {Withheld,     true,  "not-sent   not-sent   not-sent not-sent not-sent not-sent"},
        {Interrupted,  false, "unknown    unknown    verified unknown  not-sent mismatch"},
        {Interrupted,  true,  "unknown    unknown    verified unknown  not-sent unknown"},
        {Unanswered,   false, "unknown    unknown    verified unknown  mismatch mismatch"},
        {Unanswered,   true,  "unknown    unknown    verified unknown  unknown  unknown"},
        {Unconfirmed,  false, "unknown    unknown    unknown  unknown  mismatch mismatch"},
        {Unconfirmed,  true,  "unknown    unknown    unknown  unknown  unknown  unknown"}};
    // clang-format on
    for (const Row& row : table)
        EXPECT_EQ(outcomesAfter(row.delivery, row.mayStillLand),
                  QString(row.outcomes).simplified());
}

TEST(WriteOutcome, EachCauseOfADriverIsOneDelivery) {
    using enum Cause;
    const std::map<Delivery, std::vector<Cause>> table{
        {Delivery::Refused, {Refused}},
        {Delivery::Withheld, {BadInput, Unsupported, Storage, Absent, BadValue, WrongDevice}},
        {Delivery::Interrupted, {Cancelled, NotAllowed}},
        {Delivery::Unanswered, {NoLink, Timeout, Garbled}},
        {Delivery::Unconfirmed, {Unconfirmed, Mismatch}}};
    EXPECT_EQ(deliveryOf(Status()), Delivery::Acknowledged);
    for (const auto& [delivery, causes] : table)
        for (const Cause cause : causes)
            EXPECT_EQ(deliveryOf(fail(cause, {})), delivery) << static_cast<int>(cause);
}

TEST(WriteOutcome, AReadingIsComparedWithBothValues) {
    const Point point(PointSpec{.name = "a"});
    const Change change{point, Decimal(1), Decimal(2)};
    EXPECT_EQ(readBackOf(change, Decimal(2)), ReadBack::NewValue);
    EXPECT_EQ(readBackOf(change, Decimal(1)), ReadBack::OldValue);
    EXPECT_EQ(readBackOf(change, Decimal(3)), ReadBack::OtherValue);
    EXPECT_EQ(readBackOf({point, Decimal(2), Decimal(2)}, Decimal(2)), ReadBack::EitherValue);
    EXPECT_EQ(readBackOf({point, {}, Decimal(2)}, Decimal(1)), ReadBack::OtherValue);
    EXPECT_EQ(readBackOf(change, fail(Cause::Unsupported, {})), ReadBack::Impossible);
    EXPECT_EQ(readBackOf(change, fail(Cause::Timeout, {})), ReadBack::Failed);
}

} // namespace
} // namespace fb
