#include "search/front.h"

#include <algorithm>
#include <cmath>

namespace rosterfront {

bool Front::isOnePoint() const {
    return !rosters.empty() && std::ranges::all_of(rosters, [&](const Candidate& candidate) {
        const Measures& one = rosters.front().measures;
        const Measures& other = candidate.measures;
        return std::max({std::abs(one.coverage - other.coverage), std::abs(one.fairness - other.fairness),
                         std::abs(one.satisfaction - other.satisfaction)}) < 1e-9;
    });
}

}  // namespace rosterfront
