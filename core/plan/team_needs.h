#pragma once

#include <vector>

#include "plan/period_frame.h"

namespace rosterfront {

// docs/team.md says how each rule becomes sums over the team, and what those weigh.

/// Adds the demand by the hour and the rules on cover to the needs of the shifts. Where those set the number
/// of people on a shift that has no demand of its own, the surplus is theirs and not the shift's.
void addCoverNeeds(const PeriodFrame& frame, std::vector<Need>& needs);

std::vector<Need> linkNeedsOf(const PeriodFrame& frame);

}  // namespace rosterfront
