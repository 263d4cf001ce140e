#pragma once

#include "core/project/project_store.h"
#include "core/session/poller.h"
#include "core/value/cycle.h"
#include "ui/shell/edit_buffer.h"

#include <deque>

namespace fb::ui {

class Workspace;

/// An open device of the project: what its views share. It outlives them.
class DeviceHandle : public QObject {
    Q_OBJECT

public:
    DeviceHandle(Workspace& workspace, ProjectDevice entry, std::unique_ptr<Connection> connection);
    ~DeviceHandle() override;

    Workspace& workspace() const { return workspace_; }
    Connection& connection() const { return *connection_; }
    const ProjectDevice& entry() const { return entry_; }
    const QString& name() const { return entry_.name; }
    const QString& id() const { return entry_.id; }
    /// Its backups, audit entries, events and states.
    DeviceStore store() const;
    const DeviceAddress& address() const { return connection_->address(); }
    const KindInfo& info() const { return address().kind().info(); }
    const Catalog& catalog() const { return *connection_->catalog(); }

    /// For the workspace, which checks the name.
    void rename(const QString& name);

    bool isConnected() const { return connection_->state() != LinkState::Disconnected; }
    /// Its views and their edits stay either way.
    void setConnected(bool connected);

    /// The one list of its values that are edited and not written yet.
    EditBuffer& edits() { return edits_; }
    const EditBuffer& edits() const { return edits_; }
    /// The titles of its tabs that hold unsaved changes to a file: see `setPendingEdits`.
    const QStringList& unsavedTabs() const { return unsavedTabs_; }
    void setUnsavedTabs(const QStringList& titles);
    /// What became of the edits that a crash had left; empty if there were none.
    const QString& recoveryNote() const { return recoveryNote_; }
    void setRecoveryNote(const QString& text) { recoveryNote_ = text; }

    /// What a view keeps in the project file.
    QJsonValue setting(const QString& key) const { return entry_.settings.value(key); }
    void setSetting(const QString& key, const QJsonValue& value);

    /// Closes the device and its views, and opens it again at this address; for a new label file,
    /// say. Happens after the caller has returned. Edits that mean the same there are kept, and the
    /// user is asked before any other is lost.
    void reopen(const QString& address);

    /// The pause between two polls for a result. Does nothing for a device that has none.
    void setCycleInterval(Milliseconds interval);

    /// The last few cycles, the newest last.
    const std::deque<std::shared_ptr<const Cycle>>& recentCycles() const { return recent_; }
    /// Why results cannot be read just now; empty if they can.
    const QString& resultProblem() const { return resultProblem_; }

signals:
    /// Each cycle once, with the device's first kind of curve, or one sampled by polling.
    void cycleArrived(const std::shared_ptr<const fb::Cycle>& cycle);
    void resultProblemChanged();
    /// After any write from the GUI. Views read again what they show.
    void written(const fb::WriteReport& report);
    void settingsChanged();
    /// Its edits or its unsaved tabs.
    void pendingChanged();
    void connectingFailed(const fb::Error& error);
    void renamed();

private:
    void followCycles();

    Workspace& workspace_;
    ProjectDevice entry_;
    std::unique_ptr<Connection> connection_;
    std::unique_ptr<Poller> cycles_;
    std::deque<std::shared_ptr<const Cycle>> recent_;
    QString resultProblem_;
    EditBuffer edits_;
    QStringList unsavedTabs_;
    QString recoveryNote_;
};

} // namespace fb::ui
