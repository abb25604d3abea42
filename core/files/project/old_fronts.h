#pragma once

#include "workplace/period.h"

namespace rosterfront {

/// The cells of all fronts that a file keeps whole: about three months of 150 people.
inline constexpr std::size_t mostFrontCells = 2'500'000;

/// Drops the fronts that have no room: first those of published periods, and of those the oldest. One is
/// always kept. A period that has a shortlist, or no roster yet, keeps its suggested roster.
void thinFronts(std::vector<Period>& periods, std::size_t mostCells = mostFrontCells);

}  // namespace rosterfront
