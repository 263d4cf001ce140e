#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace fb::ui {

using PathHandler = std::function<void(const QString& path)>;

// Neither blocks, and `chosen` runs only if the user chose. `filter` is like "Backups (*.json)".

void chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter,
                      const PathHandler& chosen, const QString& folder = {});
void chooseFolder(QWidget* parent, const QString& title, const QString& start,
                  const PathHandler& chosen);
/// The ending of `suggestion` is added to a name that has none.
void chooseFileToSave(QWidget* parent, const QString& title, const QString& filter,
                      const QString& suggestion, const PathHandler& chosen);

/// `kept` is what `saveFile` gave.
QString savedMessage(const QString& path, const QString& kept);

/// CSV and workbooks. Write a table in `styleFor` the chosen path.
QString csvFilter();
QString backupFilter();

} // namespace fb::ui
