#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/cover.h"

namespace rosterfront {

/// How good a roster is. docs/measures.md gives the formulas.
struct Measures {
    /// Capped or raw, as the goals say. Higher is better.
    double coverage = 0;
    /// Between shifts or between people, as the goals say. Lower is better.
    double fairness = 0;
    double satisfaction = 1;
    double penalty = 0;

    /// In shifts, summed over all needs.
    double missing = 0;
    double surplus = 0;
    /// The kind of fairness that the goals did not choose.
    double otherFairness = 0;
    /// See `Row::changes`.
    int changes = 0;
    /// The checks that the musts on the team fail. They are no part of the penalty.
    int brokenMusts = 0;

    bool operator==(const Measures&) const = default;
};

/// What one row adds to the measures, apart from its cover.
struct RowScore {
    /// Failed soft checks, each times its weight.
    std::int64_t softWeight = 0;
    Load load;
    int changes = 0;

    bool operator==(const RowScore&) const = default;
};

Measures measure(const Problem& problem, const Cover& cover, std::span<const RowScore> rows);

/// The penalty, with a price on each broken must.
inline double searchCostOf(const Problem& problem, const Measures& measures) {
    return measures.penalty + problem.mustWeight() * measures.brokenMusts;
}

double satisfactionAt(const Problem& problem, double softWeight);

/// How much of a burden counts as one shift in the fairness between people.
double shiftsWorth(const Calendar& calendar, Burden burden);

}  // namespace rosterfront
