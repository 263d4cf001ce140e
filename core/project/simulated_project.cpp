#include "core/project/simulated_project.h"

#include "core/project/project_store.h"

#include <QFileInfo>
#include <QNetworkInterface>

namespace fb {
namespace {

bool isOnThisComputer(const Endpoint& endpoint) {
    if (endpoint.transport == Transport::Serial) {
        const QString path = QFileInfo(endpoint.host).isSymLink()
                                 ? QFileInfo(endpoint.host).symLinkTarget()
                                 : endpoint.host;
        return path.startsWith(u"/dev/pts/") || path.startsWith(u"/dev/ttys");
    }
    const QHostAddress host(endpoint.host);
    return endpoint.host == u"localhost" || host.isLoopback() ||
           QNetworkInterface::allAddresses().contains(host);
}

} // namespace

bool isSimulation(const Project& project) {
    return std::ranges::any_of(
        project.devices, [](const ProjectDevice& device) { return isSimulation(device.address); });
}

Status checkBelongsIn(const Project& project, const QString& address) {
    if (project.devices.empty() || isSimulation(project) == isSimulation(address))
        return {};
    if (isSimulation(project))
        return fail(Cause::NotAllowed,
                    Tr::tr("This project is a simulation, and never contacts a real device."),
                    Tr::tr("Open the project of the real line for that."));
    return fail(Cause::NotAllowed,
                Tr::tr("This address is a simulation, and its data must not mix with a real "
                       "line's."),
                Tr::tr("Add it to a new project."));
}

Status checkMayOpen(const DeviceAddress& address, const DeviceStore* store) {
    if (store != nullptr)
        FB_TRY(checkBelongsIn(store->project().project(), address.toString()));
    if (!isSimulation(address) || isOnThisComputer(address.endpoint()))
        return {};
    return fail(Cause::BadInput,
                Tr::tr("The address is marked as a simulation, but %1 is no simulator on this "
                       "computer.")
                    .arg(address.where()),
                Tr::tr("For any other device, leave simulation=yes out of the address."));
}

} // namespace fb
