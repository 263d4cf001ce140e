#pragma once

// A project moves between computers, so the names that we make obey Windows on every system.
// `fileNameFor` in files.h makes such a name.

#include <QString>

namespace fb {

/// Whether every system can store this relative path, whose parts are divided by `/`.
bool isPortablePath(const QString& path);

/// The words of `title`, joined by hyphens. Earlier versions used this as a name as it is, so it
/// finds what they stored.
QString formerFileNameFor(const QString& title);

/// The URI by which SQLite opens this absolute path. It refuses a server's name in the host's
/// place, where `QUrl` puts that of `//server/share`.
QString sqliteUriOf(const QString& path);

} // namespace fb
