#pragma once

#include "rules/forms/sequence_rule.h"

namespace rosterfront {

/// The most weekends worked in a row; 1 means at most every other weekend. Each weekend is a check.
class WeekendsInARow final : public SequenceRule {
public:
    WeekendsInARow(Terms terms, int most) : SequenceRule(std::move(terms)), most_(most) {}

    std::string_view name() const override { return "weekends-in-a-row"; }
    Text describe(const Calendar& /*calendar*/) const override {
        return translate("rules", "weekends in a row: at most %1").with(most_);
    }
    int checks(const Calendar& calendar) const override {
        int weekends = 0;
        Day counted = always.first;
        for (Day day : calendar.knownDays()) {
            const Day first = calendar.weekendOf(day).first;
            if (!calendar.isWeekend(day) || first == counted || !applies(calendar, stretchTo(calendar, day)))
                continue;
            counted = first;
            ++weekends;
        }
        return weekends;
    }

    std::vector<Fault> faults(const Row& row) const override {
        std::vector<Fault> found;
        for (Day day : row.calendar.knownDays()) {
            if (!row.startsWeekend(day)) continue;
            int run = 1;
            while (row.worksIn(row.calendar.weekendOf(day - 7 * run))) ++run;
            const DayRange stretch = stretchTo(row.calendar, day);
            if (run <= most_ || !applies(row.calendar, stretch)) continue;
            const DayRange cells = row.calendar.days().contains(day)
                                       ? DayRange{day, row.calendar.weekendOf(day).limit}
                                       : stretch;
            found.push_back({cells.within(row.calendar.knownDays()),
                             translate("rules", "%1 works %2 weekends in a row up to %3; the most is %4.")
                                 .with(row.person.label, run, row.calendar.date(day), most_)});
        }
        return found;
    }

    /// The state is twice the weekends worked in a row, up to the limit, plus 1 if the present one is among
    /// them.
    Step step(const Calendar& calendar, State state, Day day, Shift shift) const override {
        if (!calendar.isWeekend(day)) return {state};
        int run = static_cast<int>(state / 2);
        const bool starts = shift != dayOff && state % 2 == 0;
        const bool worked = starts || state % 2 == 1;
        const bool fails = starts && run == most_ && applies(calendar, stretchTo(calendar, day));
        if (starts) run = std::min(run + 1, most_);
        if (calendar.isWeekend(day + 1)) return {static_cast<State>(2 * run + worked), fails};
        return {static_cast<State>(worked ? 2 * run : 0), fails};
    }

private:
    DayRange stretchTo(const Calendar& calendar, Day day) const {
        return DayRange::inclusive(most_ == 0 ? day : calendar.weekendOf(day).first - 7 * most_, day);
    }

    int most_;
};

}  // namespace rosterfront
