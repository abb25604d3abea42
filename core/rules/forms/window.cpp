#include "rules/forms/window.h"

#include <set>

namespace rosterfront {

DayRange Window::around(const Calendar& calendar, Day day) const {
    if (kind == Kind::Period) return calendar.period().contains(day) ? calendar.period() : DayRange{day, day};
    const int days = 7 * length;
    const Day first = day - ((day - calendar.weekOf(anchor).first) % days + days) % days;
    return {first, first + days};
}

std::vector<DayRange> Window::ranges(const Calendar& calendar) const {
    const DayRange planned = calendar.days();
    const DayRange known = calendar.knownDays();
    std::vector<DayRange> found;
    switch (kind) {
        case Kind::Period:
            return {calendar.period()};
        case Kind::Weeks:
            for (Day day{0}; day < planned.limit; day = found.back().limit)
                found.push_back(around(calendar, day));
            break;
        case Kind::Rolling:
            // One that reaches past the known days says less than the last that does not.
            for (Day first = std::max(known.first, Day{1 - length}); first < planned.limit; ++first)
                if (first + length <= known.limit || found.empty()) found.push_back({first, first + length});
            break;
        case Kind::Hours:
            break;
        case Kind::Months:
            for (Day day{0}; day < planned.limit; day = found.back().limit) {
                const std::chrono::year_month_day date{calendar.date(day)};
                found.push_back(
                    DayRange::inclusive(calendar.dayOf(date.year() / date.month() / 1),
                                        calendar.dayOf(date.year() / date.month() / std::chrono::last)));
            }
            break;
        case Kind::Average:
            for (DayRange week = calendar.weekOf(Day{0}); week.limit < calendar.period().limit;
                 week = calendar.weekOf(week.limit))
                if (week.limit - 7 * length >= known.first)
                    found.push_back({week.limit - 7 * length, week.limit});
            // While too few weeks are known, only the end of the period is held to the mean.
            found.push_back(
                DayRange{calendar.period().limit - 7 * length, calendar.period().limit}.within(known));
            break;
    }
    return found;
}

std::vector<Window::Stretch> Window::stretches(const Calendar& calendar) const {
    std::vector<Stretch> found;
    for (DayRange days : ranges(calendar)) found.push_back({days});
    if (kind != Kind::Hours) return found;
    // No stretch holds more work than one that starts with a shift.
    for (Day day : calendar.knownDays()) {
        std::set<Instant> starts;
        for (Shift shift : calendar.plainShifts()) starts.insert(calendar.span(day, shift).start);
        for (Instant start : starts) {
            const Instant end = start + std::chrono::hours{length};
            DayRange days{std::max(day - 1, calendar.knownDays().first), day};
            while (calendar.midnight(days.limit) < end) ++days.limit;
            if (days.overlaps(calendar.days())) found.push_back({days, std::pair{start, end}});
        }
    }
    return found;
}

}  // namespace rosterfront
