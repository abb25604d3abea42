#pragma once

#include "plan/balances.h"
#include "plan/shares.h"

namespace rosterfront {

/// What one rule shares out among the people that it binds. Each list is by `PersonIndex`.
class SharedCount {
public:
    /// All three must outlive it.
    SharedCount(const PeriodFrame& frame, const FramedRule& rule, const std::vector<Workable>& workable)
        : frame_(frame), rule_(rule), workable_(workable), meanContract_(meanDailyMinutes(frame)) {}

    std::vector<Claim> claims() const;
    /// In the period's own roster.
    std::vector<double> storedAmounts() const;
    /// What each is to have in the period, with their balances taken off.
    std::vector<double> shares(const std::vector<Carried>& carried) const;

private:
    bool isBound(PersonIndex person) const {
        return frame_.people[person].takesShare && rule_.binds(*frame_.records[person]);
    }
    /// Their contract against the others'.
    double sizeOf(PersonIndex person) const;
    /// By person, day and choice: how likely it is in a roster that covers the demand evenly.
    std::vector<double> likelihoods() const;
    std::vector<double> likelihoodsAt(const std::vector<double>& sizes) const;
    double expectedTotal(const std::vector<Carried>& carried) const;

    const PeriodFrame& frame_;
    const FramedRule& rule_;
    const std::vector<Workable>& workable_;
    double meanContract_;
};

}  // namespace rosterfront
