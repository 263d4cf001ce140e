#pragma once

#include <QCompleter>

namespace fb::ui {

/// Offers the names that contain what has been typed.
inline QCompleter* makeCompleter(const QStringList& names, QObject* parent) {
    auto* completer = new QCompleter(names, parent);
    completer->setFilterMode(Qt::MatchContains);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    return completer;
}

} // namespace fb::ui
