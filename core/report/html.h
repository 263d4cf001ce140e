#pragma once

#include <QStringList>

#include <vector>

namespace fb {

/// Builds a document from plain text, all of which it escapes.
class Html {
public:
    explicit Html(const QString& title);

    void heading(int level, const QString& text, bool onNewPage = false);
    void paragraph(const QString& text);
    void note(const QString& text);
    void list(const QStringList& items);
    /// Columns from `firstNumeric` on are aligned right.
    void table(const QStringList& headings, const std::vector<QStringList>& rows,
               qsizetype firstNumeric = 99, bool evenColumns = false);
    void picture(const QByteArray& svg, int width, int height, const QString& description);

    /// A heading of level 2 that `contents` can lead to.
    void section(const QString& id, const QString& title, bool onNewPage);
    /// Links to sections, by id and title. A printer puts the page's number for each `pageMark`.
    void contents(const std::vector<std::pair<QString, QString>>& sections);
    static constexpr QChar pageMark{0x2192};
    /// The main heading, with a picture of this MIME type at its right if `logo` has any bytes.
    void title(const QString& text, const QByteArray& logo, const QString& type);
    static constexpr int widestLogo = 220; ///< In pixels.
    /// Stands out on a background of this colour.
    void box(const QString& headline, const QString& text, const QString& colour);
    /// As `table`, with a width in percent for each column, and each row's colour for one column.
    void sizedTable(const QStringList& headings, const QList<int>& widths,
                    const std::vector<QStringList>& rows, qsizetype colouredColumn = -1,
                    const QStringList& colours = {});

    QString finish() const { return text_ + "</body></html>\n"; }

private:
    QString text_;
};

} // namespace fb
