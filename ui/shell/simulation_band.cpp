#include "ui/shell/simulation_band.h"

#include "core/device/simulated_address.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"

#include <QMessageBox>

namespace fb::ui {
namespace {

void paintAsSimulation(QWidget* widget) {
    QPalette colours;
    colours.setColor(QPalette::Window, simulationColour());
    colours.setColor(QPalette::WindowText, Qt::white);
    widget->setPalette(colours);
    widget->setAutoFillBackground(true);
}

void showRemarks(QWidget* parent, const QStringList& remarks) {
    constexpr qsizetype mostShown = 8;
    auto* box = new QMessageBox(QMessageBox::Information, "Fieldbench",
                                remarks.mid(0, mostShown).join("\n\n"), QMessageBox::Close, parent);
    box->setTextFormat(Qt::PlainText);
    if (remarks.size() > mostShown)
        box->setDetailedText(remarks.join(u'\n'));
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace

QColor simulationColour() {
    return {0x6B, 0x2F, 0xB3};
}

QWidget* simulationBand(Workspace& workspace) {
    auto* band = new QWidget;
    band->setObjectName("simulationBand");
    QLabel* text = plainLabel(Tr::tr("No real device is contacted. What you save here stays apart "
                                     "from the real line's data."));
    text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QPushButton* remarks = pushButton({}, band, [band, &workspace] {
        showRemarks(band->window(), workspace.simulationRemarks());
    });
    band->setLayout(row({headingLabel(Tr::tr("SIMULATION"), 1.2), {text, 1}, remarks}));
    band->layout()->setContentsMargins(10, 4, 6, 4);
    band->layout()->setSpacing(12);
    paintAsSimulation(band);
    const auto refresh = [band, remarks, &workspace] {
        const qsizetype count = workspace.simulationRemarks().size();
        remarks->setText(Tr::tr("Where it differs from the snapshot (%1)…").arg(count));
        remarks->setVisible(count > 0);
        band->setVisible(workspace.isSimulation());
    };
    QObject::connect(&workspace, &Workspace::changed, band, refresh);
    band->hide();
    return band;
}

QWidget* simulationBadge(const DeviceHandle& device) {
    QLabel* badge = headingLabel(Tr::tr("SIMULATION"));
    badge->setContentsMargins(8, 0, 8, 0);
    paintAsSimulation(badge);
    if (!isSimulation(device.address()))
        badge->hide();
    return badge;
}

} // namespace fb::ui
