#include "protocols/vc2/health/checkup.h"

#include "core/device/device.h"
#include "core/value/tr.h"

namespace fb::vc2 {
namespace {

class DriveCheckup final : public Checkup {
public:
    Result<Outcome> look(Device& device, Job& job) override {
        const auto word = device.catalog().find("alarm");
        if (!word)
            return Outcome{{{"alarm-unwatched", Severity::Note,
                             Tr::tr("The drive answers, but its alarms are not watched."),
                             Tr::tr("Give its alarm word the label \"alarm\"."), "labels"}}};
        FB_ASSIGN(const Value code, device.readOne(word->name(), job));
        if (code.isNumber() && code.number().units() == 0)
            return Outcome();
        return Outcome{{{"alarm", Severity::Fault,
                         Tr::tr("The word that is labelled \"alarm\" is %1.").arg(code.toString()),
                         Tr::tr("The drive's display says what is wrong."), "areas"}}};
    }
};

} // namespace

std::unique_ptr<Checkup> makeDriveCheckup() {
    return std::make_unique<DriveCheckup>();
}

} // namespace fb::vc2
