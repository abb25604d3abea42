#pragma once

#include <QString>
#include <optional>

namespace rosterfront {

// A colour is 0xRRGGBB.

inline constexpr quint32 whiteColour = 0xFFFFFF;

/// Of "#FF0000" or "FFFF0000".
std::optional<quint32> colourInHex(const QString& text);
/// By its number in Excel's palette, unless the workbook has its own.
std::optional<quint32> paletteColour(int number);
/// `tint` is from -1 for black to 1 for white.
quint32 tinted(quint32 colour, double tint);
/// "Red".
QString nameOfColour(quint32 colour);

}  // namespace rosterfront
