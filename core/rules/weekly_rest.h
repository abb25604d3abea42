#pragma once

#include "rules/forms/sequence_rule.h"

namespace rosterfront {

/// Each calendar week holds one unbroken rest of some length. Each week is a check. It is this period's
/// business only if a planned shift takes time from it.
class WeeklyRest final : public SequenceRule {
public:
    WeeklyRest(Terms terms, Minutes least) : SequenceRule(std::move(terms)), least_(least) {}

    std::string_view name() const override { return "weekly-rest"; }
    Text describe(const Calendar& /*calendar*/) const override {
        return translate("rules", "%1 of unbroken rest in each week").with(least_);
    }
    int checks(const Calendar& calendar) const override { return static_cast<int>(weeks(calendar).size()); }

    std::vector<Fault> faults(const Row& row) const override {
        const Calendar& calendar = row.calendar;
        std::vector<Fault> found;
        for (DayRange week : weeks(calendar)) {
            Instant freeSince = calendar.midnight(week.first);
            Minutes longest{0};
            bool planned = false;
            // The last shift of the week before may run into this one.
            const DayRange days = DayRange{week.first - 1, week.limit}.within(calendar.knownDays());
            for (Day day : days) {
                const ShiftSpan& span = calendar.span(day, row[day]);
                if (!row.works(day) || span.end <= calendar.midnight(week.first)) continue;
                longest = std::max(longest, span.start - freeSince);
                freeSince = std::max(freeSince, span.end);
                planned = planned || calendar.days().contains(day);
            }
            longest = std::max(longest, calendar.midnight(week.limit) - freeSince);
            if (!planned || longest >= least_) continue;
            found.push_back({week.overlaps(calendar.days()) ? week.within(days) : days,
                             translate("rules", "The longest rest of %1 in the week from %2 is %3 of %4.")
                                 .with(row.person.label, calendar.date(week.first), longest, least_)});
        }
        return found;
    }

    /// The state is `rested`, or else the minute of the week since when the person is free and a `planned`
    /// bit.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        const DayRange week = calendar.weekOf(day);
        const ShiftSpan& span = calendar.span(day, shift);
        const Instant weekStart = calendar.midnight(week.first);
        const Instant weekEnd = calendar.midnight(week.limit);
        const bool plannedToday = shift != dayOff && calendar.days().contains(day);
        bool fails = false;
        if (state != rested) {
            Instant freeSince = weekStart + Minutes{state / 2};
            const bool planned = state % 2 == 1 || (plannedToday && span.end > weekStart);
            const bool enough =
                (shift == dayOff ? calendar.midnight(day + 1) : span.start) - freeSince >= least_;
            if (shift != dayOff) freeSince = std::max(freeSince, span.end);
            state = enough ? rested : encode(freeSince - weekStart, planned);
            if (day == lastKnownDay(calendar, week))
                fails = !enough && planned && std::max(Minutes{0}, weekEnd - freeSince) < least_ &&
                        terms().inForce.contains(day);
        }
        if (day != week.last()) return {state, fails};
        return {span.end > weekEnd ? encode(span.end - weekEnd, plannedToday) : 0, fails};
    }

private:
    static constexpr State rested = ~State{0};

    static State encode(Minutes freeSince, bool planned) {
        return static_cast<State>(freeSince.count()) * 2 + planned;
    }
    static Day lastKnownDay(const Calendar& calendar, DayRange week) {
        return week.within(calendar.knownDays()).last();
    }

    std::vector<DayRange> weeks(const Calendar& calendar) const {
        std::vector<DayRange> found;
        const Day limit = std::min(calendar.days().limit + 1, calendar.knownDays().limit);
        for (DayRange week = calendar.weekOf(Day{0}); week.first < limit; week = calendar.weekOf(week.limit))
            if (terms().inForce.contains(lastKnownDay(calendar, week))) found.push_back(week);
        return found;
    }

    Minutes least_;
};

}  // namespace rosterfront
