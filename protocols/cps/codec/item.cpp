#include "protocols/cps/codec/item.h"

namespace fb::cps {

QString Item::number() const {
    if (target != ownTarget)
        return targetName(target) + u'.' + Item{area, code, block, parameter}.number();
    switch (area) {
    case TableArea: return QStringLiteral("table.%1").arg(code);
    case JudgeArea: return QStringLiteral("judge%1.%2").arg(block).arg(code);
    case ProgramArea: return QStringLiteral("program%1.%2.%3").arg(block).arg(code).arg(parameter);
    case BankOutArea: return QStringLiteral("bank%1.read%2").arg(block).arg(code);
    case BankInArea: return QStringLiteral("bank%1.write%2").arg(block).arg(code);
    default: return QStringLiteral("code.%1").arg(code);
    }
}

Items itemsIn(const Entries& entries) {
    Items items;
    items.reserve(entries.size());
    for (const Entry& entry : entries)
        items.push_back(entry.item);
    return items;
}

bool isResult(Model model, const Item& item) {
    return item.area == CodeArea && item.target == ownTarget &&
           (model == Model::Press ? item.code <= 24 || item.code == 31 || item.code == 32
                                  : item.code <= 25);
}

bool isRealTime(Model model, const Item& item) {
    return item.area == CodeArea && item.code >= 28 &&
           item.code <= (model == Model::Press ? 30 : 29);
}

} // namespace fb::cps
