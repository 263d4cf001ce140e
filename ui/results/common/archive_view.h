#pragma once

#include "core/archive/store/archive.h"
#include "core/project/project_store.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/job_panel.h"

#include <QElapsedTimer>

namespace fb::ui {

class EmptyView;

/// Which results a view shows.
struct ArchiveScope {
    QString path;
    archive::Filter filter;
    ProjectStore::Pointer project; ///< Null for an archive that is not the project's.

    bool operator==(const ArchiveScope&) const = default;
};

/// The numeric fields that the devices in a scope report.
struct ScopeFields {
    Points all;
    Points main; ///< Those that their kinds put in a table of results.
};

Result<ScopeFields> fieldsInScope(archive::Archive& file, const archive::Filter& filter);

/// Empty if there is no device with this number.
archive::Source sourceAmong(const std::vector<archive::StoredDevice>& devices, qint64 id);

/// Gives the title for the name of one of a device's settings, or else that name.
std::function<QString(const QString&)> settingTitles(const archive::Source& source);

/// Null for an archive that was not made yet.
Result<std::unique_ptr<archive::Archive>> openIfMade(const QString& path);

/// It covers `plot`, which must have no layout, while it is visible. It begins hidden.
EmptyView* emptyViewOver(QWidget* plot, Icon shape, const QString& purpose);

/// A view of a result archive. It reads on a pool thread, only while it is visible, and follows
/// new results at a pace that leaves the computer nine tenths of its time.
class ArchiveView : public QWidget {
    Q_OBJECT

public:
    ArchiveView();

    void setScope(const ArchiveScope& scope);
    const ArchiveScope& scope() const { return scope_; }
    void noteNewResults();
    /// The progress and errors of queries. The subclass puts it in its layout.
    JobPanel* loading() const { return loading_; }

    template <typename T>
    using Work = std::function<Result<T>(archive::Archive&, Job&)>;

    /// Runs `work` for `panel`. An archive that was not made yet gives an empty `T`.
    template <typename T>
    void runOn(JobPanel& panel, Work<T> work, std::function<void(const T&)> done) const {
        panel.runInBackground<T>(
            [path = scope_.path, work = std::move(work)](Job& job) -> Result<T> {
                FB_ASSIGN(const auto file, openIfMade(path));
                return file ? work(*file, job) : T();
            },
            std::move(done));
    }

signals:
    /// The user asks to see this result in the table.
    void resultWanted(qint64 id);

protected:
    /// Starts a `query`. With `anew`, what is shown belongs to another scope.
    virtual void load(bool anew) = 0;
    /// Loads now, or as soon as the view is shown.
    void reload(bool anew);

    /// A later query cancels this one.
    template <typename T>
    void query(Work<T> work, std::function<void(const T&)> done) {
        showNothing_ = [done] { done(T()); };
        runOn<T>(*loading_, std::move(work), [this, done = std::move(done)](const T& found) {
            anew_ = false;
            done(found);
        });
    }

    void showEvent(QShowEvent* event) override;

private:
    void catchUp();

    ArchiveScope scope_;
    JobPanel* loading_ = new JobPanel;
    std::function<void()> showNothing_;
    QElapsedTimer took_;
    QTimer pause_;
    bool stale_ = true;
    bool anew_ = true;
};

} // namespace fb::ui
