#include "protocols/vc2/catalog/demo_labels.h"

namespace fb::vc2 {

Labels demoLabels() {
    static constexpr const char* text = R"(address,name,scale,unit,min,max,width,signed,mark
D0000,demo-speed,0.1,rpm,,,16,yes,made-up
D0001,demo-torque,0.1,%,,,16,yes,made-up
D0002,demo-position,0.001,mm,,,32,yes,made-up
D0004,demo-bus-voltage,1,V,,,16,no,made-up
D0005,demo-temperature,0.1,°C,,,16,yes,made-up
R0000,demo-motor-code,1,,,,16,no,never-write+made-up
R0002,demo-speed-limit,1,rpm,0,3000,16,yes,made-up
R0003,demo-torque-limit,0.1,%,0,300,16,yes,made-up
R0004,demo-position-gain,0.5,1/s,1,500,16,yes,made-up
R0005,demo-ramp-time,0.001,s,0,30,16,no,made-up
R0006,demo-jog-speed,1,rpm,0,500,16,yes,made-up
R0008,demo-forward-limit,0.001,mm,-2000,2000,32,yes,made-up
R0010,demo-reverse-limit,0.001,mm,-2000,2000,32,yes,made-up
R0020,demo-station,1,,1,31,16,no,communication+made-up
)";
    return labelsIn(Table::parse(QString::fromUtf8(text), labelFormat()).value()).value();
}

Items simulatorSignature() {
    return {0x4649, 0x454C, 0x4442, 0x454E, 0x4348}; // "FIELDBENCH"
}

} // namespace fb::vc2
