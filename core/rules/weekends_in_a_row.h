#pragma once

#include "rules/forms/sequence_rule.h"

namespace rosterfront {

/// The most weekends worked in a row; 1 means at most every other weekend. Each weekend is a check.
class WeekendsInARow final : public SequenceRule {
public:
    /// With `eveCounts`, a shift that runs past midnight into a weekend works it too.
    WeekendsInARow(Terms terms, int most, bool eveCounts = false)
        : SequenceRule(std::move(terms)), most_(most), eveCounts_(eveCounts) {}

    bool isEasedByDaysOff() const override { return true; }
    std::string_view name() const override { return "weekends-in-a-row"; }
    Text describe(const Calendar& /*calendar*/) const override {
        return translate("rules", "weekends in a row: at most %1").with(most_);
    }
    int checks(const Calendar& calendar) const override {
        int weekends = 0;
        Day counted = always.first;
        for (Day day : calendar.knownDays()) {
            const DayRange weekend = weekendAt(calendar, day);
            if (!weekend.contains(day) || weekend.first == counted ||
                !applies(calendar, stretchTo(calendar, day)))
                continue;
            counted = weekend.first;
            ++weekends;
        }
        return weekends;
    }

    std::vector<Fault> faults(const Row& row) const override {
        const Calendar& calendar = row.calendar;
        const auto worksIn = [&](DayRange days) {
            for (Day day : days.within(calendar.knownDays()))
                if (worksWeekend(calendar, day, row[day])) return true;
            return false;
        };
        std::vector<Fault> found;
        for (Day day : calendar.knownDays()) {
            const DayRange weekend = weekendAt(calendar, day);
            if (!worksWeekend(calendar, day, row[day]) || worksIn({weekend.first, day})) continue;
            int run = 1;
            while (worksIn(weekendAt(calendar, day - 7 * run))) ++run;
            const DayRange stretch = stretchTo(calendar, day);
            if (run <= most_ || !applies(calendar, stretch)) continue;
            const DayRange cells = calendar.days().contains(day) ? DayRange{day, weekend.limit} : stretch;
            found.push_back({cells.within(calendar.knownDays()),
                             translate("rules", "%1 works %2 weekends in a row up to %3; the most is %4.")
                                 .with(row.person.label, run, calendar.date(day), most_)});
        }
        return found;
    }

    /// The state is twice the weekends worked in a row, up to the limit, plus 1 if the present one is among
    /// them.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        const DayRange weekend = weekendAt(calendar, day);
        if (!weekend.contains(day)) return {state};
        int run = static_cast<int>(state / 2);
        const bool starts = worksWeekend(calendar, day, shift) && state % 2 == 0;
        const bool worked = starts || state % 2 == 1;
        const bool fails = starts && run == most_ && applies(calendar, stretchTo(calendar, day));
        if (starts) run = std::min(run + 1, most_);
        if (day < weekend.last()) return {static_cast<State>(2 * run + worked), fails};
        return {static_cast<State>(worked ? 2 * run : 0), fails};
    }

private:
    /// The weekend around a day or else the last before it, with its eve if that counts.
    DayRange weekendAt(const Calendar& calendar, Day day) const {
        const DayRange weekend = calendar.weekendOf(eveCounts_ ? day + 1 : day);
        return {eveCounts_ && !weekend.empty() ? weekend.first - 1 : weekend.first, weekend.limit};
    }

    bool worksWeekend(const Calendar& calendar, Day day, Shift shift) const {
        if (shift == dayOff || !weekendAt(calendar, day).contains(day)) return false;
        return calendar.isWeekend(day) || calendar.span(day, shift).end > calendar.midnight(day + 1);
    }

    DayRange stretchTo(const Calendar& calendar, Day day) const {
        return DayRange::inclusive(most_ == 0 ? day : weekendAt(calendar, day).first - 7 * most_, day);
    }

    int most_;
    bool eveCounts_;
};

}  // namespace rosterfront
