#include "ui/common/appearance.h"

#include <QApplication>
#include <QPointer>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

#include "ui/common/symbols.h"
#include "ui/common/theme.h"

namespace rosterfront {
namespace {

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

/// The desktop's style, made to work in any palette.
class PaletteStyle final : public QProxyStyle {
public:
    /// The styles of Windows paint buttons and tabs in the system's colours, whatever the palette.
    PaletteStyle()
        : QProxyStyle(QApplication::style()->name().startsWith(u"windows") ? u"fusion"_qs
                                                                           : QApplication::style()->name()) {}

    /// The icons of dialog buttons come from the desktop's theme, which may be dark on dark.
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* details) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, details);
    }

    /// Qt's own arrows are always black.
    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option,
                       const QWidget* widget) const override {
        return icon == SP_ToolBarHorizontalExtensionButton ? overflowIcon()
                                                           : QProxyStyle::standardIcon(icon, option, widget);
    }

    /// Fusion's outline of a tick box or a radio button cannot be seen on a dark palette.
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
    if (!style) QApplication::setStyle(style = new PaletteStyle);
    // A palette with no colours of its own takes the system's.
    QPalette palette;
    palette.setResolveMask(0);
    if (appearance == Appearance::Light) palette = paletteOf(QColor(0xefefef), Qt::white, QColor(0x1a5fb4));
    if (appearance == Appearance::Dark)
        palette = paletteOf(QColor(0x323438), QColor(0x222427), QColor(0x82b7f5));
    QApplication::setPalette(palette);
    QToolTip::setPalette(QApplication::palette());
}

}  // namespace rosterfront
