#pragma once

#include "plan/period_problem.h"

namespace rosterfront {

/// A gap in the next period is not certain yet, so one in this period comes first.
inline constexpr double weightAhead = 0.75;

/// Each further person missing costs more, but less than twice the first for as long as two are left.
/// `wholeDemand` includes those whom an agency sends.
std::vector<Shortage> shortagesOf(const Need& need, double wholeDemand);

/// The shifts' demand on the planned days, less what is left to an agency, with what each person missing
/// costs.
std::vector<Need> needsOf(const Workplace& workplace, const Calendar& calendar, const PeriodProblem& layout);

}  // namespace rosterfront
