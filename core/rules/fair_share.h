#pragma once

#include <cmath>

#include "model/measures.h"
#include "rules/forms/tally_rule.h"

namespace rosterfront {

/// A person stays less than one shift, night or weekend from their fair share of it.
class FairShare final : public TallyRule {
public:
    /// `share` is in minutes, nights or weekends, with the carried balance already taken off.
    FairShare(Terms terms, Burden burden, double share)
        : TallyRule(std::move(terms)), burden_(burden), share_(std::max(0.0, share)) {}

    std::string_view name() const override { return "fair-share"; }
    Text describe(const Calendar& /*calendar*/) const override {
        if (burden_ == Burden::Hours)
            return translate("rules", "a fair share of hours: %1").with(shareInMinutes());
        return (burden_ == Burden::Nights ? translate("rules", "a fair share of nights: %1")
                                          : translate("rules", "a fair share of weekends: %1"))
            .with(share_);
    }

    std::vector<Limit> limits(const Calendar& calendar, const PlannedPerson& /*person*/) const override {
        constexpr std::array tallies{Tally::Of::Minutes, Tally::Of::Nights, Tally::Of::Weekends};
        constexpr double dust = 1e-6;
        const double unit = shiftsWorth(calendar, burden_);
        return {{.tally = {tallies[static_cast<int>(burden_)], calendar.days()},
                 .least = static_cast<int>(std::floor(share_ - unit + dust)) + 1,
                 .most = static_cast<int>(std::ceil(share_ + unit - dust)) - 1,
                 .step = static_cast<int>(unit)}};
    }

private:
    Minutes shareInMinutes() const { return Minutes{std::lround(share_)}; }

    Text explain(const Row& row, const Limit& /*limit*/, int total) const override {
        if (burden_ == Burden::Hours)
            return translate("rules", "%1 works %2; their fair share is %3.")
                .with(row.person.label, Minutes{total}, shareInMinutes());
        return (burden_ == Burden::Nights ? translate("rules", "Nights of %1: %2; their fair share is %3.")
                                          : translate("rules", "Weekends of %1: %2; their fair share is %3."))
            .with(row.person.label, total, std::round(share_ * 10) / 10);
    }

    Burden burden_;
    double share_;
};

}  // namespace rosterfront
