#include "core/files/language.h"

#include "core/files/files.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

#include <algorithm>

namespace fb {
namespace {

bool japaneseInstalled = false;

bool installCatalogue(const QString& name, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    return translator->load(name, folder) && QCoreApplication::installTranslator(translator);
}

} // namespace

QString preferredLanguage() {
    QString wanted = qEnvironmentVariable("FIELDBENCH_LANG");
    if (wanted.isEmpty())
        wanted = savedLanguage();
    if (wanted.isEmpty())
        wanted = QLocale::system().uiLanguages().value(0);
    return wanted.startsWith(u"ja", Qt::CaseInsensitive) ? "ja" : "en";
}

QString savedLanguage() {
    return QSettings(settingsPath(), QSettings::IniFormat).value("language").toString();
}

void saveLanguage(const QString& code) {
    QSettings(settingsPath(), QSettings::IniFormat).setValue("language", code);
}

bool installQtJapanese(const QStringList& folders) {
    // windeployqt merges Qt's catalogues into one with the second name.
    return std::ranges::any_of(folders, [](const QString& folder) {
        return installCatalogue("qtbase_ja", folder) || installCatalogue("qt_ja", folder);
    });
}

void installLanguage(const QString& code) {
    if (code != u"ja")
        return;
    installQtJapanese({QLibraryInfo::path(QLibraryInfo::TranslationsPath),
                       QCoreApplication::applicationDirPath() + "/translations"});
    japaneseInstalled = installCatalogue("fieldbench_ja", ":/translations");
}

QString activeLanguage() {
    return japaneseInstalled ? "ja" : "en";
}

} // namespace fb
