#include "protocols/cps/health/checkup.h"

#include "protocols/cps/codec/dynamic_frame.h"
#include "protocols/cps/driver/driver.h"
#include "protocols/cps/explain/mistakes.h"

namespace fb::cps {
namespace {

class ControllerCheckup final : public Checkup {
public:
    Result<Outcome> look(Device& device, Job& job) override {
        FB_ASSIGN(const Points lamps, device.catalog().expandAll({"pout.alarm", "pout.bat-alm"}));
        FB_ASSIGN(const Readings readings, device.read(lamps, job));
        const auto isOn = [&](size_t at) { return readings[at] == Value(Decimal(1)); };
        Outcome outcome;
        if (isOn(0))
            outcome.concerns.push_back(alarm(device, job));
        if (isOn(1))
            outcome.concerns.push_back({"battery",
                                        Severity::Warning,
                                        Tr::tr("The controller's battery alarm, BAT_ALM, is on."),
                                        {},
                                        "image"});
        auto* driver = dynamic_cast<Driver*>(&device);
        if (driver != nullptr && !driver->checkWritable()) {
            FB_ASSIGN(const fieldbus::Images images, driver->look(job));
            if (auto stuck = stuckRequest(driver->controller().layout(), images.out))
                outcome.concerns.push_back(std::move(*stuck));
            outcome.concerns.push_back(
                {"monitor", Severity::Note,
                 Tr::tr("In the role monitor, only the values that the PLC reads are shown."),
                 Tr::tr("For backups and writes, choose the role master under Device, Edit.")});
        }
        return outcome;
    }

private:
    static Concern alarm(Device& device, Job& job) {
        // A static mode or the monitor role may have no way to the code.
        const Reading code = device.readOne("alarm", job);
        return {"alarm",
                Severity::Fault,
                code && code->toString() != u"0-0"
                    ? Tr::tr("The controller reports alarm %1.")
                          .arg(describeValue(device.catalog().find("alarm")->spec(), *code))
                    : Tr::tr("The controller's ALARM signal is on."),
                {},
                "image"};
    }

    /// A request that never changes shows in the traffic once, and would then seem to have healed.
    std::optional<Concern> stuckRequest(const Layout& layout, const QByteArray& out) {
        constexpr int patience = 3;
        if (layout.isStatic || out.size() < layout.dataOffset() + layout.dataBytes())
            return std::nullopt;
        const QByteArray request = layout.dataOf(out).toByteArray();
        sameLooks_ = std::exchange(request_, request) == request ? sameLooks_ + 1 : 0;
        sameLooks_ = std::min(sameLooks_, patience);
        if (sameLooks_ < patience)
            return std::nullopt;
        if (const auto mistake = mistakeIn(layout, request, Direction::ToDevice))
            return Concern{mistake->rule, Severity::Fault, mistake->message, mistake->advice,
                           "image"};
        const auto asked = decodeFrame(layout, request).used;
        if (!isValid(layout.model, request) || std::ranges::any_of(asked, [&](const Slot& slot) {
                return isRealTime(layout.model, slot.entry.item);
            }))
            return std::nullopt;
        return Concern{"valid-not-cleared", Severity::Fault,
                       Tr::tr("VALID stays set after the request was answered."),
                       Tr::tr("Clear VALID and wait for that echo. Otherwise the old reply passes "
                              "for the next one."),
                       "image"};
    }

    QByteArray request_;
    int sameLooks_ = 0;
};

} // namespace

std::unique_ptr<Checkup> makeControllerCheckup() {
    return std::make_unique<ControllerCheckup>();
}

} // namespace fb::cps
