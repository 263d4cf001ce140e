#include "protocols/fieldbus/enip/run_headers.h"

#include "protocols/fieldbus/enip/options.h"

namespace fb::fieldbus::enip {

std::vector<RunHeaders> RunHeaders::allowedBy(const Options& options) {
    using Header = ScannerOptions::Header;
    const auto given = optionsAs<ScannerOptions>(options);
    const auto forbids = [](Header asked, bool present) {
        return asked == (present ? Header::No : Header::Yes);
    };
    std::vector<RunHeaders> all{{true, false}, {false, false}, {true, true}, {false, true}};
    std::erase_if(all, [&](const RunHeaders& each) {
        return forbids(given.outHeader, each.out) || forbids(given.inHeader, each.in);
    });
    return all;
}

void ruleOut(std::vector<RunHeaders>& left, const Error& refusal) {
    std::erase_if(left, [&, tried = left.front()](const RunHeaders& each) {
        switch (refusal.code) {
        case 0x0127: return each.out == tried.out;
        case 0x0128: return each.in == tried.in;
        case 0x0109: // the older code, for either size
        case 0x01:   // these general statuses say less still
        case 0x03:
        case 0x09:
        case 0x13:
        case 0x15:
        case 0x20: return each == tried;
        default: return true;
        }
    });
}

} // namespace fb::fieldbus::enip
