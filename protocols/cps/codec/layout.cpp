#include "protocols/cps/codec/layout.h"

#include "core/device/kind.h"
#include "protocols/cps/options.h"

#include <QtEndian>

namespace fb::cps {

QString kindId(Model model) {
    return model == Model::Press ? "cps-press" : "cps-nutrunner";
}

QStringList busNames() {
    return {"cc-link", "devicenet", "ethernet-ip", "profibus", "profinet"};
}

QStringList modeNames() {
    return {"dynamic", "dynamic4x", "static", "static4x"};
}

QString targetName(int target) {
    return ((target & workPositionBit) != 0 ? "work-position" : "spindle") +
           QString::number(target & mostSpindles);
}

std::optional<int> targetNamed(const QString& name) {
    for (int target = 0; target <= (workPositionBit | mostSpindles); ++target)
        if (name == targetName(target))
            return target;
    return std::nullopt;
}

Layout Layout::of(const DeviceAddress& address) {
    const auto image = optionsAs<ImageOptions>(address.options());
    const qsizetype bus = busNames().indexOf(image.bus);
    const Bus usual = address.link() == u"s7"              ? Bus::Profinet
                      : address.link().startsWith(u"slmp") ? Bus::CcLink
                                                           : Bus::EtherNetIp;
    Layout layout{address.kind().info().id == kindId(Model::Press) ? Model::Press
                                                                   : Model::NutRunner,
                  image.mode.startsWith(u"static"), image.mode.endsWith(u"4x"),
                  bus < 0 ? usual : static_cast<Bus>(bus)};
    if (layout.model == Model::Press) {
        const auto press = optionsAs<PressOptions>(address.options());
        layout.firstJudgeTable = press.firstJudgeTable;
        layout.strokeDecimals = press.strokeDecimals;
        layout.loadDecimals = press.loadDecimals;
        layout.target = press.workPosition ? workPositionBit | *press.workPosition : press.spindle;
    }
    return layout;
}

QByteArray Layout::imageWith(QByteArrayView data) const {
    return QByteArray(bytes(), '\0').replace(dataOffset(), data.size(), data);
}

quint32 longAt(QByteArrayView bytes, qsizetype offset) {
    return qFromLittleEndian<quint32>(bytes.sliced(offset, 4).data());
}

void putLong(QByteArray& bytes, qsizetype offset, quint32 number) {
    Q_ASSERT(offset + 4 <= bytes.size());
    qToLittleEndian(number, bytes.data() + offset);
}

} // namespace fb::cps
