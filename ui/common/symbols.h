#pragma once

#include <QIcon>
#include <functional>

class QPainter;

namespace rosterfront {

/// Each has its own shape, so that none depends on its colour.
enum class Symbol {
    Good,
    Hard,
    Soft,
    Gap,
    Link,
    Empty,
    Draft,
    Pin,
    WishMet,
    WishRefused,
    Suggested,
    Open,
    Edited,
};

/// Fills a square.
void paintSymbol(QPainter& painter, const QRectF& square, Symbol symbol, const QPalette& palette);
void paintCachedSymbol(QPainter& painter, const QRect& area, Symbol symbol, const QPalette& palette);
/// A code on a rounded patch of colour.
void paintChip(QPainter& painter, const QRectF& area, const QString& code, const QColor& colour);
QPolygonF starShape(const QRectF& square);

// These follow the application's palette and the screen's pixel density.

QIcon symbolIcon(Symbol symbol);
/// Two arrowheads, for what a toolbar has no room for.
QIcon overflowIcon();
QIcon shiftIcon(const QString& code, const QColor& shiftColour);

}  // namespace rosterfront
