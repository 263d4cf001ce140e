#pragma once

#include <QString>

namespace fb {

/// `en` or `ja`: what `FIELDBENCH_LANG` names, else the saved choice, else the system's language.
QString preferredLanguage();
/// The saved choice; empty follows the system.
QString savedLanguage();
void saveLanguage(const QString& code);

/// Call it once, before anything else: catalogs keep the titles that they were first made with.
void installLanguage(const QString& code);
QString activeLanguage();

} // namespace fb
