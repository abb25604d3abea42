#include "model/row.h"

namespace rosterfront {

bool Row::worksIn(DayRange days) const {
    for (Day day : days)
        if (works(day)) return true;
    return false;
}

bool Row::startsWeekend(Day day) const {
    return works(day) && calendar.isWeekend(day) && !worksIn({calendar.weekendOf(day).first, day});
}

Minutes Row::paid(Day day) const {
    return std::ranges::binary_search(person.absent, day) ? Minutes{0}
                                                          : calendar.span(day, (*this)[day]).paid;
}

Load Row::load() const {
    Load load;
    for (Day day : calendar.period()) {
        if (planned[day] == dayOff) continue;
        load.minutes += static_cast<double>(paid(day).count());
        load.nights += worksNight(day);
        load.weekends += startsWeekend(day);
        load.holidays += calendar.isHoliday(day);
    }
    return load;
}

int Row::changes() const {
    int count = 0;
    for (int day = 1; day < calendar.period().size(); ++day)
        count += (planned[day] == dayOff) != (planned[day - 1] == dayOff);
    return count;
}

}  // namespace rosterfront
