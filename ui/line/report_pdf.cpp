#include "ui/line/report_pdf.h"

#include "core/files/files.h"
#include "core/files/language.h"
#include "core/link/job.h"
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

/// Away from the main thread, Qt stretches a picture that has only a height, as the logo has.
void keepProportions(QTextDocument& document) {
    for (QTextCursor at = document.find(QChar(QChar::ObjectReplacementCharacter)); !at.isNull();
         at = document.find(QChar(QChar::ObjectReplacementCharacter), at)) {
        QTextImageFormat format = at.charFormat().toImageFormat();
        if (!format.isValid() || format.width() > 0)
            continue;
        const QImage picture =
            QImage::fromData(QByteArray::fromBase64(format.name().section(u',', 1).toLatin1()));
        if (picture.isNull())
            continue;
        const QSizeF size =
            QSizeF(picture.size()).scaled(Html::widestLogo, format.height(), Qt::KeepAspectRatio);
        format.setWidth(size.width());
        format.setHeight(size.height());
        at.setCharFormat(format);
    }
}

/// Where the last picture under a heading ends, or 0 if it has none.
double endOfPictures(const QTextDocument& document, const QTextBlock& heading) {
    double end = 0;
    for (QTextBlock block = heading.next();
         block.isValid() && block.blockFormat().headingLevel() == 0; block = block.next())
        if (block.text().contains(QChar::ObjectReplacementCharacter)) // with the note under it
            end = document.documentLayout()
                      ->blockBoundingRect(block.next().isValid() ? block.next() : block)
                      .bottom();
    return end;
}

/// Moves a heading to the next page if there is no room for anything under it, or if its pictures
/// would be on another page.
Status keepHeadingsWithText(QTextDocument& document, Job& job) {
    constexpr double leastRoom = 170;
    const double height = document.pageSize().height();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() < 2)
            continue;
        job.report(block.position(), document.characterCount());
        FB_TRY(job.check());
        const double start = document.documentLayout()->blockBoundingRect(block).bottom();
        const double room = height - std::fmod(start, height);
        const bool opensPage = room > height - leastRoom;
        if (room > leastRoom && (opensPage || endOfPictures(document, block) <= start + room))
            continue;
        QTextBlock first = block; // the headings right above it go with it
        while (first.previous().isValid() && first.previous().blockFormat().headingLevel() >= 2)
            first = first.previous();
        QTextBlockFormat format = first.blockFormat();
        format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
        QTextCursor(first).setBlockFormat(format);
        document.setPageSize(document.pageSize()); // lays out again, as far as is asked for
    }
    layOutAgain(document);
    return {};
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

Status saveReportPdf(const QString& html, const QString& path, Job& job) {
    job.beginStep(Tr::tr("Laying out the pages"));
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
    keepProportions(document);
    const QSizeF page(pdf.width(), pdf.height() - footer);
    document.setPageSize(page);
    FB_TRY(keepHeadingsWithText(document, job));
    numberContents(document);
    const QString title = document.metaInformation(QTextDocument::DocumentTitle);
    pdf.setTitle(title);

    job.beginStep(Tr::tr("Writing the pages"));
    QPainter painter(&pdf);
    for (int number = 0; number < document.pageCount(); ++number) {
        job.report(number, document.pageCount());
        FB_TRY(job.check());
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
    FB_TRY(saveFile(path, bytes.data()));
    return {};
}

} // namespace fb::ui
