#pragma once

#include <vector>

#include "search/front.h"
#include "search/objectives.h"

namespace rosterfront {

/// The exact volume that the points dominate, up to `reference`. O(n log n).
double hypervolume(std::vector<Objectives> points, const Objectives& reference);

std::vector<Objectives> pointsOf(const Front& front);

}  // namespace rosterfront
