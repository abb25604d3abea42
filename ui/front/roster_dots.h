#pragma once

// Only the plot's own sources include this: qcustomplot.h is slow to compile.
#include <qcustomplot.h>

#include <optional>
#include <vector>

namespace rosterfront {

/// A dot for each roster in its own colour, which a QCPGraph cannot do, and in the order given.
class RosterDots final : public QCPAbstractPlottable {
public:
    struct Dot {
        QPointF at;
        QColor colour;
        /// Shown as a cross.
        bool broken = false;
        /// Faint, and deaf to clicks.
        bool filteredOut = false;
        /// Its place on the shortlist, or 0.
        int shortlisted = 0;
        /// Of a pick.
        QString name{};
    };
    /// Positions among the dots, but for the edited roster, which has no dot.
    struct Marks {
        std::optional<int> suggested;
        std::optional<int> open;
        std::optional<int> hovered;
        std::optional<QPointF> edited;
        std::optional<QRectF> region;
        QString prompt;
    };

    RosterDots(QCPAxis* across, QCPAxis* up);

    /// Draws only the open, edited and hovered marks anew, which is far quicker than the whole plot.
    void replotMarks() { parentPlot()->layer("overlay")->replot(); }

    QPointF pixelOf(int dot) const { return pixelOf(dots[dot].at); }
    /// The dot that a click here would mean. The star wins over those under it.
    std::optional<int> dotNear(const QPointF& pixel) const;

    double selectTest(const QPointF& /*pixel*/, bool /*onlySelectable*/,
                      QVariant* /*details*/) const override {
        return -1;
    }
    QCPRange getKeyRange(bool& found, QCP::SignDomain /*domain*/) const override {
        return rangeOf(&QPointF::x, found);
    }
    QCPRange getValueRange(bool& found, QCP::SignDomain /*domain*/, const QCPRange& /*keys*/) const override {
        return rangeOf(&QPointF::y, found);
    }

    std::vector<Dot> dots;
    Marks marks;

protected:
    void draw(QCPPainter* painter) override;
    void drawLegendIcon(QCPPainter* /*painter*/, const QRectF& /*area*/) const override {}

private:
    class MarkLayer;

    void drawMarks(QPainter& plain) const;
    void drawNames(QPainter& painter, const QPalette& palette) const;
    void drawNotes(QPainter& painter, const QPalette& palette) const;
    QPointF pixelOf(const QPointF& at) const { return coordsToPixels(at.x(), at.y()); }
    QCPRange rangeOf(qreal (QPointF::*coordinate)() const, bool& found) const;
};

}  // namespace rosterfront
