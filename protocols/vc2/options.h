#pragma once

#include "core/value/option_binding.h"
#include "protocols/vc2/catalog/signals.h"

namespace fb::vc2 {

struct AddressOptions {
    enum class GroupReply { Auto, Yes, No };

    std::optional<int> station; ///< Empty for all drives.
    DriveType type = DriveType::Any;
    QString labels;
    QString curves;
    int group = 0;
    GroupReply groupReply = GroupReply::Auto;

    void bind(OptionBinder& tie);
    /// Empty for a group or all drives, which can be written but not read.
    std::optional<int> onlyStation() const { return group == 0 ? station : std::nullopt; }
};

struct SimulatorOptions {
    int drives = 0;
    int first = 0;
    QString groups;
    bool demoLabels = false;
    bool moving = false;
    int nak = 0;
    int nakEvery = 0;

    void bind(OptionBinder& tie);
};

} // namespace fb::vc2
