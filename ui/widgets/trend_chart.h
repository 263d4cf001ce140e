#pragma once

#include "core/files/csv.h"

#include <QDateTime>
#include <QTimer>
#include <QWidget>

#include <deque>

class QChart;
class QComboBox;
class QDateTimeAxis;
class QLineSeries;
class QValueAxis;

namespace fb::ui {

/// Named values over time. A missing value leaves a gap: it is never drawn as 0 or bridged.
class TrendChart : public QWidget {
    Q_OBJECT

public:
    /// Of each series; older ones are dropped.
    static constexpr size_t mostSamples = 7200;

    explicit TrendChart(QWidget* parent = nullptr);

    /// The series to show, by their titles in the legend. Those that stay keep their history.
    void setSeries(const QStringList& titles);
    /// An empty value is a gap. A title that `setSeries` did not give is ignored.
    void addSample(const QString& title, std::optional<Decimal> value,
                   const QDateTime& time = QDateTime::currentDateTime());
    /// Ends every line here: for a lost link, or a pause in polling.
    void addGap();
    /// What to say while there is no series.
    void setPlaceholder(const QString& text);
    void clear();

    /// A row for each sample: time, series, value.
    QByteArray toCsv(CsvStyle style) const;

private:
    struct Sample {
        qint64 ms = 0;
        std::optional<Decimal> value;
    };
    struct Trace {
        QString title;
        std::deque<Sample> samples;
        std::vector<QLineSeries*> lines; ///< One for each stretch between gaps.
    };

    void showEvent(QShowEvent* event) override;
    void restyle();
    void redrawSoon();
    void redraw();
    void drawStretches(Trace& trace, const QColor& colour, const QList<QList<QPointF>>& stretches);
    void dropLines(Trace& trace, size_t keep);

    QChart* chart_;
    QDateTimeAxis* timeAxis_;
    QValueAxis* valueAxis_;
    QComboBox* span_;
    QTimer redraw_;
    QString placeholder_;
    std::vector<Trace> traces_;
};

} // namespace fb::ui
