#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "model/measures.h"

namespace rosterfront {

struct Candidate {
    std::shared_ptr<const Roster> roster;
    Measures measures;
};

/// What has been proven about every roster that keeps the hard rules.
struct Bounds {
    /// No roster has a lower penalty.
    double penalty = 0;
    /// No roster is short by fewer people.
    double missing = 0;

    bool areMetBy(const Measures& measures) const {
        return measures.brokenMusts == 0 && measures.penalty <= penalty + 1e-6;
    }
};

/// A part of the plot.
struct Region {
    double leastCoverage = 0;
    double mostCoverage = 0;
    double leastFairness = 0;
    double mostFairness = 0;

    /// Whether a roster lies in it, or beats one that would.
    bool admits(const Measures& measures) const {
        return measures.coverage >= leastCoverage && measures.fairness <= mostFairness;
    }
};

/// The trade-offs found so far.
struct Front {
    /// None dominates another. By rising coverage. If all come to one point, a few different rosters that
    /// reach it.
    std::vector<Candidate> rosters;
    /// The least penalty, the fairer on a tie. It need not be among `rosters`.
    Candidate suggested;
    std::optional<Bounds> bounds;

    bool isOnePoint() const;
    /// Whether no roster has a lower penalty than the suggested one.
    bool isProvenBest() const { return bounds && bounds->areMetBy(suggested.measures); }
};

}  // namespace rosterfront
