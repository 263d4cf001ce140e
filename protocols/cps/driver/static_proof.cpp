// A standard and a 4× controller both answer the bank signals. They differ in which words change
// with the bank: bytes 4 to 7 are a slot only in the standard image, and only a 4× image has slots
// beyond the standard one's end. Looking at those words changes nothing, whoever they belong to.

#include "protocols/cps/codec/signal_bits.h"
#include "protocols/cps/driver/proof.h"
#include "protocols/cps/driver/static_handshake.h"
#include "protocols/cps/driver/surroundings.h"

#include <set>

namespace fb::cps {
namespace {

using BankSet = std::set<int>;

/// Which parts of an image changed with the bank.
struct Following {
    bool any = false;
    bool standardOnly = false;
    bool wideOnly = false;
    BankSet secondSlot; ///< The banks in which the standard image's slot 1 is not 0.
};

class BankSurvey {
public:
    BankSurvey(Port& port, StaticHandshake& handshake)
        : port_(port), handshake_(handshake), standard_(port.settings().layout) {
        standard_.wide = false;
        split_ = port.settings().around && port.settings().around->splitsImage();
    }

    bool isSplit() const { return split_; }
    bool hasSeenAll() const { return seen_.size() == bankCount; }
    int standardSlots() const { return standard_.slotsPerBank(); }

    /// From now on looks at the words that a 4× image would have. False if there are none.
    Result<bool> widen(const Job& job) {
        Layout wide = standard_;
        wide.wide = true;
        wideView_ = port_.settings().around->linkFor(wide);
        const auto seen = wideView_ ? wideView_->poll(job) : fail(Cause::Refused, {});
        if (!seen && seen.error().cause != Cause::Refused)
            return fail(seen.error());
        if (!seen)
            wideView_.reset();
        return seen.has_value();
    }

    /// Goes from bank 0 through `others` and back, so that what changes by itself does not count.
    Result<Following> visit(const BankSet& others, const Job& job) {
        FB_ASSIGN(const QByteArray first, imageOf(0, job));
        std::vector<QByteArray> between;
        for (const int bank : others) {
            FB_ASSIGN(between.emplace_back(), imageOf(bank, job));
        }
        FB_ASSIGN(const QByteArray last, imageOf(0, job));

        const qsizetype wideFrom = standard_.bytes() + (split_ ? 4 : 0);
        Following found;
        for (const auto& [bank, image] : seen_)
            if (longAt(image, standard_.slotOffset(1)) != 0)
                found.secondSlot.insert(bank);
        for (qsizetype at = standard_.dataOffset(); at < first.size(); at += 4) {
            const auto differs = [&](const QByteArray& other) {
                return longAt(other, at) != longAt(first, at);
            };
            if (differs(last) || std::ranges::none_of(between, differs))
                continue;
            found.any = true;
            found.standardOnly |= !split_ && at == standard_.dataOffset();
            found.wideOnly |= at >= wideFrom;
        }
        return found;
    }

    /// A neighbour's restless value can follow the bank once by chance, but not again and again.
    Result<bool> keepsShowing(bool Following::*sign, const BankSet& others, const Job& job) {
        constexpr int rounds = 8;
        for (int round = 0; round < rounds; ++round) {
            FB_ASSIGN(const Following again, visit(others, job));
            if (!(again.*sign))
                return false;
        }
        return true;
    }

    /// Nothing unless its bank was visited.
    std::optional<qint32> dataOf(const Item& slot) const {
        if (!seen_.contains(slot.block))
            return std::nullopt;
        return static_cast<qint32>(
            longAt(seen_.at(slot.block), port_.settings().layout.slotOffset(slot.code)));
    }

private:
    Result<QByteArray> imageOf(int bank, const Job& job) {
        // The data may follow the bank's answer a moment later.
        FB_TRY(handshake_.select(bank, job));
        FB_TRY(handshake_.select(bank, job));
        seen_[bank] = port_.images().in;
        if (!wideView_)
            return port_.images().in;
        FB_ASSIGN(const fieldbus::Images wide, wideView_->poll(job));
        return wide.in;
    }

    Port& port_;
    StaticHandshake& handshake_;
    Layout standard_;
    bool split_ = false;
    std::unique_ptr<fieldbus::ImageLink> wideView_;
    std::map<int, QByteArray> seen_;
};

enum class Size { AsAddressed, Other, Unknown };

/// So many assigned slots that never change with the bank are not there. One or two may be 0.
constexpr int fewestMissed = 3;

BankSet allBanks() {
    BankSet banks;
    for (int bank = 1; bank < bankCount; ++bank)
        banks.insert(bank);
    return banks;
}

/// Where the words follow each other, a 4× image's slot 0 lies where the standard one has slot 1.
bool looksShifted(const Following& found, const Banks& assigned) {
    const auto firstSlots = std::ranges::count_if(assigned, [](const auto& entry) {
        return entry.first.area == BankOutArea && entry.first.code == 0;
    });
    return firstSlots >= fewestMissed || std::ranges::any_of(found.secondSlot, [&](int bank) {
               return assigned.contains({BankOutArea, 0, bank}) &&
                      !assigned.contains({BankOutArea, 1, bank});
           });
}

Result<Size> sizeOfStandard(BankSurvey& survey, BankSet banks, const Banks& assigned,
                            const Job& job) {
    if (!survey.isSplit()) {
        FB_ASSIGN(const Following own, survey.visit(banks, job));
        if (own.standardOnly)
            return Size::AsAddressed;
        banks = allBanks(); // in the wrong mode, every value would be its neighbour's
    }
    FB_ASSIGN(const bool hasRoom, survey.widen(job));
    if (!hasRoom && !survey.isSplit())
        return Size::AsAddressed;
    FB_ASSIGN(const Following wide, survey.visit(banks, job));
    if (wide.standardOnly || !hasRoom)
        return Size::AsAddressed;
    if (!wide.wideOnly)
        return !survey.isSplit() && wide.any && looksShifted(wide, assigned) ? Size::Other
                                                                             : Size::Unknown;
    FB_ASSIGN(const bool sure, survey.keepsShowing(&Following::wideOnly, banks, job));
    return sure ? Size::Other : Size::Unknown;
}

Result<Size> sizeOfWide(BankSurvey& survey, BankSet banks, const Banks& assigned, const Job& job) {
    const auto expected = std::ranges::count_if(assigned, [&](const auto& entry) {
        return entry.first.area == BankOutArea && entry.first.code >= survey.standardSlots();
    });
    FB_ASSIGN(Following found, survey.visit(banks, job));
    if (!found.wideOnly && !found.standardOnly && (expected >= fewestMissed || !survey.isSplit())) {
        FB_ASSIGN(found, survey.visit(banks = allBanks(), job));
    }
    if (found.standardOnly) {
        FB_ASSIGN(const bool sure, survey.keepsShowing(&Following::standardOnly, banks, job));
        if (sure)
            return Size::Other;
    }
    if (found.wideOnly)
        return Size::AsAddressed;
    return found.any && expected >= fewestMissed ? Size::Other : Size::Unknown;
}

} // namespace

Result<Proof> proveStatic(Port& port, StaticHandshake& handshake, const Banks& banks,
                          bool everyBank, const Job& job) {
    const Layout& layout = port.settings().layout;
    // Bank 1 comes first: it is one bit, which with swapped bytes lands on an unused input.
    BankSet visited{1};
    std::map<int, Item> identifying;
    for (const int code :
         {+VersionCode, +SerialNumberCode, SerialNumberCode + 1, SerialNumberCode + 2})
        if (const auto slot = slotOf(banks, BankOutArea, codeItem(code)))
            visited.insert((identifying[code] = *slot).block);
    visited.erase(0);
    // With bank 0 before and after them, and the bank that was chosen, three make five exchanges.
    constexpr size_t mostBanks = 3;
    for (const auto& [slot, item] : banks)
        if (slot.area == BankOutArea && slot.block != 0 && visited.size() < mostBanks)
            visited.insert(slot.block);
    if (visited.size() < mostBanks)
        visited.insert(bankCount - 1); // most likely empty
    if (everyBank)
        visited = allBanks();

    BankSurvey survey(port, handshake);
    // A link that moves whole images has checked their size itself.
    const bool sized = port.link().writesWholeImage() || !port.settings().around;
    FB_ASSIGN(const Size size,
              sized ? survey.visit(visited, job).map([](auto&&) { return Size::AsAddressed; })
              : layout.wide ? sizeOfWide(survey, visited, banks, job)
                            : sizeOfStandard(survey, visited, banks, job));

    Proof proof{.found = layout, .banksLeftOut = size == Size::Unknown && !survey.hasSeenAll()};
    proof.found.wide = layout.wide != (size == Size::Other);
    std::map<int, qint32> codes;
    for (const auto& [code, slot] : identifying)
        if (const auto data = survey.dataOf(slot))
            codes[code] = *data;
    noteUnit(proof, codes);
    proof.unit.doubts << Tr::tr("In the static modes, no read can tell a press from a nut runner. "
                                "The kind is taken from the address.");
    if (size == Size::Unknown)
        proof.unit.doubts << Tr::tr("The banks' data does not show whether the mode is static or "
                                    "static4x. It is taken from the address.");
    return proof;
}

} // namespace fb::cps
