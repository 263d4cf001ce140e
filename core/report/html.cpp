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
h1 { font-size: 18pt; } h2 { font-size: 13pt; color: #17456e; margin-top: 18px; } h3 { font-size: 10pt; }
table { border-collapse: collapse; margin-bottom: 6px; }
td, th { border: 1px solid #c9cdd4; padding: 2px 4px; font-size: 8pt; vertical-align: top; }
th { background-color: #e8ecf1; } .note { color: #626973; }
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

void Html::picture(const QByteArray& svg, int width, int height, const QString& description) {
    text_ +=
        QStringLiteral(
            R"(<p><img width="%1" height="%2" alt="%3" src="data:image/svg+xml;base64,%4"></p>)")
            .arg(QString::number(width), QString::number(height), description.toHtmlEscaped(),
                 QString::fromLatin1(svg.toBase64())) +
        u'\n';
}

} // namespace fb
