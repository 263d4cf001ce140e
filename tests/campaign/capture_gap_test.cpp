// Captures with each packet removed in turn. Without CAMPAIGN_TRANSACTIONS, a long capture loses
// only some of them.

#include "core/capture/analysis/write_log.h"
#include "tests/campaign/gapped_captures.h"
#include "tests/campaign/subjects.h"
#include "tests/core/capture/captures.h"
#include "tests/support/rig.h"

namespace fb::test {
namespace {

/// What a capture was made to say.
struct Told {
    std::multiset<QString> values; ///< Each with the frame that it stands in.
    std::set<QString> writes;
    std::set<QString> findings;
    bool inOrder = true;
};

void noteValues(const FrameRef& frame, std::multiset<QString>& values) {
    // Cyclic packets differ in their numbers from one form of capture to the next.
    const QByteArrayView bytes =
        frame.isCyclic() ? frame.bytes.sliced(std::min<qsizetype>(14, frame.bytes.size()))
                         : frame.bytes;
    for (const PointMention& point : frame.explain(Detail::Summary).points)
        if (point.value)
            values.insert(point.name + u'=' + point.value->toString() + " in " +
                          bytes.toByteArray().toHex());
}

Told toldBy(const QByteArray& file, const QString& as) {
    Told told;
    WriteLog log;
    const Opened opened = openWithGaps(file, as, [&](const FrameRef& frame) {
        noteValues(frame, told.values);
        log.add(frame);
    });
    told.inOrder = std::ranges::is_sorted(opened.frames, {}, &Frame::time);
    for (const SeenWrite& write : log.finish())
        told.writes.insert(write.point.name + u'=' +
                           QString::number(write.point.value->number().units()));
    for (const FindingGroup& group : opened.findings)
        if (group.finding.rule != u"snap-length")
            told.findings.insert(group.finding.rule + u' ' + group.subject());
    return told;
}

template <typename Set>
QString beyond(const Set& told, const Set& known) {
    QStringList extra;
    for (const QString& each : told)
        if (!known.contains(each))
            extra << each;
    return extra.join("; ");
}

class CaptureGaps : public ::testing::TestWithParam<Subject> {
protected:
    /// Gives each point another value, and reads them one by one: replies that look alike.
    std::vector<Frame> traffic() {
        QStringList assignments;
        for (int value = GetParam().low; const QString& point : GetParam().points)
            assignments << point + u'=' + QString::number(value++);
        EXPECT_TRUE(succeeded(probe.write(assignments, {.persist = true, .allowUnlisted = true})));
        for (const QString& point : GetParam().points)
            read.insert(must(probe.session().catalog().find(point)).name() + u'=' +
                        probe.text(point));
        std::vector<Frame> frames = probe.takeFrames();
        std::erase_if(frames, [](const Frame& frame) { return frame.bytes.isEmpty(); });
        // At an even pace, whatever this computer's load. A repeat this late counts as a retry.
        FrameTime time(std::chrono::seconds(1'700'000'000));
        for (Frame& frame : frames)
            frame.time = time += Milliseconds(frame.direction == Direction::ToDevice ? 25 : 5);
        return frames;
    }

    /// The driver knew which request each reply belongs to.
    std::multiset<QString> truthOf(const std::vector<Frame>& frames) const {
        const Decoder decoder(rig.address(), allKinds());
        std::multiset<QString> truth;
        for (const Frame& frame : frames)
            noteValues(borrow(frame, {frame.source, &decoder}, 0), truth);
        return truth;
    }

    QString decodeAs() const {
        return GetParam().kind + u'+' +
               must(DeviceAddress::parse(rig.address(), allKinds())).link() + u'?' +
               rig.address().section(u'?', 1);
    }

    Rig rig{GetParam().kind, GetParam().options, GetParam().listen};
    Probe probe{rig.address() + GetParam().query};
    std::set<QString> read;
};

TEST_P(CaptureGaps, GiveNoWrongValueAndNoNewFinding) {
    const bool thorough = qEnvironmentVariableIsSet("CAMPAIGN_TRANSACTIONS");
    const std::vector<Frame> frames = traffic();
    const auto truth = truthOf(frames);
    const QString as = decodeAs();
    qsizetype most = 24;
    qsizetype tried = 0;
    for (const PacketList& capture : capturesOf(frames)) {
        SCOPED_TRACE(capture.form.toStdString());
        const Told whole = toldBy(capture.whole(), as);
        ASSERT_EQ(whole.values, truth);
        const qsizetype step = thorough ? 1 : capture.packets.size() / most | 1; // odd: both ways
        for (qsizetype index = step / 2; index < capture.packets.size(); index += step, ++tried) {
            SCOPED_TRACE(index);
            const Told told = toldBy(capture.without(index), as);
            ASSERT_EQ(beyond(told.values, truth), "");
            ASSERT_EQ(beyond(told.writes, whole.writes), "");
            ASSERT_EQ(beyond(told.findings, whole.findings), "");
            ASSERT_TRUE(told.inOrder);
            // Saying nothing would pass the tests above: only frames beside the gap may go unnamed.
            std::set<QString> unnamed;
            for (const QString& value : truth)
                if (!told.values.contains(value))
                    unnamed.insert(value.section(u' ', -1));
            ASSERT_LE(unnamed.size(), 2);
        }
        most = 5;
    }
    for (const QString& value : read)
        EXPECT_TRUE(std::ranges::any_of(truth, [&](const QString& told) {
            return told.startsWith(value + u' ');
        })) << value.toStdString();
    if (thorough)
        std::printf("%s: captures with a packet missing: %lld\n", qPrintable(GetParam().name),
                    tried);
}

INSTANTIATE_TEST_SUITE_P(, CaptureGaps, ::testing::ValuesIn(subjects()),
                         ::testing::PrintToStringParamName());

} // namespace
} // namespace fb::test
