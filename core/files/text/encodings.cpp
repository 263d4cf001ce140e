#include "core/files/text/encodings.h"

#include "core/files/text/plausibility.h"
#include "core/value/spelling.h"

#include <QLocale>
#include <QSet>
#include <QStringDecoder>

#include <array>
#include <mutex>

namespace fb {
namespace {

struct KnownEncoding {
    const char* name;
    int page;
    int rarity; ///< In bits, as `weighWord` counts.
    QStringList otherNames;
    QStringList locales; ///< Where Windows saves text this way.
};

const std::vector<KnownEncoding>& knownEncodings() {
    static const std::vector<KnownEncoding> known{
        {"utf-8", utf8Page, 0, {}, {}},
        {"windows-1252", 1252, 0, {"latin1", "iso88591"}, {"de", "fr", "es", "it", "pt", "nl"}},
        {"shift-jis", 932, 0, {"sjis"}, {"ja"}},
        {"windows-1251", 1251, 3, {}, {"ru", "uk", "be", "bg"}},
        {"gbk", 936, 3, {"gb2312"}, {"zh_CN", "zh_SG"}},
        {"cp949", 949, 3, {"euckr"}, {"ko"}},
        {"big5", 950, 5, {}, {"zh_TW", "zh_HK"}},
        {"windows-1250", 1250, 7, {}, {"cs", "pl", "hu", "sk", "sl", "hr", "ro"}}};
    return known;
}

Result<const KnownEncoding*> encodingCalled(const QString& name) {
    const QString key = spellingKey(name);
    for (const KnownEncoding& known : knownEncodings())
        if (key == spellingKey(known.name) || known.otherNames.contains(key) ||
            key == "cp" + QString::number(known.page))
            return &known;
    return fail(Cause::BadInput, Tr::tr("\"%1\" is not a known encoding.").arg(name.left(40)),
                chooseFrom(name, encodingNames()));
}

tl::unexpected<Error> notText() {
    return fail(Cause::BadInput, Tr::tr("This is not a text file, or its encoding is damaged."),
                Tr::tr("Save it as UTF-8."));
}

std::optional<QStringConverter::Encoding> wideEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    if (!bytes.contains('\0') || bytes.size() % 2 != 0)
        return std::nullopt;
    std::array<int, 2> zeros{};
    for (qsizetype i = 0; i < std::min<qsizetype>(bytes.size(), 4096); ++i)
        zeros.at(i % 2) += bytes[i] == '\0' ? 1 : 0;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

bool isHighByte(char byte) {
    return static_cast<uchar>(byte) >= 0x80;
}

/// In none of the encodings is such a byte part of a longer character.
bool endsWord(char byte) {
    return static_cast<uchar>(byte) < 0x40;
}

int lineAt(const QByteArray& bytes, qsizetype at) {
    const QByteArray before = bytes.left(at);
    return static_cast<int>(1 + before.count('\n') + before.count('\r') - before.count("\r\n"));
}

/// Each word counts once: a unit that stands in every row is no more evidence than in one.
QByteArrayList wordsBeyondAscii(const QByteArray& bytes) {
    constexpr qsizetype mostWords = 400;
    constexpr qsizetype longestWord = 1024;
    QByteArrayList words;
    QSet<QByteArray> seen;
    for (auto at = bytes.begin(); at != bytes.end() && words.size() < mostWords;) {
        const auto end = std::find_if(at, bytes.end(), endsWord);
        if (std::any_of(at, end, isHighByte)) {
            const QByteArray word =
                bytes.mid(at - bytes.begin(), std::min<qsizetype>(end - at, longestWord));
            if (seen.insert(word); seen.size() > words.size())
                words << word;
        }
        at = std::find_if_not(end, bytes.end(), endsWord);
    }
    return words;
}

/// Halves the bytes, at the ends of words, down to the first word that cannot be read.
Error strayByteIn(const QByteArray& bytes, const KnownEncoding& encoding) {
    QByteArrayView rest = bytes;
    for (;;) {
        auto middle = std::find_if(rest.begin() + rest.size() / 2, rest.end(), endsWord);
        if (rest.end() - middle <= 1)
            middle = std::find_if(rest.begin(), rest.end(), endsWord);
        if (rest.end() - middle <= 1)
            break;
        const qsizetype half = middle - rest.begin() + 1;
        rest = readAs(encoding.page, rest.first(half)) ? rest.sliced(half) : rest.first(half);
    }
    return {Cause::BadInput,
            Tr::tr("Line %1 has a stray byte: it is not %2, as the rest of the file is.")
                .arg(lineAt(bytes, rest.data() - bytes.data()))
                .arg(QString(encoding.name).toUpper()),
            Tr::tr("Type the special characters of that line again, and save the file as UTF-8.")};
}

struct WeighedReading {
    const KnownEncoding* encoding = nullptr;
    int prior = 0; ///< The part of `bits` that is there before any word is read.
    int bits = prior;
    bool whole = true;
    QStringList words;
};

/// The best first. Readings that give the same words as a better one are left out.
std::vector<WeighedReading> weighReadings(const QByteArrayList& words) {
    const QString locale = QLocale::system().name();
    std::vector<WeighedReading> readings;
    for (const KnownEncoding& encoding : knownEncodings()) {
        const bool local = encoding.locales.contains(locale) ||
                           encoding.locales.contains(locale.section(u'_', 0, 0));
        WeighedReading reading{&encoding, local ? -2 : encoding.rarity};
        qsizetype sound = 0;
        qsizetype stray = 0;
        for (const QByteArray& word : words) {
            const WordReading read = weighWord(encoding.page, word);
            reading.bits += read.bits;
            reading.words << read.text;
            stray += read.strayBytes;
            sound += std::ranges::count_if(word, isHighByte) - read.strayBytes;
        }
        reading.whole = stray == 0;
        if (stray <= sound)
            readings.push_back(reading);
    }
    std::ranges::stable_sort(readings, {}, &WeighedReading::bits);
    std::vector<WeighedReading> distinct;
    for (const WeighedReading& reading : readings)
        if (std::ranges::count(distinct, reading.words, &WeighedReading::words) == 0)
            distinct.push_back(reading);
    return distinct;
}

/// A near rival is a doubt, and so is a winner that makes no sense: the file may be in an
/// encoding that is not known here.
std::vector<EncodingChoice> choicesAmong(const std::vector<WeighedReading>& readings,
                                         const QByteArrayList& words) {
    constexpr int clearLead = 6;
    constexpr int senselessBitsPerByte = 9;
    constexpr int clearLeadByWords = 3;
    const WeighedReading& best = readings.front();
    // That an encoding is rare may decide which reading is shown, but never settles it.
    const auto isRival = [&](const WeighedReading& other) {
        return other.bits - best.bits < clearLead ||
               (other.bits - other.prior) - (best.bits - best.prior) < clearLeadByWords;
    };
    if (std::none_of(readings.begin() + 1, readings.end(), isRival) &&
        best.bits - best.encoding->rarity <=
            senselessBitsPerByte * std::ranges::count_if(words.join(), isHighByte))
        return {};
    std::vector<EncodingChoice> choices;
    for (const WeighedReading& reading : readings)
        if (reading.whole)
            choices.push_back(
                {reading.encoding->name, reading.words.mid(0, 3).join(u' ').left(30)});
    return choices;
}

Result<DecodedText> decodeNarrow(const QByteArray& bytes, const KnownEncoding* chosen) {
    if (bytes.contains('\0'))
        return notText();
    if (auto text = readAs(utf8Page, bytes))
        return DecodedText{std::move(*text)};
    if (bytes.startsWith("\xEF\xBB\xBF"))
        chosen = &knownEncodings().front();
    DecodedText decoded;
    if (chosen == nullptr) {
        const QByteArrayList words = wordsBeyondAscii(bytes);
        const std::vector<WeighedReading> readings = weighReadings(words);
        chosen = readings.front().encoding;
        decoded.choices = choicesAmong(readings, words);
        decoded.line = lineAt(bytes, std::ranges::find_if(bytes, isHighByte) - bytes.begin());
    }
    auto text = readAs(chosen->page, bytes);
    if (!text)
        return fail(strayByteIn(bytes, *chosen));
    decoded.text = std::move(*text);
    return decoded;
}

std::function<void(const QString&)>& doubtListener() {
    static std::function<void(const QString&)> listener;
    return listener;
}

} // namespace

QStringList encodingNames() {
    QStringList names;
    for (const KnownEncoding& known : knownEncodings())
        names << known.name;
    return names;
}

QString DecodedText::doubt() const {
    if (choices.empty())
        return {};
    QString sentence =
        Tr::tr("The encoding is not certain. It was read as %1, which gives \"%2\" from line %3.")
            .arg(choices[0].encoding, choices[0].sample, QString::number(line));
    if (choices.size() > 1)
        sentence +=
            u' ' +
            Tr::tr("As %1, that would be \"%2\".").arg(choices[1].encoding, choices[1].sample);
    return sentence;
}

Result<DecodedText> decodeWeighing(const QByteArray& bytes, const QString& encoding) {
    const KnownEncoding* chosen = nullptr;
    if (const QString name =
            encoding.isEmpty() ? qEnvironmentVariable("FIELDBENCH_ENCODING") : encoding;
        !name.isEmpty()) {
        FB_ASSIGN(chosen, encodingCalled(name));
    }
    DecodedText decoded;
    if (const auto wide = wideEncoding(bytes)) {
        QStringDecoder decoder(*wide, QStringConverter::Flag::Stateless);
        decoded.text = decoder.decode(bytes);
        if (decoder.hasError() || decoded.text.contains(QChar::Null))
            return notText();
    } else {
        FB_ASSIGN(decoded, decodeNarrow(bytes, chosen));
    }
    while (decoded.text.startsWith(QChar::ByteOrderMark))
        decoded.text.remove(0, 1);
    return decoded;
}

void onEncodingDoubt(std::function<void(const QString&)> tell) {
    doubtListener() = std::move(tell);
}

void tellEncodingDoubt(const QString& path, const DecodedText& decoded) {
    if (decoded.choices.empty() || !doubtListener())
        return;
    const QString sentence = path + ": " + decoded.doubt() + u' ' +
                             Tr::tr("To choose, save the file as UTF-8, or set the variable "
                                    "FIELDBENCH_ENCODING to the encoding.");
    // One command may read a project several times.
    static std::mutex guard;
    static QString last;
    if (const std::scoped_lock lock(guard); std::exchange(last, sentence) != sentence)
        doubtListener()(sentence);
}

} // namespace fb
