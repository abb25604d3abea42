#include "ui/common/symbols.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <cmath>
#include <functional>
#include <numbers>

#include "ui/common/paint_cache.h"
#include "ui/common/theme.h"

namespace rosterfront {
namespace {

class PaintedIcon final : public QIconEngine {
public:
    using Paint = std::function<void(QPainter&, const QRectF&)>;

    explicit PaintedIcon(Paint paint) : paint_(std::move(paint)) {}

    QIconEngine* clone() const override { return new PaintedIcon(paint_); }
    void paint(QPainter* painter, const QRect& area, QIcon::Mode /*mode*/, QIcon::State /*state*/) override {
        painter->save();
        paint_(*painter, area);
        painter->restore();
    }
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    Paint paint_;
};

/// Symbols are drawn on a square of this size, and scaled.
constexpr QRectF symbolSquare{0, 0, 16, 16};
constexpr QRectF symbolDisc{2, 2, 12, 12};

QPen roundPen(const QColor& colour, double width) {
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

void paintBadge(QPainter& painter, Symbol symbol, const QPalette& palette) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(symbol == Symbol::Good   ? goodColour(palette)
                     : symbol == Symbol::Hard ? hardColour(palette)
                                              : softColour(palette));
    if (symbol == Symbol::Soft)
        painter.drawPolygon(QPolygonF({{8, 1.5}, {15, 14}, {1, 14}}));
    else
        painter.drawEllipse(symbolDisc.adjusted(-1, -1, 1, 1));
    painter.setPen(roundPen(palette.color(QPalette::Base), 1.7));
    if (symbol == Symbol::Good) painter.drawPolyline(QPolygonF({{4.8, 8.3}, {7, 10.6}, {11.2, 5.6}}));
    if (symbol == Symbol::Hard)
        painter.drawLines(QList<QLineF>{{5.5, 5.5, 10.5, 10.5}, {10.5, 5.5, 5.5, 10.5}});
    if (symbol == Symbol::Soft) painter.drawLines(QList<QLineF>{{8, 6, 8, 9.2}, {8, 11.9, 8, 12}});
    if (symbol == Symbol::Gap) painter.drawLine(QLineF{4.8, 8, 11.2, 8});
}

QPainterPath heartShape() {
    QPainterPath heart({8, 14});
    heart.cubicTo({-4, 6}, {4, -2}, {8, 5});
    heart.cubicTo({12, -2}, {20, 6}, {8, 14});
    return heart;
}

}  // namespace

QPolygonF starShape(const QRectF& square) {
    QPolygonF star;
    for (int corner = 0; corner < 10; ++corner) {
        const double angle = corner * std::numbers::pi / 5;
        const double radius = square.width() * (corner % 2 == 0 ? 0.5 : 0.22);
        star << square.center() + radius * QPointF(std::sin(angle), -std::cos(angle));
    }
    return star;
}

void paintSymbol(QPainter& painter, const QRectF& square, Symbol symbol, const QPalette& palette) {
    const QColor ink = palette.color(QPalette::Text);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(square.topLeft());
    painter.scale(square.width() / symbolSquare.width(), square.height() / symbolSquare.height());
    painter.setPen(roundPen(ink, 1.3));
    painter.setBrush(Qt::NoBrush);
    switch (symbol) {
        case Symbol::Good:
        case Symbol::Hard:
        case Symbol::Soft:
        case Symbol::Gap:
            paintBadge(painter, symbol, palette);
            break;
        case Symbol::Empty:
        case Symbol::Draft:
            painter.setPen(roundPen(quietColour(palette), 1.3));
            painter.drawEllipse(symbolDisc);
            painter.setBrush(quietColour(palette));
            if (symbol == Symbol::Draft) painter.drawPie(symbolDisc, 90 * 16, 180 * 16);
            break;
        case Symbol::Pin:
            painter.setBrush(ink);
            painter.drawPolygon(
                QPolygonF({{5, 1.5}, {11, 1.5}, {10, 3}, {10, 7}, {12.5, 9.5}, {3.5, 9.5}, {6, 7}, {6, 3}}));
            painter.drawLine(QLineF{8, 9.5, 8, 15});
            break;
        case Symbol::WishMet:
        case Symbol::WishRefused:
            painter.setPen(
                roundPen(symbol == Symbol::WishMet ? goodColour(palette) : hardColour(palette), 2));
            painter.setBrush(symbol == Symbol::WishMet ? goodColour(palette) : palette.color(QPalette::Base));
            painter.drawPath(heartShape());
            break;
        case Symbol::Link:
            painter.setPen(roundPen(palette.color(QPalette::Link), 1.6));
            painter.drawPolyline(QPolygonF({{8, 4}, {12, 8}, {8, 12}}));
            break;
        case Symbol::Suggested:
            painter.drawPolygon(starShape(symbolSquare.adjusted(1, 1, -1, -1)));
            break;
        case Symbol::Open:
            painter.setPen(roundPen(palette.color(QPalette::Link), 1.4));
            painter.drawEllipse(symbolSquare.adjusted(1, 1, -1, -1));
            break;
        case Symbol::Edited:
            painter.setPen(roundPen(hardColour(palette), 1.8));
            painter.drawPolygon(QPolygonF({{8, 1.5}, {14.5, 8}, {8, 14.5}, {1.5, 8}}));
            break;
    }
    painter.restore();
}

void paintChip(QPainter& painter, const QRectF& area, const QString& code, const QColor& colour) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(area, 3, 3);
    painter.setPen(inkOn(colour));
    drawFitted(painter, area, code);
    painter.restore();
}

void paintCachedSymbol(QPainter& painter, const QRect& area, Symbol symbol, const QPalette& palette) {
    paintCached(painter, area,
                QString::asprintf("symbol %d %x %x", static_cast<int>(symbol),
                                  palette.color(QPalette::Base).rgb(), palette.color(QPalette::Text).rgb()),
                [&](QPainter& fresh, const QRectF& all) { paintSymbol(fresh, all, symbol, palette); });
}

QIcon symbolIcon(Symbol symbol) {
    return QIcon(new PaintedIcon([symbol](QPainter& painter, const QRectF& area) {
        QRectF square(0, 0, std::min(area.width(), area.height()), std::min(area.width(), area.height()));
        square.moveCenter(area.center());
        paintCachedSymbol(painter, square.toRect(), symbol, QApplication::palette());
    }));
}

QIcon overflowIcon() {
    return QIcon(new PaintedIcon([](QPainter& painter, const QRectF& area) {
        const double size = std::min(area.width(), area.height()) / 4;
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(QApplication::palette().color(QPalette::ButtonText), size / 2));
        for (const QPointF tip : {area.center(), area.center() + QPointF(1.4 * size, 0)})
            painter.drawPolyline(QPolygonF({tip + QPointF(-size, -size), tip, tip + QPointF(-size, size)}));
    }));
}

QIcon shiftIcon(const QString& code, const QColor& shiftColour) {
    return QIcon(new PaintedIcon([code, shiftColour](QPainter& painter, const QRectF& area) {
        QFont font = QApplication::font();
        font.setPixelSize(std::max(1, qRound(area.height() * 0.7)));
        painter.setFont(font);
        paintChip(painter, area, code, chipColour(shiftColour, QApplication::palette()));
    }));
}

}  // namespace rosterfront
