#include "core/archive/author.h"

#include "core/files/files.h"
#include "core/link/system.h"

#include <QSettings>

namespace fb {

QString currentAuthor() {
    QString name = qEnvironmentVariable("FIELDBENCH_AUTHOR").simplified();
    if (name.isEmpty())
        name = QSettings(settingsPath(), QSettings::IniFormat).value("author").toString();
    return name.isEmpty() ? systemUserName() : name;
}

Status saveAuthor(const QString& name) {
    QSettings settings(settingsPath(), QSettings::IniFormat);
    settings.setValue("author", name.simplified());
    settings.sync();
    if (settings.status() != QSettings::NoError)
        return fail(Cause::Storage,
                    Tr::tr("The name could not be saved in %1.").arg(settingsPath()));
    return {};
}

} // namespace fb
