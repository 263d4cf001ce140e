#pragma once

// The manual's Markdown pages, which are built into the program.

#include <QStringList>

#include <vector>

namespace fb::ui {

/// A heading, and the text under it.
struct ManualSection {
    QString page;   ///< `safety.md`, `ja/safety.md`
    QString anchor; ///< As a link spells it after `#`.
    QString title;
    QString pageTitle;
    QString text;

    QString link() const { return page + u'#' + anchor; }
};

/// Where the pages lie, for Qt's file functions.
constexpr auto manualFolder = ":/docs/";
constexpr auto manualIndex = "README.md";

/// Of all pages, each in its order.
const std::vector<ManualSection>& manualSections();
/// `Back up and restore` gives `back-up-and-restore`.
QString anchorOf(const QString& heading);
/// Those that have every word, or one of them in their heading; the best first.
std::vector<const ManualSection*> searchManual(const QString& words);
/// The same place in the page of the window's language, if there is one.
QString translatedLink(const QString& link);

/// Where a topic is explained: see `docs/topics.txt`. `dsp3000/live` falls back on `live`, and an
/// unknown topic gives nothing.
QString linkOfTopic(const QString& topic);
QStringList helpTopics();

} // namespace fb::ui
