#include "core/files/csv.h"
#include "core/files/files.h"
#include "tests/support/testing.h"

#include <QStringEncoder>
#include <rapidcheck.h>

namespace fb {
namespace {

using namespace test;

TEST(Text, IsDecodedWhateverWindowsSavedItAs) {
    const QString text = "荷重,12 °C\n";
    for (const auto encoding :
         {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE})
        for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom})
            EXPECT_EQ(must(decodeText(QStringEncoder(encoding, flag).encode(text))), text);
    EXPECT_EQ(must(decodeText(hex("89 D7 8F 64 2C 31"))), "荷重,1");
    EXPECT_EQ(must(decodeText(hex("47 65 68 E4 75 73 65 20 B0 43"))), "Gehäuse °C");
    EXPECT_TRUE(
        failsWith(decodeText(hex("50 4B 03 04 00 00 00")), Cause::BadInput, "not a text file"));
}

TEST(Csv, KeepsTextFromBeingAFormula) {
    CsvWriter csv(CsvStyle::Semicolon);
    csv.add(QString("=1+1")).add(number("-1.5")).endRow();
    EXPECT_EQ(csv.bytes(), "\xEF\xBB\xBF'=1+1;-1,5\r\n");
    EXPECT_TRUE(rc::check([] {
        const auto text =
            QString::fromStdString(
                *rc::gen::container<std::string>(rc::gen::elementOf(std::string("a=',;\"\n\t-@"))))
                .trimmed();
        CsvWriter writer(CsvStyle::Clipboard);
        writer.addRow({text, "x"});
        RC_ASSERT(must(splitCsv(QString::fromUtf8(writer.bytes()), u'\t')).at(0).cells.first() ==
                  text);
    }));
}

} // namespace
} // namespace fb
