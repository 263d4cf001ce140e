#include "core/support/recognition.h"

#include "core/archive/database.h"
#include "core/files/file_bytes.h"
#include "core/files/table_source.h"
#include "core/files/text/encodings.h"
#include "core/files/workbook/workbook.h"
#include "core/project/zip_file.h"

#include <QDir>
#include <QRegularExpression>

namespace fb {
namespace {

constexpr qsizetype rowsForAHeader = 50;

tl::unexpected<Error> notRecognised() {
    return fail(Cause::BadInput, Tr::tr("Fieldbench does not know this kind of file."),
                Tr::tr("It opens projects, packs, backups, snapshots, result archives, captures, "
                       "logs, scope recordings, and tables of labels, banks, items or values."));
}

/// Only ASCII matters here, so a cut or damaged character must not stop it.
QString roughText(const QByteArray& bytes) {
    return decodeWeighing(bytes, "windows-1252")
        .value_or(DecodedText{QString::fromUtf8(bytes)})
        .text;
}

std::vector<QStringList> topRowsOf(const QString& text) {
    static const QRegularExpression lineEnd("\r\n?|\n");
    std::vector<QStringList> rows;
    for (const QString& line : text.split(lineEnd).mid(0, rowsForAHeader))
        for (const QChar delimiter : {u'\t', u';', u','})
            if (const auto split = splitCsv(line, delimiter); split && !split->empty())
                rows.push_back(split->front().cells);
    return rows;
}

std::vector<QStringList> topRowsOf(const Workbook& book) {
    std::vector<QStringList> rows;
    for (const Sheet& sheet : book.sheets) {
        for (int taken = 0, row = 0; const SheetCell& cell : sheet.cells) {
            if (std::exchange(row, cell.row) != cell.row) {
                if (++taken > rowsForAHeader)
                    break;
                rows.emplace_back();
            }
            rows.back() << cell.text;
        }
    }
    return rows;
}

std::vector<size_t> bestTables(const std::vector<QStringList>& rows,
                               const std::vector<TableColumns>& tables) {
    std::vector<size_t> best;
    std::ptrdiff_t most = 2; // one word alone, such as "value", may as well stand in a log
    for (size_t i = 0; i < tables.size(); ++i) {
        const QStringList required = requiredHeadings(tables[i]);
        const auto header = std::ranges::find_if(
            rows, [&](const QStringList& cells) { return CsvTable::isHeader(cells, required); });
        if (header == rows.end())
            continue;
        const auto found = std::ranges::count_if(tables[i], [&](const TableColumn& column) {
            return std::ranges::any_of(*header, std::bind_front(&TableColumn::isCalled, &column));
        });
        if (found > most)
            best.clear();
        if (found >= most)
            best.push_back(i);
        most = std::max(most, found);
    }
    return best;
}

/// By search and not by parsing, so that a damaged file reaches the reader that can explain it.
Result<RecognisedFile> recogniseJson(const QString& path) {
    FB_ASSIGN(const QString text, readFileBytes(path).map(roughText));
    const auto find = [&](const QString& key, const QString& value) {
        return QRegularExpression(
                   QStringLiteral(R"re("\s*%1\s*"\s*:\s*"\s*(%2)\s*")re").arg(key, value),
                   QRegularExpression::CaseInsensitiveOption)
            .match(text)
            .captured(1)
            .toLower();
    };
    const QString format = find("format", R"(fieldbench-[\w-]+)");
    if (format == u"fieldbench-project")
        return RecognisedFile{RecognisedFile::Project, path, format};
    if (format == u"fieldbench-backup")
        return RecognisedFile{RecognisedFile::Backup, path, format, find("kind", R"([\w-]+)")};
    if (format == u"fieldbench-snapshot")
        return RecognisedFile{RecognisedFile::Snapshot, QFileInfo(path).path(), format};
    if (format == u"fieldbench-scope-recording")
        return RecognisedFile{RecognisedFile::ScopeRecording, QFileInfo(path).path(), format};
    if (format.isEmpty())
        return notRecognised();
    return RecognisedFile{RecognisedFile::OtherJson, path, format};
}

Result<RecognisedFile> recogniseZip(const QString& path, const std::vector<TableColumns>& tables) {
    // Nothing is unpacked here, so whoever unpacks it says if it is too large.
    const QStringList names =
        listZip(path, {.bytes = std::numeric_limits<qint64>::max()}).value_or(ZipListing()).names;
    if (std::ranges::any_of(names,
                            [](const QString& name) { return name.endsWith(u".fieldbench"); }))
        return RecognisedFile{RecognisedFile::Pack, path};
    FB_ASSIGN(const Workbook book, readFileBytes(path).and_then(Workbook::read));
    const std::vector<size_t> fitting = bestTables(topRowsOf(book), tables);
    if (fitting.empty())
        return fail(
            Cause::BadInput,
            Tr::tr("No sheet has the columns of a table of labels, banks, items or values."));
    return RecognisedFile{.kind = RecognisedFile::Table, .path = path, .tables = fitting};
}

Result<RecognisedFile> recogniseContent(const QString& path,
                                        const std::vector<TableColumns>& tables) {
    const QFileInfo named(path);
    if (const QString folder = named.fileName() == u"samples.cbor" ? named.path() : path;
        QFileInfo::exists(folder + "/recording.json"))
        return RecognisedFile{RecognisedFile::ScopeRecording, folder};
    if (named.isDir())
        return QDir(path).exists("snapshot.json")
                   ? Result<RecognisedFile>({RecognisedFile::Snapshot, path})
                   : notRecognised();
    // A database in use is not opened: closing any handle drops this program's locks on it.
    if (Database::isDatabase(path) ||
        QFileInfo::exists(QFileInfo(path).canonicalFilePath() + "-wal"))
        return RecognisedFile{RecognisedFile::Archive, path};
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fail(Cause::Storage, Tr::tr("Cannot open it: %1.").arg(file.errorString()));
    const QByteArray start = file.read(1 << 16);
    if (start.isEmpty())
        return fail(Cause::BadInput, Tr::tr("The file is empty."));
    if (start.startsWith("SQLite format 3"))
        return RecognisedFile{RecognisedFile::Archive, path};
    if (looksLikeSpreadsheet(start))
        return recogniseZip(path, tables);
    for (const char* mark : {"%PDF", "\x89PNG", "\xFF\xD8\xFF"})
        if (start.startsWith(mark))
            return notRecognised();
    const QString text = roughText(start);
    if (text.trimmed().startsWith(u'{'))
        return recogniseJson(path);
    const std::vector<size_t> fitting = bestTables(topRowsOf(text), tables);
    return RecognisedFile{.kind = fitting.empty() ? RecognisedFile::Capture : RecognisedFile::Table,
                          .path = path,
                          .tables = fitting};
}

} // namespace

Result<RecognisedFile> recogniseFile(const QString& path, const std::vector<TableColumns>& tables) {
    return recogniseContent(path, tables).map_error([&](const Error& error) {
        return error.about(QFileInfo(path).fileName());
    });
}

} // namespace fb
