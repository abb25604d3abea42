#include "workplace/availability.h"

#include "workplace/queries.h"

namespace rosterfront {
namespace {

bool holdsOn(const TimeOff& off, QDate date) {
    const int cycle = 7 * off.everyWeeks;
    return off.weekdays.contains(weekdayOf(date)) &&
           (off.everyWeeks == 1 || (off.from.daysTo(date) % cycle + cycle) % cycle < 7);
}

/// By weekday. Single dates count only where there is no weekly pattern.
std::array<std::set<ShiftId>, 7> shiftsNeeded(const Workplace& workplace, QDate date) {
    std::array<std::set<ShiftId>, 7> needed;
    const auto isPost = [&](const auto& heads) { return findById(workplace.skills, heads.first)->isPost; };
    const auto add = [&](int weekday, const DayDemand& day) {
        for (const auto& [shift, demand] : day) {
            if (demand.people > 0 || std::ranges::any_of(demand.bySkill, isPost))
                needed[weekday].insert(shift);
            // Any shift may serve a band.
            if (demand.people > 0 && findById(workplace.bands, shift))
                for (const ShiftType& any : workplace.shifts) needed[weekday].insert(any.id);
        }
    };
    for (int weekday = 0; weekday < 7; ++weekday) add(weekday, workplace.demand.weekly.on(date)[weekday]);
    if (needed != decltype(needed){}) return needed;
    const Period month = Cycle{}.periodAround(date);
    for (const auto& [day, demand] : entriesWithin(workplace.demand.exceptions, {month.first, month.last()}))
        add(day.dayOfWeek() - 1, demand);
    return needed;
}

}  // namespace

bool worksShift(const Availability& availability, const ShiftType& shift) {
    return !shift.covers || !availability.shifts || availability.shifts->contains(shift.id);
}

bool reachesInto(const TimeOff& off, const ShiftTimes& times, QDate date) {
    constexpr Minutes wholeDay = std::chrono::days{1};
    const Minutes start = timeOfDay(times.start);
    const Minutes length = off.start.isValid() ? clockLength({off.start, off.end}) : wholeDay;
    for (int later = -1; later <= 1; ++later) {
        const Minutes offFrom = later * wholeDay + timeOfDay(off.start);
        if (offFrom < start + clockLength(times) && start < offFrom + length &&
            holdsOn(off, date.addDays(later)))
            return true;
    }
    return false;
}

bool isOffAllDay(const Availability& availability, QDate date) {
    return std::ranges::any_of(availability.timesOff, [date](const TimeOff& off) {
        return off.firm && off.start.isNull() && holdsOn(off, date);
    });
}

Weekdays usualDaysOf(const Workplace& workplace, const Person& person, QDate date) {
    if (const Weekdays& named = person.contract.on(date).usualDays; !named.empty()) return named;
    const Availability& availability = person.availability.on(date);
    const std::array<std::set<ShiftId>, 7> needed = shiftsNeeded(workplace, date);
    const bool anyNeeded = needed != decltype(needed){};
    Weekdays days;
    for (QDate day = date; day < date.addDays(7); day = day.addDays(1)) {
        for (const ShiftType& shift : workplace.shifts) {
            const auto bars = [&](const TimeOff& off) {
                return off.firm && off.everyWeeks == 1 && reachesInto(off, shift.times.on(date), day);
            };
            if (shift.covers && (!anyNeeded || needed[day.dayOfWeek() - 1].contains(shift.id)) &&
                worksShift(availability, shift) && std::ranges::none_of(availability.timesOff, bars))
                days.insert(weekdayOf(day));
        }
    }
    constexpr int workingWeek = 5;
    if (!days.empty() && days.size() <= workingWeek) return days;
    days.clear();
    const Qt::DayOfWeek first = workplace.weekendLength == 0
                                    ? Qt::Monday
                                    : weekdayAfter(workplace.weekendStart, workplace.weekendLength);
    for (int day = 0; day < workingWeek; ++day) days.insert(weekdayAfter(first, day));
    return days;
}

}  // namespace rosterfront
