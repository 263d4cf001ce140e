#include "protocols/vc2/catalog/labels.h"

#include "protocols/vc2/catalog/demo_labels.h"
#include "protocols/vc2/catalog/signals.h"

#include <QRegularExpression>

namespace fb::vc2 {
namespace {

QString keyOf(const QString& text) {
    static const QRegularExpression filler(R"([\s_-]+)");
    return plainText(text).toLower().remove(filler);
}

Status checkLabelName(const QString& name) {
    constexpr qsizetype longest = 80;
    static const QRegularExpression forbidden(R"([,=\x00-\x1F]|\.\.)");
    static const QRegularExpression addressLike(R"(^([drp]\d+|x[\da-f]+)$)");
    static const std::vector<Signal> inputs = signalsOf(DriveType::Any);
    const QString key = name.toLower();
    if (name.isEmpty() || name.size() > longest || name.contains(forbidden))
        return fail(Cause::BadInput, Tr::tr("\"%1\" cannot be a name.").arg(name.left(40)),
                    Tr::tr("A name has 1 to 80 characters, and no comma, \"=\" or \"..\"."));
    if (key.contains(addressLike) || std::ranges::count(inputs, key, &Signal::name) > 0)
        return fail(Cause::BadInput,
                    Tr::tr("The name \"%1\" would be read as an address or a signal.").arg(name),
                    Tr::tr("Add a word to it, as in \"P505 protocol\"."));
    return {};
}

Status checkLimits(const Label& label) {
    for (const auto& limit : {label.minimum, label.maximum})
        if (limit && (*limit < label.coding.lowest() || *limit > label.coding.highest()))
            return fail(Cause::BadInput,
                        Tr::tr("The limit %1 is outside what these words hold, %2 to %3.")
                            .arg(limit->toString(), label.coding.lowest().toString(),
                                 label.coding.highest().toString()),
                        Tr::tr("Limits are in engineering units. Check the scale, the width and "
                               "the sign."));
    if (label.minimum && label.maximum && *label.minimum > *label.maximum)
        return fail(Cause::BadInput, Tr::tr("The minimum is above the maximum."));
    return {};
}

/// Whether the cell is one of `yes`; an empty one is one of `no`.
Result<bool> eitherOf(const QString& cell, const QStringList& no, const QStringList& yes) {
    const auto whole = Decimal::parse(cell).value_or(Decimal(1, 1)).rescaled(0); // "16.0"
    const QString key = whole ? whole->toString() : keyOf(cell);
    const auto among = [&](const QStringList& words) {
        return std::ranges::count(words, key, keyOf) > 0;
    };
    if (cell.isEmpty() || among(no) || among(yes))
        return among(yes);
    return fail(Cause::BadInput, Tr::tr("\"%1\" is not one of the choices.").arg(cell.left(40)),
                Tr::tr("Choose from: %1.").arg(no.first() + ", " + yes.first()));
}

Status takeMarks(const QString& cell, Label& label) {
    for (const QString& mark : cell.split(u'+', Qt::SkipEmptyParts)) {
        const QString key = keyOf(mark);
        if (key == u"neverwrite" || key == u"readonly")
            label.neverWrite = true;
        else if (key == u"communication" || key == u"communicationsetting")
            label.communication = true;
        else if (key == u"madeup")
            label.madeUp = true;
        else
            return fail(Cause::BadInput,
                        Tr::tr("\"%1\" is not one of the choices.").arg(mark.left(40)),
                        Tr::tr("Choose from: %1.").arg("never-write, communication, made-up"));
    }
    return {};
}

/// `16`, `32`, or `unproven` with the words that may be the high word; without them, either may.
Status takeWidth(const QString& cell, Label& label) {
    const QStringList words = cell.simplified().split(u' ');
    if (keyOf(words.first()) != u"unproven") {
        FB_ASSIGN(const bool wide, eitherOf(cell, {"16", "1"}, {"32", "2"}));
        label.coding.words = wide ? 2 : 1;
        return {};
    }
    const std::vector<Address> beside = neighboursOf(label.address);
    for (const QString& word : words.mid(1)) {
        FB_ASSIGN(const Address other, Address::parse(word));
        if (std::ranges::count(beside, other) == 0)
            return fail(Cause::BadInput, Tr::tr("%1 cannot be the high word of %2.")
                                             .arg(other.toString(), label.address.toString()));
        label.mayPairWith.push_back(other);
    }
    if (words.size() == 1)
        label.mayPairWith = beside;
    return {};
}

QString widthCell(const Label& label) {
    QStringList words{label.mayPairWith.empty() ? QString::number(16 * label.coding.words)
                                                : "unproven"};
    for (const Address other : label.mayPairWith)
        words << other.toString();
    return words.join(u' ');
}

Result<std::optional<Decimal>> numberIn(const QString& cell, DecimalMark mark) {
    if (cell.isEmpty())
        return std::nullopt;
    FB_ASSIGN(const Decimal number, Decimal::parse(cell, mark));
    return number;
}

bool isRemarkColumn(const QString& heading) {
    static const QStringList names{"note",   "notes",   "comment",    "comments",
                                   "remark", "remarks", "description"};
    return names.contains(keyOf(heading));
}

/// For each of `labelColumns`, what this file calls it.
Result<QStringList> columnsOf(const CsvTable& table) {
    static const QMap<QString, QString> synonyms{{"minimum", "min"},
                                                 {"maximum", "max"},
                                                 {"bits", "width"},
                                                 {"marks", "mark"},
                                                 {"wordorder", "order"}};
    QStringList found = labelColumns();
    QSet<qsizetype> seen;
    for (const QString& heading : table.header()) {
        if (heading.isEmpty() || isRemarkColumn(heading))
            continue;
        const qsizetype index =
            labelColumns().indexOf(synonyms.value(keyOf(heading), keyOf(heading)));
        // A misspelt "max" must not silently lift the limits.
        if (index < 0 || seen.contains(index))
            return fail(Cause::BadInput,
                        Tr::tr("The header's column \"%1\" is unknown or given twice.")
                            .arg(heading.left(40)),
                        Tr::tr("Choose from: %1.").arg(labelColumns().join(", ")));
        found[index] = heading;
        seen.insert(index);
    }
    return found;
}

/// All columns of remarks together, so that saving the file loses none.
QString remarksIn(const CsvTable& table, const CsvRow& row) {
    QStringList remarks;
    for (qsizetype i = 0; i < row.cells.size(); ++i)
        if (!row.cells[i].isEmpty() && isRemarkColumn(table.header()[i]))
            remarks << row.cells[i];
    return remarks.join("; ");
}

} // namespace

std::vector<Address> neighboursOf(Address address) {
    std::vector<Address> beside;
    for (const Address other : {address + -1, address + 1})
        if (other.number >= 0 && other.number < sizeOf(other.area) &&
            other.isNonVolatile() == address.isNonVolatile())
            beside.push_back(other);
    return beside;
}

Status Labels::add(const Label& label) {
    const Span span = label.span();
    if (label.address.area == Area::X)
        return fail(Cause::BadInput, Tr::tr("X signals have their names from the manual."),
                    Tr::tr("Label words of the D, R and P areas."));
    if (span.end() > sizeOf(span.first.area) ||
        span.first.isNonVolatile() != span.last().isNonVolatile())
        return fail(Cause::BadInput,
                    Tr::tr("A 32-bit value cannot start at %1, the last word of its memory.")
                        .arg(span.first.toString()));
    FB_TRY(checkLabelName(label.name));
    FB_TRY(checkLimits(label));
    for (const Address word : {span.first, span.last()})
        if (const Label* other = at(word))
            return fail(Cause::BadInput, Tr::tr("\"%1\" overlaps \"%2\" at %3.")
                                             .arg(label.name, other->name, word.toString()));
    if (names_.contains(label.name.toLower()))
        return fail(Cause::BadInput, Tr::tr("%1 is given twice.").arg(label.name));
    names_.insert(label.name.toLower());
    byAddress_.emplace(label.address, label);
    return {};
}

const Label* Labels::at(Address address) const {
    auto found = byAddress_.upper_bound(address);
    if (found == byAddress_.begin())
        return nullptr;
    --found;
    return found->second.span().contains(address) ? &found->second : nullptr;
}

bool Labels::anyMadeUp() const {
    return std::ranges::any_of(byAddress_, [](const auto& entry) { return entry.second.madeUp; });
}

const QStringList& labelColumns() {
    static const QStringList columns{"address", "name",   "scale", "unit", "min", "max",
                                     "width",   "signed", "order", "mark", "note"};
    return columns;
}

QStringList cellsOf(const Label& label) {
    const Coding& coding = label.coding;
    QStringList marks;
    if (label.neverWrite)
        marks << "never-write";
    if (label.communication)
        marks << "communication";
    if (label.madeUp)
        marks << "made-up";
    return {label.address.toString(),
            label.name,
            coding.scale.toString(),
            label.unit,
            label.minimum ? label.minimum->toString() : QString(),
            label.maximum ? label.maximum->toString() : QString(),
            widthCell(label),
            coding.isSigned ? "yes" : "no",
            coding.words == 1  ? ""
            : coding.highFirst ? "high-first"
                               : "low-first",
            marks.join(u'+'),
            label.note};
}

Result<Label> labelFromCells(const QStringList& cells, DecimalMark mark, QString& column) {
    const auto cell = [&](const char* name) {
        column = name;
        return cells.value(labelColumns().indexOf(column)).trimmed();
    };
    Label label{.name = plainText(cell("name")).replace(QChar::Nbsp, u' '),
                .unit = cell("unit"),
                .note = cell("note")};
    FB_ASSIGN(label.address, Address::parse(cell("address")));
    FB_ASSIGN(const auto scale, numberIn(cell("scale"), mark));
    FB_ASSIGN(label.coding.scale, checkScale(scale.value_or(Decimal(1))));
    FB_ASSIGN(label.minimum, numberIn(cell("min"), mark));
    FB_ASSIGN(label.maximum, numberIn(cell("max"), mark));
    FB_TRY(takeWidth(cell("width"), label));
    FB_ASSIGN(const bool noSign, eitherOf(cell("signed"), {"yes", "true", "1", "signed"},
                                          {"no", "false", "0", "unsigned"}));
    FB_ASSIGN(const bool highFirst, eitherOf(cell("order"), {"low-first"}, {"high-first"}));
    FB_TRY(takeMarks(cell("mark"), label));
    label.coding.isSigned = !noSign;
    label.coding.highFirst = label.coding.words == 2 && highFirst;
    column.clear();
    return label;
}

Result<Labels> labelsIn(const CsvTable& table) {
    FB_ASSIGN(const QStringList columns, columnsOf(table));
    Labels labels;
    for (const CsvRow& row : table.rows()) {
        QStringList cells;
        for (const QString& column : columns)
            cells << table.cell(row, column);
        cells.last() = remarksIn(table, row);
        QString column;
        const Status added =
            labelFromCells(cells, table.decimalMark(), column).and_then([&](const Label& label) {
                return labels.add(label);
            });
        if (!added)
            return fail(
                table.at(row, columns.value(labelColumns().indexOf(column), "?"), added.error()));
    }
    return labels;
}

Result<Labels> loadLabels(const QString& source) {
    if (source.isEmpty())
        return Labels();
    if (source == demoLabelsName)
        return demoLabels();
    FB_ASSIGN(const CsvTable table, CsvTable::load(source, {"address", "name"}));
    return labelsIn(table).map_error([&](const Error& error) {
        return error.message.startsWith(source) ? error : error.about(source);
    });
}

QByteArray labelsCsv(const Labels& labels, CsvStyle style) {
    CsvWriter writer(style);
    writer.addRow(labelColumns());
    for (const auto& [address, label] : labels.all()) {
        const QStringList cells = cellsOf(label);
        for (qsizetype i = 0; i < cells.size(); ++i) {
            const QString& column = labelColumns()[i];
            const bool numeric = column == u"scale" || column == u"min" || column == u"max";
            if (numeric && !cells[i].isEmpty())
                writer.add(*Decimal::parse(cells[i]));
            else
                writer.add(cells[i]);
        }
        writer.endRow();
    }
    return writer.take();
}

} // namespace fb::vc2
