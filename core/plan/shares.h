#pragma once

#include "plan/workable.h"

namespace rosterfront {

// docs/hours.md explains the shares. Each result is by `PersonIndex`.

/// One person's part in sharing out a total.
struct Claim {
    /// In proportion to other people's.
    double weight = 0;
    /// What their contract and rules force on them, and leave room for.
    double least = 0;
    double most = Workable::unlimited;
    /// Of their balance.
    double repaid = 0;
};

/// Each gets the same for each unit of weight, as far as their bounds allow. What one cannot take, or must,
/// falls to the others or is taken off them.
std::vector<double> shareOut(const std::vector<Claim>& claims, double total);

using Claims = std::array<Claim, allBurdens.size()>;

/// Of those who have a contract. Whoever has none counts as that.
double meanDailyMinutes(const PeriodFrame& frame);

/// `work` has the minutes that each person is to work, where a contract says so.
std::vector<Claims> claimsOf(const PeriodFrame& frame, const std::vector<Workable>& workable,
                             const std::vector<std::optional<double>>& work);

/// Shares out what covering the period's demand takes.
std::vector<Load> fairShares(const PeriodFrame& frame, std::vector<Claims> claims,
                             const std::vector<Load>& carried);

}  // namespace rosterfront
