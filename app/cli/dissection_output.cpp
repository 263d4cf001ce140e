#include "app/cli/dissection_output.h"

#include "app/cli/console.h"
#include "core/value/bytes.h"

namespace fb::cli {
namespace {

void addFieldRows(std::vector<QStringList>& rows, const std::vector<Field>& fields,
                  QByteArrayView bytes, const QString& indent) {
    constexpr qsizetype mostBytes = 6;
    for (const Field& field : fields) {
        const QByteArray shown =
            bytes.toByteArray().mid(field.offset, std::min(field.length, mostBytes));
        rows.push_back({QStringLiteral("+%1").arg(field.offset),
                        toHex(shown) + (field.length > mostBytes ? " ..." : ""),
                        indent + field.name, (field.wrong ? "(!) " : "") + field.value});
        addFieldRows(rows, field.children, bytes, indent + "  ");
    }
}

QJsonArray fieldsJson(const std::vector<Field>& fields) {
    QJsonArray list;
    for (const Field& field : fields) {
        QJsonObject object{{"name", field.name},
                           {"value", field.value},
                           {"offset", field.offset},
                           {"length", field.length}};
        if (field.wrong)
            object.insert("wrong", true);
        if (!field.children.empty())
            object.insert("fields", fieldsJson(field.children));
        list.append(object);
    }
    return list;
}

} // namespace

void printDissection(const Dissection& dissection, QByteArrayView bytes) {
    printLine(dissection.summary);
    std::vector<QStringList> rows;
    addFieldRows(rows, dissection.fields, bytes, {});
    printTable(rows);
}

QJsonObject dissectionJson(const Dissection& dissection, Direction direction) {
    QJsonArray points;
    for (const PointMention& point : dissection.points) {
        QJsonObject entry{{"name", point.name},
                          {"value", point.value ? valueJson(*point.value) : QJsonValue()},
                          {"unit", point.unit},
                          {"written", point.written}};
        if (!point.meaning.isEmpty())
            entry.insert("meaning", point.meaning);
        points.append(entry);
    }
    QJsonObject object{
        {"direction", direction == Direction::ToDevice ? "request" : "reply"},
        {"station", dissection.station ? QJsonValue(*dissection.station) : QJsonValue()},
        {"command", dissection.command},
        {"summary", dissection.summary},
        {"points", points},
        {"fields", fieldsJson(dissection.fields)}};
    if (dissection.verdict != Verdict::Sound)
        object.insert("error", dissection.problem);
    return object;
}

} // namespace fb::cli
