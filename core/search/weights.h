#pragma once

#include <vector>

#include "search/objectives.h"

namespace rosterfront {

inline int latticeSize(int divisions) {
    return (divisions + 1) * (divisions + 2) / 2;
}

/// The fewest divisions of the simplex that give at least this many weights.
int divisionsFor(int population);

/// Das and Dennis's lattice: every triple of multiples of 1 ÷ `divisions` that sums to 1.
std::vector<Objectives> uniformWeights(int divisions);

/// For each weight, the `size` nearest, itself first.
std::vector<std::vector<int>> neighbourhoods(const std::vector<Objectives>& weights, int size);

}  // namespace rosterfront
