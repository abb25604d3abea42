// How the plot answers the mouse and the keys.

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

#include "ui/common/keys.h"
#include "ui/common/plain_text.h"
#include "ui/document/wording.h"
#include "ui/front/front_plot.h"
#include "ui/front/roster_dots.h"

namespace rosterfront {

void FrontPlot::hover(std::optional<int> point) {
    if (std::exchange(dots_->marks.hovered, point) == point) return;
    setCursor(point ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (point)
        QToolTip::showText(mapToGlobal(pixelOf(*point)) + QPoint(8, 0), asHtml(describe(*point)), this);
    else
        QToolTip::hideText();
    dots_->replotMarks();
}

void FrontPlot::walk(int step) {
    int next = state_.openPoint().value_or(front().suggested);
    do next += step;
    while (next >= 0 && next < std::ssize(front().points) && !state_.passes(next));
    if (next < 0 || next >= std::ssize(front().points)) return;
    if (!plot_->axisRect()->rect().contains(pixelOf(next))) pan(plot_->axisRect()->center() - pixelOf(next));
    state_.pick(next);
}

void FrontPlot::zoom(double steps) {
    const QPoint open = pixelOf(state_.openPoint().value_or(front().suggested));
    zoomAround(plot_->axisRect()->rect().contains(open) ? open : plot_->axisRect()->center(), steps);
}

void FrontPlot::zoomAround(QPointF pixel, double steps) {
    const double factor = std::pow(0.8, steps);
    if (factor < 1 && plot_->xAxis->range().size() < 0.01) return;
    if (factor > 1 && !isZoomed_) return;
    plot_->xAxis->scaleRange(factor, plot_->xAxis->pixelToCoord(pixel.x()));
    plot_->yAxis->scaleRange(factor, plot_->yAxis->pixelToCoord(pixel.y()));
    isZoomed_ = true;
    redraw();
}

void FrontPlot::pan(QPointF pixels) {
    plot_->xAxis->moveRange(plot_->xAxis->pixelToCoord(0) - plot_->xAxis->pixelToCoord(pixels.x()));
    plot_->yAxis->moveRange(plot_->yAxis->pixelToCoord(0) - plot_->yAxis->pixelToCoord(pixels.y()));
    isZoomed_ = true;
    redraw();
}

void FrontPlot::showAll() {
    isZoomed_ = false;
    redraw();
}

void FrontPlot::askForRegion() {
    setFocus();
    setAsksForRegion(true);
}

void FrontPlot::setAsksForRegion(bool asks) {
    asksForRegion_ = asks;
    hover({});
    setCursor(asks ? Qt::CrossCursor : Qt::ArrowCursor);
    dots_->marks.prompt = asks ? tr("Drag a region to search. Enter takes the part in view.") : QString();
    redraw();
}

void FrontPlot::chooseRegion(const QRect& pixels) {
    setAsksForRegion(false);
    if (!hasUsualAxes()) return chooseRegionOfDots(pixels);
    const double unit = Wording::unevenness({.fairness = 1}, front().goals());
    emit regionChosen({plot_->xAxis->pixelToCoord(pixels.left()) / 100,
                       plot_->xAxis->pixelToCoord(pixels.right()) / 100,
                       plot_->yAxis->pixelToCoord(pixels.top()) / unit,
                       plot_->yAxis->pixelToCoord(pixels.bottom()) / unit});
}

/// The search knows only coverage and fairness, so it takes the span of those among the dots.
void FrontPlot::chooseRegionOfDots(const QRect& pixels) {
    std::optional<Region> region;
    for (int point = 0; point < std::ssize(front().points); ++point) {
        if (!pixels.contains(pixelOf(point))) continue;
        const Measures& at = front().points[point].measures;
        const Region so = region.value_or(Region{at.coverage, at.coverage, at.fairness, at.fairness});
        region = {std::min(so.leastCoverage, at.coverage), std::max(so.mostCoverage, at.coverage),
                  std::min(so.leastFairness, at.fairness), std::max(so.mostFairness, at.fairness)};
    }
    if (region) emit regionChosen(*region);
}

void FrontPlot::mousePressEvent(QMouseEvent* event) {
    dragFrom_ = event->position().toPoint();
    drag_ = event->button() == Qt::LeftButton ? Drag::Pressed : Drag::None;
}

void FrontPlot::mouseMoveEvent(QMouseEvent* event) {
    const QPoint at = event->position().toPoint();
    if (drag_ == Drag::Pressed && (at - dragFrom_).manhattanLength() >= QApplication::startDragDistance()) {
        drag_ =
            asksForRegion_ || event->modifiers().testFlag(Qt::ShiftModifier) ? Drag::Marking : Drag::Panning;
        hover({});
    }
    if (drag_ == Drag::Panning) pan(at - std::exchange(dragFrom_, at));
    if (drag_ == Drag::Marking) {
        band_->setGeometry(QRect::span(dragFrom_, at));
        band_->show();
    }
    if (drag_ == Drag::None && !asksForRegion_) hover(dots_->dotNear(event->position()));
}

void FrontPlot::mouseReleaseEvent(QMouseEvent* event) {
    band_->hide();
    const Drag ended = std::exchange(drag_, Drag::None);
    if (ended == Drag::Marking && !front().points.empty()) chooseRegion(band_->geometry());
    if (ended != Drag::Pressed) return;
    if (asksForRegion_) return setAsksForRegion(false);
    if (const std::optional<int> point = dots_->dotNear(event->position())) state_.pick(*point);
}

void FrontPlot::wheelEvent(QWheelEvent* event) {
    constexpr double oneNotch = 120;
    zoomAround(event->position(), event->angleDelta().y() / oneNotch);
}

void FrontPlot::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPoint arrow((key == Qt::Key_Right) - (key == Qt::Key_Left),
                       (key == Qt::Key_Down) - (key == Qt::Key_Up));
    if (!arrow.isNull() && event->modifiers().testFlag(Qt::ShiftModifier))
        pan(-30 * arrow);
    else if (!arrow.isNull())
        walk(arrow.x() + arrow.y());
    else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        zoom(key == Qt::Key_Minus ? -1 : 1);
    else if (key == Qt::Key_Home || key == Qt::Key_0)
        showAll();
    else if (asksForRegion_ && isEnter(*event))
        chooseRegion(plot_->axisRect()->rect());
    else if (asksForRegion_ && key == Qt::Key_Escape)
        setAsksForRegion(false);
    else
        QWidget::keyPressEvent(event);
}

}  // namespace rosterfront
