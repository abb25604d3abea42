#pragma once

#include <optional>
#include <vector>

#include "search/tuned/relaxation.h"

namespace rosterfront {

/// Turns a relaxation into whole rows: solve, fix what is nearly decided, and solve again.
/// It advances in small steps, so that it can pause between generations.
class Dive {
public:
    enum class State { Going, Landed, Abandoned };

    /// It is abandoned as soon as it cannot come out at `cutoff` or less.
    Dive(Relaxation relaxation, double cutoff) : relaxation_(std::move(relaxation)), cutoff_(cutoff) {}

    State step(RowPlanner& planner, std::vector<float>& tolls, Random& random);

    /// Once landed: puts the new rows into the roster that the relaxation started from.
    void writeTo(Roster& roster) const;
    /// The prices before anything was fixed; empty until then.
    const std::vector<double>& rootPrices() const { return rootPrices_; }
    double rootValue = 0;
    int decisions() const { return decisions_; }
    int totalCycles = 0;

private:
    bool hasConverged() const;
    State decide(Random& random);

    Relaxation relaxation_;
    double cutoff_;
    int nextMember_ = 0;
    int cycles_ = 0;
    int decisions_ = 0;
    double gain_ = 0;
    std::vector<double> rootPrices_;
};

}  // namespace rosterfront
