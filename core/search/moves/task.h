#pragma once

#include <functional>
#include <vector>

#include "search/front.h"
#include "search/rows/row_planner.h"

namespace rosterfront {

/// A part of a generation that any thread may run. It may read the archive, changes only state of its own,
/// and returns rosters for the archive.
using Task = std::function<std::vector<Candidate>(RowPlanner&)>;

}  // namespace rosterfront
