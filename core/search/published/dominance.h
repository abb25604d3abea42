#pragma once

#include <vector>

#include "search/objectives.h"

namespace rosterfront {

/// The positions of the points that nothing dominates, then of those that only these dominate, and so on.
std::vector<std::vector<int>> nondominatedFronts(const std::vector<Objectives>& points);

}  // namespace rosterfront
