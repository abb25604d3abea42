#pragma once

#include <optional>

#include "search/objectives.h"
#include "search/random.h"

namespace rosterfront {

/// The paper's equation 4.
inline double tchebycheff(const Objectives& point, const Objectives& weights, const Objectives& ideal) {
    double distance = 0;
    for (std::size_t axis = 0; axis < point.size(); ++axis)
        distance = std::max(distance, weights[axis] * std::abs(point[axis] - ideal[axis]));
    return distance;
}

struct Parent {
    Objectives point;
    Objectives weights;
};

/// The paper's section 4.4: a child replaces a parent that it beats on that parent's subproblem, or either
/// one at random if it beats both. Gives 0 or 1, or nothing if the child is abandoned.
inline std::optional<int> parentToReplace(const Objectives& child, const std::array<Parent, 2>& parents,
                                          const Objectives& ideal, Random& random) {
    const auto beats = [&](const Parent& parent) {
        return tchebycheff(child, parent.weights, ideal) < tchebycheff(parent.point, parent.weights, ideal);
    };
    if (beats(parents[0])) return beats(parents[1]) ? random.below(2) : 0;
    return beats(parents[1]) ? std::optional(1) : std::nullopt;
}

}  // namespace rosterfront
