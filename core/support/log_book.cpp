#include "core/support/log_book.h"

#include <QDateTime>
#include <QLoggingCategory>

#include <cstdio>
#include <deque>
#include <mutex>
#include <optional>

namespace fb {
namespace {

struct LogBook {
    std::mutex mutex;
    std::optional<LogDetail> detail;
    QtMessageHandler earlier = nullptr;
    std::deque<QByteArray> lines;
};

/// Never destroyed: a link's thread may log while the program ends.
LogBook& logBook() {
    static auto* const book = new LogBook;
    return *book;
}

void noteMessage(QtMsgType type, const QMessageLogContext& context, const QString& message) {
    constexpr size_t mostLines = 20'000;
    constexpr qsizetype longestLine = 1000;
    const QByteArray category = context.category;
    const QByteArray line = QDateTime::currentDateTime().toString(Qt::ISODateWithMs).toUtf8() +
                            ' ' + category + ": " + message.left(longestLine).toUtf8() + '\n';
    LogBook& book = logBook();
    std::unique_lock lock(book.mutex);
    if (book.lines.size() == mostLines)
        book.lines.pop_front();
    book.lines.push_back(line);
    const bool verbose = book.detail == LogDetail::Verbose;
    const QtMessageHandler earlier = book.earlier;
    lock.unlock();

    if (!category.startsWith("fieldbench.") && earlier != nullptr)
        earlier(type, context, message);
    else if (verbose || (type != QtDebugMsg && type != QtInfoMsg))
        std::fputs(line.constData(), stderr);
}

} // namespace

void keepLog(LogDetail detail) {
    LogBook& book = logBook();
    {
        const std::scoped_lock lock(book.mutex);
        if (book.detail >= detail)
            return;
        if (!std::exchange(book.detail, detail))
            book.earlier = qInstallMessageHandler(noteMessage);
    }
    QLoggingCategory::setFilterRules(detail == LogDetail::Events ? "fieldbench.*.info=true"
                                                                 : "fieldbench.*=true");
}

QByteArray keptLog() {
    LogBook& book = logBook();
    const std::scoped_lock lock(book.mutex);
    QByteArray text;
    for (const QByteArray& line : book.lines)
        text += line;
    return text;
}

} // namespace fb
