#pragma once

#include "core/session/connection.h"
#include "ui/widgets/background.h"
#include "ui/widgets/banner.h"

class QLabel;
class QProgressBar;

namespace fb::ui {

/// Where a view's long work shows: progress with a Cancel button, then its error, in place.
/// It runs one job at a time; a new one cancels the one before, whose result is dropped.
class JobPanel : public QWidget {
    Q_OBJECT

public:
    explicit JobPanel(QWidget* parent = nullptr);
    ~JobPanel() override;

    /// Runs `work` on the device's link. `done` is called on success; an error is shown.
    template <typename T>
    void run(Connection& connection, Connection::Work<T> work, std::function<void(const T&)> done) {
        const int ticket = begin();
        endWith(connection, ticket);
        job_ = connection.submit<T>(
            Priority::User, this, std::move(work), ending<T>(ticket, std::move(done)),
            [this, ticket](const Progress& now) { showProgress(ticket, now); });
    }

    /// The same for work that needs no open device, on a pool thread. It must own all that it uses.
    template <typename T>
    void runInBackground(std::function<Result<T>(Job&)> work, std::function<void(const T&)> done) {
        const int ticket = begin();
        inBackground<T>(
            this, [job = backgroundJob(ticket), work = std::move(work)] { return work(*job); },
            ending<T>(ticket, std::move(done)));
    }

    /// For work that runs by other means. Cancelling destroys the object that `start` gives, which
    /// must stop it; it reports through the two functions that `start` is handed.
    template <typename T>
    void runObject(const std::function<QObject*(Connection::ProgressObserver,
                                                std::function<void(const T&)>)>& start,
                   std::function<void(const T&)> done) {
        const int ticket = begin();
        object_ = start([this, ticket](const Progress& now) { showProgress(ticket, now); },
                        [this, finish = ending<T>(ticket, std::move(done))](const T& value) {
                            std::exchange(object_, nullptr)->deleteLater();
                            finish(value);
                        });
    }

    /// Saves bytes in the background, and says where.
    void save(const QString& path, const QByteArray& bytes);

    void cancel();
    /// Cancels, and shows nothing of how the job ends.
    void abandon();
    bool isBusy() const { return busy_; }
    Banner& banner() { return *banner_; }

signals:
    void busyChanged(bool busy);

private:
    template <typename T>
    std::function<void(const Result<T>&)> ending(int ticket, std::function<void(const T&)> done) {
        return [this, ticket, done = std::move(done)](const Result<T>& result) {
            if (end(ticket, result ? nullptr : &result.error()))
                done(*result);
        };
    }

    int begin();
    /// A connection that is closed never reports on its jobs.
    void endWith(const Connection& connection, int ticket);
    bool end(int ticket, const Error* error);
    std::shared_ptr<Job> backgroundJob(int ticket);
    void showProgress(int ticket, const Progress& progress);

    Banner* banner_ = new Banner;
    QLabel* step_;
    QProgressBar* bar_;
    QWidget* progress_;
    QTimer reveal_;
    std::shared_ptr<Job> job_;
    QMetaObject::Connection closing_;
    QObject* object_ = nullptr;
    int ticket_ = 0;
    bool busy_ = false;
};

} // namespace fb::ui
