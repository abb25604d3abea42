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

    explicit PagePainter(QPagedPaintDevice& device);

    bool isActive() const { return painter_.isActive(); }
    QSizeF size() const { return size_; }
    /// Under a heading, with the version and a note at its right. Gives the room that is left, or nothing for
    /// a page that is not to be printed.
    std::optional<QRectF> startPage(const Handout& handout, const QString& heading, const QString& note);
    /// Of the days of a weekend and of holidays.
    static QColor shadeOf(const Handout& handout, Day day);

    void box(const QRectF& area, const QColor& fill);
    /// Never as markup. It shrinks to fit, and is cut short only when that is not enough.
    void text(const QRectF& area, const QString& words, const Style& style);
    double widthOf(const QString& words, double points) const;
    /// A code on its shift's colour: black on a tint, or for a night white on a shade, so that both read in
    /// grey too.
    void chip(const QRectF& area, const ShiftType& shift, const QString& code, double points);
    /// Marks a cell that has changed.
    void frame(const QRectF& area);
    /// What the person is told for that day.
    void duty(const QRectF& area, const Handout& handout, PersonIndex person, Day day, double points);

private:
    QFont fontOf(double points, bool bold) const;

    QPagedPaintDevice& device_;
    QPainter painter_;
    QSizeF size_;
    int pages_ = 0;
    bool hasPainted_ = false;
};

void paintPeriod(PagePainter& page, const Handout& handout);
void paintPerson(PagePainter& page, const Handout& handout, PersonIndex person);

}  // namespace rosterfront
