#include "ui/grid/painters.h"

#include <QDoubleSpinBox>
#include <QPainter>

#include "ui/common/paint_cache.h"
#include "ui/common/symbols.h"
#include "ui/common/theme.h"
#include "workplace/own_times.h"

namespace rosterfront {
namespace {

constexpr double opacityOfThePast = 0.4;
constexpr int nameMargin = 6;
constexpr int nameSymbolSize = 14;

bool isWeekendColumn(const DayTable& table, int column) {
    const std::optional<Day> day = table.dayAt(column);
    return day && table.sheet().problem().calendar().isWeekend(*day);
}

bool isHolidayColumn(const DayTable& table, int column) {
    const std::optional<Day> day = table.dayAt(column);
    return day && table.sheet().problem().calendar().isHoliday(*day);
}

void paintRules(QPainter& painter, const QRect& area, const QPalette& palette) {
    painter.setPen(blend(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.14F));
    painter.drawLine(area.topRight(), area.bottomRight());
    painter.drawLine(area.bottomLeft(), area.bottomRight());
}

/// Shades weekends, and rules the period off from what is on either side.
void paintColumn(QPainter& painter, const QRect& area, const DayTable& table, int column,
                 const QPalette& palette) {
    painter.fillRect(area,
                     isWeekendColumn(table, column) ? weekendColour(palette) : palette.color(QPalette::Base));
    if (isHolidayColumn(table, column))
        painter.fillRect(area, blend(palette.color(QPalette::Base), softColour(palette), 0.18F));
    paintRules(painter, area, palette);
    if (column != table.columnOf(Day{-1}) && column != table.shownDays().size() - 1) return;
    painter.setPen(quietColour(palette));
    painter.drawLine(area.topRight(), area.bottomRight());
}

void paintFrame(QPainter& painter, const QRect& area, const QColor& colour) {
    painter.setPen(QPen(colour, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(QRectF(area).adjusted(1, 1, -1, -1));
}

void paintSelection(QPainter& painter, const QStyleOptionViewItem& option, bool framed = false) {
    const QColor highlight = option.palette.color(QPalette::Active, QPalette::Highlight);
    if (option.state.testFlag(QStyle::State_Selected)) {
        painter.setPen(highlight);
        painter.setBrush(QColor(highlight.red(), highlight.green(), highlight.blue(), 55));
        painter.drawRect(option.rect.adjusted(0, 0, -1, -1));
    }
    // Inside the frame of a broken rule, so that both show.
    if (option.state.testFlag(QStyle::State_HasFocus))
        paintFrame(painter, framed ? option.rect.adjusted(2, 2, -3, -3) : option.rect, highlight);
}

void paintCachedChip(QPainter& painter, const QRect& area, const QString& code, const QColor& colour) {
    paintCached(painter, area, QString::asprintf("chip %x %zx ", colour.rgb(), qHash(painter.font())) + code,
                [&](QPainter& fresh, const QRectF& all) { paintChip(fresh, all, code, colour); });
}

void paintChangeMark(QPainter& painter, const QRect& area, const QPalette& palette) {
    const QColor base = palette.color(QPalette::Base);
    paintCached(
        painter, area, QString::asprintf("changed %x", base.rgb()), [&](QPainter& fresh, const QRectF& all) {
            fresh.setRenderHint(QPainter::Antialiasing);
            fresh.setPen(base);
            fresh.setBrush(isDark(palette) ? QColor(0xe0a8ff) : QColor(0x8a1fd1));
            fresh.drawPolygon(QPolygonF({all.topLeft() - QPointF(1, 1), all.topRight() + QPointF(1, -1),
                                         all.bottomLeft() + QPointF(-1, 1)}));
        });
}

void paintNoteMark(QPainter& painter, const QRect& area, const QPalette& palette) {
    painter.fillRect(area, palette.color(QPalette::Base));
    for (int line = 0; line < 3; ++line)
        painter.fillRect(area.left() + 1, area.top() + 1 + line * (area.height() - 3) / 2, area.width() - 2,
                         1, palette.color(QPalette::Text));
}

/// What a wish takes from the cell's right.
int wishWidthIn(const QPainter& painter, const QRect& inside, const GridCell& cell) {
    if (cell.wish == WishState::None) return 0;
    if (cell.code.isEmpty()) return inside.width();
    return std::min(inside.width() * 11 / 20,
                    painter.fontMetrics().height() * (cell.wished.size() > 1 ? 9 : 6) / 10);
}

/// A heart, with what is wished for under it.
void paintWish(QPainter& painter, const QRect& area, const GridCell& cell, const QPalette& palette) {
    const int side = std::min(area.width(), area.height() * 9 / 20);
    paintCachedSymbol(painter, QRect(area.center().x() - side / 2 + 1, area.top(), side, side),
                      cell.wish == WishState::Met ? Symbol::WishMet : Symbol::WishRefused, palette);
    painter.setPen(palette.color(QPalette::Text));
    paintCachedText(painter, area.adjusted(0, side - 2, 0, 0), cell.wishAvoids ? "avoided" : "wished",
                    cell.wished, [&](QPainter& fresh, const QRectF& all) {
                        QFont font = fresh.font();
                        font.setPixelSize(qRound(0.8 * all.height()));
                        if (QFontMetricsF(font).horizontalAdvance(cell.wished) > all.width())
                            font.setStretch(QFont::Condensed);
                        fresh.setFont(font);
                        fresh.drawText(all, Qt::AlignCenter, cell.wished);
                        if (!cell.wishAvoids) return;
                        const QPointF half(std::min(all.width(), all.height()) / 2, -all.height() / 3);
                        fresh.setRenderHint(QPainter::Antialiasing);
                        fresh.drawLine(all.center() - half, all.center() + half);
                    });
}

void paintCode(QPainter& painter, const QRect& inside, const GridCell& cell, const QPalette& palette) {
    const QString sign = cell.hasOwnTimes ? QString(ownTimesSign) : QString();
    if (!cell.post.isEmpty()) {
        const int half = inside.height() * 5 / 9;
        paintCachedChip(painter, inside.adjusted(1, 1, -1, half - inside.height()), cell.briefCode + sign,
                        chipColour(cell.colour, palette));
        painter.setPen(palette.color(QPalette::Text));
        paintCachedText(painter, inside.adjusted(0, half, 0, 0), "post", cell.post,
                        [&](QPainter& fresh, const QRectF& all) {
                            fresh.setFont(scaledFont(fresh.font(), 0.8));
                            drawFitted(fresh, all, cell.post);
                        });
    } else if (cell.colour.isValid())
        paintCachedChip(painter, inside.adjusted(1, 1, -1, -1), cell.code + sign,
                        chipColour(cell.colour, palette));
    else if (!cell.code.isEmpty())
        paintCachedChip(painter, inside.adjusted(3, 3, -3, -3), cell.code, weekendColour(palette));

    if (cell.secondColour.isValid() && cell.post.isEmpty())
        painter.fillRect(QRect(inside.left() + 3, inside.bottom() - 3, inside.width() - 6, 3),
                         chipColour(cell.secondColour, palette).darker(115));
}

void paintGridCell(QPainter& painter, const QRect& area, const GridCell& cell, const QPalette& palette) {
    const QRect inside = area.adjusted(0, 0, -1, -1);
    const QColor base = palette.color(QPalette::Base);
    if (cell.away)
        painter.fillRect(inside, QBrush(blend(quietColour(palette), base, 0.4F), Qt::BDiagPattern));
    const int wishWidth = wishWidthIn(painter, inside, cell);
    paintCode(painter, inside.adjusted(0, 0, -wishWidth, 0), cell, palette);
    if (wishWidth > 0)
        paintWish(painter, inside.adjusted(inside.width() - wishWidth, 0, 0, 0), cell, palette);
    if (cell.severity == Severity::Hard) paintFrame(painter, inside, hardColour(palette));
    if (cell.severity == Severity::Soft) {
        painter.setPen(QPen(softColour(palette), 2, Qt::DotLine, Qt::FlatCap));
        painter.drawLine(inside.bottomLeft(), inside.bottomRight());
    }
    const int side = qRound(std::min(area.height(), painter.fontMetrics().height() + 5) * 0.42);
    if (cell.isChanged) paintChangeMark(painter, QRect(inside.topLeft(), QSize(side + 1, side + 1)), palette);
    if (cell.pinned)
        paintCachedSymbol(
            painter, QRect(inside.left() + 1 + (cell.isChanged ? side / 2 : 0), inside.top() + 1, side, side),
            Symbol::Pin, palette);
    if (cell.hasNote)
        paintNoteMark(painter, QRect(inside.left(), inside.bottom() - side + 2, side - 1, side - 1), palette);
}

}  // namespace

void GridDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
    QPalette palette = option.palette;
    palette.setCurrentColorGroup(QPalette::Active);
    painter->save();
    painter->setFont(option.font);
    paintColumn(*painter, option.rect, model_, index.column(), palette);
    if (const std::optional<Day> day = model_.dayAt(index.column())) {
        if (*day < 0) painter->setOpacity(opacityOfThePast);
        const GridCell cell = model_.cell(model_.personAt(index.row()), *day);
        paintGridCell(*painter, option.rect, cell, palette);
        paintSelection(*painter, option, cell.severity == Severity::Hard);
    } else {
        painter->setPen(palette.color(QPalette::Text));
        const QString total = index.data().toString();
        paintCachedText(*painter, option.rect.adjusted(0, 0, -5, 0), "total", total,
                        [&](QPainter& fresh, const QRectF& all) {
                            fresh.drawText(all, Qt::AlignRight | Qt::AlignVCenter, total);
                        });
    }
    painter->restore();
}

QFont CoverDelegate::fontFor(const QFont& usual) {
    return scaledFont(usual, 0.88);
}

void CoverDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const {
    QPalette palette = option.palette;
    palette.setCurrentColorGroup(QPalette::Active);
    const std::optional<Need::Role> failure = model_.failure(index);
    const bool gap = failure.has_value();
    const QColor alarm = failure == Need::Role::SoftRule ? softColour(palette) : hardColour(palette);
    const bool isDay = model_.dayAt(index.column()).has_value();
    QRect inside = option.rect.adjusted(0, 0, -1, -1);
    painter->save();
    paintColumn(*painter, option.rect, model_, index.column(), palette);
    if (gap && isDay) painter->fillRect(inside, blend(palette.color(QPalette::Base), alarm, 0.16F));
    painter->setFont(gap ? boldFont(fontFor(option.font)) : fontFor(option.font));
    painter->setPen(gap ? alarm : quietColour(palette));
    QString text = index.data().toString();
    if (!isDay) inside.setLeft(inside.left() + nameMargin);
    paintCachedText(*painter, inside, isDay ? "cover" : "shortage", text,
                    [&](QPainter& fresh, const QRectF& all) {
                        if (isDay && option.rect.height() >= 2 * fresh.fontMetrics().height())
                            text.replace('/', "\n/").replace(u'≤', u"\n≤"_qs).replace(u'>', u"\n>"_qs);
                        fresh.setFont(fittedFont(fresh.font(), text, all.width()));
                        fresh.drawText(all, isDay ? Qt::AlignCenter : Qt::AlignLeft | Qt::AlignVCenter, text);
                    });
    paintSelection(*painter, option);
    painter->restore();
}

QWidget* CoverDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& index) const {
    auto* box = new QDoubleSpinBox(parent);
    box->setDecimals(model_.lineAt(index.row()).skill ? 0 : 2);
    box->setMaximum(mostDemand);
    box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    return box;
}

void CoverDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                         const QModelIndex& /*index*/) const {
    editor->setGeometry(option.rect.adjusted(0, -1, option.rect.width(), 1));
}

DayHeader::DayHeader(const DayTable& table, QWidget* parent)
    : QHeaderView(Qt::Horizontal, parent), table_(table) {
    setSectionsClickable(true);
}

QSize DayHeader::sizeHint() const {
    return {0, 2 * fontMetrics().height() + 3};
}

void DayHeader::paintSection(QPainter* painter, const QRect& area, int column) const {
    const std::optional<Day> day = table_.dayAt(column);
    paintColumn(*painter, area, table_, column, palette());
    if (day && *day < 0) painter->setOpacity(opacityOfThePast);
    const QFont smaller = scaledFont(font(), 0.92);
    painter->setFont(isWeekendColumn(table_, column) ? boldFont(smaller) : smaller);
    painter->setPen(palette().color(QPalette::Text));
    const QString title = table_.headerData(column, Qt::Horizontal).toString() +
                          (isHolidayColumn(table_, column) ? u"*"_qs : QString());
    paintCachedText(*painter, area, "day", title,
                    [&](QPainter& fresh, const QRectF& all) { fresh.drawText(all, Qt::AlignCenter, title); });
}

NameHeader::NameHeader(QWidget* parent) : QHeaderView(Qt::Vertical, parent) {
    setSectionsClickable(true);
}

int NameHeader::wantedWidth() const {
    int widest = 0;
    QHash<QString, int> widths;
    if (std::exchange(measuredFont_, font()) != font()) widths_.clear();
    for (int row = 0; row < count(); ++row) {
        const QString name = model()->headerData(row, Qt::Vertical).toString();
        const int width = widths_.contains(name) ? widths_[name] : fontMetrics().horizontalAdvance(name);
        widest = std::max(widest, widths[name] = width);
    }
    widths_ = std::move(widths);
    return widest + 3 * nameMargin + nameSymbolSize;
}

void NameHeader::paintSection(QPainter* painter, const QRect& area, int row) const {
    const bool selected = selectionModel()->hasSelection() && selectionModel()->currentIndex().row() == row;
    const QColor window = palette().color(QPalette::Window);
    painter->fillRect(area, selected ? blend(window, palette().color(QPalette::Highlight), 0.25F) : window);
    paintRules(*painter, area, palette());
    const QRect name = area.adjusted(nameMargin, 0, -nameMargin - nameSymbolSize, 0);
    painter->setFont(font());
    painter->setPen(palette().color(QPalette::WindowText));
    const QString text = model()->headerData(row, Qt::Vertical).toString();
    paintCachedText(*painter, name, "name", text, [&](QPainter& fresh, const QRectF& all) {
        fresh.drawText(all, Qt::AlignLeft | Qt::AlignVCenter,
                       fontMetrics().elidedText(text, Qt::ElideRight, name.width()));
    });
    const auto icon = model()->headerData(row, Qt::Vertical, Qt::DecorationRole).value<QIcon>();
    icon.paint(painter, QRect(name.right() + 2, area.top(), nameSymbolSize, area.height()));
}

}  // namespace rosterfront
