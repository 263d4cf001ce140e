#include "ui/widgets/theme.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>
#include <QPointer>
#include <QProxyStyle>
#include <QStyleOption>
#include <QTableView>
#include <QToolTip>

#include <array>

namespace fb::ui {
namespace {

Theme activeTheme = Theme::Light;
std::vector<std::pair<QPointer<QObject>, std::function<void()>>> themeFollowers;

QColor themed(QRgb light, QRgb dark) {
    return activeTheme == Theme::Light ? light : dark;
}

/// Its columns may be one character wide.
bool isDense(const QWidget* widget) {
    const auto* table = qobject_cast<const QTableView*>(widget);
    return table == nullptr || table->textElideMode() == Qt::ElideNone;
}

/// Fusion follows any palette, but outlines a check box darker than the window, which in the dark
/// theme is no outline at all.
class BenchStyle final : public QProxyStyle {
public:
    BenchStyle() : QProxyStyle("Fusion") {}

    /// Without grid lines, a number at the right of its cell would touch the next cell's text.
    int pixelMetric(PixelMetric metric, const QStyleOption* option,
                    const QWidget* widget) const override {
        constexpr int cellMargin = 5;
        if (metric == PM_HeaderMargin && widget != nullptr && !isDense(widget->parentWidget()))
            return cellMargin;
        if (const auto* table = qobject_cast<const QTableView*>(widget);
            metric == PM_FocusFrameHMargin && table != nullptr && !table->showGrid() &&
            !isDense(table))
            return cellMargin;
        return QProxyStyle::pixelMetric(metric, option, widget);
    }

    /// Fusion's shading hardly shows which tab is the chosen one, above all in the dark.
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        QProxyStyle::drawControl(element, option, painter, widget);
        const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option);
        if (element != CE_TabBarTabShape || tab == nullptr || !tab->state.testFlag(State_Selected))
            return;
        const QRect& area = tab->rect;
        painter->fillRect(area.left() + 1,
                          tab->shape == QTabBar::RoundedSouth ? area.bottom() - 2 : area.top(),
                          area.width() - 2, 2, ink(Tone::Info));
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (activeTheme == Theme::Light ||
            (element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton))
            return;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(ink(Tone::Muted));
        painter->setBrush(Qt::NoBrush);
        const double radius = element == PE_IndicatorRadioButton ? 100 : 0;
        painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), radius,
                                 radius, Qt::RelativeSize);
        painter->restore();
    }
};

QPalette makePalette() {
    QPalette palette(themed(0xF7F8FA, 0x383C44), themed(0xEFF1F4, 0x2A2D33));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, ink(Tone::Plain));
        palette.setColor(QPalette::Disabled, role, themed(0x858B94, 0x9AA0AA));
    }
    palette.setColor(QPalette::Base, themed(0xFFFFFF, 0x1D1F24));
    palette.setColor(QPalette::AlternateBase, themed(0xF6F7F9, 0x24272D));
    palette.setColor(QPalette::ToolTipBase, themed(0xFFFFFF, 0x383C44));
    palette.setColor(QPalette::PlaceholderText, ink(Tone::Muted));
    palette.setColor(QPalette::Highlight, themed(0x1F6FBF, 0x2F6FB3));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, ink(Tone::Info));
    palette.setColor(QPalette::Mid, themed(0xC9CDD4, 0x4A4F59));
    return palette;
}

} // namespace

void applyTheme(Theme theme) {
    activeTheme = theme;
    if (dynamic_cast<BenchStyle*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new BenchStyle);
    QApplication::setPalette(makePalette());
    QToolTip::setPalette(QApplication::palette());
    for (const auto& [receiver, restyle] : std::vector(themeFollowers))
        if (receiver)
            restyle();
}

Theme currentTheme() {
    return activeTheme;
}

void followTheme(QObject* receiver, const std::function<void()>& restyle) {
    std::erase_if(themeFollowers, [](const auto& follower) { return follower.first.isNull(); });
    themeFollowers.emplace_back(receiver, restyle);
    restyle();
}

QColor ink(Tone tone) {
    switch (tone) {
    case Tone::Muted: return themed(0x626973, 0xA0A7B1);
    case Tone::Info: return themed(0x1A62AB, 0x7DB8F5);
    case Tone::Good: return themed(0x17733A, 0x5FD08A);
    case Tone::Warning:
    case Tone::Changed: return themed(0x8A5600, 0xF2BD55);
    case Tone::Bad: return themed(0xBA1F1F, 0xFF8A80);
    default: return themed(0x1B1E23, 0xE6E8EB);
    }
}

QColor wash(Tone tone) {
    switch (tone) {
    case Tone::Muted: return themed(0xE1E4E9, 0x363A42);
    case Tone::Info: return themed(0xDFECFA, 0x1F3750);
    case Tone::Good: return themed(0xDCF2E3, 0x1C3D2A);
    case Tone::Warning: return themed(0xFFE9BF, 0x4D3A12);
    case Tone::Changed: return themed(0xFFF4C2, 0x463E17);
    case Tone::Bad: return themed(0xFCE0DE, 0x542323);
    default: return themed(0xFFFFFF, 0x1D1F24);
    }
}

QColor seriesColour(int index) {
    constexpr std::array<QRgb, 6> light{0x1A62AB, 0xC25E00, 0x00806B, 0x9C3FA8, 0x7A6A00, 0x555D68};
    constexpr std::array<QRgb, 6> dark{0x7DB8F5, 0xFFA85C, 0x4FD1B8, 0xDD9BE8, 0xD9CB5A, 0xB4BBC5};
    return themed(light.at(index % light.size()), dark.at(index % dark.size()));
}

Tone toneOf(Judgement judgement) {
    if (judgement == Judgement::Ng || judgement == Judgement::Abnormal)
        return Tone::Bad;
    return judgement == Judgement::Ok     ? Tone::Good
           : judgement == Judgement::None ? Tone::Muted
                                          : Tone::Warning;
}

QString judgementLabel(Judgement judgement) {
    const Tone tone = toneOf(judgement);
    const char* sign = tone == Tone::Good      ? "✔ "
                       : tone == Tone::Bad     ? "✖ "
                       : tone == Tone::Warning ? "▲ "
                                               : "";
    return sign + judgementTitle(judgement);
}

} // namespace fb::ui
