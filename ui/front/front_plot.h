#pragma once

#include <QRubberBand>
#include <QToolButton>
#include <QWidget>
#include <optional>

#include "ui/front/front_state.h"

class QCPColorScale;
class QCustomPlot;

namespace rosterfront {

class RosterDots;

/// Fairness against coverage, coloured by satisfaction, unless other measures are chosen. Up and to the right
/// is better.
class FrontPlot : public QWidget {
    Q_OBJECT

public:
    explicit FrontPlot(FrontState& state, QWidget* parent = nullptr);

    /// Where the open roster stands, if it is none of the points.
    void setEdited(const std::optional<Outcome>& edited);
    /// Shaded while the search spends its effort there.
    void setFocusRegion(const std::optional<Region>& region);

    /// Around the open roster.
    void zoom(double steps);
    void showAll();
    /// The next drag marks a region, or Enter the part in view.
    void askForRegion();
    void save();

    const FrontState& state() const { return state_; }
    const ShownFront& front() const { return state_.front(); }
    QPoint pixelOf(int point) const;
    /// In the units of the axes.
    std::optional<QPointF> editedMarker() const;

signals:
    void regionChosen(const rosterfront::Region& region);

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Drag { None, Pressed, Panning, Marking };

    PlotScale scaleOf(PlotMeasure measure) const { return {measure, front().goals()}; }
    bool hasUsualAxes() const {
        return state_.axes().across == PlotAxes{}.across && state_.axes().up == PlotAxes{}.up;
    }
    QPointF placeOf(const Outcome& outcome) const;
    void labelAxes();
    QString describe(int point) const;
    void followFront();
    void applyPalette();
    /// Whether the axes have moved.
    bool fitAxes();
    void redraw();

    void hover(std::optional<int> point);
    void walk(int step);
    void zoomAround(QPointF pixel, double steps);
    void pan(QPointF pixels);
    void chooseRegion(const QRect& pixels);
    void chooseRegionOfDots(const QRect& pixels);
    void setAsksForRegion(bool asks);

    FrontState& state_;
    QCustomPlot* plot_;
    QCPColorScale* colourBar_;
    RosterDots* dots_;
    QRubberBand* band_;
    QToolButton* showAll_;
    std::optional<std::pair<Goals, PlotAxes>> shown_;
    /// Otherwise the axes follow the points.
    bool isZoomed_ = false;
    bool asksForRegion_ = false;
    Drag drag_ = Drag::None;
    QPoint dragFrom_;
};

}  // namespace rosterfront
