#pragma once

#include "ui/shell/device_handle.h"

#include <QWidget>

namespace fb::ui {

/// A tab of a device. Its widget is made when it is first shown, and destroyed before the device.
struct Page {
    QString id; ///< `live`, `parameters`, `backup`, …
    QString title;
    std::function<QWidget*(DeviceHandle&)> make;
    /// The points that can be edited on it. It is marked while one of them is.
    std::function<bool(const Point&)> edits;
};

inline bool anyPoint(const Point& /*point*/) {
    return true;
}

using Pages = std::vector<Page>;

/// Puts a page before the one with this id, or last if there is none.
void insertPage(Pages& pages, const QString& before, Page page);
void removePage(Pages& pages, const QString& id);

/// An entry of the Tools menu: a window that needs no device.
struct Tool {
    QString title;
    std::function<QWidget*(Workspace&)> make;
};

/// Extra help in the connection dialog for one kind and link, such as presets and a word map.
class AddressPanel : public QWidget {
    Q_OBJECT

public:
    /// Is called whenever the dialog's address is valid, though it may have no host yet.
    virtual void showAddress(const DeviceAddress& address) = 0;

signals:
    /// Asks the dialog to set these options.
    void optionsChosen(const QMap<QString, QString>& options);
};

/// What one folder of `ui` adds to the window. Every member may be left empty.
struct Views {
    /// Adds, replaces or removes tabs of a device; is asked about devices of every kind. The
    /// standard tabs are `live`, `parameters`, `backup`, `history` and `about`, in that order.
    std::function<void(const DeviceHandle&, Pages&)> pages;
    std::vector<Tool> tools;
    /// Runs once for a new window, before any project is open.
    std::function<void(Workspace&)> start;
    /// May give null.
    std::function<AddressPanel*(const QString& kind, const QString& link)> addressPanel;
};

/// The one list of them, in `ui/registry.cpp`.
const std::vector<Views>& allViews();

} // namespace fb::ui
