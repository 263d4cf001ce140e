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
};

class BankSurvey {
public:
    BankSurvey(Port& port, StaticHandshake& handshake)
        : port_(port), handshake_(handshake), standard_(port.settings().layout) {
        standard_.wide = false;
        split_ = port.settings().around && port.settings().around->splitsImage();
    }

    bool isSplit() const { return split_; }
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

Result<Size> sizeOfStandard(BankSurvey& survey, BankSet banks, const Job& job) {
    if (!survey.isSplit()) {
        FB_ASSIGN(const Following own, survey.visit(banks, job));
        if (own.standardOnly)
            return Size::AsAddressed;
    }
    FB_ASSIGN(const bool hasRoom, survey.widen(job));
    if (!hasRoom) {
        if (survey.isSplit()) // the bank signals have not been tried yet
            FB_TRY(survey.visit(banks, job));
        return Size::AsAddressed;
    }
    banks.insert(bankCount - 1); // most likely empty
    FB_ASSIGN(const Following wide, survey.visit(banks, job));
    if (!wide.wideOnly)
        return wide.standardOnly ? Size::AsAddressed : Size::Unknown;
    FB_ASSIGN(const bool sure, survey.keepsShowing(&Following::wideOnly, banks, job));
    return sure ? Size::Other : Size::Unknown;
}

Result<Size> sizeOfWide(BankSurvey& survey, BankSet banks, const Banks& assigned, const Job& job) {
    banks.insert(bankCount - 1);
    FB_ASSIGN(Following found, survey.visit(banks, job));
    if (!found.wideOnly && !found.standardOnly) {
        for (int bank = 1; bank < bankCount; ++bank)
            banks.insert(bank);
        FB_ASSIGN(found, survey.visit(banks, job));
    }
    if (found.standardOnly) {
        FB_ASSIGN(const bool sure, survey.keepsShowing(&Following::standardOnly, banks, job));
        if (sure)
            return Size::Other;
    }
    if (found.wideOnly)
        return Size::AsAddressed;
    const bool expectsMore = std::ranges::any_of(assigned, [&](const auto& entry) {
        return entry.first.area == BankOutArea && entry.first.code >= survey.standardSlots();
    });
    return found.any && expectsMore ? Size::Other : Size::Unknown;
}

} // namespace

Result<Proof> proveStatic(Port& port, StaticHandshake& handshake, const Banks& banks,
                          const Job& job) {
    const Layout& layout = port.settings().layout;
    // Bank 1 comes first: it is one bit, which with swapped bytes lands on an unused input.
    BankSet visited{1};
    std::map<int, Item> identifying;
    for (const int code :
         {+VersionCode, +SerialNumberCode, SerialNumberCode + 1, SerialNumberCode + 2})
        if (const auto slot = slotOf(banks, BankOutArea, codeItem(code)))
            visited.insert((identifying[code] = *slot).block);
    visited.erase(0);

    BankSurvey survey(port, handshake);
    // A link that moves whole images has checked their size itself.
    const bool sized = port.link().writesWholeImage() || !port.settings().around;
    FB_ASSIGN(const Size size,
              sized ? survey.visit(visited, job).map([](auto&&) { return Size::AsAddressed; })
              : layout.wide ? sizeOfWide(survey, visited, banks, job)
                            : sizeOfStandard(survey, visited, job));

    Proof proof{.found = layout};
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
