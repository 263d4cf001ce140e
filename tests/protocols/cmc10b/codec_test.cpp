#include "protocols/cmc10b/cpl/codes.h"
#include "protocols/cmc10b/cpl/dissector.h"
#include "protocols/cmc10b/cpl/packing.h"
#include "protocols/cmc10b/request_words.h"
#include "tests/protocols/cmc10b/support.h"

#include <rapidcheck.h>

#include <set>

namespace fb::cmc10b {
namespace {

using namespace test;

Dissection dissected(const QByteArray& frame, const QByteArray& request = {}) {
    const auto dissector = makeCplDissector();
    return dissector->dissect({*dissector->directionOf(frame), frame, request}, Detail::Fields);
}

Command anyCommand() {
    Command command{static_cast<Op>(*rc::gen::inRange(0, 6))};
    const int count = *rc::gen::inRange(1, mostSent(command.op) + 1);
    const auto address = rc::gen::resize(100, rc::gen::inRange(0, 32700));
    command.addresses = command.op == Op::RU || command.op == Op::WU
                            ? *rc::gen::container<Addresses>(count, address)
                            : consecutive(*address, count);
    if (command.isWrite())
        command.values = *rc::gen::container<Words>(count, rc::gen::arbitrary<qint16>());
    return command;
}

TEST(CplFrame, HasThePublishedChecksums) {
    EXPECT_EQ(seal({1, 0, 'X', "WS,1001W,2,65"}), QByteArray("\x02"
                                                             "0100XWS,1001W,2,65\x03"
                                                             "FE\r\n"));
    EXPECT_EQ(seal({1, 0, 'X', "00"}), QByteArray("\x02"
                                                  "0100X00\x03"
                                                  "82\r\n"));
    EXPECT_EQ(seal({1, 0, 'X', "00007B0366"}), QByteArray("\x02"
                                                          "0100X00007B0366\x03"
                                                          "DA\r\n"));
}

TEST(CplFrame, StartsAgainAtEveryStx) {
    const QByteArray frame = framed("0100X00");
    EXPECT_EQ(scanFrame(frame + frame), FrameScan::complete(frame.size()));
    EXPECT_EQ(scanFrame(frame.left(9)), FrameScan::needMore());
    EXPECT_EQ(scanFrame(frame.left(9) + frame), FrameScan::junk(9));
    EXPECT_EQ(scanFrame(QByteArray(3, '\0') + frame), FrameScan::junk(3));
    EXPECT_EQ(scanFrame('\x02' + QByteArray(5000, 'A')).state, FrameScan::State::Junk);
}

TEST(CplCommand, HasTheDocumentedLayouts) {
    EXPECT_EQ(commandText({Op::RS, {1501, 1502}}), "RS,1501W,2");
    EXPECT_EQ(commandText({Op::WS, {1501, 1502}, {1, -65}}), "WS,1501W,1,-65");
    EXPECT_EQ(commandText({Op::RD, {1001, 1002}}), "RD03E90002");
    EXPECT_EQ(commandText({Op::WD, {1001, 1002}, {123, -50}}), "WD03E9007BFFCE");
    EXPECT_EQ(commandText({Op::RU, {401, 1001}}), "RU00019103E9");
    EXPECT_EQ(commandText({Op::WU, {801, 1001}, {1, -1}}), "WU000321000103E9FFFF");
    EXPECT_EQ(parseAnswer("00,12,-34"), (Answer{0, {12, -34}}));
    EXPECT_EQ(parseAnswer("85007BFFCE"), (Answer{0x85, {123, -50}}));
    EXPECT_FALSE(parseAnswer("00007"));
    EXPECT_FALSE(parseAnswer("00,1,,2"));
}

TEST(CplCommand, GivesTheCodesOfTheManualsExamples) {
    const std::vector<std::pair<const char*, int>> examples{
        {"AA,1001W,1", 0x99}, {"RX03E80001", 0x99},   {"WS,1001W,+5", 0x99}, {"RS,1001W,A", 0x10},
        {"WD03E9000Z", 0x10}, {"RS,100000W,1", 0x21}, {"WD0XXX0001", 0x21},  {"RS,1000W,50", 0x20}};
    for (const auto& [text, code] : examples)
        EXPECT_EQ(parseCommand(text), tl::unexpected(code)) << text;
    EXPECT_EQ(parseCommand("RD000003E90001"), (Command{Op::RD, {1001}}));
    EXPECT_EQ(parseCommand("WS,0001001W,-000005"), (Command{Op::WS, {1001}, {-5}}));
}

TEST(CplCommand, GivesAMalformedAddressTheSameCodeInEveryCommand) {
    for (const char* text : {"RD0XXX0001", "RU0003E90XXX", "WU000XXX0001", "RU008000"})
        EXPECT_EQ(parseCommand(text), tl::unexpected(0x21)) << text;
    EXPECT_EQ(parseCommand("WU0003E9000Z"), tl::unexpected(0x10));
}

TEST(CplCommand, EveryCodeHasWords) {
    for (const int code : {0x10, 0x20, 0x21, 0x22, 0x23, 0x81, 0x82, 0x84, 0x88, 0x8F, 0x99})
        EXPECT_FALSE(terminationError(code).message.contains("not in the manual")) << code;
    EXPECT_TRUE(contains(terminationError(0x85).message,
                         "no response from a local station; a local station refused"));
    EXPECT_TRUE(contains(terminationError(0x21, 5).message, "Local station 5"));
    EXPECT_TRUE(contains(itemError(153).message, "99"));
}

TEST(CplCommand, RoundTrips) {
    EXPECT_TRUE(rc::check([] {
        const Command command = anyCommand();
        const QByteArray text = commandText(command);
        const Envelope sent{*rc::gen::inRange(1, 100), *rc::gen::inRange(0, 32), 'x', text};
        const QByteArray frame = seal(sent);
        RC_ASSERT(frame.size() <= longestFrame);
        const auto opened = unseal(frame);
        RC_ASSERT(opened && opened->isIntact() && opened->station == sent.station &&
                  opened->sub == sent.sub);
        RC_ASSERT(parseCommand(opened->text) == command);
        const Answer answer{0, command.values};
        RC_ASSERT(parseAnswer(answerText(command.op, answer)) == answer);
    }));
}

TEST(CplPacking, ReadsAnySetInTheFewestFrames) {
    EXPECT_TRUE(rc::check([] {
        std::set<int> wanted;
        for (int runs = *rc::gen::inRange(1, 30); runs > 0; --runs)
            for (const int address : consecutive(*rc::gen::resize(100, rc::gen::inRange(0, 3000)),
                                                 *rc::gen::inRange(1, 150)))
                wanted.insert(address);
        const auto commands = pack({wanted.begin(), wanted.end()}, converterReads());
        RC_ASSERT(commands.size() == (wanted.size() + 59) / 60);
        std::multiset<int> named;
        for (const Command& command : commands) {
            RC_ASSERT(parseCommand(commandText(command)) == command);
            named.insert(command.addresses.begin(), command.addresses.end());
        }
        RC_ASSERT(std::ranges::equal(named, wanted));
    }));
}

TEST(CplPacking, KeepsWritesWithinTheFrameLimit) {
    const auto run = pack(consecutive(1001, 60), converterWrites());
    ASSERT_EQ(run.size(), 2U);
    EXPECT_EQ(run[0].addresses.size(), 59U);
    const auto scattered = pack({1, 3, 5, 7, 9, 11, 13, 15, 17, 19}, converterWrites());
    ASSERT_EQ(scattered.size(), 2U);
    for (const Command& command : scattered)
        EXPECT_LE(command.addresses.size(), 8U);
}

TEST(CplDissector, NamesPointsAndValues) {
    const QByteArray request = framed("0A05XRS,9101W,2");
    const Dissection reply = dissected(framed("0A05X00,12,-34"), request);
    EXPECT_EQ(reply.station, 10);
    EXPECT_EQ(reply.summary, "local5.9101=12, local5.9102=-34");
    const Dissection write = dissected(framed("0100XWU000321000203E9FFCE"));
    EXPECT_EQ(write.summary, "Write 801=2 (Selected folders), 1001=-50");
    EXPECT_TRUE(write.points[1].written);
    EXPECT_EQ(write.fields[4].children.back().value, "-50");
}

TEST(CplDissector, DoesNotShowAFailedItemAsZero) {
    const Dissection reply = dissected(framed("0100X81007B0000"), framed("0100XRD03E90002"));
    EXPECT_EQ(reply.verdict, Verdict::Refused);
    EXPECT_EQ(reply.points[0].value, Value(Decimal(123)));
    EXPECT_FALSE(reply.points[1].value);
}

TEST(CplDissector, LeavesACommandThatIsPassedOnToItsStation) {
    EXPECT_TRUE(contains(dissected(framed("0100XRS,1001W,50")).problem, "converter would refuse"));
    EXPECT_TRUE(contains(dissected(framed("0105XRS,1001W,50")).problem, "station 5 decides"));
}

TEST(CplDissector, GivesTheRightChecksum) {
    const QByteArray good = framed("0100XWS,1001W,2,65");
    const QByteArray bad = *makeCplDissector()->withChecksum(good, false);
    EXPECT_TRUE(contains(dissected(bad).problem, "should be FE"));
    EXPECT_EQ(makeCplDissector()->withChecksum(bad, true), good);
}

TEST(CplDissector, AcceptsAnyDamage) {
    EXPECT_TRUE(rc::check([] {
        const Command command = anyCommand();
        QByteArray text = *rc::gen::arbitrary<bool>() ? commandText(command)
                                                      : answerText(command.op, {0, command.values});
        text[*rc::gen::inRange<qsizetype>(0, text.size())] =
            *rc::gen::elementOf(std::string("0,W-AZ\x03"));
        const QByteArray frame = framed("0100X" + text);
        for (const Field& field : dissected(frame, framed("0100X" + commandText(command))).fields)
            for (const Field& child : field.children)
                RC_ASSERT(child.offset + child.length <= frame.size());
    }));
}

TEST(CplWords, BuildOneFrame) {
    const ConverterCatalog catalog(hintedMap());
    EXPECT_EQ(must(frameFromWords(10, catalog, {"read", "1001..1002"})), framed("0A00XRD03E90002"));
    EXPECT_EQ(must(frameFromWords(1, catalog, {"write", "local17.9102=-5"})),
              framed("0111XWS,9102W,-5"));
    EXPECT_EQ(must(frameFromWords(1, catalog, {"local5", "rs,9101w,1"})),
              framed("0105XRS,9101W,1"));
    EXPECT_TRUE(failsWith(frameFromWords(1, catalog, {"read", "1001..1100"}), Cause::BadInput));
    EXPECT_TRUE(failsWith(frameFromWords(1, catalog, {"write", "501=1"}), Cause::NotAllowed));
}

} // namespace
} // namespace fb::cmc10b
