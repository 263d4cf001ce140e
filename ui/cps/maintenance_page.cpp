#include "ui/cps/controller.h"
#include "ui/cps/views.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/tables.h"

namespace fb::ui {

namespace {

class MaintenancePage final : public QWidget {
public:
    explicit MaintenancePage(DeviceHandle& device) : device_(device) {
        for (const Point& point : device.catalog().points())
            if (point->area == cps::CodeArea && !point->alias && point->code >= cps::VersionCode &&
                point->code <= cps::AlarmCode)
                points_.push_back(point);
        valuesView_->setObjectName("maintenance");
        alarmsView_->setObjectName("alarms");
        QPushButton* again = pushButton(Tr::tr("Read again"), this, [this] { read(); });
        again->setShortcut(QKeySequence::Refresh);
        setLayout(column(
            {row({{alarm_, 1}, again}),
             {row({{valuesView_, 3},
                   {column(
                        {headingLabel(Tr::tr("Alarm history, the latest first")),
                         {alarmsView_, 1},
                         hintLabel(Tr::tr("A code is the major number, then the detailed one. The "
                                          "controller's main manual says what they mean."))}),
                    2}}),
              1},
             jobs_}));
        onVisibilityChange(this, [this](bool visible) {
            if (visible)
                read();
        });
    }

private:
    void read() {
        values_->setRows({});
        alarms_->setRows({});
        alarm_->clear();
        jobs_->run<Readings>(
            device_.connection(),
            [points = points_](Session& session, Job& job) {
                return session.device().read(points, job);
            },
            [this](const Readings& readings) {
                showValues(readings);
                readHistory();
            });
    }

    void showValues(const Readings& readings) {
        std::deque<TextRow> rows;
        for (size_t i = 0; i < points_.size(); ++i)
            rows.push_back(
                {{points_[i]->title, readings[i] ? describeValue(points_[i].spec(), *readings[i])
                                                 : readings[i].error().message},
                 readings[i] ? Tone::Plain : Tone::Muted});
        values_->setRows(std::move(rows));
        if (const Reading& now = readings.back()) {
            const bool none = now->toString() == u"0-0";
            alarm_->setText(none ? Tr::tr("✔ No alarm is present")
                                 : Tr::tr("✖ Alarm %1").arg(now->toString()));
            setTone(alarm_, none ? Tone::Good : Tone::Bad);
        }
    }

    void readHistory() {
        using History = std::vector<cps::AlarmEntry>;
        jobs_->run<History>(
            device_.connection(),
            [](Session& session, Job& job) { return driverOf(session).alarmHistory(job); },
            [this](const History& history) {
                std::deque<TextRow> rows;
                for (const auto& [code, date] : history)
                    rows.push_back({{date, code}});
                alarms_->setRows(std::move(rows));
            });
    }

    DeviceHandle& device_;
    Points points_;
    QLabel* alarm_ = headingLabel({}, 1.2);
    TextTableModel* values_ = new TextTableModel({Tr::tr("Item"), Tr::tr("Value")}, this);
    TextTableModel* alarms_ = new TextTableModel({Tr::tr("Date"), Tr::tr("Alarm code")}, this);
    QTableView* valuesView_ = makeTableView(values_);
    QTableView* alarmsView_ = makeTableView(alarms_);
    JobPanel* jobs_ = new JobPanel;
};

} // namespace

QWidget* makeMaintenancePage(DeviceHandle& device) {
    return new MaintenancePage(device);
}

} // namespace fb::ui
