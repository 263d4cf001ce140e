#include "core/capture/inspector.h"

#include "core/device/kind.h"

namespace fb {

std::unique_ptr<Inspector> DeviceKind::makeInspector(const DeviceAddress& /*address*/) const {
    return nullptr;
}

} // namespace fb
