#pragma once

#include "plan/workable.h"

namespace rosterfront {

// docs/hours.md explains the shares and balances. Each result is by `PersonIndex`.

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

/// What one person brings from the earlier periods that have a roster.
struct Carried {
    Minutes balance{0};
    /// How far they are above their shares.
    Load excess{};
    /// The same for the counts that rules share out, by the rule's position.
    std::map<int, double> excessByRule{};
    /// What they had of those in the last of the periods.
    std::map<int, double> lastByRule{};
};

/// The sums over a workplace's first periods, from which a later one goes on.
struct RunningBalances {
    int periods = 0;
    std::map<PersonId, Carried> sums{};
};

/// `running` must not be past `period`, and is brought up to it.
std::vector<Carried> carriedBalances(const PeriodFrame& frame, int period, const WorkClock& clock,
                                     RunningBalances& running);
/// For going through the periods in order.
PeriodProblem periodProblem(const Workplace& workplace, int position, RunningBalances& running);

/// Shares out what covering the period's demand takes.
std::vector<Load> fairShares(const PeriodFrame& frame, std::vector<Claims> claims,
                             const std::vector<Load>& carried);

}  // namespace rosterfront
