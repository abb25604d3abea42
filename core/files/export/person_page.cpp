#include <QLocale>

#include "files/export/page_painter.h"
#include "files/file_text.h"
#include "workplace/localise.h"

namespace rosterfront {
namespace {

void paintPersonDay(PagePainter& page, const Handout& handout, PersonIndex person, Day day,
                    const QRectF& area) {
    const auto band = [&](double from, double to) {
        return QRectF(area.left(), area.top() + from * area.height(), area.width(),
                      (to - from) * area.height());
    };
    page.box(area, PagePainter::shadeOf(handout, day));
    const QDate date = handout.dateOf(day);
    page.text(band(0.02, 0.22),
              QLocale().toString(
                  date, day == 0 || date.day() == 1 ? FileText::tr("d MMM", "date format") : u"d"_qs) +
                  (handout.isHoliday(day) ? u' ' + handout.holidayName(day) : QString()),
              {10, Qt::AlignLeft | Qt::AlignVCenter});
    const Person& record = handout.recordOf(person);
    if (record.notes.contains(date)) page.text(band(0.85, 0.99), record.notes.at(date), {7});
    const Shift shift = handout.toldShift(person, day);
    if (shift == dayOff)
        return page.text(band(0.3, 0.7),
                         handout.isAbsent(person, day) ? handout.ownAbsenceName(record, date) : QString(),
                         {10});
    const CellTimes own = handout.stateOf(person, day).times;
    page.duty(band(0.22, 0.54).adjusted(area.width() / 5, 0, -area.width() / 5, 0), handout, person, day, 16);
    page.text(band(0.55, 0.7), handout.nameOf(shift), {9});
    page.text(band(0.7, 0.85), handout.timesOf(shift, day, own), {9, Qt::AlignCenter, !own.empty()});
}

/// The totals, then what a frame means, and the notes in full.
QStringList footOf(const Handout& handout, PersonIndex person, DayRange days) {
    const Load load = handout.load(person);
    QStringList lines{FileText::tr("Shifts: %1     Hours: %2     Nights: %3     Weekends: %4")
                          .arg(localNumber(handout.shiftCount(person)), localNumber(load.minutes / 60),
                               localNumber(load.nights), localNumber(load.weekends))};
    if (std::ranges::count(handout.changes(), handout.idOf(person), &CellChange::person) > 0)
        lines << FileText::tr("Framed days have changed since version %1.").arg(handout.versionBefore());
    for (const auto& [date, note] : entriesWithin(handout.recordOf(person).notes,
                                                  {handout.dateOf(days.first), handout.dateOf(days.last())}))
        lines << FileText::tr("%1: %2").arg(localDate(date), note);
    return lines;
}

}  // namespace

void paintPerson(PagePainter& page, const Handout& handout, PersonIndex person) {
    constexpr int weeksOnAPage = 6;
    constexpr double line = 20 * PagePainter::point;
    const DayRange days = handout.roster().days();
    for (Day first = handout.problem().calendar().weekOf(Day{0}).first; first < days.limit;
         first = first + 7 * weeksOnAPage) {
        const std::optional<QRectF> started = page.startPage(handout, handout.label(person), handout.title());
        if (!started) continue;
        const QRectF& room = *started;
        const double width = room.width() / 7;
        const double height = std::min(1.2 * width, (room.height() - 6 * line) / weeksOnAPage);
        for (int column = 0; column < 7; ++column)
            page.text({room.left() + column * width, room.top(), width, line},
                      QLocale().dayName(handout.dateOf(first + column).dayOfWeek()),
                      {10, Qt::AlignCenter, true});
        const DayRange shown = days.within({first, first + 7 * weeksOnAPage});
        const auto areaOf = [&](Day day) {
            const int week = (day - first) / 7;
            return QRectF(room.left() + (day - first) % 7 * width, room.top() + line + week * height, width,
                          height);
        };
        for (Day day : shown) paintPersonDay(page, handout, person, day, areaOf(day));
        for (Day day : shown)
            if (handout.isChanged(person, day)) page.frame(areaOf(day));

        const QStringList foot = footOf(handout, person, shown);
        double top = areaOf(shown.last()).bottom() + line / 2;
        const double step = std::min(0.85 * line, (room.bottom() - top) / static_cast<double>(foot.size()));
        for (const QString& words : foot) {
            page.text({room.left(), top, room.width(), step}, words,
                      {std::min(11.0, 0.8 * step / PagePainter::point), Qt::AlignLeft | Qt::AlignVCenter});
            top += step;
        }
    }
}

}  // namespace rosterfront
