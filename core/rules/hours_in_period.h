#pragma once

#include "rules/forms/tally_rule.h"

namespace rosterfront {

/// The least, or the most, paid hours in the period. Paid absence counts towards them.
class HoursInPeriod final : public TallyRule {
public:
    enum class Bound { Least, Most };

    HoursInPeriod(Terms terms, Bound bound, Minutes hours, Minutes paidAbsence = {})
        : TallyRule(std::move(terms)),
          least_(bound == Bound::Least),
          hours_(hours),
          paidAbsence_(paidAbsence) {}

    std::string_view name() const override { return least_ ? "least-hours" : "most-hours"; }
    Text describe(const Calendar& /*calendar*/) const override {
        return (least_ ? translate("rules", "at least %1 in the period")
                       : translate("rules", "at most %1 in the period"))
            .with(hours_);
    }

    std::vector<Limit> limits(const Calendar& calendar, const PlannedPerson& /*person*/) const override {
        Limit limit{.tally = {Tally::Of::Minutes, calendar.period()},
                    .step = static_cast<int>(calendar.usualShift().count())};
        (least_ ? limit.least : limit.most) =
            static_cast<int>(std::max(Minutes{0}, hours_ - paidAbsence_).count());
        return {limit};
    }

private:
    Text explain(const Row& row, const Limit& /*limit*/, int total) const override {
        return (least_ ? translate("rules", "%1 has %2 in the period; the least is %3.")
                       : translate("rules", "%1 has %2 in the period; the most is %3."))
            .with(row.person.label, Minutes{total} + paidAbsence_, hours_);
    }

    bool least_;
    Minutes hours_;
    Minutes paidAbsence_;
};

}  // namespace rosterfront
