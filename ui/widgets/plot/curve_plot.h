#pragma once

#include "core/value/cycle.h"
#include "ui/widgets/theme.h"

#include <QWidget>

#include <array>

class QCPCurve;
class QCustomPlot;
class QLabel;

namespace fb::ui {

class LimitLayer;

/// One curve with its limit windows. The wheel zooms, dragging pans, and a double click or Home
/// fits it again. Two cursors can be dragged, or moved with the arrow keys (Shift for the second).
class CurvePlot : public QWidget {
    Q_OBJECT

public:
    explicit CurvePlot(QWidget* parent = nullptr);

    /// Keeps the user's zoom while the kind of curve stays the same. The view makes room for
    /// `windows`, which `limits` draws.
    void showCurve(const Waveform& curve, const std::vector<LimitWindow>& windows = {},
                   Tone tone = Tone::Info);
    /// Adds a dashed curve, which `legend` explains, until the next `showCurve`.
    void showBehind(const Waveform& other, const QString& legend);
    /// Shows why there is no curve.
    void showNothing(const QString& reason);
    void setCursorsVisible(bool visible);
    void fit();

    const Waveform& curve() const { return curve_; }
    const Waveform& behind() const { return behind_; }
    LimitLayer& limits() const { return *limits_; }
    QByteArray toPng();

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool handleKey(const QKeyEvent& key);
    bool handleMouse(const QMouseEvent& mouse);
    void redraw();
    void drawCursors();
    size_t nearestPoint(double x) const;

    QCustomPlot* plot_;
    QCPCurve* lineBehind_;
    QCPCurve* line_;
    QLabel* readout_;
    QLabel* reason_; ///< Lies over the plot.
    LimitLayer* limits_ = nullptr;
    Waveform curve_;
    Waveform behind_;
    QString legend_;
    std::vector<LimitWindow> windows_;
    Tone tone_ = Tone::Info;
    std::array<double, 2> cursors_{};
    std::optional<size_t> dragged_;
    bool cursorsVisible_ = false;
    bool zoomed_ = false;
};

} // namespace fb::ui
