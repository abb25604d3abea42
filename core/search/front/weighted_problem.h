#pragma once

#include "search/rows/row_spaces.h"

namespace rosterfront {

/// The three objectives as one sum, in units of soft weight.
struct Weighting {
    /// For each person's excess of each burden, in shifts and squared.
    double unevenness = 0;
    /// For one shift short.
    double gap = 0;

    double costOf(const Problem& problem, const Measures& measures) const;
};

/// A problem whose penalty is that sum. The shares are those of what everyone works in `around`.
Problem weightedProblem(const RowSpaces& spaces, const Roster& around, const Weighting& weighting);

}  // namespace rosterfront
