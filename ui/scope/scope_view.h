#pragma once

#include "ui/scope/scope_service.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace fb::ui {

class Banner;
class ChannelModel;
class JobPanel;
class RecordingList;
class ScopePlot;
class SetupBar;
class TableView;

/// The scope's window. It shows the live channels, a pause of them, or a kept recording.
class ScopeView : public QWidget {
    Q_OBJECT

public:
    explicit ScopeView(ScopeService& service);

private:
    enum class Mode { Live, Paused, Kept };

    void arrange();
    QLayout* makeControls();
    QPushButton* makeExportButton();
    void addChannelActions();
    void followService();
    void showEvent(QShowEvent* event) override;

    void setMode(Mode mode);
    void showScope();
    void showFigures();
    void showOutcome(const Status& outcome);
    void open(const QString& name);
    void openFolder(const QString& folder);
    void showKept(const scope::Recording& recording, const QString& name, const QString& folder);
    void setShown(int row, bool shown);
    void removeSelected();
    void keepChosenPart();
    void showFrames();

    ScopeService& service_;
    SetupBar* setup_;
    ScopePlot* plot_;
    QStackedWidget* stack_;
    ChannelModel* channels_;
    TableView* table_;
    RecordingList* recordings_;
    Banner* doubts_;
    JobPanel* jobs_;
    QLabel* state_;
    QPushButton* pause_;
    QPushButton* cursors_;
    QPushButton* keep_;
    QPushButton* frames_;
    QPushButton* force_;
    QPushButton* remove_;
    QPushButton* export_;
    QComboBox* span_;
    QTimer redraw_;
    QTimer figures_;
    Mode mode_ = Mode::Live;
    QString opened_;  ///< The kept recording's name.
    QString dropped_; ///< In its place, the folder of one that was dropped on the window.
    scope::Time liveWidth_ = 10 * scope::second;
};

} // namespace fb::ui
