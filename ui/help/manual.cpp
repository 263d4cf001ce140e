#include "ui/help/manual.h"

#include "core/files/files.h"
#include "core/files/language.h"

#include <QDirIterator>
#include <QMap>
#include <QRegularExpression>

namespace fb::ui {
namespace {

QStringList manualLines(const QString& name) {
    return readTextFile(manualFolder + name).value_or(QString()).remove(u'\r').split(u'\n');
}

void addSectionsOf(const QString& page, std::vector<ManualSection>& sections) {
    static const QRegularExpression heading("^#{1,4} +(.*)$");
    QString pageTitle;
    bool inCode = false;
    for (const QString& line : manualLines(page)) {
        inCode = inCode != line.startsWith(u"```");
        if (const auto match = heading.match(line); match.hasMatch() && !inCode) {
            const QString title = match.captured(1).remove(u'`');
            pageTitle = pageTitle.isEmpty() ? title : pageTitle;
            sections.push_back({page, anchorOf(title), title, pageTitle});
        } else if (!pageTitle.isEmpty()) {
            sections.back().text += line + u' ';
        }
    }
}

const QMap<QString, QString>& topicLinks() {
    static const QMap<QString, QString> links = [] {
        QMap<QString, QString> all;
        for (const QString& line : manualLines("topics.txt"))
            if (const QStringList words = line.simplified().split(u' ');
                words.size() == 2 && !line.startsWith(u'#'))
                all.insert(words[0], words[1]);
        return all;
    }();
    return links;
}

std::vector<const ManualSection*> sectionsOfPage(const QString& page) {
    std::vector<const ManualSection*> own;
    for (const ManualSection& section : manualSections())
        if (section.page == page)
            own.push_back(&section);
    return own;
}

/// `Time-out` is also found as `timeout`.
QString searchable(const QString& text) {
    return text.toLower().remove(u'-');
}

QStringList wordsToSeek(const QString& question) {
    static const QStringList fillers{"a", "an", "can", "do", "how", "i", "is", "my", "the", "to"};
    const QStringList all =
        searchable(question).remove(u'?').simplified().split(u' ', Qt::SkipEmptyParts);
    QStringList telling = all;
    telling.removeIf([](const QString& word) { return fillers.contains(word); });
    return telling.isEmpty() ? all : telling;
}

/// As against the pages for developers, and the lists of names.
bool isUsersPage(const QString& page) {
    static const QStringList others{"architecture.md", "assumptions.md", "measurements.md",
                                    "points.md", "verbs.md"};
    return page.contains(u'/') ? page.startsWith(activeLanguage()) : !others.contains(page);
}

} // namespace

const std::vector<ManualSection>& manualSections() {
    static const std::vector<ManualSection> sections = [] {
        QStringList pages;
        for (QDirIterator file(manualFolder, {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
             file.hasNext();)
            pages << QDir(manualFolder).relativeFilePath(file.next());
        pages.sort();
        std::vector<ManualSection> all;
        for (const QString& page : pages)
            addSectionsOf(page, all);
        return all;
    }();
    return sections;
}

QString anchorOf(const QString& heading) {
    QString anchor = heading.trimmed().toLower().replace(u' ', u'-');
    return anchor.removeIf([](QChar c) { return !c.isLetterOrNumber() && c != u'-' && c != u'_'; });
}

std::vector<const ManualSection*> searchManual(const QString& words) {
    const QStringList wanted = wordsToSeek(words);
    std::multimap<qsizetype, const ManualSection*, std::greater<>> ranked;
    for (const ManualSection& section : manualSections()) {
        const QString title = searchable(section.title);
        const QString text = searchable(section.text);
        qsizetype inTitle = 0;
        qsizetype inText = 0;
        bool hasAll = !wanted.isEmpty();
        for (const QString& word : wanted) {
            inTitle += title.contains(word) ? 1 : 0;
            inText += std::min<qsizetype>(text.count(word), 5);
            hasAll = hasAll && (title.contains(word) || text.contains(word) ||
                                searchable(section.pageTitle).contains(word));
        }
        if (hasAll || inTitle > 0)
            ranked.emplace((hasAll ? 15 : 0) + 20 * inTitle + inText +
                               (isUsersPage(section.page) ? 40 : 0),
                           &section);
    }
    std::vector<const ManualSection*> found;
    for (const auto& [score, section] : ranked)
        found.push_back(section);
    return found;
}

QString translatedLink(const QString& link) {
    const QString page = link.section(u'#', 0, 0);
    const auto original = sectionsOfPage(page);
    const auto translated = sectionsOfPage(activeLanguage() + u'/' + page);
    if (translated.empty())
        return link;
    // A translation has the same headings in the same order.
    const auto at = std::ranges::find(original, link.section(u'#', 1), &ManualSection::anchor);
    return at == original.end() || original.size() != translated.size()
               ? translated.front()->page
               : translated[at - original.begin()]->link();
}

QString linkOfTopic(const QString& topic) {
    return topicLinks().value(topic, topicLinks().value(topic.section(u'/', -1)));
}

QStringList helpTopics() {
    return topicLinks().keys();
}

} // namespace fb::ui
