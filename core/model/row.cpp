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

Load Row::load() const {
    Load load;
    for (Day day : calendar.days()) {
        if (planned[day] == dayOff) continue;
        load.minutes += static_cast<double>(calendar.span(day, planned[day]).paid.count());
        load.nights += worksNight(day);
        load.weekends += startsWeekend(day);
    }
    return load;
}

int Row::changes() const {
    int count = 0;
    for (std::size_t day = 1; day < planned.size(); ++day)
        count += (planned[day] == dayOff) != (planned[day - 1] == dayOff);
    return count;
}

}  // namespace rosterfront
