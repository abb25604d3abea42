#pragma once

#include "model/problem.h"

namespace rosterfront {

/// How much one shift, give or take, changes the coverage and the squares of the two kinds of fairness.
struct Grain {
    double coverage = 0;
    double shiftVariance = 0;
    double peopleVariance = 0;
};

Grain grainOf(const Problem& problem);

}  // namespace rosterfront
