#include "rules/forms/tally_rule.h"

namespace rosterfront {

int Tally::amount(const Calendar& calendar, Day day, Shift worked, bool startsWeekend) const {
    if (!shifts[worked] || !days.contains(day) || isListed(without, day)) return 0;
    if (of == Of::Shifts || of == Of::Weekends) return of == Of::Shifts || startsWeekend;
    const auto amountOf = [&](Shift shift) -> std::int64_t {
        if (of == Of::Duties) return std::ssize(calendar.dutiesOf(shift));
        const auto [start, end, paid] = calendar.span(day, shift);
        if (!during || end == start) return paid.count();
        const Minutes inside = std::min(end, during->second) - std::max(start, during->first);
        return paid.count() * std::max(Minutes{0}, inside).count() / (end - start).count();
    };
    // Of two duties, only one may be among the shifts.
    const std::span<const Shift> duties = calendar.dutiesOf(worked);
    if (duties.size() == 2 && shifts[duties[0]] != shifts[duties[1]])
        return static_cast<int>(amountOf(duties[shifts[duties[1]]]));
    if (duties.size() == 2 && during) return static_cast<int>(amountOf(duties[0]) + amountOf(duties[1]));
    return static_cast<int>(amountOf(worked));
}

int Tally::total(const Row& row) const {
    int sum = 0;
    for (Day day : days)
        if (of != Of::Minutes || row.paid(day) > Minutes{0})
            sum += amount(row.calendar, day, row[day], of == Of::Weekends && row.startsWeekend(day));
    return sum;
}

int Limit::checks(const Calendar& calendar) const {
    if (pull) return mostPulled;
    if (tally.of == Tally::Of::Duties) return failuresFor(2 * tally.days.size(), growth);
    if (tally.of != Tally::Of::Weekends) return failuresFor(tally.days.size(), growth);
    int weekends = 0;
    for (Day day : tally.days)
        weekends += calendar.isWeekend(day) && (day == tally.days.first || !calendar.isWeekend(day - 1));
    return failuresFor(weekends, growth);
}

int TallyRule::checks(const Calendar& calendar) const {
    int sum = 0;
    for (const Limit& limit : limits(calendar, PlannedPerson{})) sum += limit.checks(calendar);
    return sum;
}

std::vector<Fault> TallyRule::faults(const Row& row) const {
    std::vector<Fault> found;
    for (const Limit& limit : limits(row.calendar, row.person)) {
        const int total = limit.tally.total(row);
        const int steps = limit.failuresAt(total);
        const int failed = steps == 0 ? 0 : std::min(steps, limit.checks(row.calendar));
        if (failed > 0) found.push_back({limit.tally.days, explain(row, limit, total), failed});
    }
    return found;
}

}  // namespace rosterfront
