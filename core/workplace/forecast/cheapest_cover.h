#pragma once

#include <vector>

namespace rosterfront {

/// A shift on one day, over the stretches of time from `first` up to, but without, `limit`.
struct CoverOption {
    int first = 0;
    int limit = 0;
    double cost = 0;
};

/// How many to put on each option so that every stretch has the people it needs, at the least cost. A stretch
/// that no option covers is left out.
std::vector<int> cheapestCover(const std::vector<CoverOption>& options, const std::vector<int>& needs);

}  // namespace rosterfront
