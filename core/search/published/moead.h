#pragma once

#include "search/objectives.h"
#include "search/random.h"

namespace rosterfront::moead {

/// The paper's equation 4.
double tchebycheff(const Objectives& point, const Objectives& weights, const Objectives& ideal);

struct Parent {
    Objectives point;
    Objectives weights;
};

/// The paper's section 4.4: a child replaces a parent that it beats on that parent's subproblem, or either
/// one at random if it beats both. Gives 0 or 1, or nothing if the child is abandoned.
std::optional<int> parentToReplace(const Objectives& child, const std::array<Parent, 2>& parents,
                                   const Objectives& ideal, Random& random);

}  // namespace rosterfront::moead
