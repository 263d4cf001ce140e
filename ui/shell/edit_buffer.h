#pragma once

#include "core/device/catalog.h"
#include "core/device/write_plan.h"

#include <QObject>
#include <QSet>
#include <QUndoStack>

#include <map>

namespace fb::ui {

/// Values as they were read, and the user's edits on top of them, with undo. A device has one,
/// which all its tabs share. Values go by the name that the catalog gives their point, so a word
/// has one edit whether it was reached by its label or by its address.
class EditBuffer : public QObject {
    Q_OBJECT

public:
    /// Edits that the new values equal are dropped: they have been written.
    void load(const Points& points, const Readings& readings);
    /// They count as not read, so that nothing is compared with them.
    void forget(const Points& points);
    /// Marks all values as old, or as current again.
    void setStale(bool stale);
    bool isStale() const { return stale_; }

    /// Null if the point has not been read.
    const Reading* stored(const QString& name) const;
    /// The edit if there is one, else the stored value.
    std::optional<Value> value(const QString& name) const;
    bool isEdited(const QString& name) const { return edits_.contains(name); }

    /// One step of undo. Refuses all of it if one value does not fit or may not be written.
    Status edit(const Assignments& values, const QString& description);
    /// Takes edits that were checked before the device was opened again.
    void adopt(const Assignments& values);
    /// The device was `verified` to have these values, or only sent them: they are edits no longer.
    void settle(const Assignments& values, bool verified);
    void discardEdits();
    size_t count() const { return edits_.size(); }
    /// By block, then in the order of the device's addresses.
    Assignments edits() const;
    /// `set1.target-load: 12.00 kN → 13.00 kN`, a line for each of the first few.
    QString describe(const Assignments& values) const;

    QUndoStack& history() { return history_; }

signals:
    /// An edit, a reading or their age.
    void changed();
    void editsChanged();

private:
    using Edits = std::map<QString, Assignment>;
    class Step;

    void replaceEdits(Edits edits);
    /// Undoing an edit cannot take back its write, so the history goes with it.
    void dropWritten(Edits rest);

    QHash<QString, Reading> stored_;
    QSet<QString> forgotten_;
    Edits edits_;
    QUndoStack history_;
    bool stale_ = false;
};

} // namespace fb::ui
