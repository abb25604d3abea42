#include "files/tables/cell_colours.h"

#include <QColor>
#include <algorithm>
#include <array>
#include <cmath>

#include "files/file_text.h"

namespace rosterfront {

std::optional<quint32> colourInHex(const QString& text) {
    bool isNumber = false;
    const quint32 colour = text.right(6).toUInt(&isNumber, 16);
    return isNumber && text.size() >= 6 ? std::optional(colour) : std::nullopt;
}

std::optional<quint32> paletteColour(int number) {
    static constexpr std::array<quint32, 56> palette{
        0x000000, 0xFFFFFF, 0xFF0000, 0x00FF00, 0x0000FF, 0xFFFF00, 0xFF00FF, 0x00FFFF, 0x800000, 0x008000,
        0x000080, 0x808000, 0x800080, 0x008080, 0xC0C0C0, 0x808080, 0x9999FF, 0x993366, 0xFFFFCC, 0xCCFFFF,
        0x660066, 0xFF8080, 0x0066CC, 0xCCCCFF, 0x000080, 0xFF00FF, 0xFFFF00, 0x00FFFF, 0x800080, 0x800000,
        0x008080, 0x0000FF, 0x00CCFF, 0xCCFFFF, 0xCCFFCC, 0xFFFF99, 0x99CCFF, 0xFF99CC, 0xCC99FF, 0xFFCC99,
        0x3366FF, 0x33CCCC, 0x99CC00, 0xFFCC00, 0xFF9900, 0xFF6600, 0x666699, 0x969696, 0x003366, 0x339966,
        0x003300, 0x333300, 0x993300, 0x993366, 0x333399, 0x333333};
    // The first eight come twice.
    return number < 0 || number >= 64 ? std::nullopt
                                      : std::optional(palette[number < 8 ? number : number - 8]);
}

quint32 tinted(quint32 colour, double tint) {
    if (tint == 0 || !std::isfinite(tint)) return colour;
    const QColor plain(colour);
    const auto by = static_cast<float>(std::clamp(tint, -1.0, 1.0));
    const float lightness = plain.lightnessF() + by * (by < 0 ? plain.lightnessF() : 1 - plain.lightnessF());
    return QColor::fromHslF(plain.hslHueF(), plain.hslSaturationF(), std::clamp(lightness, 0.0F, 1.0F))
               .rgb() &
           whiteColour;
}

QString nameOfColour(quint32 colour) {
    const QColor seen(colour);
    if (seen.value() < 50) return FileText::tr("Black");
    if (seen.hsvSaturation() < 15) return FileText::tr("Grey");
    const int hue = seen.hsvHue();
    if (hue < 15 || hue >= 345) return FileText::tr("Red");
    if (hue < 48) return FileText::tr("Orange");
    if (hue < 70) return FileText::tr("Yellow");
    if (hue < 170) return FileText::tr("Green");
    if (hue < 255) return FileText::tr("Blue");
    return hue < 295 ? FileText::tr("Purple") : FileText::tr("Pink");
}

}  // namespace rosterfront
