// Two masters on one CPS controller. CAMPAIGN_TRANSACTIONS sets how long they go on.

#include "protocols/cps/codec/dynamic_frame.h"
#include "protocols/fieldbus/fieldbus.h"
#include "protocols/registry.h"
#include "tests/support/rig.h"

namespace fb::test {
namespace {

using namespace std::chrono_literals;

class SharedController : public ::testing::TestWithParam<std::tuple<QString, QString>> {
protected:
    static int rounds() {
        return qEnvironmentVariable("CAMPAIGN_TRANSACTIONS", "100").toInt() / 10;
    }

    /// Runs `round` again and again on a thread of its own, beside `own`.
    static void beside(const std::function<std::function<void()>()>& makeRound,
                       const std::function<void()>& own) {
        std::atomic<bool> done = false;
        std::atomic<int> finished = 0;
        const std::unique_ptr<QThread> other(QThread::create([&] {
            for (const auto round = makeRound(); !done; ++finished)
                round();
        }));
        other->start();
        EXPECT_TRUE(eventually([&] { return finished > 0; }));
        own();
        done = true;
        other->wait();
    }

    const QString link = std::get<0>(GetParam());
    Rig rig{"cps-press",
            {"mode=" + std::get<1>(GetParam()), "cycle=0", "role=master", "delay=1"},
            link + "://127.0.0.1:0"};
    const QString address = rig.address() + "&listen=0" + (link == u"enip" ? "&io=explicit" : "");
};

TEST_P(SharedController, TwoCopiesTakeTurnsAndBothAreRight) {
    Probe own(address);
    const QString position = own.text("position.2");
    QStringList planned;
    beside(
        [&] {
            return [&, other = std::make_shared<Probe>(address)] {
                EXPECT_EQ(other->read("position.2"), Value(number(position)));
                other->takeFrames();
            };
        },
        [&] {
            for (int round = 1; round <= rounds(); ++round) {
                const bool stop = round % 2 == 1;
                const QString before = own.text("load.1").remove(u'.');
                const int load = 1 + round % 9;
                EXPECT_TRUE(succeeded(own.write(
                    {QStringLiteral("load.1=%1").arg(load), stop ? "pin.stop=1" : "pin.stop=0"},
                    {.allowMotion = true})));
                planned << QStringLiteral("table.32: %1 -> %2").arg(before).arg(load * 100)
                        << (stop ? "STOP: 0 -> 1" : "STOP: 1 -> 0");
                own.takeFrames();
            }
        });
    EXPECT_EQ(rig.takeChanges().filter(QRegularExpression("^(?!ABS_WR_STRB)")), planned);
}

TEST_P(SharedController, AMasterThatTakesNoTurnsCausesErrorsButNoWrongValue) {
    const DeviceAddress parsed = must(DeviceAddress::parse(address, allKinds()));
    const Value load = must(Probe(address).read("load.1"));
    const std::array requests{must(parsed.kind().encode(parsed, {"read", "final-load"})),
                              must(parsed.kind().encode(parsed, {"idle"})),
                              must(parsed.kind().encode(parsed, {"read", "position.2"}))};
    beside(
        [&] {
            const std::shared_ptr rival = fieldbus::fieldbusOf(link).makeLink(
                {std::make_shared<Link>(parsed.endpoint()),
                 {10s},
                 std::make_shared<FrameSource>(),
                 {}},
                parsed.options(), cps::Layout::of(parsed).shape());
            return [&, rival, random = std::minstd_rand(1)]() mutable {
                const QByteArray& image = requests.at(random() % requests.size());
                must(rival->write({image, 0, image.size()}, Job()));
                must(Job().sleep(Milliseconds(random() % 40)));
            };
        },
        [&] {
            for (int round = 0; round < rounds(); ++round)
                EXPECT_EQ(Probe(address, 100ms).read("load.1").value_or(load), load);
        });
    EXPECT_EQ(rig.takeChanges(), QStringList());
}

INSTANTIATE_TEST_SUITE_P(
    , SharedController,
    ::testing::Combine(::testing::Values("enip", "modbus", "slmp", "s7"),
                       ::testing::Values("dynamic", "dynamic4x", "static")),
    [](const auto& tested) {
        return (std::get<0>(tested.param) + u'_' + std::get<1>(tested.param)).toStdString();
    });

} // namespace
} // namespace fb::test
