#pragma once

// Brings the cycles of running devices into the result archive, away from the window's thread.

#include "core/archive/recording/source.h"
#include "core/archive/store/archive.h"

#include <QObject>
#include <QThread>

#include <condition_variable>
#include <mutex>

namespace fb {
class Connection;
class ProjectStore;
} // namespace fb

namespace fb::archive {

/// Stores the cycles of many devices in one archive, on a thread of its own. While the file
/// cannot be written, cycles wait in memory and it keeps trying.
class Recorder : public QObject {
public:
    /// More are dropped, and later show as missed cycles.
    static constexpr size_t mostWaiting = 2000;

    struct Settings {
        QString path;
        /// Called on the recorder's owner's thread once these are on disk. May be given none.
        std::function<void(const std::vector<StoredResult>&)> stored;
        /// Called there after each attempt that failed, with the number of cycles that wait.
        std::function<void(const Error&, size_t)> failed;
        size_t mostResults = SIZE_MAX;
        /// Runs on the recorder's thread before anything else is stored.
        std::function<Status(Archive&, Job&)> prelude;
        /// If given, its archive is used instead of `path`, wherever the project is saved to.
        std::shared_ptr<ProjectStore> project;
        /// Called like `failed` when the archive was removed or replaced, once its results are
        /// rescued to another file. A project's archive is then made again. Without a project,
        /// further results go to that other file.
        std::function<void(const Error&)> vanished;
    };

    explicit Recorder(Settings settings);
    ~Recorder() override;

    /// Has the settings in force read on the device's link, and then stores the cycle.
    void record(Connection& connection, const Source& source, const Cycle& cycle);
    void store(NewResult result);

    /// Gives what waits one more try, and ends the thread. Gives the number that were lost.
    size_t finish();
    /// The same without waiting: the recorder deletes itself afterwards.
    void retire();

private:
    void requestEnd();
    void run();
    Status rescueIfVanished(std::unique_ptr<Archive>& archive);
    Status storeBatch(std::unique_ptr<Archive>& archive, const std::vector<NewResult>& batch);

    Settings settings_;
    Job preludeJob_;
    std::map<QString, std::shared_ptr<SettingsReader>> readers_;
    /// Cycles whose settings are being read, in the order that they came.
    std::map<quint64, NewResult> unsettled_;
    quint64 serial_ = 0;

    std::mutex mutex_;
    std::condition_variable wake_;
    std::vector<NewResult> waiting_;
    size_t inHand_ = 0; ///< Taken from `waiting_`, and not stored yet.
    bool ending_ = false;
    std::unique_ptr<QThread> thread_;
};

} // namespace fb::archive
