#pragma once

// What is kept in SQLite: the audit trail of writes, and results with their curves. Each entry is
// on disk when its call returns, so that a crash loses nothing that the user has seen.

#include "core/value/result.h"

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QVariant>

#include <functional>
#include <memory>

namespace fb {

/// What marks an SQLite file as ours, and how each version of it is made.
struct Schema {
    QString title;     ///< For messages: "audit trail".
    int applicationId; ///< SQLite's `application_id`.
    /// The statements that lead to version 1, then from there to version 2, and so on.
    std::vector<QStringList> versions;
};

/// An SQLite file in WAL mode, except in a shared folder. Used only on the thread that opened it.
class Database {
public:
    enum class Mode { Create, MustExist };
    /// The `Error::code` of a file that another program holds: trying again may help.
    static constexpr int lockedCode = 5;
    static constexpr int damagedCode = 11;

    /// Brings an older file up to date. Refuses a foreign file and a newer version.
    static Result<std::unique_ptr<Database>> open(const QString& path, const Schema& schema,
                                                  Mode mode = Mode::Create);

    static bool isDatabase(const QString& path);
    /// Copies the file as one moment has it, even while others write to it.
    static Status copy(const QString& from, const QString& to);

    explicit Database(QString path);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// Values are bound to the `?` marks, so text stays text.
    Result<QSqlQuery> run(const QString& statement, const QVariantList& values = {});
    /// Calls `take` for each row. Unlike `next()`, it tells a damaged page from the last row.
    Status each(const QString& statement, const QVariantList& values,
                const std::function<Status(const QSqlQuery&)>& take);
    /// Commits if `work` succeeds, and otherwise leaves the file as it was.
    Status transaction(const std::function<Status()>& work);

    /// False once the file was removed, moved or replaced. SQLite would write on without a word.
    bool isInPlace() const;
    /// Saves all that it holds under a name that is free, also when it is no longer in place.
    Status copyTo(const QString& path);
    /// Removes the log that a replaced file has left, which would damage the one in its place.
    void removeOrphanedLog();

    const QString& path() const { return path_; }

private:
    Status connect(bool readOnly);
    Result<int> pragma(const QString& name);
    Result<size_t> version(const Schema& schema);
    Status migrate(const Schema& schema);
    Error failure(const QSqlError& error) const;

    QString path_;
    QString connection_;
    QString identity_;
    QString logIdentity_;
};

} // namespace fb
