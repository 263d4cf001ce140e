#include "protocols/cps/explain/plc_tags.h"
#include "ui/cps/views.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/tables.h"

#include <QMenu>

namespace fb::ui {

namespace {

struct Preset {
    QString title;
    QMap<QString, QString> options;
};

std::vector<Preset> presetsFor(bool siemens) {
    if (siemens)
        return {{Tr::tr("The manual's example, S7-1200 or S7-1500"),
                 {{"in", "IB256"}, {"out", "QB256"}, {"slot", "1"}}},
                {Tr::tr("The manual's example, S7-300 or S7-400"),
                 {{"in", "IB256"}, {"out", "QB256"}, {"slot", "2"}}}};
    return {{Tr::tr("The manual's example, Q or L series"),
             {{"in", "X1000,D1000"}, {"out", "Y1000,D1100"}, {"series", "q"}}},
            {Tr::tr("The manual's example, iQ-R"),
             {{"in", "X1000,D1000"}, {"out", "Y1000,D1100"}, {"series", "iq-r"}}}};
}

class PlcPanel final : public AddressPanel {
public:
    explicit PlcPanel(bool siemens) : siemens_(siemens) {
        auto* presets = new QPushButton(Tr::tr("Presets"));
        presets->setAutoDefault(false);
        auto* menu = new QMenu(presets);
        for (const Preset& preset : presetsFor(siemens))
            menu->addAction(preset.title, this,
                            [this, preset] { emit optionsChosen(preset.options); });
        presets->setMenu(menu);
        table_->setObjectName("wordMap");
        table_->setMinimumHeight(8 * fontMetrics().height() + 60);
        setLayout(
            column({row({headingLabel(Tr::tr("Word map")), stretch, presets}), problem_, table_}));
        layout()->setContentsMargins({});
    }

    void showAddress(const DeviceAddress& address) override {
        const cps::Layout layout = cps::Layout::of(address);
        const auto addresses = cps::PlcAddresses::of(cps::PlcBases::of(address), layout);
        std::deque<TextRow> rows;
        if (addresses) {
            problem_->clear();
            for (const QStringList& cells : cps::wordMapRows(layout, *addresses, siemens_))
                rows.push_back({cells});
        } else {
            problem_->showError(addresses.error());
        }
        map_->setRows(std::move(rows));
    }

private:
    bool siemens_;
    Banner* problem_ = new Banner;
    TextTableModel* map_ = new TextTableModel(cps::wordMapColumns(), this);
    QTableView* table_ = makeTableView(map_);
};

} // namespace

AddressPanel* makePlcPanel(const QString& link) {
    return new PlcPanel(link == u"s7");
}

} // namespace fb::ui
