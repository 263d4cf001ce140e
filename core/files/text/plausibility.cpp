#include "core/files/text/plausibility.h"

#include "core/platform/code_pages.h"

#include <QStringDecoder>
#include <QStringList>

#include <algorithm>

namespace fb {
namespace {

constexpr int senselessBits = 20;

bool isAmong(QChar c, QStringView set) {
    return set.contains(c);
}

bool isAsciiLetter(QChar c) {
    return c.unicode() < 0x80 && c.isLetter();
}

bool isUnitWord(QString word) {
    static const QStringList units =
        QStringLiteral("Ø ° °C °F ℃ ﾟC µm µs µA µV µF µ μm μs μA μV μF Ω kΩ MΩ N·m N･m N・m kN·m "
                       "kN･m mN·m mN･m cN·m cN･m kgf･m kgf･cm kgf・cm kg·m² kg･m mm² mm³ cm² cm³ "
                       "m² m³ s² s³ ± ‰ € ％ ㎜ ㎝ ㎏ 度 秒 分 回 個 回転 ﾊﾟﾙｽ パルス 毫米 毫秒 "
                       "转 次 도 초 회 мм мс об мин град кН Нм Н·м Гц")
            .split(u' ');
    return units.contains(word.remove(u'[').remove(u']'));
}

/// A character with those beside it, which are null at the ends of the word.
struct InWord {
    QChar before;
    QChar c;
    QChar after;

    bool touchesAsciiLetter() const { return isAsciiLetter(before) || isAsciiLetter(after); }
};

int signBits(const InWord& at) {
    if (at.c.category() == QChar::Other_Control)
        return senselessBits;
    const bool inside = at.before.isLetter() && at.after.isLetter();
    const int crowded = at.before.unicode() >= 0x80 ? 4 : 0;
    if (isAmong(at.c, u"·’–×\u00A0"))
        return 6 + crowded;
    if (isAmong(at.c, u"²³®™”»"))
        return (at.after.isLetter() ? 14 : 6) + crowded;
    return (isAmong(at.c, u"°µ±€„“«…§№") ? 6 : 12) + (inside ? 6 : 0) + crowded;
}

int alphabetBits(int page, const InWord& at) {
    if (!at.c.isLetter() || isAmong(at.c, u"µªºƒˆˇ"))
        return signBits(at);
    const QChar lower = at.c.toLower();
    const bool capitalInside = at.before.isLower() || (at.before.isLetter() && at.after.isLower());
    const int wrongCase = at.c.isUpper() && capitalInside ? 7 : 0;
    if (page == 1251) {
        const int letter = isAmong(lower, u"оеаинтсрвлкмдп") ? 4
                           : lower >= u'а' && lower <= u'я'  ? 6
                                                             : 11;
        return letter + (at.c.isUpper() ? 1 : 0) + wrongCase + (at.touchesAsciiLetter() ? 9 : 0) +
               (at.before.isNull() && at.after.isNull() ? 3 : 0);
    }
    const QStringView usual =
        page == 1252 ? u"äöüßéèàçñáíóúãåøêâ" : u"äöüßéáíóúýčřšžěůąęłńśżćőűăţş";
    // Latin words have their accents one by one, among plain letters.
    const int crowded = at.before.unicode() >= 0x80 ? (at.after.unicode() >= 0x80 ? 7 : 1) : 0;
    return (isAmong(lower, usual) ? 4 : 8) + wrongCase + crowded +
           (at.touchesAsciiLetter() ? 0 : 3) + (at.c == u'ß' && at.before.isNull() ? 8 : 0);
}

int halfWidthBits(const InWord& at) {
    const auto isKana = [](QChar c) { return c >= u'ｦ' && c <= u'ﾟ'; };
    if (at.c == u'･')
        return at.before.isLetter() && at.after.isLetter() ? 5 : 10;
    if (at.c == u'ﾞ' || at.c == u'ﾟ')
        return isAmong(at.before, at.c == u'ﾞ' ? u"ｳｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊﾋﾌﾍﾎ" : u"ﾊﾋﾌﾍﾎ") ? 1 : 14;
    if (!isKana(at.before) && (!isKana(at.after) || isAmong(at.c, u"ｧｨｩｪｫｬｭｮｯｰﾝ")))
        return 14;
    // A small kana follows only a few others.
    if (isAmong(at.c, u"ｧｨｩｪｫｬｭｮ") &&
        !isAmong(at.before, at.c >= u'ｬ' ? u"ｷｼﾁﾆﾋﾐﾘﾌﾞﾟ" : u"ｳｸｼﾁﾂﾃﾄﾌﾞ"))
        return 14;
    if (isAmong(at.c, u"｡｢｣､ｦｩﾇﾂﾍﾕﾖ"))
        return 9;
    return (isAmong(at.c, u"ﾝｰｽﾄﾙｸｯｲﾗﾘﾀｼﾌ") ? 4 : 6) + (at.touchesAsciiLetter() ? 4 : 0);
}

/// The characters that lists of settings and signals use most.
QStringView everydayCharacters(int page) {
    switch (page) {
    case 932:
        return u"度秒分時間回転速荷重圧力位置距離上下限最大小値設定番号名称単軸電流温角目標原点入出"
               u"開始終了停止運動作異常警報判締付加減現在数量高低前後左右中自手備考確認機器工程品";
    case 936:
        return u"度秒分时间转速载荷压力位置距离上下限最大小值设定号名称单轴电流温角目标原点输入出开"
               u"始结束停止运行动作故障报警判扭矩加减当前数量高低后左右中自手备注机器工程产品毫米的"
               u"一二三线装配伺服控制参增益模式状态拧紧站网关驱频率";
    case 950:
        return u"度秒分時間轉速載荷壓力位置距離上下限最大小值設定號名稱單軸電流溫角目標原點輸入出開"
               u"始結束停止運行動作故障報警判扭矩加減前數量高低後左右中自手備機器工程產品的一線伺"
               u"服";
    default:
        return u"도초분시간회전속하중압력위치거리상한최대소값설정번호이름단축류온각목표원점입출작종"
               u"료지운동오경보판토크가감현재수량고저후좌우자비기계공품모터서프레스라인조립제어의는"
               u"을에다용게드트그부신";
    }
}

/// Each code page has its frequent characters in one range of first bytes.
int wideBits(int page, const InWord& at, uchar lead, uchar trail) {
    const char16_t code = at.c.unicode();
    const bool inCore = page == 932 || page == 950 || trail >= 0xA1;
    if (at.c.script() == QChar::Script_Han || at.c.script() == QChar::Script_Hangul) {
        const auto [first, last] = page == 932   ? std::pair(0x88, 0x98)
                                   : page == 936 ? std::pair(0xB0, 0xD7)
                                   : page == 949 ? std::pair(0xB0, 0xC8)
                                                 : std::pair(0xA4, 0xC6);
        const int bits = isAmong(at.c, everydayCharacters(page))   ? 6
                         : inCore && lead >= first && lead <= last ? 12
                                                                   : 18;
        // "Gehäuse" is valid Shift-JIS, with one kanji in the midst of a Latin word.
        return bits + (isAsciiLetter(at.before) && at.before.isLower() ? 5 : 0) +
               (isAsciiLetter(at.after) && at.after.isLower() ? 5 : 0);
    }
    if (code >= 0x3041 && code <= 0x30FF)
        return page == 932 ? 6 : 16;
    const bool usual = isAmong(at.c, u"　、。「」℃°±×μΩ→※①②③·") ||
                       (code >= 0xFF01 && code <= 0xFF5E) || (code >= 0x3380 && code <= 0x33DF);
    return usual ? 8 : 18;
}

int utf8Bits(const InWord& at) {
    const char16_t code = at.c.unicode();
    if (at.c == QChar::ReplacementCharacter) // beside a sound character, both may be chance
        return at.before.unicode() >= 0x80 || at.after.unicode() >= 0x80 ? 24 : 14;
    // Other encodings form two-byte sequences by chance, but seldom those of these alphabets.
    return code < 0x180 || (code >= 0x391 && code < 0x460) || code >= 0x800 ? 3 : 16;
}

} // namespace

std::optional<QString> readAs(int page, QByteArrayView bytes) {
    if (page == utf8Page) {
        QStringDecoder decoder(QStringConverter::Utf8, QStringConverter::Flag::Stateless);
        const QString text = decoder.decode(bytes);
        return decoder.hasError() ? std::nullopt : std::optional(text);
    }
    const auto text = platform::fromCodePage(page, std::string_view(bytes.data(), bytes.size()));
    return text ? std::optional(QString::fromStdU16String(*text)) : std::nullopt;
}

WordReading weighWord(int page, const QByteArray& word) {
    const auto text = page == utf8Page ? QString::fromUtf8(word) : readAs(page, word);
    if (!text) {
        const auto high = std::ranges::count_if(word, [](uchar byte) { return byte >= 0x80; });
        return {{}, senselessBits + 8 * static_cast<int>(high), high};
    }
    WordReading reading{*text, 0, text->count(QChar::ReplacementCharacter)};
    if (isUnitWord(*text))
        return reading;
    const auto charAt = [&](qsizetype i) {
        return i < 0 || i >= text->size() ? QChar() : (*text)[i];
    };
    const auto byteAt = [&](qsizetype i) -> uchar { return i < word.size() ? word[i] : 0; };
    for (qsizetype i = 0, byte = 0; i < text->size(); ++i, ++byte) {
        const InWord at{charAt(i - 1), charAt(i), charAt(i + 1)};
        if (at.c.unicode() < 0x80)
            continue;
        if (page == utf8Page) {
            reading.bits += utf8Bits(at);
        } else if (page >= 1250) {
            reading.bits += alphabetBits(page, at);
        } else if (at.c >= u'｡' && at.c <= u'ﾟ') {
            reading.bits += halfWidthBits(at);
        } else {
            reading.bits += wideBits(page, at, byteAt(byte), byteAt(byte + 1));
            ++byte;
        }
    }
    return reading;
}

} // namespace fb
