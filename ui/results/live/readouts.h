#pragma once

#include "ui/shell/device_handle.h"

#include <QWidget>

class QLabel;

namespace fb::ui {

/// The live values and the last judgement, large enough to read from the machine.
class Readouts : public QWidget {
public:
    explicit Readouts(DeviceHandle& device);

private:
    void showValues(const Result<Readings>& readings);
    void showJudgement(const CycleResult& result);

    const DeviceHandle& device_;
    Points points_;
    std::vector<QLabel*> titles_;
    std::vector<QLabel*> values_;
    QLabel* judgement_;
    QLabel* cause_;
    std::unique_ptr<Poller> poller_;
};

} // namespace fb::ui
