// Another device takes the place of the first while the connection is made anew, after each
// request of a job in turn. The short form tries every fourth.

#include "core/backup/snapshot.h"
#include "core/simulator/simulator_host.h"
#include "protocols/registry.h"
#include "tests/support/rig.h"

namespace fb::test {
namespace {

using namespace std::chrono_literals;

struct Swap {
    QString name;
    QString kind;
    QString successor; ///< Its kind.
    QString link;
    QStringList options;
    QString query;
    QString points;

    /// A DSP3000 has none, and is told from its successor by its full scale.
    bool hasSerialNumber() const { return kind != u"dsp3000"; }
};

void PrintTo(const Swap& swap, std::ostream* out) {
    *out << swap.name.toStdString();
}

std::vector<Swap> swaps() {
    std::vector<Swap> all{
        {"dsp3000", "dsp3000", "dsp3000", "tcp", {}, "axis=1", "set1.105,set2.105,set3.105"}};
    for (const QString link : {"enip", "modbus", "slmp", "s7"})
        for (const QString mode : {"dynamic", "dynamic4x"})
            for (const QString successor : {"press", "nutrunner"})
                all.push_back({QStringList{link, mode, successor}.join(u'_'),
                               "cps-press",
                               "cps-" + successor,
                               link,
                               {"mode=" + mode},
                               "role=master&listen=0&takeover=yes&mode=" + mode +
                                   (link == u"enip" ? "&io=explicit" : ""),
                               "load.1,judge1.147,judge2.147"});
    return all;
}

/// Serves the first device until `countdown` requests have passed, and then the second.
class Changeover final : public Simulator {
public:
    Changeover(std::array<std::shared_ptr<Simulator>, 2> devices, std::atomic<int>& countdown)
        : devices_(std::move(devices)), countdown_(countdown) {}

    FrameScan scanRequest(QByteArrayView bytes) const override {
        return devices_[0]->scanRequest(bytes);
    }
    SimulatedReply respond(QByteArrayView request, const Client& client) override {
        return devices_.at(countdown_-- > 0 ? 0 : 1)->respond(request, client);
    }
    void powerCycle() override {}
    QByteArray misaddressed(const QByteArray& reply) const override { return reply; }

private:
    std::array<std::shared_ptr<Simulator>, 2> devices_;
    std::atomic<int>& countdown_;
};

class SwappedLine {
public:
    explicit SwappedLine(const Swap& swap) {
        const auto settingsOf = [&](const QString& kind, const char* serial) {
            return must(simulationSettings(*must(findKind(allKinds(), kind)),
                                           swap.link + "://127.0.0.1:0",
                                           swap.options + QStringList{"cycle=0", serial}));
        };
        const bool numbered = swap.hasSerialNumber();
        const SimulationSettings first =
            settingsOf(swap.kind, numbered ? "serial=111" : "full-scale=30");
        SimulationSettings second =
            settingsOf(swap.successor, numbered ? "serial=222" : "full-scale=50");
        second.changes = ChangeLog([this](const SimulatedChange&) { ++successorChanges; });
        running_ = must(SimulationThread::start([&] {
            const std::array devices{
                must(must(findKind(allKinds(), swap.kind))->makeSimulator(first)),
                must(must(findKind(allKinds(), swap.successor))->makeSimulator(second))};
            return SimulatorHost::start(std::make_shared<Changeover>(devices, countdown_), first,
                                        {swap.kind, {swap.query}, Transport::Tcp});
        }));
    }

    QString address() const { return running_->addresses().first(); }
    bool hasSwapped() const { return countdown_ < 0; }

    void swapAfter(int requests) {
        FaultPlan faults;
        must(faults.add(QStringLiteral("disconnect@%1").arg(requests)));
        running_->with([&](Simulation& simulation) {
            simulation.setFaults(faults);
            countdown_ = requests;
        });
    }

    std::atomic<int> successorChanges = 0;

private:
    std::atomic<int> countdown_ = INT_MAX;
    std::unique_ptr<SimulationThread> running_;
};

class Swapped : public ::testing::TestWithParam<Swap> {
protected:
    /// Runs `job` with a swap after ever more requests, until it ends before the swap.
    static void atEachRequest(const std::function<void(SwappedLine&, Probe&, int)>& job) {
        const int stride = qEnvironmentVariableIsSet("CAMPAIGN_TRANSACTIONS") ? 1 : 4;
        int requests = 1;
        for (bool swapped = true; swapped; requests += stride) {
            SCOPED_TRACE(requests);
            SwappedLine line(GetParam());
            Probe probe(line.address());
            job(line, probe, requests);
            EXPECT_EQ(line.successorChanges, 0);
            swapped = line.hasSwapped();
        }
        EXPECT_GT(requests, 1 + stride) << "no swap fell within the job";
    }

    static QStringList assigning(const char* value) {
        return GetParam().points.split(u',').replaceInStrings(QRegularExpression("$"), value);
    }
};

TEST_P(Swapped, ABackupIsOfOneUnitAndSaysWhich) {
    atEachRequest([](SwappedLine& line, Probe& probe, int requests) {
        ASSERT_TRUE(succeeded(Probe(line.address()).write(assigning("=1.23"))));
        line.swapAfter(requests);
        const auto backup =
            takeSnapshot(probe.session(),
                         must(probe.session().catalog().expandAll({GetParam().points})), probe.job);
        if (!backup)
            return;
        const bool ofFirst = GetParam().hasSerialNumber()
                                 ? backup->unit.serialNumber.endsWith(u"111")
                                 : backup->entries.front().reading == Value(number("1.23"));
        EXPECT_TRUE(ofFirst || GetParam().successor == GetParam().kind);
        for (const SnapshotEntry& entry : backup->entries)
            EXPECT_EQ(entry.reading == Value(number("1.23")), ofFirst) << entry.name.toStdString();
    });
}

TEST_P(Swapped, APlanNeverReachesTheSuccessor) {
    atEachRequest([](SwappedLine& line, Probe& probe, int requests) {
        const WritePlan plan = must(probe.plan(
            assigning("=1.23") +
                (GetParam().kind == u"dsp3000" ? QStringList() : QStringList{"pin.stop=1"}),
            {.allowMotion = true}));
        probe.guard().arm(Arming::Motion);
        line.swapAfter(requests);
        probe.guard().execute(plan, probe.job);
        // Nor when the user arms again, and tries the same plan once more.
        if (line.hasSwapped() && GetParam().hasSerialNumber()) {
            probe.guard().arm(Arming::Motion);
            EXPECT_TRUE(probe.guard().execute(plan, probe.job).error.has_value());
        }
    });
}

INSTANTIATE_TEST_SUITE_P(, Swapped, ::testing::ValuesIn(swaps()),
                         ::testing::PrintToStringParamName());

} // namespace
} // namespace fb::test
