#include "protocols/cps/codec/layout.h"

#include "core/device/kind.h"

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
    const Options& options = address.options();
    const QString mode = options.text("mode");
    const qsizetype bus = busNames().indexOf(options.text("bus"));
    const Bus usual = address.link() == u"s7"              ? Bus::Profinet
                      : address.link().startsWith(u"slmp") ? Bus::CcLink
                                                           : Bus::EtherNetIp;
    Layout layout{
        address.kind().info().id == kindId(Model::Press) ? Model::Press : Model::NutRunner,
        mode.startsWith(u"static"), mode.endsWith(u"4x"), bus < 0 ? usual : static_cast<Bus>(bus)};
    if (layout.model == Model::Press) {
        layout.firstJudgeTable = options.integer("judge-base");
        layout.strokeDecimals = options.integer("stroke-decimals");
        layout.loadDecimals = options.integer("load-decimals");
        const QString position = options.text("work-position");
        layout.target =
            position == u"none" ? options.integer("spindle") : workPositionBit | position.toInt();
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
