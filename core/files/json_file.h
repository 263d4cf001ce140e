#pragma once

#include "core/value/result.h"

#include <QJsonObject>

namespace fb {

/// Deeper nesting is refused.
constexpr int deepestJson = 32;

/// One of our JSON file formats.
struct JsonFormat {
    QString id;    ///< The `format` key: `fieldbench-backup`.
    QString title; ///< For messages: "backup".
    int version = 1;
};

/// The file's text: `format` and `version` first, other keys sorted, and each innermost object on
/// a line of its own, so that git diffs it well.
QByteArray toJsonFile(const JsonFormat& format, const QJsonObject& content);

/// A long list of objects that hold only strings, written without building them first.
class JsonRows {
public:
    void beginRow();
    /// Keys go in the order of `toJsonFile`: `name`, `value`, then the rest sorted.
    void add(const char* key, const QString& text);
    QByteArray text() const;

private:
    QByteArray text_;
};

/// As above, with `rows` under one more key, which must be the last in order.
QByteArray toJsonFile(const JsonFormat& format, const QJsonObject& content, const char* key,
                      const JsonRows& rows);

/// Refuses text that is cut, foreign or of a newer version, naming which.
Result<QJsonObject> parseJsonFile(const JsonFormat& format, const QString& text);
Result<QJsonObject> loadJsonFile(const JsonFormat& format, const QString& path);

/// The value of a key, in whatever letter case and with whatever spaces the key was typed.
QJsonValue member(const QJsonObject& object, const QString& key);

} // namespace fb
