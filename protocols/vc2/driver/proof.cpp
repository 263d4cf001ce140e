#include "protocols/vc2/driver/proof.h"

#include "protocols/vc2/codec/type_probe.h"

#include "core/device/kind.h"
#include "protocols/vc2/driver/reader.h"
#include "protocols/vc2/options.h"

namespace fb::vc2 {
namespace {

Error wrongType(DriveType claimed, bool isC6, const std::optional<DeviceAddress>& address) {
    Error error{Cause::WrongDevice,
                isC6 ? Tr::tr("This drive is of type C6, as it has a P area. The address says %1.")
                           .arg(nameOf(claimed).toUpper())
                     : Tr::tr("This drive is of type D or C1, as it has no P area. The address "
                              "says C6."),
                Tr::tr("The types give the same signals other meanings. Check the station number "
                       "and the type.")};
    if (address) {
        auto options = address->givenOptions();
        options.insert(optionName(&AddressOptions::type),
                       nameOf(isC6 ? DriveType::C6 : DriveType::Any));
        options.remove(optionName(&AddressOptions::curves));
        error.address = DeviceAddress::compose(address->kind().info().id, address->link(),
                                               address->where(), options);
    }
    return error;
}

} // namespace

Result<bool> hasCurveArea(Client& client, Job& job) {
    FB_ASSIGN(const Fetched fetched, readSpans(client, {typeProbe}, job));
    if (!fetched.refusals.empty() && fetched.refusals.begin()->second.code != ContentsError)
        return fail(fetched.refusals.begin()->second);
    return fetched.refusals.empty();
}

Result<Identification> proveDrive(Client& client, DriveType type,
                                  const std::optional<DeviceAddress>& address, Job& job) {
    Job unreported([&] { return job.check(); });
    FB_ASSIGN(const Fetched status, readSpans(client, {Span{{Area::D, 0}}}, unreported));
    if (type == DriveType::Any)
        return Identification();
    const Identification untold{.doubts = {Tr::tr("No read could show the drive's type.")}};
    if (!status.refusals.empty()) // then a refusal of the P area would show nothing
        return untold;
    const auto isC6 = hasCurveArea(client, unreported);
    if (!isC6) {
        // The manual does not promise that the other types answer a command that they lack.
        const Cause cause = isC6.error().cause;
        if (cause == Cause::Refused || (cause == Cause::Timeout && type != DriveType::C6))
            return untold;
        return fail(isC6.error());
    }
    if (*isC6 != (type == DriveType::C6))
        return fail(wrongType(type, *isC6, address));
    if (*isC6)
        return Identification();
    return Identification{.doubts = {Tr::tr("No read tells type D from type C1.")}};
}

} // namespace fb::vc2
