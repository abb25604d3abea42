#include "files/export/page_painter.h"

#include <QLocale>
#include <QPageRanges>

#include "files/file_text.h"
#include "workplace/own_times.h"

namespace rosterfront {
namespace {

/// The shift's colour, moved towards white or black until its grey is far enough from the ink's.
QColor fillOf(const ShiftType& shift) {
    const QColor own(shift.colour.isEmpty() ? u"#999999"_qs : shift.colour);
    const int grey = qGray(own.rgb());
    constexpr int darkestTint = 200;
    constexpr int lightestShade = 70;
    const auto moved = [&](int part) {
        if (shift.night) return grey <= lightestShade ? part : part * lightestShade / grey;
        return grey >= darkestTint ? part : 255 - (255 - part) * (255 - darkestTint) / (255 - grey);
    };
    return {moved(own.red()), moved(own.green()), moved(own.blue())};
}

QColor inkOf(const ShiftType& shift) {
    return shift.night ? Qt::white : Qt::black;
}

}  // namespace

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

std::optional<QRectF> PagePainter::startPage(const Handout& handout, const QString& heading,
                                             const QString& note) {
    ++pages_;
    if (const QPageRanges wanted = device_.pageRanges(); !wanted.isEmpty() && !wanted.contains(pages_))
        return {};
    if (std::exchange(hasPainted_, true)) device_.newPage();
    const double height = 32 * point;
    const bool isDraft = !handout.version();
    const QString version = isDraft ? QLocale().toUpper(handout.versionText()) : handout.versionText();
    QStringList notes{
        FileText::tr("Printed %1")
            .arg(QLocale().toString(QDate::currentDate(), FileText::tr("d MMM yyyy", "date format")))};
    if (!note.isEmpty()) notes.prepend(note);
    const QString below = notes.join(u"   ");
    const double versionWidth = 1.25 * widthOf(version, 11) + 10 * point;
    const double width =
        std::min(std::max(versionWidth, widthOf(below, 8) + 10 * point), 0.6 * size_.width());
    text({0, 0, size_.width() - width, height}, heading, {15, Qt::AlignLeft | Qt::AlignVCenter, true});
    const QRectF stamp(size_.width() - versionWidth - point, point, versionWidth, 16 * point);
    if (isDraft) box(stamp, Qt::black);
    text(stamp, version,
         {11, (isDraft ? Qt::AlignHCenter : Qt::AlignRight) | Qt::AlignVCenter, true,
          isDraft ? Qt::white : Qt::black});
    text({size_.width() - width - point, 18 * point, width, 12 * point}, below,
         {8, Qt::AlignRight | Qt::AlignVCenter});
    return QRectF(point, height, size_.width() - 2 * point, size_.height() - height - point);
}

QColor PagePainter::shadeOf(const Handout& handout, Day day) {
    return handout.isHoliday(day)   ? QColor(205, 190, 170)
           : handout.isWeekend(day) ? QColor(228, 228, 228)
                                    : QColor(Qt::white);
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

void PagePainter::chip(const QRectF& area, const ShiftType& shift, const QString& code, double points) {
    painter_.fillRect(area, fillOf(shift));
    text(area, code, {points, Qt::AlignCenter, true, inkOf(shift)});
}

void PagePainter::frame(const QRectF& area) {
    painter_.setPen(QPen(Qt::black, 1.4 * point, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter_.setBrush(Qt::NoBrush);
    painter_.drawRect(area);
}

void PagePainter::duty(const QRectF& area, const Handout& handout, PersonIndex person, Day day,
                       double points) {
    const Shift shift = handout.toldShift(person, day);
    if (shift == dayOff)
        return text(area, handout.isAbsent(person, day) ? handout.absentMark() : QString(), {points});
    // The day's own shade, and the frame of a change, show around it.
    const double margin = std::min(1.6 * point, area.height() / 8);
    const QRectF inside = area.adjusted(margin, margin, -margin, -margin);
    const std::span<const Shift> duties = handout.dutiesOf(shift);
    const ShiftType& type = handout.type(handout.type(duties.back()).night ? duties.back() : duties.front());
    auto [shifts, posts] = handout.briefCodesOf(shift);
    if (!handout.stateOf(person, day).times.empty()) shifts += ownTimesSign;
    painter_.fillRect(inside, fillOf(type));
    Style style{points, Qt::AlignCenter, true, inkOf(type)};
    if (posts.isEmpty()) return text(area, shifts, style);
    style.points = std::min(points, 0.45 * area.height() / point);
    text(area.adjusted(0, margin, 0, -0.45 * area.height()), shifts, style);
    text(area.adjusted(0, 0.5 * area.height(), 0, -margin), posts,
         {0.8 * style.points, Qt::AlignCenter, false, style.ink});
}

}  // namespace rosterfront
