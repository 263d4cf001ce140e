#include "core/files/files.h"

#include "core/files/disk.h"
#include "core/platform/code_pages.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QSaveFile>
#include <QStandardPaths>
#include <QStringDecoder>

namespace fb {
namespace {

std::optional<QString> decodeAs(QStringDecoder decoder, const QByteArray& bytes) {
    const QString text = decoder.decode(bytes);
    if (decoder.hasError() || text.contains(QChar::Null))
        return std::nullopt;
    return text;
}

/// Western text is often valid Shift-JIS by chance: "°C" becomes a half-width kana, and "äu" one
/// kanji inside a Latin word. Real Japanese has wide characters next to each other.
bool looksJapanese(const QString& text) {
    static const QRegularExpression japanese(
        R"([\x{3000}-\x{30FF}\x{FF01}-\x{FF5E}\x{2103}]|[\x{4E00}-\x{9FFF}]{2}|[\x{FF66}-\x{FF9F}]{3})");
    return japanese.match(text).hasMatch();
}

std::optional<QString> decodeCodePage(const QByteArray& bytes) {
    if (bytes.contains('\0'))
        return std::nullopt;
    const std::string_view view(bytes.constData(), bytes.size());
    const QString japanese = QString::fromStdU16String(platform::fromShiftJis(view).value_or(u""));
    return looksJapanese(japanese) ? japanese
                                   : QString::fromStdU16String(platform::fromWindows1252(view));
}

std::optional<QStringConverter::Encoding> wideEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    const qsizetype zero = bytes.indexOf('\0');
    if (zero < 0 || bytes.size() % 2 != 0)
        return std::nullopt;
    std::array<int, 2> zeros{};
    for (qsizetype i = 0; i < std::min<qsizetype>(bytes.size(), 4096); ++i)
        zeros.at(i % 2) += bytes[i] == '\0' ? 1 : 0;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

QString withSuffix(const QString& path, const QString& suffix) {
    const qsizetype extension = QFileInfo(path).suffix().size();
    return QString(path).insert(path.size() - (extension > 0 ? extension + 1 : 0), suffix);
}

tl::unexpected<Error> cannotWrite(const QString& path, const QFileDevice& file) {
    return fail(Cause::Storage, Tr::tr("Cannot write %1: %2.").arg(path, file.errorString()));
}

Status replaceFile(const QString& path, const QByteArray& bytes) {
    // commit() ignores a failure of its own flush, and on a full disk would keep a cut file.
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() ||
        !file.commit())
        return cannotWrite(path, file);
    syncToDisk(QFileInfo(path).absolutePath()); // or a power cut could undo the renaming
    return {};
}

/// Makes an empty file. Of several programs that want the same name, only one succeeds.
Status claimName(const QString& path) {
    QFile file(path);
    if (file.open(QIODevice::NewOnly))
        return {};
    if (!file.exists())
        return cannotWrite(path, file);
    return fail(Cause::BadInput, Tr::tr("%1 already exists.").arg(path),
                Tr::tr("Choose another name."));
}

} // namespace

QString dataPath(const QString& name) {
    const QString standard =
        QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/fieldbench";
    return QDir(qEnvironmentVariable("FIELDBENCH_DATA", standard)).filePath(name);
}

Result<QString> decodeText(const QByteArray& bytes) {
    constexpr auto whole = QStringConverter::Flag::Stateless;
    std::optional<QString> text;
    if (const auto encoding = wideEncoding(bytes)) {
        text = decodeAs(QStringDecoder(*encoding, whole), bytes);
    } else if (text = decodeAs(QStringDecoder(QStringConverter::Utf8, whole), bytes); !text) {
        text = decodeCodePage(bytes);
    }
    if (!text)
        return fail(Cause::BadInput, Tr::tr("This is not a text file, or its encoding is damaged."),
                    Tr::tr("Save it as UTF-8."));
    while (text->startsWith(QChar::ByteOrderMark))
        text->remove(0, 1);
    return *text;
}

Result<QString> readTextFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fail(Cause::Storage, Tr::tr("Cannot read %1: %2.").arg(path, file.errorString()));
    QByteArray bytes;
    if (file.size() <= largestTextFile) // a pipe has no size, so the bytes are counted as well
        for (QByteArray part;
             bytes.size() <= largestTextFile && !(part = file.read(1 << 16)).isEmpty();)
            bytes += part;
    if (std::max<qint64>(file.size(), bytes.size()) > largestTextFile)
        return fail(Cause::BadInput, Tr::tr("%1 is larger than the limit of %2 MB.")
                                         .arg(path, QString::number(largestTextFile >> 20)));
    return decodeText(bytes).map_error([&](const Error& error) { return error.about(path); });
}

Result<QString> saveFile(const QString& path, const QByteArray& bytes, IfExists ifExists) {
    QString kept;
    if (ifExists == IfExists::Refuse) {
        FB_TRY(claimName(path));
    } else if (const QFileInfo old(path);
               ifExists == IfExists::KeepOld && old.isFile() && old.size() > 0) {
        kept = unusedPath(withSuffix(path, old.lastModified().toString(".yyyyMMdd-HHmmss")));
        if (QFile source(path); !source.copy(kept))
            return cannotWrite(kept, source);
    }
    const Status saved = replaceFile(path, bytes);
    if (const QString made = ifExists == IfExists::Refuse ? path : kept; !saved && !made.isEmpty())
        QFile::remove(made);
    return saved.map([&] { return kept; });
}

Status checkSavable(const QString& path) {
    QSaveFile file(path); // never committed, so it leaves nothing behind
    if (!file.open(QIODevice::WriteOnly))
        return cannotWrite(path, file);
    return {};
}

QString unusedPath(const QString& path) {
    QString candidate = path;
    for (int n = 2; QFileInfo::exists(candidate); ++n)
        candidate = withSuffix(path, QStringLiteral("-%1").arg(n));
    return candidate;
}

} // namespace fb
