#include "ui/setup/rules/example_rows.h"

#include <QPainter>

#include "ui/common/theme.h"
#include "workplace/queries.h"

namespace rosterfront::setup {

namespace {

QString briefCodeOf(const std::vector<ShiftType>& shifts, Assignment cell) {
    QStringList codes;
    for (const Stint& stint : cell.stints())
        codes << findById(shifts, stint.shift)->code + (stint.post ? u"*"_qs : QString());
    return codes.join(u'+');
}

}  // namespace

ExampleRows::ExampleRows() {
    setObjectName("examples");
    setAccessibleName(tr("Examples"));
    setFixedHeight(4 * rowHeight());
}

void ExampleRows::setRows(const std::vector<ShiftType>& shifts, const RuleReview& review) {
    shifts_ = shifts;
    review_ = review;
    const auto codesOf = [&](const std::optional<RuleReview::Example>& example) {
        QStringList codes;
        for (Assignment cell : example.value_or(RuleReview::Example{}).cells)
            codes << (cell == noShift ? u"–"_qs : briefCodeOf(shifts, cell));
        return codes.join(u' ');
    };
    setAccessibleDescription(u"%1: %2\n%3: %4"_qs.arg(tr("Keeps it"), codesOf(review.kept), tr("Breaks it"),
                                                      codesOf(review.broken)));
    update();
}

int ExampleRows::firstShown() const {
    if (!review_.broken) return 0;
    const int last = std::max(0, static_cast<int>(review_.broken->cells.size()) - mostDays);
    return std::clamp(review_.broken->atFault.first - 3, 0, last);
}

void ExampleRows::paintRow(QPainter& painter, const RuleReview::Example& example, QRectF cell) const {
    const int first = firstShown();
    QRectF atFault;
    for (int day = first; day < std::min(first + mostDays, static_cast<int>(example.cells.size())); ++day) {
        const ShiftType* shift = findById(shifts_, example.cells[day].shift());
        const QColor fill =
            shift ? chipColour(QColor(shift->colour), palette()) : palette().color(QPalette::Base);
        painter.fillRect(cell.adjusted(1, 2, -1, -2), fill);
        painter.setPen(inkOn(fill));
        if (shift) drawFitted(painter, cell, briefCodeOf(shifts_, example.cells[day]));
        if (day >= example.atFault.first && day < example.atFault.limit) atFault |= cell;
        cell.translate(cell.width(), 0);
    }
    painter.setPen({hardColour(palette()), 2});
    if (!atFault.isNull()) painter.drawRect(atFault.adjusted(1, 1, -1, -1));
}

void ExampleRows::paintEvent(QPaintEvent* /*event*/) {
    if (!review_.kept) return;
    const RuleReview::Example& kept = *review_.kept;
    QPainter painter(this);
    const double left = 10 + std::max(fontMetrics().horizontalAdvance(tr("Keeps it")),
                                      fontMetrics().horizontalAdvance(tr("Breaks it")));
    const int days = std::min(mostDays, static_cast<int>(kept.cells.size()));
    const double high = rowHeight();
    const QRectF corner(left, 0, std::min(1.5 * high, (width() - left) / days), high);
    painter.setPen(quietColour(palette()));
    for (int day = 0; day < days; ++day) {
        const QDate date = kept.first.addDays(firstShown() + day);
        const QRectF cell = corner.translated(day * corner.width(), 0);
        drawFitted(painter, cell.translated(0, high / 4),
                   locale().dayName(date.dayOfWeek(), QLocale::NarrowFormat));
        drawFitted(painter, cell.translated(0, high), locale().toString(date.day()));
    }
    const auto paint = [&](const RuleReview::Example& example, const QString& title, const QColor& colour,
                           int row) {
        painter.setPen(colour);
        painter.drawText(QRectF(0, row * high, left, high), Qt::AlignVCenter, title);
        paintRow(painter, example, corner.translated(0, row * high));
    };
    paint(kept, tr("Keeps it"), goodColour(palette()), 2);
    if (review_.broken) paint(*review_.broken, tr("Breaks it"), hardColour(palette()), 3);
}

}  // namespace rosterfront::setup
