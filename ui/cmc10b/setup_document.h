#pragma once

#include "protocols/cmc10b/setup/configuration.h"
#include "ui/shell/device_handle.h"

#include <QUndoStack>

namespace fb::ui {

/// A converter's offline configuration, shared by its views. Every edit can be undone, and goes
/// into the project at once.
class SetupDocument : public QObject {
    Q_OBJECT

public:
    using Edit = std::function<Status(cmc10b::Configuration&)>;

    /// The device's one document.
    static SetupDocument& of(DeviceHandle& device);

    const cmc10b::Configuration& setup() const { return setup_; }
    /// Why the project's configuration could not be read. It is then kept, and cannot be edited.
    const std::optional<Error>& unreadable() const { return unreadable_; }
    QUndoStack& history() { return history_; }

    /// See `cmc10b::namesWarning`.
    QString namesWarning() const;
    /// Empty if the device was seen to differ, or was given a new setup.
    void noteVerified(const QString& digest);

    /// Changes nothing if `change` fails. `refused` then shows why, so a caller need not.
    Status edit(const QString& title, const Edit& change);
    Status replace(const QString& title, const cmc10b::Configuration& setup);

signals:
    void changed();
    /// An edit failed.
    void refused(const fb::Error& error);

private:
    class Step;
    explicit SetupDocument(DeviceHandle& device);
    void take(const cmc10b::Configuration& setup);

    DeviceHandle& device_;
    cmc10b::Configuration setup_;
    std::optional<Error> unreadable_;
    QUndoStack history_;
};

} // namespace fb::ui
