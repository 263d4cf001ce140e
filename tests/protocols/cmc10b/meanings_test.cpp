// Status, mode and attribute words in words, and addresses of eight digits.

#include "core/backup/diff.h"
#include "protocols/cmc10b/catalog.h"
#include "protocols/cmc10b/cpl/command.h"
#include "protocols/cmc10b/cpl/dissector.h"
#include "tests/protocols/cmc10b/support.h"

namespace fb::cmc10b {
namespace {

using namespace test;

Dissection decoded(const QByteArray& body, const QByteArray& requestBody = {}) {
    const bool reply = !requestBody.isEmpty();
    return makeCplDissector()->dissect({reply ? Direction::FromDevice : Direction::ToDevice,
                                        framed(body), reply ? framed(requestBody) : QByteArray()},
                                       Detail::Fields);
}

QString textFieldsOf(const Dissection& dissection) {
    QStringList fields;
    for (const Field& field : dissection.fields.at(4).children)
        fields << QStringLiteral("%1=%2/%3").arg(field.name, field.value).arg(field.length);
    return fields.mid(1).join(u' ');
}

TEST(Cmc10bMeanings, PointsAndFramesSayTheSame) {
    const ConverterCatalog catalog{SetupMap()};
    // The masks are the examples of the manual's section 6-2.
    for (const auto& [address, word, meaning] : std::vector<std::tuple<int, int, QString>>{
             {801, 3, "Selected folders + 1"},
             {802, -16381, "Folders 1-2, 15-16"},
             {803, 1, "Folder 17"},
             {804, 0, "No folder"},
             {805, -32768, "Folder 32"},
             {901, 1, "A buffer write failed"},
             {904, 130, "Damaged data from the local station"},
             {6001, 129, "No response from the local station"},
             {6868, 153, "Refused by the local station with its code 99"},
             {7001, 0x12, "Write disabled, Write pending"},
             {1001, 129, ""}}) {
        EXPECT_EQ(meaningOf(catalog.word(0, address).spec(), Decimal(word)), meaning);
        const Dissection reply = decoded("0100X00," + QByteArray::number(word),
                                         "0100XRS," + QByteArray::number(address) + "W,1");
        EXPECT_EQ(reply.points.at(0).meaning, meaning);
        EXPECT_TRUE(contains(reply.summary, meaning));
        EXPECT_TRUE(contains(textFieldsOf(reply), meaning));
    }
    EXPECT_EQ(decoded("0100XWS,801W,0").summary, "Write 801=0 (Stopped)");
    EXPECT_EQ(decoded("0105XWS,801W,0").summary, "Write local5.801=0");
}

TEST(Cmc10bMeanings, ADiffNamesTheFolders) {
    const Point mask = ConverterCatalog(SetupMap()).word(0, 802);
    const Difference difference{mask.name(), mask, entryFor(mask, Value(Decimal(5)))};
    EXPECT_EQ(difference.describe(difference.a), "5 (Folders 1, 3)");
}

TEST(Cmc10bLongAddresses, AreReadInEveryFixedLengthCommand) {
    EXPECT_EQ(parseCommand("WD000003E900010002"), (Command{Op::WD, {1001, 1002}, {1, 2}}));
    EXPECT_EQ(parseCommand("RU00000003E9000003EB"), (Command{Op::RU, {1001, 1003}}));
    EXPECT_EQ(parseCommand("WU00000003E90000000003EBFFFF"),
              (Command{Op::WU, {1001, 1003}, {0, -1}}));
    EXPECT_EQ(textFieldsOf(decoded("0100XRD000003E90002")), "Address=1001/8 Number of words=2/4");
    EXPECT_EQ(textFieldsOf(decoded("0100XWD000003E90007")), "Address=1001/8 1001=7/4");
    EXPECT_EQ(textFieldsOf(decoded("0100XWU00000003E90007000003EB0008")),
              "Address=1001/8 1001=7/4 Address=1003/8 1003=8/4");
    EXPECT_EQ(decoded("0100X0000050006", "0100XRU00000003E9000003EB").summary, "1001=5, 1003=6");
}

TEST(Cmc10bLongAddresses, AreSentWhereWordZeroWouldPassForOne) {
    for (const Command& command : {Command{Op::RU, {0, 1001}}, Command{Op::WD, {0, 1}, {1001, 5}},
                                   Command{Op::WD, {0}, {1001}}, Command{Op::WU, {1001}, {0}}})
        EXPECT_EQ(parseCommand(commandText(command)), command);
}

TEST(Cmc10bLongAddresses, AreWrittenAndVerifiedWhereTheyGo) {
    const Rig rig("cmc10b");
    Probe probe(rig.address());
    const WritePlan plan =
        must(probe.guard().planFrame(framed("0100XWD000003220005"), {}, probe.job));
    ASSERT_EQ(plan.changes.size(), 1);
    EXPECT_EQ(plan.changes[0].point.number(), "802");
    probe.guard().arm(Arming::Writes);
    EXPECT_TRUE(succeeded(probe.guard().execute(plan, probe.job)));
    EXPECT_EQ(probe.text("802"), "5");
}

} // namespace
} // namespace fb::cmc10b
