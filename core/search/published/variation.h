#pragma once

#include "model/problem.h"
#include "search/random.h"

namespace rosterfront {

/// The published operators. A roster is their vector: person after person, each cell a whole number from 0
/// (off) to the number of shifts. They treat it as real and round.
struct Rates {
    /// The chance that a pair of parents is crossed.
    double crossover = 0.7;
    /// The chance that a gene is mutated. Most mutations round back to the gene that they started from.
    double mutation = 0.1;
};

inline constexpr double distributionIndex = 20;

Roster randomRoster(const Problem& problem, Random& random);
/// Simulated binary crossover, giving one child. Each gene is crossed with chance ½, and then falls on either
/// side.
Roster crossed(const Roster& first, const Roster& second, int largestGene, Random& random);
/// Polynomial mutation.
void mutate(Roster& roster, int largestGene, double geneChance, Random& random);

}  // namespace rosterfront
