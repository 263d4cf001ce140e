#pragma once

// Data goes to standard output; progress, notes and errors go to standard error.

#include "core/device/device.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fb::cli {

void printLine(const QString& line);
/// On one line.
void printJson(const QJsonObject& object);
/// The text of a CSV file, with the line ends of a terminal.
void printCsv(const QByteArray& table);
/// In aligned columns.
void printTable(const std::vector<QStringList>& rows);

void printFacts(const std::vector<Fact>& facts);
void printNote(const QString& line);
void printWarning(const QString& line);
void printError(const Error& error);
/// Redrawn in place on a terminal; elsewhere a line every two seconds.
void showProgress(const Progress& progress);

/// Asks on the terminal. False if there is none.
bool confirm(const QString& question);

QJsonValue valueJson(const Value& value);
/// `{"name", "value", "unit"}`, or `{"name", "error"}`.
QJsonObject readingJson(const QString& name, const Point& point, const Reading& reading);
/// `12.34 kN`, or the error.
QString readingText(const Point& point, const Reading& reading);
QJsonArray factsJson(const std::vector<Fact>& facts);
QJsonObject resultJson(const CycleResult& result);

} // namespace fb::cli
