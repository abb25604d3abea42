#pragma once

#include "rules/forms/tally_rule.h"

namespace rosterfront {

/// The most weekends worked over the planned days on which the rule is in force.
class MostWeekends final : public TallyRule {
public:
    MostWeekends(Terms terms, int most) : TallyRule(std::move(terms)), most_(most) {}

    std::string_view name() const override { return "most-weekends"; }
    Text describe(const Calendar& /*calendar*/) const override {
        return translate("rules", "weekends in the month: at most %1").with(most_);
    }
    std::vector<Limit> limits(const Calendar& calendar, const PlannedPerson& /*person*/) const override {
        return {{.tally = {Tally::Of::Weekends, calendar.days().within(terms().inForce)}, .most = most_}};
    }

private:
    Text explain(const Row& row, const Limit& /*limit*/, int total) const override {
        return translate("rules", "%1 works too many weekends: %2, and the most is %3.")
            .with(row.person.label, total, most_);
    }

    int most_;
};

}  // namespace rosterfront
