#include "protocols/cps/codec/signal_bits.h"
#include "ui/cps/controller.h"
#include "ui/cps/views.h"
#include "ui/parameters/naming.h"
#include "ui/shell/write_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/hold_button.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QSpinBox>

namespace fb::ui {

namespace {

/// Hold-to-run buttons, each of which also sets the chosen program and the ticked signals.
class PinPanel final : public QWidget {
public:
    explicit PinPanel(DeviceHandle& device)
        : device_(device), bits_(cps::cycleBits(controllerOf(device)->layout().model)) {
        auto* grid = new QGridLayout;
        for (const Point& point : device.catalog().points())
            if (point->area == cps::PinArea && point->code >= 0)
                addPin(point, *grid);
        program_->setObjectName("program");
        program_->setRange(0, cps::programCount);
        program_->setSpecialValueText(Tr::tr("as it is"));
        connect(program_, &QSpinBox::valueChanged, this, [this] { makeButtons(); });

        setLayout(column(
            {hintLabel(
                 Tr::tr("Arm motion first. A signal is on only while its button is held; STOP "
                        "stays until you clear it.")),
             buttons_,
             row({plainLabel(Tr::tr("Together with program")), program_,
                  setNameLabel(device, *program_), stretch}),
             grid, makeStopButtons(device), stretch,
             hintLabel(Tr::tr("This is no safety function. If the cable is pulled, the bits may "
                              "stay as they were."))}));
        makeButtons();
    }

private:
    void addPin(const Point& point, QGridLayout& grid) {
        const int programBit = point->code - bits_.programShift;
        if (point->acts) {
            actions_.push_back(point);
        } else if (programBit >= 0 && programBit < 5) {
            programBits_.push_back(point);
        } else if (point->stopMask == 0) {
            auto* box = new QCheckBox(point->title);
            const auto index = static_cast<int>(extras_.size());
            grid.addWidget(box, index / 3, index % 3);
            extras_.emplace_back(point, box);
            connect(box, &QCheckBox::toggled, this, [this] { makeButtons(); });
        }
    }

    void makeButtons() {
        Assignments together;
        for (size_t bit = 0; program_->value() > 0 && bit < programBits_.size(); ++bit)
            together.push_back({programBits_[bit], Decimal(program_->value() >> bit & 1)});
        for (const auto& [point, box] : extras_)
            if (box->isChecked())
                together.push_back({point, Decimal(1)});
        qDeleteAll(findChildren<HoldButton*>());
        for (const Point& action : actions_) {
            Assignments held = together;
            held.push_back({action, Decimal(1)});
            auto* button = new HoldButton(action->title, device_.connection(), held);
            button->setMinimumHeight(40);
            buttons_->addWidget(button);
        }
    }

    DeviceHandle& device_;
    const cps::CycleBits& bits_;
    Points actions_;
    Points programBits_;
    std::vector<std::pair<Point, QCheckBox*>> extras_;
    QSpinBox* program_ = new QSpinBox;
    QHBoxLayout* buttons_ = new QHBoxLayout;
};

} // namespace

QWidget* makeStopButtons(DeviceHandle& device) {
    auto* bar = new QWidget;
    Connection& connection = device.connection();
    const Point stop = *device.catalog().find("pin.stop");
    QPushButton* set = pushButton(Tr::tr("Set STOP"), bar, [&connection, stop] {
        connection.holdMotion({{stop, Decimal(1)}});
    });
    QPushButton* clear = pushButton(Tr::tr("Clear STOP…"), bar, [bar, &device, stop] {
        writeValues(bar, device, {{stop, Decimal(0)}}, {.allowMotion = true});
    });
    const auto follow = [&connection, set, clear] {
        for (QPushButton* button : {set, clear})
            button->setEnabled(connection.arming() == Arming::Motion);
    };
    follow();
    QObject::connect(&connection, &Connection::armingChanged, bar, follow);
    bar->setLayout(row({set, clear, stretch}));
    bar->layout()->setContentsMargins({});
    return bar;
}

QWidget* makePinPanel(DeviceHandle& device) {
    return new PinPanel(device);
}

} // namespace fb::ui
