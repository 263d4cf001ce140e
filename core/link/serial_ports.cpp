#include "core/link/serial_ports.h"

#include "core/platform/com_port.h"

#include <QSerialPortInfo>

namespace fb {

QString SerialPort::title() const {
    return name + (description.isEmpty() ? QString() : ": " + description) +
           (serialNumber.isEmpty() ? QString() : " (" + serialNumber + u')');
}

std::vector<SerialPort> serialPorts() {
    const auto all = QSerialPortInfo::availablePorts();
    std::vector<SerialPort> ports;
    for (const QSerialPortInfo& info : all) {
        const bool unique =
            std::ranges::count(all, info.serialNumber(), &QSerialPortInfo::serialNumber) == 1;
        const QString path = info.systemLocation();
        ports.push_back({path.startsWith(u'/') ? path : info.portName(), info.description(),
                         unique ? info.serialNumber() : QString()});
    }
    return ports;
}

Result<QString> resolveSerialPort(const QString& name, const std::vector<SerialPort>& ports) {
    if (!name.startsWith(u"sn:"))
        return QString::fromStdString(platform::canonicalPortName(name.toStdString()));
    const auto found = std::ranges::find(ports, name, &SerialPort::stableName);
    if (found == ports.end())
        return fail(
            Cause::NoLink,
            Tr::tr("No serial adapter with the serial number %1 is plugged in.").arg(name.mid(3)));
    return found->name;
}

} // namespace fb
