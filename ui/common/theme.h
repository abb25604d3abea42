#pragma once

#include <QColor>
#include <QFont>
#include <QPainter>
#include <QPalette>

namespace rosterfront {

bool isDark(const QPalette& palette);

// Colours with a meaning, each readable on the palette's base.

QColor hardColour(const QPalette& palette);
QColor softColour(const QPalette& palette);
QColor goodColour(const QPalette& palette);
QColor quietColour(const QPalette& palette);
QColor weekendColour(const QPalette& palette);
/// A shift's own colour, toned down so that a grid full of them is calm.
QColor chipColour(const QColor& shiftColour, const QPalette& palette);

/// `share` of the way from one colour to the other.
QColor blend(const QColor& from, const QColor& to, float share);
/// Black or white, whichever reads better.
QColor inkOn(const QColor& background);

QFont scaledFont(QFont font, double factor);
QFont boldFont(QFont font);
/// Smaller if the text needs it, as long as it stays legible.
QFont fittedFont(const QFont& font, const QString& text, double width);
/// Centred, in a fitted font, and cut short with "…" if that is still too wide.
void drawFitted(QPainter& painter, const QRectF& area, const QString& text);

}  // namespace rosterfront
