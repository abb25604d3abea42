#pragma once

#include "rules/forms/tally_rule.h"

namespace rosterfront {

/// The most paid hours of work in a calendar week. A shift belongs to the day on which it starts, and the
/// fixed days of a week use up its hours too.
class HoursInWeek final : public TallyRule {
public:
    HoursInWeek(Terms terms, Minutes most) : TallyRule(std::move(terms)), most_(most) {}

    std::string_view name() const override { return "hours-in-week"; }
    Text describe(const Calendar& /*calendar*/) const override {
        return translate("rules", "at most %1 in a week").with(most_);
    }

    std::vector<Limit> limits(const Calendar& calendar, const PlannedPerson& person) const override {
        std::vector<Limit> found;
        for (DayRange week = calendar.weekOf(Day{0}); week.overlaps(calendar.days());
             week = calendar.weekOf(week.limit)) {
            const DayRange planned = week.within(calendar.days());
            if (!terms().inForce.contains(planned.last())) continue;
            const Minutes left = std::max(Minutes{0}, most_ - fixedTime(calendar, person, week));
            found.push_back({.tally = {Tally::Of::Minutes, planned},
                             .most = static_cast<int>(left.count()),
                             .step = static_cast<int>(calendar.usualShift().count())});
        }
        return found;
    }

private:
    static Minutes fixedTime(const Calendar& calendar, const PlannedPerson& person, DayRange week) {
        const Row row{calendar, person, {}};
        Minutes time{0};
        for (Day day : week.within(calendar.knownDays()))
            if (!calendar.days().contains(day)) time += calendar.span(day, row[day]).paid;
        return time;
    }

    Text explain(const Row& row, const Limit& limit, int total) const override {
        const DayRange week = row.calendar.weekOf(limit.tally.days.first);
        return translate("rules", "%1 works %2 in the week from %3; the most is %4.")
            .with(row.person.label, Minutes{total} + fixedTime(row.calendar, row.person, week),
                  row.calendar.date(week.first), most_);
    }

    Minutes most_;
};

}  // namespace rosterfront
