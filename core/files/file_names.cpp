#include "core/files/file_names.h"

#include "core/files/files.h"

#include <QRegularExpression>
#include <QUrl>

namespace fb {

bool isPortablePath(const QString& path) {
    // Windows drops dots and spaces at the end of a name, and has devices in every folder.
    static const QRegularExpression illegal(
        R"([\\:<>"|?*\x00-\x1F]|(^|/|\.| )(/|$)|)"
        R"((^|/)(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9\xB9\xB2\xB3]) *(\.|/|$))",
        QRegularExpression::CaseInsensitiveOption);
    return path.isValidUtf16() && !illegal.match(path).hasMatch();
}

QString formerFileNameFor(const QString& title) {
    static const QRegularExpression unsafe(R"([^\p{L}\p{N}_]+)");
    // Nothing matches in a text that holds half a character, which the way through UTF-8 replaces.
    const QString whole = QString::fromUtf8(title.left(80).toUtf8());
    const QString name = whole.split(unsafe, Qt::SkipEmptyParts).join(u'-');
    return name.isEmpty() ? "device" : name;
}

QString fileNameFor(const QString& title) {
    constexpr qsizetype mostBytes = 200; // of 255, which leaves room for a date and an ending
    QString name = formerFileNameFor(title);
    while (name.toUtf8().size() > mostBytes)
        name.chop(name.back().isLowSurrogate() ? 2 : 1);
    return isPortablePath(name) ? name : name + u'_';
}

QString sqliteUriOf(const QString& path) {
    return (path.startsWith(u'/') ? "file://" : "file:///") +
           QString::fromLatin1(QUrl::toPercentEncoding(path, "/:"));
}

} // namespace fb
