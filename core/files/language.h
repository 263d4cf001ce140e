#pragma once

#include <QStringList>

namespace fb {

/// `en` or `ja`: what `FIELDBENCH_LANG` names, else the saved choice, else the system's language.
QString preferredLanguage();
/// The saved choice; empty follows the system.
QString savedLanguage();
void saveLanguage(const QString& code);

/// Call it once, before anything else: catalogs keep the titles that they were first made with.
void installLanguage(const QString& code);
QString activeLanguage();
/// Qt's own texts, such as those of standard buttons, from the first folder that has them.
bool installQtJapanese(const QStringList& folders);

} // namespace fb
