#pragma once

#include <QPagedPaintDevice>
#include <QPainter>

#include "files/export/handout.h"

namespace rosterfront {

/// Paints on paper in tenths of a point, whatever the device's resolution.
class PagePainter {
public:
    struct Style {
        double points = 9;
        Qt::Alignment alignment = Qt::AlignCenter;
        bool bold = false;
        QColor ink = Qt::black;
    };

    static constexpr double point = 10;
    static inline const QColor weekendShade{225, 225, 225};

    explicit PagePainter(QPagedPaintDevice& device);

    bool isActive() const { return painter_.isActive(); }
    QSizeF size() const { return size_; }
    /// Under a heading, with a note at its right. Gives the room that is left.
    QRectF startPage(const QString& heading, const QString& note);

    void box(const QRectF& area, const QColor& fill);
    /// Never as markup. It shrinks to fit, and is cut short only when that is not enough.
    void text(const QRectF& area, const QString& words, const Style& style);
    double widthOf(const QString& words, double points) const;
    /// A code in its cell. A night is white on dark, so that it stands out without colour.
    void duty(const QRectF& area, const Handout& handout, PersonIndex person, Day day, double points);

private:
    QFont fontOf(double points, bool bold) const;

    QPagedPaintDevice& device_;
    QPainter painter_;
    QSizeF size_;
    int pages_ = 0;
};

void paintPeriod(PagePainter& page, const Handout& handout);
void paintPerson(PagePainter& page, const Handout& handout, PersonIndex person);

}  // namespace rosterfront
