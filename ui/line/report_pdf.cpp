#include "ui/line/report_pdf.h"

#include "core/files/language.h"
#include "core/report/html.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextDocument>

#include <cmath>

namespace fb::ui {
namespace {

/// After an edit, Qt lays out only a part again, and then leaves paragraphs and pictures unpainted.
void layOutAgain(QTextDocument& document) {
    document.setPageSize(document.pageSize());
    document.pageCount(); // finishes the layout
}

/// Moves a heading to the next page if there is no room for anything under it.
void keepHeadingsWithText(QTextDocument& document) {
    constexpr double leastRoom = 170;
    const double height = document.pageSize().height();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() < 2 ||
            std::fmod(document.documentLayout()->blockBoundingRect(block).bottom(), height) <
                height - leastRoom)
            continue;
        format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
        QTextCursor(block).setBlockFormat(format);
        layOutAgain(document);
    }
}

/// Turns the marks in the contents into page numbers. They stand alone in their cells, so no page
/// breaks elsewhere afterwards.
void numberContents(QTextDocument& document) {
    QHash<QString, int> pages;
    std::vector<std::pair<QTextCursor, QString>> marks;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.begin().atEnd())
            continue;
        const QTextCharFormat format = block.begin().fragment().charFormat();
        for (const QString& name : format.anchorNames())
            pages.insert(
                u'#' + name,
                1 + static_cast<int>(document.documentLayout()->blockBoundingRect(block).bottom() /
                                     document.pageSize().height()));
        if (!format.anchorHref().isEmpty() && block.text() == Html::pageMark)
            marks.emplace_back(QTextCursor(block), format.anchorHref());
    }
    QTextCursor together(&document);
    together.beginEditBlock();
    for (auto& [cursor, target] : marks) {
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.insertText(QString::number(pages.value(target)));
    }
    together.endEditBlock();
    layOutAgain(document);
}

} // namespace

QByteArray reportPdf(const QString& html) {
    constexpr int dotsPerInch =
        96; // so that a pixel of the HTML is the size that a browser gives it
    constexpr int footer = 24;
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&bytes);
    pdf.setResolution(dotsPerInch);
    pdf.setPageLayout({QPageSize(QPageSize::A4),
                       QPageLayout::Portrait,
                       {18, 16, 16, 12},
                       QPageLayout::Millimeter});
    pdf.setCreator("Fieldbench " FIELDBENCH_VERSION);

    // A fallback font might draw kanji in their Chinese forms.
    const QStringList families = activeLanguage() == u"ja"
                                     ? QStringList{"Noto Sans CJK JP", "Yu Gothic", "Meiryo"}
                                     : QStringList{"DejaVu Sans", "Segoe UI"};
    QTextDocument document;
    document.documentLayout()->setPaintDevice(&pdf);
    document.setDefaultFont(QFont(families, 9));
    document.setUseDesignMetrics(true);
    document.setHtml(QString(html).remove("font-family: sans-serif;").remove("margin: auto;"));
    const QSizeF page(pdf.width(), pdf.height() - footer);
    document.setPageSize(page);
    layOutAgain(document);
    keepHeadingsWithText(document);
    numberContents(document);
    const QString title = document.metaInformation(QTextDocument::DocumentTitle);
    pdf.setTitle(title);

    QPainter painter(&pdf);
    for (int number = 0; number < document.pageCount(); ++number) {
        if (number > 0)
            pdf.newPage();
        painter.save();
        painter.translate(0, -number * page.height());
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = {QPointF(0, number * page.height()), page};
        context.palette.setColor(QPalette::Text, Qt::black); // whatever the theme
        painter.setClipRect(context.clip);
        document.documentLayout()->draw(&painter, context);
        painter.restore();
        const QRectF foot(0, page.height(), page.width(), footer);
        painter.setPen(Qt::darkGray);
        painter.setFont(QFont(families, 7));
        painter.drawText(foot, Qt::AlignLeft | Qt::AlignBottom, title);
        painter.drawText(foot, Qt::AlignRight | Qt::AlignBottom,
                         QStringLiteral("%1 / %2").arg(number + 1).arg(document.pageCount()));
    }
    painter.end();
    return bytes.data();
}

} // namespace fb::ui
