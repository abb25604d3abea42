#pragma once

#include <cmath>

#include "model/measures.h"
#include "rules/count.h"

namespace rosterfront {

/// A person stays less than one shift, night, weekend or holiday from their fair share of it.
class FairShare final : public TallyRule {
public:
    /// `share` is in what is counted, with the carried balance already taken off. Hours that a contract owes
    /// have a `slack` of their own.
    FairShare(Terms terms, Burden burden, double share, double slack = 0)
        : TallyRule(std::move(terms)), burden_(burden), share_(std::max(0.0, share)), slack_(slack) {}
    FairShare(Terms terms, Counted counted, double share)
        : TallyRule(std::move(terms)), counted_(std::move(counted)), share_(std::max(0.0, share)) {}

    std::string_view name() const override { return "fair-share"; }

    Text describe(const Calendar& calendar) const override {
        const Text text = std::array{translate("rules", "a fair share of hours: %1"),
                                     translate("rules", "a fair share of nights: %1"),
                                     translate("rules", "a fair share of weekends: %1"),
                                     translate("rules", "a fair share of holidays: %1"),
                                     translate("rules", "a fair share of %2: %1")}[wording()];
        return text.with(counted(calendar).spelt(share_), counted_.name);
    }

    std::vector<Limit> limits(const Calendar& calendar, const PlannedPerson& /*person*/) const override {
        constexpr double dust = 1e-6;
        const Counted what = counted(calendar);
        const double slack = slack_ > 0 ? slack_ : what.unit(calendar);
        return {
            {.tally = what.over(calendar.period()),
             .least = static_cast<int>(std::floor(share_ - slack + dust)) + 1,
             .most = static_cast<int>(std::ceil(share_ + slack - dust)) - 1,
             .step = slack_ > 0 ? std::max(1, what.unit(calendar) / stepsInAShiftOwed) : what.unit(calendar),
             .onLeaving = slack_ > 0 ? stepsInAShiftOwed / 2 : 0}};
    }

private:
    /// A contract's hours are pay, so a shift of them outweighs a night or a weekend.
    static constexpr int stepsInAShiftOwed = 4;

    std::size_t wording() const { return burden_ ? static_cast<std::size_t>(*burden_) : allBurdens.size(); }

    Counted counted(const Calendar& calendar) const {
        if (!burden_) return counted_;
        if (burden_ == Burden::Hours) return {Tally::Of::Minutes};
        if (burden_ == Burden::Weekends) return {Tally::Of::Weekends};
        if (burden_ == Burden::Nights) return {Tally::Of::Shifts, ShiftSet::nights(calendar)};
        Counted holidays;
        for (Day day : calendar.period())
            if (!calendar.isHoliday(day)) holidays.without.push_back(day);
        return holidays;
    }

    Text explain(const Row& row, const Limit& /*limit*/, int total) const override {
        const Text text = std::array{translate("rules", "%1 works %2; their fair share is %3."),
                                     translate("rules", "Nights of %1: %2; their fair share is %3."),
                                     translate("rules", "Weekends of %1: %2; their fair share is %3."),
                                     translate("rules", "Holidays of %1: %2; their fair share is %3."),
                                     translate("rules", "%1, %4: %2; their fair share is %3.")}[wording()];
        const Counted what = counted(row.calendar);
        return text.with(row.person.label, what.spelt(total), what.spelt(share_), what.name);
    }

    std::optional<Burden> burden_;
    Counted counted_;
    double share_;
    double slack_ = 0;
};

}  // namespace rosterfront
