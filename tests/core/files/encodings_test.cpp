#include "core/files/files.h"
#include "core/files/table_source.h"
#include "core/files/text/encodings.h"
#include "core/files/text/plausibility.h"
#include "core/project/project.h"
#include "core/snapshot/backup_file.h"
#include "protocols/cmc10b/setup/configuration_file.h"
#include "tests/support/testing.h"

namespace fb {
namespace {

using namespace test;

QByteArray inARow(const QString& bytes) {
    return "address,name\r\nR1," + hex(bytes) + "\r\n";
}

TEST(Encodings, AreToldApartByUnitsAndWords) {
    const std::vector<std::pair<QString, QString>> samples{
        {"4EA56D", "N･m"},
        {"9378", "度"},
        {"9562", "秒"},
        {"818E", "℃"},
        {"83CA6D", "μm"},
        {"BBB0CEDECCDFDABD", "ｻｰﾎﾞﾌﾟﾚｽ"},
        {"588EB2", "X軸"},
        {"B043", "°C"},
        {"B56D", "µm"},
        {"4EB76D", "N·m"},
        {"6D6D2F73B2", "mm/s²"},
        {"4772F6DF65", "Größe"},
        {"4D61DF20D82035", "Maß Ø 5"},
        {"64E9706C6163656D656E7420E02076696465", "déplacement à vide"},
        {"D1EAEEF0EEF1F2FC", "Скорость"},
        {"CFF0E5F1F12031", "Пресс 1"},
        {"D1B9C1A6C9CFCFDE", "压力上限"},
        {"CBC5B7FED1B9BBFA", "伺服压机"},
        {"BCD3B5B5", "속도"},
        {"BCADBAB820C7C1B7B9BDBA", "서보 프레스"},
        {"C0A3A44FA457ADAD", "壓力上限"},
        {"5072EA646B6F9CE620B36FBF79736B61", "Prędkość łożyska"}};
    for (const auto& [bytes, text] : samples) {
        const DecodedText decoded = must(decodeWeighing(inARow(bytes)));
        EXPECT_EQ(decoded.text, "address,name\r\nR1," + text + "\r\n");
        EXPECT_EQ(decoded.doubt(), "");
    }
}

QByteArray inCodePage(int page, const QString& text) {
    static std::map<int, QHash<QChar, QByteArray>> tables;
    QHash<QChar, QByteArray>& table = tables[page];
    if (table.isEmpty())
        for (int code = page < 1250 ? 0xFFFF : 0xFF; code > 0; --code) {
            const QByteArray bytes =
                code > 0xFF ? bytesOf({code >> 8, code & 0xFF}) : bytesOf({code});
            if (const auto read = readAs(page, bytes); read && read->size() == 1)
                table.insert(read->front(), bytes);
        }
    QByteArray bytes;
    for (const QChar c : text)
        bytes += table.value(c);
    return bytes;
}

TEST(Encodings, ASingleNameIsReadRightOrInDoubt) {
    const std::vector<std::pair<int, QString>> names{
        {1250,
         "Prędkość Siła Położenie Ciśnienie Napięcie Prąd Oś Błąd Wejście Wyjście Kąt Długość "
         "Częstotliwość Obciążenie Próg Wartość Opóźnienie Szerokość Łożysko Dźwignia "
         "Otáčky Síla Napětí Zpoždění Přítlak Šířka Výška Čas Rychloměr Zatížení Počet Měření "
         "Úhel Délka Řízení Směr Přesnost Těsnění Hřídel Ložisko Erő Idő Hőmérséklet"},
        {1252, "Größe Länge Höhe Stößel Rücklauf Maß Prüfung Überlast Gehäuse Arrière Vérin Durée "
               "Contrôle Pièce Fréquence Posición Presión Tamaño Pressão Velocità Hastighed-på"},
        {1251, "Скорость Сила Ось Ток Угол Время Ход Пресс Давление Цикл Шаг Вес Режим Стоп"},
        {932,
         "荷重 位置 速度 原点 軸 圧入 締付 上限 判定 工程 油圧 主軸 送り 品番 ﾄﾙｸ ｻｰﾎﾞ ゲイン 刃"},
        {936,
         "压力 位置 速度 原点 轴 压装 拧紧 上限 判定 工位 油压 主轴 进给 料号 扭矩 伺服 增益 刀"},
        {950,
         "壓力 位置 速度 原點 軸 壓裝 鎖緊 上限 判定 工位 油壓 主軸 進給 料號 扭矩 伺服 增益 刀 "
         "馬達 夾具 氣缸 行程 間隙"},
        {949,
         "압력 위치 속도 원점 축 압입 체결 상한 판정 공정 유압 주축 이송 품번 토크 서보 게인 칼 "
         "모터 지그 간격 행정"}};
    for (const auto& [page, list] : names)
        for (const QString& name : list.split(u' ')) {
            if (readAs(utf8Page, inCodePage(page, name))) // by chance, and so taken for that
                continue;
            const auto decoded = decodeWeighing("R1," + inCodePage(page, name) + "\r\n");
            EXPECT_TRUE(!decoded || decoded->text == "R1," + name + "\r\n" ||
                        !decoded->doubt().isEmpty())
                << page << ' ' << name.toStdString() << " is read as "
                << decoded->text.toStdString();
        }
}

TEST(Encodings, ADoubtIsToldAndTheUserChooses) {
    const TableColumns columns{{"address", {}, TableColumn::Required}, {"name"}};
    const QString path = scratchFile("map.csv", inARow("B1 B8 B5 BF"));
    const Table table = must(Table::load(path, columns));
    EXPECT_TRUE(contains(table.warnings().join(u' '), "not certain. It was read as"));
    EXPECT_GT(tableChoices(path, columns).size(), 1U);
    for (const auto& [encoding, name] : {std::pair("#cp949", "구동"), {"#Shift_JIS", "ｱｸｵｿ"}}) {
        const Table chosen = must(Table::load(path + encoding, columns));
        EXPECT_EQ(chosen.rows.at(0).cells.at(1), name);
        EXPECT_TRUE(chosen.warnings().isEmpty());
    }
    EXPECT_TRUE(failsWith(Table::load(path + "#gkb", columns), Cause::BadInput, "\"gbk\"?"));
    EXPECT_EQ(contentsOf(must(table.save(path, CsvStyle::Comma))), inARow("B1 B8 B5 BF"));
}

TEST(Encodings, ADoubtAboutAProjectIsToldToo) {
    static QStringList told;
    onEncodingDoubt([](const QString& sentence) { told << sentence; });
    const QString path = scratchFile("line.fieldbench",
                                     R"({"format": "fieldbench-project", "version": 1, "name": ")" +
                                         hex("B1 B8 B5 BF") + R"(", "devices": []})");
    must(loadProject(path));
    EXPECT_TRUE(contains(told.join(u' '), "FIELDBENCH_ENCODING"));
    qputenv("FIELDBENCH_ENCODING", "cp949");
    EXPECT_EQ(must(loadProject(path)).name, "구동");
    qunsetenv("FIELDBENCH_ENCODING");
    onEncodingDoubt({});
}

TEST(Encodings, AStrayByteIsNamedByItsLine) {
    for (const QByteArray& start :
         {QByteArray("a\nGehäuse\n"), QByteArray("a\r\n荷重\r\n"), QByteArray("\xEF\xBB\xBF\r\r")})
        EXPECT_TRUE(failsWith(decodeText(start + "R1,\xB0"
                                                 "C\nR2,x\n"),
                              Cause::BadInput, "Line 3 has a stray byte: it is not UTF-8"));
    EXPECT_TRUE(failsWith(decodeText(hex("89D78F648FE38CC0 0A 8D 0A 91AC9378 0A")), Cause::BadInput,
                          "Line 2 has a stray byte: it is not SHIFT-JIS"));
}

TEST(JsonFile, AWrongValueIsNamedByItsLine) {
    const auto backup = [](const QString& value) {
        return parseBackup("{\"note\": \"\\\"values\\\": [,\", \"format\": \"fieldbench-backup\",\n"
                           "\"version\": 1, \"kind\": \"vc2\", \"Values\": [\n"
                           "{\"name\": \"R1\", \"value\": 1},\n\n{\"name\": \"R2\", \"value\": " +
                           value + "}]}");
    };
    EXPECT_TRUE(failsWith(backup("\"x\""), Cause::BadInput, "Line 5: R2"));
    for (const char* empty : {"null", "\"\"", "\" \""})
        EXPECT_EQ(must(backup(empty)).unreadCount(), 1U) << empty;
    EXPECT_TRUE(failsWith(parseProject("{\"format\": \"fieldbench-project\", \"version\": 1,\n"
                                       "\"devices\": [\n{\"name\": \"a\"}]}"),
                          Cause::BadInput, "Line 3: Device 1"));
    EXPECT_TRUE(failsWith(
        cmc10b::loadConfiguration(scratchFile(
            "c.json", "{\"format\": \"fieldbench-cmc10b-configuration\", \"version\": 1,\n"
                      "\"folders\": [{\"items\": [\n{\"station\": 1, \"address\": 1},\n"
                      "{\"station\": 99, \"address\": 1}]}]}")),
        Cause::BadInput, "Line 4: Folder 1: Item 2"));
}

} // namespace
} // namespace fb
