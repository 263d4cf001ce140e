// Every kind and mode is addressed as every other, on every link. The short form takes each pair
// on one link; with CAMPAIGN_TRANSACTIONS set, on all.

#include "core/backup/snapshot.h"
#include "core/device/cycle_reader.h"
#include "core/support/bundle.h"
#include "protocols/registry.h"
#include "tests/support/rig.h"

namespace fb::test {
namespace {

using namespace std::chrono_literals;

bool isLongRun() {
    return qEnvironmentVariableIsSet("CAMPAIGN_TRANSACTIONS");
}

struct Controller {
    QString kind;
    QString mode;

    bool isStatic() const { return mode.startsWith(u"static"); }
    bool isPress() const { return kind == u"cps-press"; }
    /// Settings that every mode reaches, and in the dynamic ones those that did the harm.
    QString points() const {
        if (isPress())
            return isStatic() ? "position.1,load.2"
                              : "position.1..position.8,judge1.147,judge2.148";
        return isStatic() ? "program1.162.0,program1.163.2" : "program1.129.0..3,product-name";
    }
};

std::vector<Controller> controllers() {
    std::vector<Controller> all;
    for (const char* kind : {"cps-press", "cps-nutrunner"})
        for (const char* mode : {"dynamic", "dynamic4x", "static", "static4x"})
            all.push_back({kind, mode});
    return all;
}

const QStringList& controllerLinks() {
    static const QStringList links{"enip", "explicit", "modbus", "slmp", "slmp_udp", "s7"};
    return links;
}

/// A controller with a product name, and its address as it would be typed for any controller.
class Bench {
public:
    Bench(const Controller& real, const QString& link)
        : io_(link == u"explicit" ? "&io=explicit"
              : link == u"enip"   ? "&rpi=2"
                                  : ""),
          rig(real.kind, {"mode=" + real.mode, "cycle=0", "role=master"},
              (io_.isEmpty() ? QString(link).replace(u'_', u'-') : "enip") + "://127.0.0.1:0") {
        if (!real.isStatic())
            EXPECT_TRUE(succeeded(Probe(addressAs(real)).write({"product-name=CAP 7"})));
        rig.takeChanges();
    }

    QString addressAs(const Controller& typed) const {
        return typed.kind + u'+' + rig.address().section(u'+', 1).section(u'?', 0, 0) +
               "?role=master&listen=0&mode=" + typed.mode + io_ +
               (typed.isStatic() ? "&banks=simulator" : "");
    }

private:
    QString io_;

public:
    Rig rig;
};

Result<Snapshot> backUp(Probe& probe, const Controller& typed) {
    return takeSnapshot(probe.session(),
                        must(probe.session().catalog().expandAll({typed.points()})), probe.job);
}

void readEverything(Probe& probe, const Controller& typed) {
    checkDevice(probe.session(), probe.job);
    static_cast<void>(backUp(probe, typed));
    static_cast<void>(readCycle(probe.device(), {}, probe.job));
    static_cast<void>(probe.read("pin"));
    static_cast<void>(probe.device().ping(probe.job));
}

/// The backup is refused, and the address that is named instead does work.
void expectRefusal(Bench& bench, const Controller& real, const Controller& typed) {
    Error refusal;
    // On a loaded machine the search for the mode may time out, which is safe.
    ASSERT_TRUE(eventually([&] {
        Probe probe(bench.addressAs(typed), 100ms);
        const auto backup = backUp(probe, typed);
        EXPECT_FALSE(backup.has_value());
        refusal = backup ? Error() : backup.error();
        return backup || refusal.cause == Cause::WrongDevice;
    })) << refusal.text().toStdString();
    const Controller named{real.isStatic() ? typed.kind : real.kind, real.mode};
    EXPECT_TRUE(refusal.address.startsWith(named.kind + u'+')) << refusal.address.toStdString();
    Probe right(refusal.address);
    EXPECT_EQ(right.session().address().options().text("mode"), named.mode);
    must(right.device().prove(right.job));
}

void tryPair(const Controller& real, const Controller& typed, const QString& link) {
    SCOPED_TRACE(
        (real.kind + ' ' + real.mode + " as " + typed.kind + ' ' + typed.mode).toStdString());
    Bench bench(real, link);
    if (real.mode == typed.mode && (real.kind == typed.kind || real.isStatic())) {
        Probe probe(bench.addressAs(typed));
        EXPECT_EQ(must(backUp(probe, typed)).unit.doubts.isEmpty(), !real.isStatic());
        readEverything(probe, typed);
    } else {
        expectRefusal(bench, real, typed);
        Probe probe(bench.addressAs(typed), 100ms);
        EXPECT_FALSE(probe.plan({"pin.stop=1"}, {.allowMotion = true}).has_value());
        if (isLongRun())
            readEverything(probe, typed);
    }
    EXPECT_EQ(bench.rig.takeChanges(), QStringList());
}

class WrongController : public ::testing::TestWithParam<QString> {};

TEST_P(WrongController, IsRefusedWithTheAddressThatWorksAndNothingChanges) {
    const std::vector<Controller> all = controllers();
    const auto links = static_cast<size_t>(controllerLinks().size());
    const auto turn = static_cast<size_t>(controllerLinks().indexOf(GetParam()));
    for (size_t real = 0; real < all.size(); ++real)
        for (size_t typed = 0; typed < all.size(); ++typed)
            if (isLongRun() || (real * 3 + typed) % links == turn)
                tryPair(all[real], all[typed], GetParam());
}

INSTANTIATE_TEST_SUITE_P(, WrongController, ::testing::ValuesIn(controllerLinks()),
                         [](const auto& tested) { return tested.param.toStdString(); });

/// Another protocol altogether, as after a mistyped port or a swapped cable.
TEST(WrongProtocol, GivesNoValueAndChangesNothing) {
    struct Speaker {
        QString kind;
        QString link;
        QString query;
        QString point;
    };
    const std::vector<Speaker> all{{"dsp3000", "tcp", "axis=1", "set1.105"},
                                   {"cmc10b", "tcp", "station=1", "1001"},
                                   {"vc2", "tcp", "station=1", "R0010"},
                                   {"cmc10b", "serial", "station=1", "1001"},
                                   {"vc2", "serial", "station=1", "R0010"},
                                   {"cps-press", "enip", "listen=0", "load.1"},
                                   {"cps-press", "modbus", "listen=0", "load.1"},
                                   {"cps-press", "slmp", "listen=0&role=master", "load.1"},
                                   {"cps-press", "s7", "listen=0&role=master", "load.1"}};
    for (const Speaker& real : all) {
        const bool serial = real.link == u"serial";
        Rig rig(real.kind, {}, serial ? "pty" : real.link + "://127.0.0.1:0");
        const QString where = rig.address().section("://", 1).section(u'?', 0, 0);
        for (const Speaker& typed : all) {
            if (&typed == &real || serial != (typed.link == u"serial"))
                continue;
            Probe probe(DeviceAddress::compose(typed.kind, typed.link, where, {}) + u'?' +
                            typed.query,
                        30ms, 0);
            EXPECT_FALSE(probe.read(typed.point).has_value())
                << rig.address().toStdString() << " as " << probe.session().name().toStdString();
            if (isLongRun())
                EXPECT_FALSE(checkDevice(probe.session(), probe.job).outcome.has_value());
        }
        EXPECT_EQ(rig.takeChanges(), QStringList()) << rig.address().toStdString();
    }
}

} // namespace
} // namespace fb::test
