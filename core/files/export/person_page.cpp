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
    page.box(area, handout.isWeekend(day) || handout.isHoliday(day) ? PagePainter::weekendShade
                                                                    : QColor(Qt::white));
    const QDate date = handout.dateOf(day);
    page.text(band(0.02, 0.22),
              QLocale().toString(
                  date, day == 0 || date.day() == 1 ? FileText::tr("d MMM", "date format") : u"d"_qs) +
                  (handout.isHoliday(day) ? u' ' + handout.holidayName(day) : QString()),
              {10, Qt::AlignLeft | Qt::AlignVCenter});
    const Shift shift = handout.roster().at(person, day);
    if (shift == dayOff)
        return page.text(band(0.3, 0.7), handout.isAbsent(person, day) ? FileText::tr("absent") : QString(),
                         {10});
    page.duty(band(0.25, 0.57).adjusted(area.width() / 5, 0, -area.width() / 5, 0), handout, person, day, 16);
    page.text(band(0.6, 0.78), handout.nameOf(shift), {9});
    page.text(band(0.78, 0.96), handout.timesOf(shift, day), {9});
}

}  // namespace

void paintPerson(PagePainter& page, const Handout& handout, PersonIndex person) {
    constexpr int weeksOnAPage = 6;
    constexpr double line = 20 * PagePainter::point;
    const DayRange days = handout.roster().days();
    for (Day first = handout.problem().calendar().weekOf(Day{0}).first; first < days.limit;
         first = first + 7 * weeksOnAPage) {
        const QRectF room = page.startPage(handout.label(person), handout.title());
        const double width = room.width() / 7;
        const double height = std::min(1.2 * width, (room.height() - 3 * line) / weeksOnAPage);
        for (int column = 0; column < 7; ++column)
            page.text({room.left() + column * width, room.top(), width, line},
                      QLocale().dayName(handout.dateOf(first + column).dayOfWeek()),
                      {10, Qt::AlignCenter, true});
        double bottom = 0;
        for (Day day : days.within({first, first + 7 * weeksOnAPage})) {
            const int week = (day - first) / 7;
            const QRectF area(room.left() + (day - first) % 7 * width, room.top() + line + week * height,
                              width, height);
            paintPersonDay(page, handout, person, day, area);
            bottom = area.bottom();
        }
        const Load load = handout.load(person);
        page.text({room.left(), bottom + line / 2, room.width(), line},
                  FileText::tr("Shifts: %1     Hours: %2     Nights: %3     Weekends: %4")
                      .arg(localNumber(handout.shiftCount(person)), localNumber(load.minutes / 60),
                           localNumber(load.nights), localNumber(load.weekends)),
                  {11, Qt::AlignLeft | Qt::AlignVCenter});
    }
}

}  // namespace rosterfront
