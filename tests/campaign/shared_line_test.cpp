// The wrong context on a serial line: somebody else uses it through the same device server.
// CAMPAIGN_TRANSACTIONS sets how long each part goes on.

#include "protocols/cmc10b/cpl/command.h"
#include "protocols/cmc10b/cpl/envelope.h"
#include "protocols/registry.h"
#include "protocols/vc2/codec/codec.h"
#include "tests/support/rig.h"

#include <QNetworkProxy>
#include <QTcpSocket>
#include <QTimer>

#include <random>
#include <set>

namespace fb::test {
namespace {

using namespace std::chrono_literals;

struct LineSubject {
    QString kind;
    QStringList options;
    QString query;
    std::array<QStringList, 2> words; ///< For each of two users. The first of each is written.
    /// What another master sends so that its reply looks most like the one to this request: a read
    /// of other words, or a write that is refused.
    QByteArray (*mimic)(const QByteArray& request);
    QByteArrayList polling; ///< What one sends that knows nothing of us.
};

void PrintTo(const LineSubject& subject, std::ostream* out) {
    *out << subject.kind.toStdString();
}

QByteArray mimicDrive(const QByteArray& frame) {
    vc2::Request request = vc2::parseRequest(frame).request;
    if (!frame.startsWith(vc2::Enq))
        return {};
    if (vc2::writes(request.command))
        return vc2::encode(vc2::Request{.span = {{vc2::Area::R, 0}, 65}});
    request.span.first.number += 103;
    return vc2::encode(request);
}

QByteArray mimicConverter(const QByteArray& frame) {
    cmc10b::Envelope envelope = *cmc10b::unseal(frame);
    cmc10b::Command command = *cmc10b::parseCommand(envelope.text);
    command.addresses = cmc10b::consecutive(command.isWrite() ? 6001 : 1040,
                                            static_cast<int>(command.addresses.size()));
    const QByteArray text = cmc10b::commandText(command);
    envelope.text = text;
    return cmc10b::seal(envelope);
}

std::vector<LineSubject> lineSubjects() {
    using vc2::Area;
    const auto registering = [](const std::vector<vc2::Address>& words) {
        return vc2::encode(vc2::Request{.command = vc2::Command::WM, .monitored = words});
    };
    const QByteArray monitor = vc2::encode(vc2::Request{.command = vc2::Command::MN});
    return {{"vc2",
             {"moving=no"},
             "&baud=56000",
             {{{"R0100", "R0160", "R0220"}, {"R0200", "R0260", "R0320"}}},
             mimicDrive,
             {registering({{Area::R, 50}}), monitor,
              registering({{Area::R, 50}, {Area::R, 52}, {Area::R, 53}}), monitor}},
            {"cmc10b",
             {"speed=100"},
             "&settle=2000&local-wait=0",
             {{{"1004", "1008", "1012"}, {"1005", "1009", "1013"}}},
             mimicConverter,
             {cmc10b::seal({1, 0, 'X', "RD04100001"}), cmc10b::seal({1, 0, 'x', "RD04100003"})}}};
}

/// One copy of Fieldbench, which knows what its words hold.
class LineUser {
public:
    LineUser(const QString& address, const QStringList& words, FrameSink sink = {})
        : session_(must(Session::open(must(DeviceAddress::parse(address, allKinds())),
                                      {.timeout = 2s, .sink = std::move(sink)}))),
          points_(must(session_->catalog().expandAll(words))) {}

    Readings truth() { return must(session_->device().read(points_, job_)); }
    void expect(const Readings& truth) {
        for (const Reading& reading : truth)
            possible_.push_back({must(reading).number()});
    }

    /// Reads, watches or writes by turns. Says whether that worked.
    bool step(int number) {
        const Points some(points_.begin(), points_.begin() + (number % 2 == 0 ? 1 : 3));
        Device& device = session_->device();
        if (number % 5 == 4)
            return write(Decimal(number % 9 + 1));
        if (number % 5 >= 2) {
            const auto readings = device.watch(some, job_);
            return readings ? judge(*readings) : blame(readings.error());
        }
        const PartialRead read = readAsFarAsPossible(device, some, job_);
        return judge(read.readings) && (read.outcome || blame(read.outcome.error()));
    }

    int values = 0;
    int wrong = 0;
    QStringList errors;
    QStringList written; ///< The values that may have reached the device.

private:
    bool blame(const Error& error) {
        errors << error.message;
        return false;
    }

    bool judge(const Readings& readings) {
        for (size_t i = 0; i < readings.size(); ++i) {
            if (!readings[i])
                return blame(readings[i].error());
            ++values;
            wrong += possible_[i].contains(readings[i]->number()) ? 0 : 1;
        }
        return true;
    }

    bool write(const Decimal& value) {
        WriteGuard& guard = session_->guard();
        const auto plan =
            guard.plan({{points_[0], value}}, {.evenIfEqual = true, .allowUnlisted = true}, job_);
        if (!plan)
            return blame(plan.error());
        for (const Change& change : plan->changes)
            judge({*change.before});
        guard.arm(Arming::Writes);
        const WriteReport report = guard.execute(*plan, job_);
        if (report.count(Outcome::Verified) > 0)
            possible_[0].clear();
        if (report.touchedDevice()) {
            possible_[0].insert(value);
            written << value.toString();
        }
        for (const ChangeReport& change : report.changes)
            if (change.readBack)
                judge({*change.readBack});
        return !report.error || blame(*report.error);
    }

    std::unique_ptr<Session> session_;
    Points points_;
    std::vector<std::set<Decimal>> possible_;
    Job job_;
};

/// A master that is not Fieldbench: it takes no turns, and does not look at its replies.
class ForeignMaster {
public:
    explicit ForeignMaster(const QString& address) {
        const Endpoint server = must(DeviceAddress::parse(address, allKinds())).endpoint();
        socket_.setProxy(QNetworkProxy::NoProxy);
        socket_.connectToHost(server.host, server.port);
        EXPECT_TRUE(socket_.waitForConnected());
        socket_.setSocketOption(QAbstractSocket::LowDelayOption, 1);
    }

    void send(const QByteArray& frame) {
        socket_.readAll();
        socket_.write(frame);
        socket_.flush();
    }

private:
    QTcpSocket socket_;
};

class SharedLineCampaign : public ::testing::TestWithParam<LineSubject> {
protected:
    void start(const QStringList& faults, Milliseconds latency = 0ms) {
        rig.emplace(GetParam().kind, GetParam().options, "tcp://127.0.0.1:0",
                    LinkConditions{.latency = latency});
        address = rig->address() + GetParam().query;
        for (size_t user = 0; user < 2; ++user)
            if (truths.at(user).empty())
                truths.at(user) = LineUser(address, GetParam().words.at(user)).truth();
        rig->setFaults(faults);
    }

    /// Fails for a change that is not one of the values that a user wrote to its own word.
    void expectOnlyWrites(const std::vector<QStringList>& written) {
        for (const QString& change : rig->takeChanges()) {
            bool planned = false;
            for (size_t user = 0; user < written.size(); ++user)
                planned =
                    planned || ((change.contains(GetParam().words.at(user)[0]) ||
                                 change.contains(QStringLiteral("local1.100%1").arg(user + 1))) &&
                                written[user].contains(change.section(u' ', -1)));
            EXPECT_TRUE(planned) << change.toStdString();
        }
    }

    const int scale = std::max(1, qEnvironmentVariableIntValue("CAMPAIGN_TRANSACTIONS") / 100);
    std::optional<Rig> rig;
    QString address;
    std::array<Readings, 2> truths;
};

TEST_P(SharedLineCampaign, TwoCopiesOfFieldbenchTakeTurnsAndBothWork) {
    for (const QStringList& server : {QStringList(), QStringList{"shared-line"}}) {
        start(server, 2ms);
        std::vector<QStringList> written(2);
        const auto work = [&](size_t number) {
            // Another name of the same server.
            LineUser user(number == 0 ? address
                                      : QString(address).replace("127.0.0.1", "localhost"),
                          GetParam().words.at(number));
            user.expect(truths.at(number));
            for (int step = 0; step < 7 * scale; ++step)
                user.step(step);
            EXPECT_EQ(user.wrong, 0);
            EXPECT_EQ(user.errors, QStringList());
            written[number] = user.written;
        };
        const std::unique_ptr<QThread> second(QThread::create(work, 1));
        second->start();
        work(0);
        second->wait();
        expectOnlyWrites(written);
    }
}

TEST_P(SharedLineCampaign, AMasterThatPollsGivesNoWrongValue) {
    std::minstd_rand random(1);
    for (int round = 0; round < 2 * scale; ++round) {
        const bool copied = round % 2 == 1;
        start(copied ? QStringList{"shared-line"} : QStringList(), Milliseconds(random() % 6));
        ForeignMaster rival(address);
        QTimer polling;
        polling.callOnTimeout([&, sent = 0]() mutable {
            rival.send(GetParam().polling[sent++ % GetParam().polling.size()]);
        });
        polling.start(Milliseconds(15 + random() % 20));
        LineUser user(address, GetParam().words[0]);
        user.expect(truths[0]);
        for (int step = 0; step < 10 && user.step(step);)
            ++step;
        EXPECT_EQ(user.wrong, 0);
        // Where its replies do not reach us, it does no harm.
        EXPECT_TRUE(copied ? user.errors.join(u' ').contains("Another master is")
                           : user.errors.isEmpty())
            << user.errors.join(u' ').toStdString();
        expectOnlyWrites({user.written});
    }
}

TEST_P(SharedLineCampaign, AReplyThatSlipsInBeforeAnyOfOursIsNeverTaken) {
    int values = 0;
    int intrusions = 0;
    // Longer than CPL's gap, so that our own reply comes only after our next request.
    for (const auto latency : scale == 1 ? std::vector{20ms} : std::vector{0ms, 3ms, 20ms, 120ms}) {
        for (int before = 1, requests = 1; before <= requests; ++before, ++intrusions) {
            start({"shared-line"}, latency);
            ForeignMaster rival(address);
            requests = 0;
            LineUser user(address, GetParam().words[0], [&](const Frame& frame) {
                if (frame.direction == Direction::ToDevice &&
                    !GetParam().mimic(frame.bytes).isEmpty() && ++requests == before) {
                    rival.send(GetParam().mimic(frame.bytes));
                    rig->setFaults({"shared-line"}); // by then the server has it
                }
            });
            user.expect(truths[0]);
            for (const int step : {0, 1, 2, 4})
                if (!user.step(step))
                    break;
            EXPECT_EQ(user.wrong, 0) << "before request " << before;
            expectOnlyWrites({user.written});
            values += user.values;
            requests += requests == before ? 1 : 0; // it stopped there, so there may be more
        }
    }
    EXPECT_GT(intrusions, 10);
    EXPECT_GT(values, 0);
    std::printf("%-22s %d replies slipped in, %d values\n", qPrintable(GetParam().kind), intrusions,
                values);
}

INSTANTIATE_TEST_SUITE_P(, SharedLineCampaign, ::testing::ValuesIn(lineSubjects()),
                         ::testing::PrintToStringParamName());

} // namespace
} // namespace fb::test
