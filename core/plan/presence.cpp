#include "plan/presence.h"

#include <algorithm>

namespace rosterfront {

Presence presenceAt(const Problem& problem, const Roster& roster, Day day, Instant moment) {
    const Calendar& calendar = problem.calendar();
    const auto isOnBy = [&](const Calendar& times, Day of, Shift duty) {
        const ShiftSpan& span = times.span(of, duty);
        return calendar.kind(duty).coversOnSite() && span.start <= moment && moment < span.end;
    };
    const auto isOn = [&](Day of, Shift duty) { return isOnBy(calendar, of, duty); };
    Presence presence;
    for (Day of : DayRange::inclusive(day - 1, day).within(calendar.knownDays())) {
        for (PersonIndex person : problem.people())
            if (std::ranges::any_of(calendar.dutiesOf(problem.row(roster, person)[of]),
                                    [&](Shift duty) { return isOnBy(problem.calendarOf(person), of, duty); }))
                presence.present += problem.person(person).performance;
        for (Shift shift : calendar.plainShifts())
            if (of >= 0 && isOn(of, shift))
                presence.needed += problem.needs()[problem.needOf(of, shift)].demand;
    }
    for (const Need& need : problem.needs()) {
        if (!need.team || need.demand <= presence.needed || need.role == Need::Role::SoftRule) continue;
        const Scope& scope = *need.team->scope;
        const auto isCellOn = [&](const Scope::Cell& cell) {
            return calendar.dutiesOf(cell.shift).size() > 1 || isOn(cell.day, cell.shift);
        };
        const bool holdsNow = scope.time ? scope.time->first <= moment && moment < scope.time->second
                                         : !scope.cells.empty() && std::ranges::all_of(scope.cells, isCellOn);
        if (holdsNow) presence.needed = need.demand;
    }
    return presence;
}

}  // namespace rosterfront
