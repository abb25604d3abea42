#pragma once

#include <QWidget>

#include "ui/solver/shown_front.h"

class QCPColorScale;
class QCustomPlot;

namespace rosterfront {

class RosterDots;

/// Fairness against coverage, coloured by satisfaction. Up and to the right is better.
class FrontPlot : public QWidget {
    Q_OBJECT

public:
    explicit FrontPlot(QWidget* parent = nullptr);

    void setFront(ShownFront front);
    /// The open roster is one of the points, or else has a marker of its own, or there is none.
    void setOpenRoster(std::optional<int> point, const std::optional<Measures>& edited);

    const ShownFront& front() const { return front_; }
    QPoint pixelOf(int point) const;
    /// Coverage and unevenness as the axes have them.
    std::optional<QPointF> editedMarker() const;

signals:
    void picked(int point);

protected:
    bool event(QEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    const Goals& goals() const { return front_.month->problem->goals(); }
    QPointF placeOf(const Measures& measures) const;
    QString describe(int point) const;
    void hover(std::optional<int> point);
    void applyPalette();
    void redraw();

    ShownFront front_;
    QCustomPlot* plot_;
    QCPColorScale* colourBar_;
    RosterDots* dots_;
};

}  // namespace rosterfront
