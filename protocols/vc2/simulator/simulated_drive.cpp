#include "protocols/vc2/simulator/simulated_drive.h"

#include "protocols/vc2/catalog/demo_labels.h"

#include <cmath>
#include <numbers>

namespace fb::vc2 {
namespace {

constexpr Coding oneWord;
constexpr Coding twoWords{.words = 2};
constexpr Address jogSpeed{Area::R, 6};
constexpr Address emergencyStop{Area::X, 0x01}, servoOn{Area::X, 0x02};
constexpr Address jogForward{Area::X, 0x21}, jogReverse{Area::X, 0x22};

} // namespace

SimulatedDrive::SimulatedDrive(int station, DriveType type, bool moving)
    : station_(station), type_(type), moving_(moving) {
    const std::map<int, int> settings{
        {0, 4021}, {2, 3000}, {3, 2500},    {4, 80 + 10 * (station % 3)},
        {5, 200},  {6, 120},  {20, station}};
    for (const auto& [number, counts] : settings)
        store({Area::R, number}, oneWord, counts);
    store({Area::R, 8}, twoWords, 850'000);
    store({Area::R, 10}, twoWords, -25'000);
    for (int number = 24; number < 400; ++number)
        store({Area::R, number}, oneWord, number % 3 == 0 ? 0 : number * number % 997);
    for (int i = 0; i < signatureSpan.count; ++i)
        memory_[signatureSpan.first + i] = simulatorSignature()[i];
    // A cam: a smooth rise and return.
    for (int i = 0; type == DriveType::C6 && i <= 360; ++i)
        store({Area::P, i}, oneWord, 10'000 * std::pow(std::sin(i * std::numbers::pi / 360), 4));
}

void SimulatedDrive::startWith(const Words& words) {
    for (const auto& [address, word] : words) {
        memory_[address] = word;
        if (address.area != Area::P && !address.isNonVolatile())
            atPowerOn_[address] = word;
    }
}

void SimulatedDrive::clearCurves() {
    std::erase_if(memory_, [](const auto& entry) { return entry.first.area == Area::P; });
}

quint16 SimulatedDrive::item(Address address) const {
    const auto found = memory_.find(address);
    return found == memory_.end() ? 0 : found->second;
}

void SimulatedDrive::store(Address address, const Coding& coding, double counts) {
    const Items words = coding.wordsOf(Decimal(std::llround(counts))).value_or(Items(2));
    for (int i = 0; i < coding.words; ++i)
        if (!atPowerOn_.contains(address + i))
            memory_[address + i] = words[i];
}

void SimulatedDrive::advance(Clock::time_point now) {
    using Seconds = std::chrono::duration<double>;
    const double elapsed = Seconds(now - std::exchange(advanced_, now)).count();
    const double phase = Seconds(now - started_).count() * 1.3 + station_;
    const bool stopped = item(emergencyStop) != 0;
    const bool jogging = item(servoOn) != 0 && !stopped;
    const bool cycling = moving_ && !stopped && !jogging;
    const double rpm = jogging   ? qint16(item(jogSpeed)) * (item(jogForward) - item(jogReverse))
                       : cycling ? 1500 * std::cos(phase)
                                 : 0;
    constexpr double lead = 10'000; // micrometres a turn
    position_ = cycling ? 400'000 + 1500 / 60.0 * lead / 1.3 * std::sin(phase)
                        : position_ + rpm / 60 * lead * elapsed;
    store({Area::D, 0}, oneWord, rpm * 10);
    store({Area::D, 1}, oneWord, rpm / 10 - (cycling ? 420 * std::sin(phase) : 0));
    store({Area::D, 2}, twoWords, position_);
    store({Area::D, 4}, oneWord, 283 - std::abs(rpm) / 300);
    store({Area::D, 5}, oneWord, 380 + station_ * 7);
}

tl::expected<Items, NakCode> SimulatedDrive::carryOut(const Request& request,
                                                      Clock::time_point now) {
    advance(now);
    Items items;
    if (request.command == Command::WM) {
        monitored_ = request.monitored;
    } else if (request.command == Command::MN) {
        if (monitored_.empty())
            return tl::unexpected(ContentsError);
        for (const Address& address : monitored_)
            items.push_back(item(address));
    } else if (request.span.first.area == Area::P && type_ != DriveType::C6) {
        return tl::unexpected(ContentsError);
    } else if (fetches(request.command)) {
        for (int i = 0; i < request.span.count; ++i)
            items.push_back(item(request.span.first + i));
    } else {
        if (request.span.first.isNonVolatile()) {
            if (now < busyUntil_)
                return tl::unexpected(OverrunError);
            busyUntil_ = now + waitAfter(request, false);
        }
        // As the drive does, it takes any value at any address.
        for (int i = 0; i < request.span.count; ++i) {
            const Address address = request.span.first + i;
            changes_.note(QStringLiteral("station%1.%2").arg(station_).arg(address.toString()),
                          static_cast<qint16>(item(address)),
                          static_cast<qint16>(request.items[i]));
            memory_[address] = request.items[i];
        }
    }
    return items;
}

void SimulatedDrive::powerCycle() {
    monitored_.clear();
    std::erase_if(memory_, [](const auto& entry) {
        const Address& address = entry.first;
        return address.area == Area::X || (address.area == Area::R && !address.isNonVolatile());
    });
    for (const auto& [address, word] : atPowerOn_)
        memory_[address] = word;
}

} // namespace fb::vc2
