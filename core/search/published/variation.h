#pragma once

#include "model/problem.h"
#include "search/random.h"

namespace rosterfront {

inline constexpr double distributionIndex = 20;

Roster randomRoster(const Problem& problem, Random& random);

/// The published operators. A roster is their vector: person after person, each cell a whole number from 0
/// (off) to the number of shifts. They treat it as real and round. Nearly all of their draws round to no
/// step, so only the others are drawn.
class Variation {
public:
    explicit Variation(int largestGene);

    /// Simulated binary crossover, giving one child. Each gene is crossed with chance ½, and then falls on
    /// either side.
    Roster crossed(const Roster& first, const Roster& second, Random& random) const;
    /// Polynomial mutation.
    void mutate(Roster& roster, double geneChance, Random& random) const;

private:
    Shift rounded(double gene) const;

    int largestGene_;
    /// The shares of draws, at the lower and the upper end, that may give a gene that neither parent has.
    double narrowSpreads_;
    double wideSpreads_;
    /// The share of draws, at either end, that may move a gene.
    double longSteps_;
};

}  // namespace rosterfront
