#pragma once

#include <QDateTime>
#include <QTimer>
#include <QWidget>

class QLabel;

namespace fb::ui {

class Banner;
class Workspace;

/// Stands beside a comparison. It says what that leaves out, and when a write from any program has
/// outdated it.
class ComparisonNotes : public QWidget {
public:
    explicit ComparisonNotes(Workspace& workspace);

    /// Call it before reading these devices for a comparison. It forgets the last one.
    void begin(const QStringList& deviceIds = {});
    /// The same for all devices of the project.
    void beginWithLine();
    /// The comparison is on the screen now.
    void finish(const QStringList& omissions);

private:
    void lookForWrites();

    Workspace& workspace_;
    Banner* outdated_;
    QLabel* omitted_;
    QStringList deviceIds_;
    QDateTime begun_;
    QTimer looking_;
    std::unique_ptr<QObject> shown_; ///< Lives as long as this comparison is on the screen.
};

} // namespace fb::ui
