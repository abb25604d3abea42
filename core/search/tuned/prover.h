#pragma once

#include <optional>
#include <vector>

#include "search/front.h"
#include "search/tuned/relaxation.h"

namespace rosterfront {

/// Proves how good a roster can be. Any prices on the needs give a true bound, once each person's cheapest
/// row against them is bounded; the relaxation of the whole problem supplies good prices.
class Prover {
public:
    Prover(const RowSpaces& spaces, const Roster& start, Random random);

    /// A small step.
    void step(RowPlanner& planner);
    /// Whether more steps would prove no more.
    bool finished() const { return finished_; }
    const std::optional<Bounds>& bounds() const { return bounds_; }
    const Relaxation& relaxation() const { return relaxation_; }

private:
    /// One pass over the people at fixed prices.
    struct Proof {
        std::vector<double> prices;
        /// Of the penalty, or else of the people missing.
        bool ofPenalty = true;
        double bound = 0;
        int nextPerson = 0;
        /// By person, for those like them.
        std::vector<double> cheapest;
    };

    void solve(RowPlanner& planner);
    void queueProofs();
    void queueProof(std::vector<double> prices, bool ofPenalty);
    void prove(RowPlanner& planner);
    void conclude(const Proof& proof);

    const RowSpaces& spaces_;
    Relaxation relaxation_;
    Random random_;
    std::vector<float> tolls_;
    std::vector<float> proofTolls_;
    /// For each person, the first who has the same rows at the same prices.
    std::vector<int> twin_;
    bool wholePeople_ = true;
    bool wholePenalties_ = true;
    std::vector<Proof> proofs_;
    int nextMember_ = 0;
    int cycles_ = 0;
    int nextProofAt_ = 16;
    double gain_ = 0;
    double bestUnrounded_ = 0;
    std::optional<Bounds> bounds_;
    bool finished_ = false;
};

Scope wholeScope(const Problem& problem);

}  // namespace rosterfront
