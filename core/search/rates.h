#pragma once

namespace rosterfront {

/// How the published algorithms vary rosters.
struct Rates {
    /// The chance that a gene is mutated. Most mutations round back to the gene that they started from.
    double mutation = 0;
    /// The chance that a pair of parents is crossed.
    double crossover = 0;

    bool operator==(const Rates&) const = default;
};

}  // namespace rosterfront
