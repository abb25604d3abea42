#include "rules/weekly_rest.h"

namespace rosterfront {

Text WeeklyRest::describe(const Calendar& /*calendar*/) const {
    return translate("rules", "%1 of unbroken rest in each week").with(least_);
}

Instant WeeklyRest::earliestFor(const Calendar& calendar, Day week) const {
    return calendar.midnight(week) - least_ / 2;
}

bool WeeklyRest::isInForce(const Calendar& calendar, Day week) const {
    return terms().inForce.contains(std::min(week + 7, calendar.knownDays().limit) - 1);
}

int WeeklyRest::checks(const Calendar& calendar) const {
    const DayRange known = calendar.knownDays();
    int weeks = 0;
    for (Day week = calendar.weekOf(std::max(known.first, Day{-7})).first; week < known.limit;
         week = week + 7)
        weeks += calendar.midnight(week + 7) + least_ / 2 > calendar.midnight(Day{0}) &&
                 earliestFor(calendar, week) < calendar.midnight(calendar.days().limit + 1) &&
                 isInForce(calendar, week);
    return weeks;
}

std::optional<WeeklyRest::Waiting> WeeklyRest::read(const Calendar& calendar, Waiting& waiting, Day day,
                                                    Shift shift) const {
    const ShiftSpan& span = calendar.busySpan(day, shift);
    const Instant freeUntil = calendar.isRest(shift) ? calendar.midnight(day + 1) : span.start;
    const auto turnToNextWeek = [&](Instant freeSince) {
        waiting = {waiting.week + 7, std::max(freeSince, earliestFor(calendar, waiting.week + 7))};
    };
    const auto takeShift = [&] {
        if (span.end <= waiting.freeSince) return;
        waiting.freeSince = span.end;
        waiting.planned = waiting.planned || calendar.days().contains(day);
    };

    waiting.longest = std::max(waiting.longest, freeUntil - waiting.freeSince);
    if (freeUntil - waiting.freeSince >= least_ && waiting.week <= day + 1)
        turnToNextWeek(waiting.freeSince + least_);
    if (calendar.isRest(shift)) return {};

    takeShift();
    if (waiting.week > day || waiting.freeSince + least_ / 2 <= calendar.midnight(waiting.week + 7))
        return {};
    const Waiting failed = waiting;
    turnToNextWeek({});
    takeShift();
    return failed.planned && isInForce(calendar, failed.week) ? std::optional(failed) : std::nullopt;
}

std::vector<Fault> WeeklyRest::faults(const Row& row) const {
    const Calendar& calendar = row.calendar;
    const Day firstWeek = calendar.weekOf(calendar.knownDays().first).first;
    Waiting waiting{firstWeek, earliestFor(calendar, firstWeek)};
    std::vector<Fault> found;
    for (Day day : calendar.knownDays()) {
        const std::optional<Waiting> failed = read(calendar, waiting, day, row[day]);
        if (!failed) continue;
        DayRange cells =
            DayRange{failed->week, std::max(failed->week + 7, day + 1)}.within(calendar.knownDays());
        cells.first = std::min(cells.first, calendar.days().last());
        found.push_back(
            {cells, translate("rules", "The longest rest of %1 in the week from %2 is %3 of %4.")
                        .with(row.person.label, calendar.date(failed->week), failed->longest, least_)});
    }
    return found;
}

/// The state is how many weeks after the day's own the waiting one lies, modulo 4, its `planned` bit, and the
/// minutes by which its rest cannot start at the earliest.
SequenceRule::Step WeeklyRest::step(const Calendar& calendar, State state, Day day, Shift shift) const {
    const int weeksAhead = (static_cast<int>(state % 4) + 1) % 4 - 1;
    const Day week = calendar.weekOf(day).first + 7 * weeksAhead;
    Waiting waiting{week, earliestFor(calendar, week) + Minutes{state / 8}, (state & 4) != 0};
    const bool fails = read(calendar, waiting, day, shift).has_value();
    const auto ahead = static_cast<State>((waiting.week - calendar.weekOf(day + 1).first) / 7 + 4) % 4;
    const auto delay = static_cast<State>((waiting.freeSince - earliestFor(calendar, waiting.week)).count());
    return {ahead + (waiting.planned ? 4U : 0U) + 8 * delay, fails};
}

}  // namespace rosterfront
