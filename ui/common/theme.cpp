#include "ui/common/theme.h"

#include <QFontMetricsF>

namespace rosterfront {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128;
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
