#pragma once

#include "workplace/period.h"

namespace rosterfront {

/// The cells of all fronts that a file keeps whole: about two months of 150 people.
inline constexpr std::size_t mostFrontCells = 2'000'000;

/// What is left of each period's front. Those that have no room go: first those of published periods, and of
/// those the oldest. One always stays. A period that has a shortlist, or no roster yet, keeps its suggested
/// roster.
std::vector<std::shared_ptr<const StoredFront>> frontsToKeep(const std::vector<Period>& periods,
                                                             std::size_t mostCells = mostFrontCells);

}  // namespace rosterfront
