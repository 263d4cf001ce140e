#include "ui/monitor/file_panel.h"

#include "protocols/registry.h"
#include "ui/help/help.h"
#include "ui/monitor/capture_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/tool_window.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDropEvent>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>

namespace fb::ui {

QString captureWindowTitle() {
    return Tr::tr("Captures and hex dumps");
}

void openCapture(QWidget* parent, const QString& path, const QDateTime& moment) {
    auto* panel = new CaptureFilePanel;
    openToolWindow(parent, captureWindowTitle(), panel);
    panel->openFile(path, moment);
}

CaptureFilePanel::CaptureFilePanel()
    : name_(headingLabel()), decodeAs_(new QComboBox), banner_(new Banner),
      view_(
          new EmptyView(Icon::Open,
                        Tr::tr("See what a PLC or another program said to a device. Open or drop a "
                               "capture of Wireshark, tcpdump or USBPcap, or the log of a terminal "
                               "program or a port monitor. You can also paste hex bytes."),
                        Tr::tr("Open a capture or log…"), [this] { chooseFile(); })) {
    setHelpTopic(this, "capture");
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    decodeAs_->setObjectName("decode-as");
    decodeAs_->setAccessibleName(Tr::tr("Decode as"));
    decodeAs_->setEditable(true);
    decodeAs_->setCompleter(nullptr);
    decodeAs_->addItem({});
    for (const DeviceKind* kind : allKinds())
        for (const LinkKind& link : kind->info().links)
            decodeAs_->addItem(kind->info().id + u'+' + link.scheme);
    decodeAs_->lineEdit()->setPlaceholderText(Tr::tr("By the usual ports"));
    decodeAs_->setToolTip(Tr::tr("Options may follow, as in a device address. With a host and "
                                 "port, it applies only there."));
    QHBoxLayout* bar = row({pushButton(Tr::tr("Open…"), this, [this] { chooseFile(); }),
                            pushButton(Tr::tr("Paste a hex dump"), this, [this] { paste(); }),
                            {name_, 1},
                            plainLabel(Tr::tr("Decode as")),
                            {decodeAs_, 1}});
    bar->setContentsMargins(4, 0, 4, 0);
    setLayout(column({bar, banner_, {view_, 1}}));
    layout()->setContentsMargins(4, 8, 4, 4);
    setAcceptDrops(true);
    const auto reload = [this] {
        if (decodeAs_->currentText() != loadedAs_)
            load();
    };
    connect(decodeAs_, &QComboBox::activated, this, reload);
    connect(decodeAs_->lineEdit(), &QLineEdit::returnPressed, this, reload);
}

void CaptureFilePanel::chooseFile() {
    chooseFileToOpen(
        this, Tr::tr("Open a capture or hex dump"),
        Tr::tr(
            "Captures and logs (*.pcapng *.pcap *.cap *.gz *.txt *.log *.hex *.csv *.dat *.bin)"),
        [this](const QString& path) { openFile(path); });
}

void CaptureFilePanel::openFile(const QString& path, const QDateTime& moment) {
    name_->setText(QFileInfo(path).fileName());
    loader_ = [path](const CaptureReader& reader, Job& job) { return reader.readFile(path, job); };
    load(moment);
}

void CaptureFilePanel::paste() {
    name_->setText(Tr::tr("Pasted text"));
    loader_ = [text = QApplication::clipboard()->text()](const CaptureReader& reader, Job& job) {
        return reader.readDump(text, job);
    };
    load();
}

void CaptureFilePanel::load(const QDateTime& moment) {
    const auto decodeAs = parseDecodeAs(decodeAs_->currentText(), allKinds());
    loadedAs_ = decodeAs_->currentText();
    if (!decodeAs)
        return banner_->showError(decodeAs.error());
    banner_->clear();
    if (!loader_)
        return;
    auto* view =
        new CaptureView(std::make_unique<Timeline>(allKinds(), *decodeAs, loader_), Qt::Vertical);
    delete layout()->replaceWidget(view_, view);
    delete std::exchange(view_, view);
    if (moment.isValid())
        view->showMoment({}, FrameTime(Milliseconds(moment.toMSecsSinceEpoch())));
}

void CaptureFilePanel::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void CaptureFilePanel::dropEvent(QDropEvent* event) {
    openFile(event->mimeData()->urls().value(0).toLocalFile());
}

} // namespace fb::ui
