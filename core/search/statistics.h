#pragma once

#include <span>

namespace rosterfront {

struct Summary {
    double mean = 0;
    /// Of a sample; 0 for a single value.
    double deviation = 0;
    double least = 0;
    double most = 0;
};

/// There must be values.
Summary summarise(std::span<const double> values);

/// The two-sided p-value of the Wilcoxon rank-sum test, by the normal approximation with corrections for ties
/// and continuity.
double rankSumTest(std::span<const double> one, std::span<const double> other);

}  // namespace rosterfront
