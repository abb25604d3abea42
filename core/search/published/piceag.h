#pragma once

#include <vector>

#include "search/objectives.h"

namespace rosterfront::piceag {

/// Higher is better.
struct Fitness {
    /// Each goal shares one point among the solutions that meet it.
    std::vector<double> ofSolutions;
    /// 1 ÷ (1 + α), where α grows from 0 to 1 with the solutions that meet the goal, and is 1 if none does.
    std::vector<double> ofGoals;
};

Fitness fitness(const std::vector<Objectives>& solutions, const std::vector<Objectives>& goals);

/// The non-dominated solutions come first, and within either group the fitter.
std::vector<int> survivors(const std::vector<Objectives>& solutions, const std::vector<double>& fitnesses,
                           int count);

}  // namespace rosterfront::piceag
