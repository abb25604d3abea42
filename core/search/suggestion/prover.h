#pragma once

#include <optional>
#include <vector>

#include "search/front.h"
#include "search/suggestion/relaxation.h"

namespace rosterfront {

/// Proves how good a roster can be. Any prices on the needs give a true bound, once each person's cheapest
/// row against them is bounded; the relaxation of the whole problem supplies good prices.
class Prover {
public:
    Prover(const RowSpaces& spaces, const WeightScale& scale, Random random);

    /// The relaxation starts afresh from a roster that beats it. Of any other, it keeps the rows.
    void learnFrom(const Candidate& candidate, std::span<const double> prices);
    /// False before it has had a roster, and once it can prove no more.
    bool hasWork() const { return relaxation_ && !finished_; }

    void advance(Work work, RowPlanner& planner);
    const std::optional<Bounds>& bounds() const { return bounds_; }

private:
    /// One pass over the people at fixed prices.
    struct Proof {
        std::vector<double> prices;
        /// Of the penalty, or else of the people missing.
        bool ofPenalty = true;
        double bound = 0;
        /// For each person passed: no row of theirs costs less.
        std::vector<double> cheapest;
    };

    void solve(RowPlanner& planner);
    void queueProofs();
    void queueProof(std::vector<double> prices, bool ofPenalty);
    void prove(RowPlanner& planner);
    double boundCheapestRow(PersonIndex person, const Proof& proof, RowPlanner& planner);
    void conclude(const Proof& proof);

    const RowSpaces& spaces_;
    WeightScale scale_;
    std::optional<Relaxation> relaxation_;
    bool solved_ = false;
    Random random_;
    std::vector<float> tolls_;
    /// For each person, the first who has the same rows at the same prices.
    std::vector<int> twin_;
    /// Over the needs with demand.
    double leastMissingWeight_ = std::numeric_limits<double>::max();
    bool wholePeople_ = true;
    bool wholeShifts_ = true;

    std::vector<Proof> proofs_;
    Work credit_ = 0;
    PersonIndex nextToPrice_;
    int cycles_ = 0;
    int nextProofAt_ = 10;
    int proofsSinceSolved_ = 0;
    double bestUnrounded_ = 0;
    std::optional<Bounds> bounds_;
    bool finished_ = false;
};

}  // namespace rosterfront
