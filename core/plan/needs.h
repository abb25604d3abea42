#pragma once

#include "plan/period_problem.h"

namespace rosterfront {

/// The demand of the planned days, less what is left to an agency, with what each person missing costs.
std::vector<Need> needsOf(const Workplace& workplace, const Calendar& calendar, const PeriodProblem& layout);

}  // namespace rosterfront
