#pragma once

#include "search/rows/row_spaces.h"

namespace rosterfront {

/// A roster of the period as one that the search can go on from. The days ahead of the period are planned to
/// fit it, and rows that break hard rules are replaced.
Roster withDaysAhead(const RowSpaces& spaces, const Roster& ofPeriod, RowPlanner& planner);

}  // namespace rosterfront
