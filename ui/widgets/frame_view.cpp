#include "ui/widgets/frame_view.h"

#include "core/value/bytes.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/tables.h"

#include <QFontDatabase>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QTreeWidget>

namespace fb::ui {
namespace {

// A line is "0000  FD 01 00 87 20 FE        .... ." and its line break.
constexpr qsizetype bytesPerLine = 8;
constexpr qsizetype hexColumn = 6;
constexpr qsizetype textColumn = hexColumn + bytesPerLine * 3 + 1;
constexpr qsizetype lineLength = textColumn + bytesPerLine + 1;
constexpr int offsetRole = Qt::UserRole;
constexpr int lengthRole = Qt::UserRole + 1;

QString hexDump(const QByteArray& bytes) {
    QStringList lines;
    for (qsizetype at = 0; at < bytes.size(); at += bytesPerLine) {
        const QByteArray part = bytes.mid(at, bytesPerLine);
        QString line = (hexDigits(at & 0xFFFF, 4) + "  " + toHex(part)).leftJustified(textColumn);
        for (const char byte : part)
            line += QChar::fromLatin1(byte >= 0x20 && byte < 0x7F ? byte : '.');
        lines << line.leftJustified(lineLength - 1);
    }
    return lines.join(u'\n');
}

int positionOf(qsizetype byte) {
    return static_cast<int>(byte / bytesPerLine * lineLength + hexColumn + byte % bytesPerLine * 3);
}

void addFields(QTreeWidgetItem* parent, const std::vector<Field>& fields) {
    constexpr size_t mostUnfolded = 16;
    for (const Field& field : fields) {
        auto* item =
            new QTreeWidgetItem(parent, {field.name, (field.wrong ? "✖ " : "") + field.value});
        item->setData(0, offsetRole, field.offset);
        item->setData(0, lengthRole, field.length);
        item->setToolTip(1, plainToolTip(field.value));
        if (field.wrong)
            item->setForeground(1, ink(Tone::Bad));
        addFields(item, field.children);
        item->setExpanded(field.children.size() <= mostUnfolded);
    }
}

} // namespace

FrameView::FrameView(Qt::Orientation orientation, QWidget* parent)
    : QSplitter(orientation, parent), tree_(new QTreeWidget), hex_(new QPlainTextEdit) {
    tree_->setHeaderLabels({Tr::tr("Field"), Tr::tr("Value")});
    tree_->setUniformRowHeights(true);
    tree_->setIndentation(12);
    tree_->setColumnWidth(0, fontMetrics().averageCharWidth() * 26);
    enableCopy(tree_);
    hex_->setReadOnly(true);
    hex_->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    hex_->setLineWrapMode(QPlainTextEdit::NoWrap);
    hex_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    hex_->setAccessibleName(Tr::tr("Bytes"));
    hex_->setPlaceholderText(Tr::tr("Bytes"));
    addWidget(tree_);
    addWidget(hex_);
    connect(tree_, &QTreeWidget::currentItemChanged, this, &FrameView::markBytes);
    connect(hex_, &QPlainTextEdit::cursorPositionChanged, this, &FrameView::findField);
}

void FrameView::showFrame(const QByteArray& bytes, const std::vector<Field>& fields) {
    const QSignalBlocker quiet(hex_);
    tree_->clear();
    size_ = bytes.size();
    hex_->setPlainText(hexDump(bytes));
    hex_->setExtraSelections({});
    addFields(tree_->invisibleRootItem(), fields);
}

void FrameView::markBytes(const QTreeWidgetItem* item) {
    const qsizetype from = item != nullptr ? item->data(0, offsetRole).toLongLong() : 0;
    const qsizetype to =
        item != nullptr ? std::min(from + item->data(0, lengthRole).toLongLong(), size_) : 0;
    QList<QTextEdit::ExtraSelection> marks;
    for (qsizetype at = from; at < to; at += bytesPerLine - at % bytesPerLine) {
        QTextEdit::ExtraSelection mark{QTextCursor(hex_->document()), {}};
        mark.cursor.setPosition(positionOf(at));
        mark.cursor.setPosition(positionOf(std::min(to - 1, at | (bytesPerLine - 1))) + 2,
                                QTextCursor::KeepAnchor);
        mark.format.setBackground(palette().highlight());
        mark.format.setForeground(palette().highlightedText());
        marks << mark;
    }
    hex_->setExtraSelections(marks);
    if (!marks.isEmpty() && !hex_->hasFocus()) {
        const QSignalBlocker quiet(hex_);
        QTextCursor start = marks.first().cursor;
        start.movePosition(QTextCursor::StartOfBlock);
        hex_->setTextCursor(start);
    }
}

void FrameView::findField() {
    const qsizetype position = hex_->textCursor().position();
    const qsizetype across = position % lineLength;
    const qsizetype inLine = across >= textColumn ? across - textColumn : (across - hexColumn) / 3;
    const qsizetype byte =
        position / lineLength * bytesPerLine + std::clamp<qsizetype>(inLine, 0, bytesPerLine - 1);
    QTreeWidgetItem* smallest = nullptr;
    for (QTreeWidgetItemIterator next(tree_); *next != nullptr; ++next) {
        const qsizetype offset = (*next)->data(0, offsetRole).toLongLong();
        const qsizetype length = (*next)->data(0, lengthRole).toLongLong();
        if (byte >= offset && byte < offset + length &&
            (smallest == nullptr || length < smallest->data(0, lengthRole).toLongLong()))
            smallest = *next;
    }
    tree_->setCurrentItem(smallest);
}

} // namespace fb::ui
