#pragma once

#include "rules/forms/tally_rule.h"

namespace rosterfront {

/// The most shifts of one kind over the planned days on which the rule is in force.
class ShiftCap final : public TallyRule {
public:
    ShiftCap(Terms terms, Shift shift, int most) : TallyRule(std::move(terms)), shift_(shift), most_(most) {}

    std::string_view name() const override { return "shift-cap"; }
    Text describe(const Calendar& calendar) const override {
        return translate("rules", "%1 shifts in the month: at most %2")
            .with(calendar.kind(shift_).name, most_);
    }
    std::vector<Limit> limits(const Calendar& calendar, const PlannedPerson& /*person*/) const override {
        return {
            {.tally = {Tally::Of::OneShift, calendar.days().within(terms().inForce), shift_}, .most = most_}};
    }

private:
    Text explain(const Row& row, const Limit& /*limit*/, int total) const override {
        return translate("rules", "%1 has too many %2 shifts: %3, and the most is %4.")
            .with(row.person.label, row.calendar.kind(shift_).name, total, most_);
    }

    Shift shift_;
    int most_;
};

}  // namespace rosterfront
