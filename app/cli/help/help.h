#pragma once

// Everything that is made from the tree of verbs, and finding a way through it.

#include "app/cli/verb.h"

namespace fb::cli {

/// How far the words of a command line lead into the tree.
struct Place {
    const Verb* verb = nullptr;
    QString name;     ///< `line snapshot`; empty at the top.
    QString typed;    ///< The same as it was spelt, such as `snapshot`.
    QStringList rest; ///< The words after it.

    static Place of(const Verb& program, const QStringList& words);
    /// It, and every verb and subject that is listed below it, in the order of the help.
    std::vector<Place> withAllBelow() const;
    QString command() const { return ("fieldbench-cli " + typed).trimmed(); }
};

/// `word` is no verb of the subject at `place`, or no option there.
Error unknownWord(const Place& place, const QString& word);
/// The long names that the help lists.
QStringList optionNames(const Verb& verb);
std::vector<Parameter> commonParameters();

struct HelpSection {
    QString title;
    std::vector<std::pair<QString, QString>> rows;
};

/// A subject's verbs under their headings, or a verb's own arguments and options.
std::vector<HelpSection> helpSections(const Verb& verb);
HelpSection commonSection();
QString usageOf(const Place& place);
QString helpText(const Place& place);

/// The words that could stand for `begun` after `before`. The shells' scripts ask for them.
QStringList completions(const Verb& program, const QStringList& before, const QString& begun);

} // namespace fb::cli
