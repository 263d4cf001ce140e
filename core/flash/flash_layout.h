#pragma once

#include "core/device/catalog.h"

namespace fb {

/// What a catalog also implements if its points do not go to flash one by one.
class FlashLayout {
public:
    struct Bit {
        Point whole;
        int number = 0;

        Value in(const Value& all) const { return Decimal(all.number().units() >> number & 1); }
        Value put(const Value& bit, const Value& all) const {
            return Decimal((all.number().units() & ~(qint64{1} << number)) | bit.number().units()
                                                                                 << number);
        }
    };

    static const FlashLayout& of(const Catalog& catalog) {
        static const FlashLayout plain;
        const auto* own = dynamic_cast<const FlashLayout*>(&catalog);
        return own != nullptr ? *own : plain;
    }

    virtual ~FlashLayout() = default;

    /// Whether writing this to flash also stores what RAM holds of the rest of its block.
    virtual bool storesItsBlock(const Point& /*point*/) const { return false; }
    /// For a flag that is one bit of another point.
    virtual std::optional<Bit> bitOf(const Point& /*point*/) const { return std::nullopt; }
};

} // namespace fb
