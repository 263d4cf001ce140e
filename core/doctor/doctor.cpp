#include "core/doctor/doctor.h"

#include "core/capture/dissector.h"
#include "core/doctor/stations.h"
#include "core/doctor/subnet.h"
#include "core/link/greeting.h"
#include "core/link/serial_ports.h"

namespace fb {
namespace {

using Addresses = std::vector<DeviceAddress>;

bool hasSoundFrame(const DeviceAddress& address, QByteArrayView bytes) {
    const auto dissector = address.kind().makeDissector(address);
    for (const Direction direction : {Direction::ToDevice, Direction::FromDevice}) {
        for (QByteArrayView rest = bytes; !rest.isEmpty();) {
            const FrameScan scan = dissector->scan(direction, rest);
            if (scan.state == FrameScan::State::NeedMore)
                break;
            if (scan.state == FrameScan::State::Complete &&
                dissector->dissect({direction, rest.first(scan.length)}, Detail::Verdict).verdict !=
                    Verdict::Malformed)
                return true;
            rest = rest.sliced(scan.length);
        }
    }
    return false;
}

class Doctor {
public:
    Doctor(const ScanRequest& request, Job& job)
        : request_(request), job_(job), prober_(request.settings) {}

    Diagnosis run() {
        const Addresses open = reachable();
        if (!open.empty() && lineIsFree(open)) {
            if (const auto first = search(open))
                listStations(*first);
            else if (job_.check())
                explainSilence(open.front());
        }
        if (prober_.heardEcho())
            note(false, Tr::tr("The adapter echoes what is sent, as two-wire adapters do. "
                               "Fieldbench skips the echo; a PLC must too."));
        if (prober_.heardTelnet())
            note(true, telnetAdvice());
        if (!job_.check())
            note(true, Tr::tr("The scan was cancelled before its end."));
        return out_;
    }

private:
    void note(bool isProblem, const QString& text) {
        if (!text.isEmpty() && std::ranges::find(out_.observations, text, &Observation::text) ==
                                   out_.observations.end())
            out_.observations.push_back({isProblem, text});
    }

    /// The candidates whose port or socket can be opened.
    Addresses reachable() {
        job_.beginStep(Tr::tr("Opening the link"));
        const Endpoint& named = request_.candidates.front().endpoint();
        std::map<QString, Status> opened;
        Addresses open;
        for (const DeviceAddress& address : request_.candidates) {
            const QString name = address.endpoint().name();
            if (!opened.contains(name) && job_.check()) {
                const Status& status = opened[name] = prober_.open(address.endpoint(), job_);
                if (!status && status.error().cause != Cause::Cancelled)
                    note(true, status.error().text());
                else if (status && address.endpoint().transport != Transport::Udp)
                    note(false, Tr::tr("%1 can be opened.").arg(name));
            }
            if (opened.contains(name) && opened[name])
                open.push_back(address);
        }
        if (!opened[named.name()] && named.transport == Transport::Serial) {
            QStringList titles;
            std::ranges::transform(serialPorts(), std::back_inserter(titles), &SerialPort::title);
            note(false, titles.isEmpty()
                            ? Tr::tr("This computer has no serial port.")
                            : Tr::tr("This computer's serial ports: %1.").arg(titles.join("; ")));
        } else if (!opened[named.name()]) {
            note(true, subnetProblem(named.host, localAddresses()));
        }
        return open;
    }

    bool lineIsFree(const Addresses& open) {
        constexpr qsizetype strayBytes = 4;
        constexpr Milliseconds window{500};
        const auto line = std::ranges::find_if(open, [](const DeviceAddress& address) {
            return address.endpoint().serial.has_value();
        });
        if (line == open.end() || (line != open.begin() && !request_.isBare) ||
            !prober_.open(line->endpoint(), job_))
            return true;
        job_.beginStep(Tr::tr("Listening for another master"));
        QByteArray heard = prober_.listen(line->endpoint(), window, job_);
        if (line->endpoint().isDeviceServer() && hasTelnetCommand(heard))
            note(true, telnetAdvice());
        // A greeting comes once, and a master goes on.
        if (line->endpoint().isDeviceServer() && heard.size() > strayBytes && isGreeting(heard)) {
            if (!hasTelnetCommand(heard))
                note(false, Tr::tr("The device server greets each connection with a text. "
                                   "Fieldbench skips it; a PLC must too."));
            heard = prober_.listen(line->endpoint(), window, job_);
        }
        if (heard.size() <= strayBytes)
            return true;
        note(true, Tr::tr("Something else is sending on this line, so nothing was sent. Stop or "
                          "unplug the other master first."));
        for (const DeviceAddress& address : open)
            if (hasSoundFrame(address, heard))
                note(false, Tr::tr("The traffic is that of: %1.").arg(address.kind().info().title));
        return false;
    }

    Addresses everyStationOf(const Addresses& lines) const {
        const auto [first, last] = request_.stations.value_or(std::pair(1, 32));
        Addresses all;
        for (const DeviceAddress& line : lines)
            std::ranges::copy(atEveryStation(line, {first, last}), std::back_inserter(all));
        return all;
    }

    Kinds kinds() const {
        Kinds all;
        for (const DeviceAddress& candidate : request_.candidates)
            all.push_back(&candidate.kind());
        return all;
    }

    /// The address itself if it was answered, or the one that its device says would work.
    std::optional<DeviceAddress> answering(const DeviceAddress& address, const Status& answer) {
        if (answer)
            return address;
        const auto working = DeviceAddress::parse(answer.error().address, kinds());
        if (!working)
            return std::nullopt;
        if (address.toString() == request_.candidates.front().toString())
            note(true, answer.error().message);
        return *working;
    }

    std::optional<DeviceAddress> firstAnswering(const Addresses& addresses, const QString& step,
                                                bool patient) {
        job_.beginStep(step);
        for (qint64 done = 0; const DeviceAddress& address : addresses) {
            job_.report(done++, std::ssize(addresses));
            if (!job_.check() || (!patient && tried_.contains(address.toString())))
                continue;
            tried_.insert(address.toString());
            const Status answer = prober_.ping(address, patient, job_);
            if (auto working = answering(address, answer))
                return working;
            if (patient && answer.error().cause != Cause::Cancelled &&
                (!request_.isBare || !answer.error().isLinkFailure()))
                note(true, answer.error().about(address.toString()).text());
        }
        return std::nullopt;
    }

    /// Changes one thing at a time, the most likely first.
    std::optional<DeviceAddress> search(const Addresses& open) {
        if (auto found =
                firstAnswering({open.front()}, Tr::tr("Trying the address as given"), true))
            return found;
        if (auto found = firstAnswering(open, Tr::tr("Trying other protocols"), false))
            return found;
        for (const DeviceAddress& address : open) {
            const QString& title = address.kind().info().title;
            if (auto found = firstAnswering(everyStationOf({address}),
                                            Tr::tr("Trying stations: %1").arg(title), false))
                return found;
            if (auto found = firstAnswering(atEverySetting(address),
                                            Tr::tr("Trying line settings: %1").arg(title), false))
                return found;
        }
        for (const DeviceAddress& address : request_.thorough ? open : Addresses())
            if (auto found = firstAnswering(everyStationOf(atEverySetting(address)),
                                            Tr::tr("Trying every station at every setting"), false))
                return found;
        return std::nullopt;
    }

    void listStations(const DeviceAddress& first) {
        const DeviceAddress& named = request_.candidates.front();
        const QString option = first.kind().info().stationOption;
        if (&first.kind() != &named.kind() || first.link() != named.link())
            note(false, Tr::tr("What answers here is: %1, over %2.")
                            .arg(first.kind().info().title, first.link()));
        else if (first.endpoint().serial != named.endpoint().serial)
            note(true, Tr::tr("The line runs at %1, not at %2.")
                           .arg(first.endpoint().serial->toString(),
                                named.endpoint().serial->toString()));

        job_.beginStep(Tr::tr("Looking for more stations"));
        keep(option.isEmpty() ? first
                              : first.with(option, first.options().text(option)).value_or(first));
        const Addresses stations = everyStationOf({first});
        Job each([this] { return job_.check(); });
        Status outcome;
        for (qint64 at = 1; outcome && at < std::ssize(stations); ++at) {
            job_.report(at, std::ssize(stations));
            const StationScan scan = scanStations(prober_, {stations[at]}, kinds(), each);
            outcome = scan.outcome;
            for (const DeviceAddress& address : scan.found)
                keep(address);
        }
        if (!outcome && outcome.error().cause != Cause::Cancelled)
            note(true, outcome.error().text());
        note(false, Tr::tr("Devices that answer: %1.").arg(out_.found.size()));
        if (const QStringList& untold = first.kind().info().unitOptions; !untold.isEmpty())
            note(false, Tr::tr("A scan cannot tell these options: %1. Set those that apply after "
                               "you have added a device.")
                            .arg(untold.join(", ")));
    }

    void keep(const DeviceAddress& answered) {
        out_.found.push_back(answered);
        std::ranges::sort(out_.found, {}, [](const DeviceAddress& address) {
            return address.options().integer(address.kind().info().stationOption);
        });
        if (request_.onFound)
            request_.onFound(out_.found);
    }

    void explainSilence(const DeviceAddress& named) {
        if (named.endpoint().transport != Transport::Serial)
            return note(true, Tr::tr("No device of ours answers here. Check the port number, and "
                                     "any serial device server's line settings."));
        note(true, prober_.heardNoise()
                       ? Tr::tr("Bytes come back, but no valid reply. Check the line's "
                                "termination, and that its two wires are not swapped.")
                       : Tr::tr("Nothing answers. Check the device's power and the wiring."));
        if (!request_.thorough)
            note(false, Tr::tr("If both the station and the line settings may be wrong, run a "
                               "thorough scan."));
    }

    const ScanRequest& request_;
    Job& job_;
    Prober prober_;
    QSet<QString> tried_;
    Diagnosis out_;
};

} // namespace

Diagnosis diagnose(const ScanRequest& request, Job& job) {
    return Doctor(request, job).run();
}

} // namespace fb
