#pragma once

#include "model/problem.h"

namespace rosterfront {

/// The sizes of a problem's weights, by which the search sets its steps.
struct WeightScale {
    explicit WeightScale(const Problem& problem);

    /// The finest differences that matter: a tenth of the weights are no larger.
    double small = 1;
    /// Of a missing person.
    double large = 1;
    /// The same, but no more than a hundred small ones, which a step of this size must not drown.
    double usual = 1;
    /// Every roster's penalty is a multiple of it. 0 if there is no such number.
    double step = 0;
};

}  // namespace rosterfront
