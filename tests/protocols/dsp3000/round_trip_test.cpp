#include "core/value/utc.h"
#include "protocols/dsp3000/bcd.h"
#include "protocols/dsp3000/codec.h"
#include "protocols/dsp3000/parameters.h"
#include "protocols/dsp3000/result_codec.h"
#include "protocols/dsp3000/waveform_codec.h"
#include "protocols/dsp3000/write_rules.h"
#include "tests/support/any.h"
#include "tests/support/testing.h"

#include <rapidcheck.h>

namespace fb::dsp3000 {
namespace {

using namespace test;

int anyUnits() {
    return anyBetween(-largestUnits, largestUnits);
}

/// Rich in the start and end bytes.
QByteArray anyBytes(qsizetype count) {
    const auto bytes = *rc::gen::container<std::string>(
        static_cast<size_t>(count), rc::gen::element('\x00', '\x06', '\x88', '\xFD', '\xFE'));
    return QByteArray::fromStdString(bytes);
}

QDateTime anyTime() {
    return {QDate(2000, 1, 1).addDays(anyBetween(0, 36'524)),
            QTime(0, 0).addSecs(anyBetween(0, 86'399)), utcZone};
}

Value anyValue(const ResultLayout& field, int loadDecimals) {
    switch (field.type) {
    case ClockField: return Value(deviceTimeText(anyTime()));
    case IdField: return Value(QStringLiteral("Part %1").arg(anyUnits()));
    case LowFirstField:
    case FirstNgField:
    case PercentField: return Decimal(anyBetween(0, 9999));
    case CountField: return Decimal(anyBetween(0, 99'999'999));
    case VerdictField: return Decimal(anyBetween(0, 255));
    case NibbleField: return Decimal(anyBetween(0, 15));
    case ByteField:
    case FlagField: return Decimal(anyBetween(0, 1));
    default: return Decimal(anyUnits(), field.point->decimals.value_or(loadDecimals));
    }
}

TEST(Dsp3000RoundTrip, Requests) {
    EXPECT_TRUE(rc::check([] {
        const int set = anyBetween(0, 0xFFFF);
        Request request = *rc::gen::element(
            Request{.command = Command::ReadParameter, .set = set, .number = anyBetween(0, 9999)},
            Request{.command = Command::ReadSet, .set = set},
            Request{
                .command = Command::WriteSet, .set = set, .flash = 1, .data = anyBytes(blockBytes)},
            Request{Command::ReadLive}, Request{Command::ReadResult},
            Request{.command = Command::ReadWaveform,
                    .format = anyBetween(0, 4),
                    .size = anyBetween(0, 6)},
            Request{.command = Command::SetClock, .data = anyBytes(10)});
        request.axis = anyBetween(1, axisCount);
        RC_ASSERT(must(decodeRequest(encode(request))) == request);
    }));
}

TEST(Dsp3000RoundTrip, RepliesWhateverFollowsThem) {
    EXPECT_TRUE(rc::check([] {
        const std::vector<std::pair<Command, qsizetype>> lengths{
            {Command::ReadParameter, 15}, {Command::WriteParameter, 6}, {Command::ReadSet, 303},
            {Command::WriteSet, 6},       {Command::ReadLive, 14},      {Command::ReadResult, 262},
            {Command::SetClock, 6}};
        const auto [command, length] = lengths.at(anyBetween(0, 6));
        const QByteArray data = anyBytes(length - 6);
        const int axis = anyBetween(1, axisCount);
        const QByteArray frame = encode(Reply{command, axis, Ack, data});
        RC_ASSERT(scanReply(frame + anyBytes(8)) == FrameScan::complete(length));
        const Reply back = must(decodeReply(frame));
        RC_ASSERT(back.command == command && back.axis == axis && back.data == data);
    }));
}

TEST(Dsp3000RoundTrip, Clock) {
    EXPECT_TRUE(rc::check([] {
        const QDateTime time = anyTime();
        RC_ASSERT(must(decodeClock(must(clockData(deviceTimeText(time))))) == time);
    }));
}

TEST(Dsp3000RoundTrip, ParameterSets) {
    EXPECT_TRUE(rc::check([] {
        const QByteArray before = anyBytes(blockBytes);
        QByteArray block = before;
        std::map<int, Decimal> values;
        for (const auto& spec : parameterSpecs()) {
            if (spec->alias)
                continue;
            values[spec->code] = isOption(spec->code)
                                     ? Decimal(anyBetween(0, 255))
                                     : Decimal(anyUnits(), anyBetween(0, mostDecimals));
            putParameter(block, *spec, values[spec->code]);
        }
        const Request request{
            .command = Command::WriteSet, .set = 1, .data = must(asWritten(block))};
        RC_ASSERT(request.data.right(40) == before.right(40));
        const FrameEffect effect = must(effectOfRequest(request, [&](int) { return block; }));
        RC_ASSERT(effect.assignments.size() == values.size() - 1); // all but the full-scale load
        for (const Assignment& written : effect.assignments)
            RC_ASSERT(written.value.toString() == values.at(written.point->code).toString());
    }));
}

TEST(Dsp3000RoundTrip, Results) {
    EXPECT_TRUE(rc::check([] {
        const int loadDecimals = anyBetween(0, mostDecimals);
        QHash<QString, Value> values;
        for (const ResultLayout& field : resultLayout())
            values.insert(field.point->name, anyValue(field, loadDecimals));
        values.insert("load-decimals", Decimal(loadDecimals));
        const QByteArray data = encodeResult(values);
        for (const ResultLayout& field : resultLayout())
            RC_ASSERT(must(readResultField(data, field)).toString() ==
                      values.value(field.point->name).toString());
    }));
}

TEST(Dsp3000RoundTrip, Waveforms) {
    EXPECT_TRUE(rc::check([] {
        WaveformRecord record{anyBetween(0, 3),
                              anyBetween(1, setCount),
                              anyBetween(0, 1) == 1,
                              anyBetween(0, 3),
                              anyBetween(0, 3),
                              anyUnits(),
                              anyUnits(),
                              anyUnits(),
                              anyUnits(),
                              anyUnits()};
        std::generate_n(std::back_inserter(record.points), 100, anyUnits);
        const QByteArray frame =
            encode(Reply{Command::ReadWaveform, 1, Ack, encodeWaveform(record)});
        RC_ASSERT(must(decodeWaveform(must(decodeReply(frame)).data)) == record);
    }));
}

} // namespace
} // namespace fb::dsp3000
