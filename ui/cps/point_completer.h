#pragma once

#include "core/device/catalog.h"
#include "ui/widgets/completer.h"

namespace fb::ui {

inline QStringList offeredPointNames(const Catalog& catalog) {
    QStringList names;
    for (const Point& point : catalog.points())
        if (point.block() <= 1 || point->family != u"program") // the others differ by one number
            names << point.name();
    return names;
}

inline QCompleter* makePointCompleter(const Catalog& catalog, QObject* parent) {
    return makeCompleter(offeredPointNames(catalog), parent);
}

} // namespace fb::ui
