#include "files/export/page_painter.h"

#include <QLocale>

#include "files/export/pages.h"

namespace rosterfront {

PagePainter::PagePainter(QPagedPaintDevice& device) : device_(device), painter_(&device) {
    if (!isActive()) return;
    const double scale = device.logicalDpiX() / (72 * point);
    painter_.scale(scale, scale);
    size_ = QSizeF(device.width(), device.height()) / scale;
}

QFont PagePainter::fontOf(double points, bool bold) const {
    QFont font;
    font.setPixelSize(std::max(1, qRound(points * point)));
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QRectF PagePainter::startPage(const QString& heading, const QString& note) {
    if (pages_++ > 0) device_.newPage();
    const double height = 26 * point;
    const double noteWidth = std::min(widthOf(note, 9) + 10 * point, size_.width() / 2);
    text({0, 0, size_.width() - noteWidth, height}, heading, {15, Qt::AlignLeft | Qt::AlignVCenter, true});
    text({size_.width() - noteWidth, 0, noteWidth, height}, note, {9, Qt::AlignRight | Qt::AlignVCenter});
    return {point, height, size_.width() - 2 * point, size_.height() - height - point};
}

void PagePainter::box(const QRectF& area, const QColor& fill) {
    painter_.setPen(QPen(QColor(110, 110, 110), 0.4 * point));
    painter_.setBrush(fill);
    painter_.drawRect(area);
}

double PagePainter::widthOf(const QString& words, double points) const {
    return QFontMetricsF(fontOf(points, false), &device_).horizontalAdvance(words);
}

void PagePainter::text(const QRectF& area, const QString& words, const Style& style) {
    if (words.isEmpty()) return;
    const QRectF inside = area.adjusted(1.5 * point, 0, -1.5 * point, 0);
    QFont font = fontOf(style.points, style.bold);
    const double wanted = QFontMetricsF(font, &device_).horizontalAdvance(words);
    constexpr double smallestPoints = 4.5;
    if (wanted > inside.width())
        font = fontOf(std::max(smallestPoints, 0.97 * style.points * inside.width() / wanted), style.bold);
    painter_.setFont(font);
    painter_.setPen(style.ink);
    painter_.drawText(
        inside, static_cast<int>(style.alignment) | Qt::TextSingleLine | Qt::TextDontClip,
        QFontMetricsF(font, &device_).elidedText(words, Qt::ElideRight, inside.width() + 2 * point));
}

void PagePainter::duty(const QRectF& area, const Handout& handout, PersonIndex person, Day day,
                       double points) {
    const Shift shift = handout.roster().at(person, day);
    const bool isNight = handout.problem().calendar().kind(shift).night;
    box(area, isNight                                            ? QColor(70, 70, 70)
              : handout.isWeekend(day) || handout.isHoliday(day) ? weekendShade
                                                                 : QColor(Qt::white));
    Style style{points, Qt::AlignCenter, shift != dayOff, isNight ? Qt::white : Qt::black};
    const auto [shifts, posts] = handout.briefCodesOf(shift);
    if (posts.isEmpty()) return text(area, handout.cell(person, day), style);
    style.points = std::min(points, 0.5 * area.height() / point);
    text(area.adjusted(0, 0, 0, -0.45 * area.height()), shifts, style);
    text(area.adjusted(0, 0.52 * area.height(), 0, 0), posts,
         {0.8 * style.points, Qt::AlignCenter, false, style.ink});
}

QPageLayout usualPageLayout(Pages pages) {
    const bool usesLetter = QList{QLocale::UnitedStates, QLocale::Canada, QLocale::Mexico}.contains(
        QLocale::system().territory());
    return {QPageSize(usesLetter ? QPageSize::Letter : QPageSize::A4),
            pages == Pages::Period ? QPageLayout::Landscape : QPageLayout::Portrait,
            QMarginsF(10, 10, 10, 10), QPageLayout::Millimeter};
}

bool paintPages(QPagedPaintDevice& device, const Handout& handout, Pages pages) {
    PagePainter page(device);
    if (!page.isActive()) return false;
    if (pages == Pages::Period) paintPeriod(page, handout);
    for (PersonIndex person : handout.roster().people())
        if (pages == Pages::People) paintPerson(page, handout, person);
    return true;
}

}  // namespace rosterfront
