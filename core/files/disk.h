#pragma once

// What we need to know of the disk under a path.

#include <QString>

namespace fb {

/// Waits until a file, or a folder's list of names, would survive a power cut. Not for a database
/// that is open: closing a file drops this program's locks on it.
void syncToDisk(const QString& path);

/// Differs for another file under the same name, and is empty if there is none.
QString identityOfFile(const QString& path);

/// Whether other computers or a sync program may touch the files in this folder.
bool isSharedFolder(const QString& folder);
/// What the user is told of such a folder; empty for any other.
QString sharedFolderNote(const QString& folder);

} // namespace fb
