#include "protocols/cmc10b/word_meanings.h"

#include "core/value/bytes.h"
#include "core/value/tr.h"
#include "protocols/cmc10b/cpl/codes.h"
#include "protocols/cmc10b/setup/buffering.h"
#include "protocols/cmc10b/setup/editing.h"
#include "protocols/cmc10b/words.h"

namespace fb::cmc10b {
namespace {

constexpr int writeErrorCodeWord = writeErrorWord + 3;

template <unsigned Shift>
QString foldersMeant(qint64 word) {
    const auto folders = foldersIn(quint32{static_cast<quint16>(word)} << Shift);
    return folders.empty() ? Tr::tr("No folder")
                           : (folders.size() == 1 ? Tr::tr("Folder %1") : Tr::tr("Folders %1"))
                                 .arg(numberListText(folders));
}

QString statusMeant(qint64 word) {
    switch (word) {
    case Normal: return Tr::tr("Normal");
    case NoResponse: return Tr::tr("No response from the local station");
    case DataError: return Tr::tr("Damaged data from the local station");
    case NotBuffered: return Tr::tr("Not buffered yet, or outside the buffer");
    default:
        return Tr::tr("Refused by the local station with its code %1")
            .arg(hexDigits(static_cast<quint16>(word), 2));
    }
}

/// Section 6-2 gives 88H as "no response" here, and the address map as "not carried out".
QString writeErrorCodeMeant(qint64 word) {
    return word == NotBuffered ? Tr::tr("No response from the local station, or not carried out")
                               : statusMeant(word);
}

QString writeErrorMeant(qint64 word) {
    return word == 0 ? Tr::tr("No write error") : Tr::tr("A buffer write failed");
}

} // namespace

void addMeaning(PointSpec& spec) {
    const int address = spec.code;
    if (address == modeWord) {
        const PointSpec mode = modeSpec();
        spec.form = mode.form;
        spec.choices = mode.choices;
    } else if (address > modeWord && address <= plusOneWord + 1) {
        spec.meaning = (address - modeWord) % 2 == 1 ? foldersMeant<0> : foldersMeant<16>;
    } else if (address == writeErrorWord) {
        spec.meaning = writeErrorMeant;
    } else if (address == writeErrorCodeWord) {
        spec.meaning = writeErrorCodeMeant;
    } else if (isIn(firstStatus, address)) {
        spec.meaning = statusMeant;
    } else if (isIn(firstAttribute, address)) {
        spec.form = Form::Bits;
        spec.choices = {{0, "read-disabled", Tr::tr("Read disabled")},
                        {1, "write-disabled", Tr::tr("Write disabled")},
                        {4, "write-pending", Tr::tr("Write pending")}};
    }
}

QString meaningOfWord(int address, qint16 word) {
    if (isData(address))
        return {};
    PointSpec spec{.code = address};
    addMeaning(spec);
    return meaningOf(spec,
                     Decimal(spec.form == Form::Bits ? int{static_cast<quint16>(word)} : word));
}

} // namespace fb::cmc10b
