#pragma once

#include <vector>

#include "search/objectives.h"

namespace rosterfront::rvea {

class ReferenceVectors {
public:
    /// The weights, stretched by the objectives' ranges and brought to unit length.
    ReferenceVectors(const std::vector<Objectives>& weights, const Objectives& ranges);

    const std::vector<Objectives>& directions() const { return directions_; }
    /// Each point, seen from the best values among them, belongs to the vector at the least angle. Gives, for
    /// each vector that has any, the one with the least angle-penalised distance.
    std::vector<int> survivors(const std::vector<Objectives>& points, double limitUsed) const;

private:
    std::vector<Objectives> directions_;
    /// The angle from each to its nearest neighbour.
    std::vector<double> gaps_;
};

}  // namespace rosterfront::rvea
