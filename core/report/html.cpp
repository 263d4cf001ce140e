#include "core/report/html.h"

#include "core/files/language.h"

namespace fb {
namespace {

QString escaped(const QString& text) {
    return text.toHtmlEscaped().replace(u'\n', "<br>");
}

} // namespace

Html::Html(const QString& title)
    : text_(QStringLiteral(R"(<!DOCTYPE html>
<html lang="%1"><head><meta charset="utf-8"><title>%2</title><style>
body { font-family: sans-serif; font-size: 9pt; color: #1b1e23; background: #fff; max-width: 900px; margin: auto; }
h1 { font-size: 18pt; } h2 { font-size: 13pt; color: #17456e; margin-top: 18px; } h3 { font-size: 11pt; } h4 { font-size: 9pt; }
table { border-collapse: collapse; margin-bottom: 6px; }
td, th { border: 1px solid #c9cdd4; padding: 2px 4px; font-size: 8pt; vertical-align: top; }
th { background-color: #e8ecf1; } .note { color: #626973; }
td.plain { border: none; font-size: 9pt; } td.box { padding: 10px; font-size: 10pt; }
.verdict { font-size: 18pt; font-weight: bold; } a { color: #17456e; text-decoration: none; }
</style></head><body>
)")
                .arg(activeLanguage(), escaped(title))) {}

void Html::heading(int level, const QString& text, bool onNewPage) {
    text_ += QStringLiteral("<h%1%2>%3</h%1>\n")
                 .arg(QString::number(level),
                      onNewPage ? R"( style="page-break-before: always")" : "", escaped(text));
}

void Html::paragraph(const QString& text) {
    text_ += "<p>" + escaped(text) + "</p>\n";
}

void Html::note(const QString& text) {
    text_ += R"(<p class="note">)" + escaped(text) + "</p>\n";
}

void Html::list(const QStringList& items) {
    text_ += "<ul>";
    for (const QString& item : items)
        text_ += "<li>" + escaped(item) + "</li>";
    text_ += "</ul>\n";
}

void Html::table(const QStringList& headings, const std::vector<QStringList>& rows,
                 qsizetype firstNumeric, bool evenColumns) {
    const auto cells = [&](const QStringList& texts, const QString& tag, const QString& extra) {
        text_ += "<tr>";
        for (qsizetype i = 0; i < headings.size(); ++i)
            text_ +=
                QStringLiteral(R"(<%1 align="%2"%3>%4</%1>)")
                    .arg(tag, i >= firstNumeric ? "right" : "left", extra, escaped(texts.value(i)));
        text_ += "</tr>\n";
    };
    text_ += R"(<table width="100%" cellspacing="0"><thead>)";
    cells(headings, "th",
          evenColumns ? QStringLiteral(R"( width="%1%")").arg(100 / headings.size()) : QString());
    text_ += "</thead>";
    for (const QStringList& row : rows)
        cells(row, "td", {});
    text_ += "</table>\n";
}

void Html::section(const QString& id, const QString& title, bool onNewPage) {
    text_ +=
        QStringLiteral(R"(<h2%1><a name="%2">%3</a></h2>)")
            .arg(onNewPage ? R"( style="page-break-before: always")" : "", id, escaped(title)) +
        u'\n';
}

void Html::contents(const std::vector<std::pair<QString, QString>>& sections) {
    text_ += R"(<table class="plain" width="60%" cellspacing="0">)";
    for (const auto& [id, title] : sections)
        text_ += QStringLiteral(R"(<tr><td class="plain"><a href="#%1">%2</a></td>)"
                                R"(<td class="plain" align="right"><a href="#%1">%3</a></td></tr>)")
                     .arg(id, escaped(title), pageMark);
    text_ += "</table>\n";
}

void Html::title(const QString& text, const QByteArray& logo, const QString& type) {
    if (logo.isEmpty())
        return heading(1, text);
    text_ +=
        QStringLiteral(R"(<table width="100%" cellspacing="0"><tr><td class="plain"><h1>%1</h1>)"
                       R"(</td><td class="plain" align="right"><img height="48" alt="" )"
                       R"(style="max-width: %4px; object-fit: contain" )"
                       R"(src="data:%2;base64,%3"></td></tr></table>)")
            .arg(escaped(text), type, QString::fromLatin1(logo.toBase64()),
                 QString::number(widestLogo)) +
        u'\n';
}

void Html::box(const QString& headline, const QString& text, const QString& colour) {
    text_ +=
        QStringLiteral(
            R"(<table width="100%" cellspacing="0" style="margin-top: 8px"><tr><td class="box" )"
            R"(bgcolor="%1"><span class="verdict">%2</span><br>%3</td></tr></table>)")
            .arg(colour, escaped(headline), escaped(text)) +
        u'\n';
}

void Html::sizedTable(const QStringList& headings, const QList<int>& widths,
                      const std::vector<QStringList>& rows, qsizetype colouredColumn,
                      const QStringList& colours) {
    text_ += R"(<table width="100%" cellspacing="0"><thead><tr>)";
    for (qsizetype i = 0; i < headings.size(); ++i)
        text_ += QStringLiteral(R"(<th align="left" width="%1%">)").arg(widths.value(i)) +
                 escaped(headings[i]) + "</th>";
    text_ += "</tr></thead>\n";
    for (qsizetype at = 0; const QStringList& row : rows) {
        const QString colour = colours.value(at++);
        text_ += "<tr>";
        for (qsizetype i = 0; i < headings.size(); ++i)
            text_ += (i == colouredColumn && !colour.isEmpty()
                          ? QStringLiteral(R"(<td bgcolor="%1">)").arg(colour)
                          : QStringLiteral("<td>")) +
                     escaped(row.value(i)) + "</td>";
        text_ += "</tr>\n";
    }
    text_ += "</table>\n";
}

void Html::picture(const QByteArray& svg, int width, int height, const QString& description) {
    text_ +=
        QStringLiteral(
            R"(<p><img width="%1" height="%2" alt="%3" src="data:image/svg+xml;base64,%4"></p>)")
            .arg(QString::number(width), QString::number(height), description.toHtmlEscaped(),
                 QString::fromLatin1(svg.toBase64())) +
        u'\n';
}

} // namespace fb
