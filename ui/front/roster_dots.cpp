#include "ui/front/roster_dots.h"

#include "ui/common/symbols.h"
#include "ui/common/theme.h"
#include "ui/front/label_place.h"

namespace rosterfront {
namespace {

constexpr double dotRadius = 4.5;
constexpr double starRadius = 11;
constexpr double reachOfAClick = 14;

QRectF squareAround(const QPointF& centre, double radius) {
    return {centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)};
}

QRectF shortlistChipAt(const QPointF& dot) {
    return squareAround(dot + QPointF(-13, 12), 7.5);
}

}  // namespace

class RosterDots::MarkLayer final : public QCPLayerable {
public:
    explicit MarkLayer(const RosterDots& dots) : QCPLayerable(dots.parentPlot(), "overlay"), dots_(dots) {}

protected:
    QRect clipRect() const override { return dots_.clipRect(); }
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override { dots_.drawMarks(*painter); }

private:
    const RosterDots& dots_;
};

RosterDots::RosterDots(QCPAxis* across, QCPAxis* up) : QCPAbstractPlottable(across, up) {
    (new MarkLayer(*this))->setParent(this);
}

std::optional<int> RosterDots::dotNear(const QPointF& pixel) const {
    const auto distanceTo = [&](int dot) { return QLineF(pixel, pixelOf(dot)).length(); };
    if (!clipRect().adjusted(-5, -5, 5, 5).contains(pixel.toPoint())) return std::nullopt;
    if (marks.suggested && distanceTo(*marks.suggested) < dotRadius) return marks.suggested;
    std::optional<int> nearest;
    for (int dot = 0; dot < std::ssize(dots); ++dot)
        if (!dots[dot].filteredOut && distanceTo(dot) < (nearest ? distanceTo(*nearest) : reachOfAClick))
            nearest = dot;
    return nearest;
}

QCPRange RosterDots::rangeOf(qreal (QPointF::*coordinate)() const, bool& found) const {
    found = !dots.empty();
    if (!found) return {};
    const double first = (marks.edited.value_or(dots.front().at).*coordinate)();
    QCPRange range(first, first);
    for (const Dot& dot : dots) range.expand((dot.at.*coordinate)());
    return range;
}

void RosterDots::drawNames(QPainter& painter, const QPalette& palette) const {
    constexpr double clearance = 2;
    painter.setFont(scaledFont(QApplication::font(), 0.85));
    std::vector<QRectF> taken;
    for (int dot = 0; dot < std::ssize(dots); ++dot) {
        // A named dot and the star keep room for the ring of the open roster.
        const bool isLarge = dot == marks.suggested || !dots[dot].name.isEmpty();
        taken.push_back(squareAround(pixelOf(dot), (isLarge ? starRadius : dotRadius) + clearance));
        if (dots[dot].shortlisted > 0) taken.push_back(shortlistChipAt(pixelOf(dot)));
    }
    for (const Dot& dot : dots) {
        const QPointF at = pixelOf(dot.at);
        if (dot.name.isEmpty() || !clipRect().contains(at.toPoint())) continue;
        const std::optional<QRectF> area =
            placeForLabel(at, painter.fontMetrics().size(0, dot.name) + QSize(4, 0), clipRect(), taken);
        if (!area) continue;
        taken.push_back(*area);
        painter.setPen(quietColour(palette));
        painter.drawLine(at, QPointF(std::clamp(at.x(), area->left(), area->right()),
                                     std::clamp(at.y(), area->top(), area->bottom())));
        painter.setPen(palette.color(QPalette::Text));
        painter.drawText(*area, Qt::AlignCenter, dot.name);
    }
}

void RosterDots::drawNotes(QPainter& painter, const QPalette& palette) const {
    const QColor accent = palette.color(QPalette::Active, QPalette::Highlight);
    if (marks.region) {
        painter.setPen(QPen(accent, 1, Qt::DashLine));
        painter.setBrush(QColor(accent.red(), accent.green(), accent.blue(), 25));
        painter.drawRect(QRectF(pixelOf(marks.region->topLeft()), pixelOf(marks.region->bottomRight())));
    }
    painter.setFont(boldFont(scaledFont(QApplication::font(), 0.85)));
    for (const Dot& dot : dots)
        if (dot.shortlisted > 0)
            paintChip(painter, shortlistChipAt(pixelOf(dot.at)), QLocale().toString(dot.shortlisted),
                      palette.color(QPalette::Text));
    if (!marks.prompt.isEmpty())
        paintChip(
            painter,
            QRectF(clipRect().topLeft(), QSizeF(clipRect().width(), 1.4 * painter.fontMetrics().height())),
            marks.prompt, accent);
}

void RosterDots::draw(QCPPainter* painter) {
    const QPalette palette = QApplication::palette();
    QPainter& plain = *painter;
    plain.setRenderHint(QPainter::Antialiasing);
    drawNames(plain, palette);
    for (const Dot& dot : dots) {
        const QRectF square = squareAround(pixelOf(dot.at), dotRadius);
        plain.setPen(QPen(quietColour(palette), dot.broken ? 1.5 : 0.7));
        plain.setBrush(dot.colour);
        plain.setOpacity(dot.filteredOut ? 0.12 : 1);
        if (dot.broken)
            plain.drawLines(QList<QLineF>{{square.topLeft(), square.bottomRight()},
                                          {square.topRight(), square.bottomLeft()}});
        else
            plain.drawEllipse(square);
    }
    plain.setOpacity(1);
    drawNotes(plain, palette);
    plain.setPen(QPen(palette.color(QPalette::Text), 1.4));
    if (marks.suggested) {
        const Dot& star = dots[*marks.suggested];
        plain.setBrush(star.broken ? palette.color(QPalette::Base) : star.colour);
        plain.drawPolygon(starShape(squareAround(pixelOf(star.at), starRadius)));
    }
}

void RosterDots::drawMarks(QPainter& plain) const {
    const QPalette palette = QApplication::palette();
    plain.setPen(QPen(palette.color(QPalette::Text), 1.4));
    if (marks.hovered && marks.hovered != marks.suggested) {
        plain.setBrush(dots[*marks.hovered].colour);
        plain.drawEllipse(squareAround(pixelOf(*marks.hovered), dotRadius + 2));
    }
    if (marks.open)
        paintSymbol(plain, squareAround(pixelOf(*marks.open), starRadius + 3), Symbol::Open, palette);
    if (marks.edited)
        paintSymbol(plain, squareAround(pixelOf(*marks.edited), starRadius - 1), Symbol::Edited, palette);
}

}  // namespace rosterfront
