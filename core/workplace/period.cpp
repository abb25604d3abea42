#include "workplace/period.h"

namespace rosterfront {

Period Cycle::periodAround(QDate date) const {
    if (weeks > 0) {
        const int days = 7 * weeks;
        return {.first = date.addDays(-((from.daysTo(date) % days + days) % days)), .days = days};
    }
    QDate first(date.year(), date.month(), from.isValid() ? from.day() : 1);
    if (first > date) first = first.addMonths(-1);
    return {.first = first, .days = first.daysInMonth()};
}

}  // namespace rosterfront
