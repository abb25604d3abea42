#pragma once

#include <map>
#include <vector>

#include "plan/period_frame.h"

namespace rosterfront {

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

/// By `PersonIndex`. `running` must not be past `period`, and is brought up to it.
std::vector<Carried> carriedBalances(const PeriodFrame& frame, int period, const WorkClock& clock,
                                     RunningBalances& running);
/// For going through the periods in order.
PeriodProblem periodProblem(const Workplace& workplace, int position, RunningBalances& running);

}  // namespace rosterfront
