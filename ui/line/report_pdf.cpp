#include "ui/line/report_pdf.h"

#include "core/files/language.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>

namespace fb::ui {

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
