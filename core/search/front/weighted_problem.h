#pragma once

#include "search/rows/row_spaces.h"

namespace rosterfront {

/// Nights and weekends come whole, so some totals of them share out far more evenly than others.
enum class Seek { Fewer = -1, Same, More };

/// The three objectives as one sum, in units of soft weight.
struct Weighting {
    /// For each person's excess of each burden, in shifts and squared.
    double unevenness = 0;
    /// For one shift short.
    double gap = 0;
    /// Whether the shares are those of the next such total.
    Seek weekends = Seek::Same;
    Seek nights = Seek::Same;

    double costOf(const Problem& problem, const Measures& measures) const;
};

/// A problem whose penalty is that sum. The shares are those of what everyone works in `around`, or of the
/// totals sought from there.
Problem weightedProblem(const RowSpaces& spaces, const Roster& around, const Weighting& weighting);

}  // namespace rosterfront
