#include "ui/common/theme.h"

#include <QApplication>
#include <QFontMetricsF>
#include <QPointer>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

namespace rosterfront {
namespace {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128;
}

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& link) {
    const QColor ink = blend(inkOn(base), base, 0.08F);
    QPalette palette(window, window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, blend(base, ink, 0.04F));
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::Highlight, QColor(0x2a6fbb));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, link);
    palette.setColor(QPalette::PlaceholderText, blend(ink, base, 0.5F));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, ink);
        palette.setColor(QPalette::Disabled, role, blend(ink, window, 0.55F));
    }
    return palette;
}

/// Fusion's outline of a tick box or a radio button cannot be seen on a dark palette.
class OutlinedIndicators final : public QProxyStyle {
public:
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if ((element != PE_IndicatorRadioButton && element != PE_IndicatorCheckBox) ||
            !isDark(option->palette))
            return;
        const QRectF outline = QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(quietColour(option->palette));
        painter->setBrush(Qt::NoBrush);
        if (element == PE_IndicatorRadioButton)
            painter->drawEllipse(outline);
        else
            painter->drawRect(outline);
        painter->restore();
    }
};

}  // namespace

void applyAppearance(Appearance appearance) {
    static QPointer<QStyle> style;  // the application owns it
    if (!style) QApplication::setStyle(style = new OutlinedIndicators);
    // A palette with no colours of its own takes the system's.
    QPalette palette;
    palette.setResolveMask(0);
    if (appearance == Appearance::Light) palette = paletteOf(QColor(0xefefef), Qt::white, QColor(0x1a5fb4));
    if (appearance == Appearance::Dark)
        palette = paletteOf(QColor(0x323438), QColor(0x222427), QColor(0x82b7f5));
    QApplication::setPalette(palette);
    QToolTip::setPalette(QApplication::palette());
}

QColor hardColour(const QPalette& palette) {
    return isDark(palette) ? QColor(0xff7b72) : QColor(0xc01c28);
}

QColor softColour(const QPalette& palette) {
    return isDark(palette) ? QColor(0xf0b649) : QColor(0x9a5b00);
}

QColor goodColour(const QPalette& palette) {
    return isDark(palette) ? QColor(0x6fd08c) : QColor(0x1c7a43);
}

QColor quietColour(const QPalette& palette) {
    return blend(palette.color(QPalette::Text), palette.color(QPalette::Base), 0.38F);
}

QColor weekendColour(const QPalette& palette) {
    return blend(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.09F);
}

QColor chipColour(const QColor& shiftColour, const QPalette& palette) {
    return blend(shiftColour, palette.color(QPalette::Base), isDark(palette) ? 0.3F : 0.45F);
}

QColor blend(const QColor& from, const QColor& to, float share) {
    const auto mix = [share](float one, float other) { return one + (other - one) * share; };
    return QColor::fromRgbF(mix(from.redF(), to.redF()), mix(from.greenF(), to.greenF()),
                            mix(from.blueF(), to.blueF()));
}

QColor inkOn(const QColor& background) {
    return qGray(background.rgb()) < 115 ? Qt::white : Qt::black;
}

QFont scaledFont(QFont font, double factor) {
    if (font.pointSizeF() > 0)
        font.setPointSizeF(font.pointSizeF() * factor);
    else
        font.setPixelSize(qRound(font.pixelSize() * factor));
    return font;
}

QFont fittedFont(const QFont& font, const QString& text, double width) {
    const double wanted = QFontMetricsF(font).size(0, text).width();
    return wanted > width ? scaledFont(font, std::max(0.6, width / wanted)) : font;
}

void drawFitted(QPainter& painter, const QRectF& area, const QString& text) {
    painter.setFont(fittedFont(painter.font(), text, area.width() - 2));
    const QFontMetricsF metrics(painter.font());
    painter.drawText(area, Qt::AlignCenter, metrics.elidedText(text, Qt::ElideRight, area.width() + 1));
}

QFont boldFont(QFont font) {
    font.setBold(true);
    return font;
}

}  // namespace rosterfront
