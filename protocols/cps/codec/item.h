#pragma once

#include "protocols/cps/codec/layout.h"

namespace fb::cps {

enum Area {
    CodeArea,    ///< Results, real-time values, maintenance and product information.
    TableArea,   ///< The press's tables, whose codes overlap those.
    JudgeArea,   ///< The press's judge tables.
    ProgramArea, ///< The nut runner's programs.
    BankOutArea, ///< A static slot that the controller sends, by its place.
    BankInArea,  ///< A static slot that it takes in.
    PinArea,
    PoutArea,
};

constexpr int judgeTableCount = 32;
constexpr int firstJudgeCode = 146;
constexpr int lastJudgeCode = 191;
constexpr int programCount = 31;
constexpr int parameterCount = 32;
constexpr int firstStepCode = 129;
constexpr int limitCode = 161;
constexpr int finalUpperCode = 162; ///< Then final lower, and the same pair for judges 1 to 3.
constexpr int lastProgramCode = 169;

/// The data codes that both controllers share.
enum SharedCode {
    ProgramCode = 0,
    IndexCode = 1,
    DateCode = 2,
    VersionCode = 64,
    SerialNumberCode = 67, ///< And the two after it.
    OperationsCode = 74,
    AlarmCode = 80,
    HistoryCurrentCode = 81,
    HistoryBeforeCode = 82,
    HistoryAfterCode = 83,
    HistoryLastCode = 84,
    HistoryOldestCode = 85,
    HistoryDateCode = 86,
};

/// The spindle or work position that the address names.
constexpr int ownTarget = -1;

/// One 32-bit datum of a controller.
struct Item {
    Area area = CodeArea;
    int code = 0;  ///< Or the slot.
    int block = 0; ///< The judge table, program or bank.
    int parameter = 0;
    int target = ownTarget; ///< See `Layout::target`.

    auto operator<=>(const Item&) const = default; // NOLINT(modernize-use-nullptr): sees a 0 in it
    /// Its numeric form: `code.3`, `judge5.147`, `program3.129.4`.
    QString number() const;
};
using Items = std::vector<Item>;

/// An item with its data.
struct Entry {
    Item item;
    qint32 data = 0;
    bool operator==(const Entry&) const = default;
};
using Entries = std::vector<Entry>;

inline Item codeItem(int code) {
    return {CodeArea, code};
}

Items itemsIn(const Entries& entries);

/// Whether it belongs to the last cycle, and is cleared when the next one starts.
bool isResult(Model model, const Item& item);
bool isRealTime(Model model, const Item& item);

} // namespace fb::cps
