#pragma once

#include "core/value/option_binding.h"
#include "protocols/fieldbus/enip/enip.h"

namespace fb::fieldbus::enip {

/// Those of an address.
struct ScannerOptions {
    enum class Header { Auto, Yes, No };

    bool cyclic = true;
    Milliseconds rpi{0};
    Assemblies assemblies;
    int ioPort = 0;
    Header outHeader = Header::Auto;
    Header inHeader = Header::Auto;

    void bind(OptionBinder& tie);
};

/// The habits of the simulated adapter, in which real ones differ.
struct AdapterOptions {
    bool hidesOutputs = false;
    bool saysOwned = true;
    bool keepsTimedOut = false;
    bool outHeader = true;
    bool inHeader = false;
    std::optional<int> inputPort; ///< Empty for the one that the scanner announces.
    bool ownInputId = false;
    bool terseRefusals = false;

    void bind(OptionBinder& tie);
};

} // namespace fb::fieldbus::enip
