#pragma once

// Where signals and data lie in the process image, in each mode. No input or output happens here.

#include "core/device/address.h"
#include "protocols/fieldbus/image_link.h"

namespace fb::cps {

enum class Model { Press, NutRunner };
enum class Bus { CcLink, DeviceNet, EtherNetIp, Profibus, Profinet };

/// `cps-press`
QString kindId(Model model);
/// As the option `bus` spells them, in the order of `Bus`.
QStringList busNames();
QStringList modeNames();

// Press 2.4.
constexpr int mostSpindles = 31;
constexpr int workPositionBit = 0x20;
/// `spindle3` or `work-position3`: how the points of a `Layout::target` begin.
QString targetName(int target);
std::optional<int> targetNamed(const QString& name);

/// How a controller's process image is laid out.
struct Layout {
    Model model = Model::Press;
    bool isStatic = false;
    bool wide = false; ///< The 4× extension.
    Bus bus = Bus::EtherNetIp;
    int firstJudgeTable = 1; ///< What a 4× frame sends for judge table 1.
    int strokeDecimals = 2;  ///< Of the halves of the press's code 28, by the tool's size.
    int loadDecimals = 2;
    /// The spindle or work position behind a master controller, as word 3 of a standard frame has
    /// it. 0 is also what a controller without spindles is sent.
    int target = 0;

    static Layout of(const DeviceAddress& address);

    /// As the option `mode` spells it.
    QString mode() const { return modeNames().at((isStatic ? 2 : 0) + (wide ? 1 : 0)); }
    bool hasTargets() const { return model == Model::Press && !isStatic && !wide; }
    bool isProfi() const { return bus == Bus::Profibus || bus == Bus::Profinet; }
    qsizetype bytes() const { return isProfi() ? (wide ? 64 : 16) : (wide ? 40 : 12); }
    /// The PIN and POUT words come first.
    qsizetype dataOffset() const { return wide ? 8 : 4; }
    /// Dynamic frames leave the rest of a Profibus or PROFINET image unused.
    qsizetype dataBytes() const { return isStatic ? bytes() - dataOffset() : (wide ? 32 : 8); }
    int slotsPerBank() const { return static_cast<int>(bytes() - dataOffset()) / 4; }
    qsizetype slotOffset(int slot) const { return dataOffset() + qsizetype{4} * slot; }
    fieldbus::ImageShape shape() const { return {bytes(), dataOffset() / 2}; }

    QByteArrayView dataOf(QByteArrayView image) const {
        return image.sliced(dataOffset(), dataBytes());
    }
    /// An image that holds these data words, and no signal.
    QByteArray imageWith(QByteArrayView data) const;
};

/// The 32 bits at `offset`, low byte first.
quint32 longAt(QByteArrayView bytes, qsizetype offset);
void putLong(QByteArray& bytes, qsizetype offset, quint32 number);

} // namespace fb::cps
