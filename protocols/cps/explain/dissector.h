#pragma once

// Process images in words, for the monitor and the frame builder, and the mistakes that PLC
// programs make in the handshake.

#include "core/capture/inspector.h"
#include "protocols/cps/catalog/catalog.h"
#include "protocols/fieldbus/wire_dissector.h"

namespace fb::cps {

/// Explains a link's frames down to the controller's items, and a bare image as well.
std::unique_ptr<Dissector> makeImageDissector(std::shared_ptr<const ControllerCatalog> catalog,
                                              std::unique_ptr<fieldbus::WireDissector> wire);
std::unique_ptr<Inspector> makeHandshakeInspector(const Layout& layout,
                                                  std::unique_ptr<fieldbus::WireDissector> wire);

} // namespace fb::cps
