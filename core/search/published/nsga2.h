#pragma once

#include <vector>

#include "search/objectives.h"

namespace rosterfront::nsga2 {

struct Standing {
    /// A position among the points.
    int index = 0;
    /// Of its front, from 0.
    int rank = 0;
    /// The sides of the box between its neighbours in the front, each over the front's range. Infinite at an
    /// end.
    double crowding = 0;

    /// The crowded-comparison operator.
    bool beats(const Standing& other) const {
        return rank != other.rank ? rank < other.rank : crowding > other.crowding;
    }
};

/// The best `count`, the best first.
std::vector<Standing> survivors(const std::vector<Objectives>& points, int count);

}  // namespace rosterfront::nsga2
