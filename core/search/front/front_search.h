#pragma once

#include <vector>

#include "search/moves/local_search.h"

namespace rosterfront {

/// MOEA/D's subproblems. Each turn, one starts from the archive's best roster for its weights, which is how
/// neighbours share what they find, and improves it by local search.
class FrontSearch {
public:
    struct Turn {
        int subproblem = 0;
        Work work = 0;
        /// Whether it keeps to the best coverage, and trades only fairness against satisfaction.
        bool putsCoverFirst = false;
    };

    FrontSearch(const RowSpaces& spaces, int population);

    /// Picks the subproblems that take the next turns, as many as fit the work.
    std::vector<Turn> nextTurns(Work work, const Archive& archive);
    /// Different subproblems may take their turns at once. Returns rosters for the archive.
    std::vector<Candidate> takeTurn(const Turn& turn, const Archive& archive, RowPlanner& planner,
                                    Random random);

    /// Improves a member's tie-breaks, and never makes an objective worse.
    Candidate polish(const Candidate& member, Work work, RowPlanner& planner, Random random) const;

    Work turnWork() const { return turnWork_; }
    int size() const { return static_cast<int>(subproblems_.size()); }

private:
    struct Subproblem {
        Objectives weights;
        std::vector<float> tolls;
    };

    Objectives weightsNear(const Objectives& centre, Random& random) const;

    const RowSpaces& spaces_;
    Standing grain_;
    int divisions_;
    std::vector<Subproblem> subproblems_;
    Work turnWork_;
    int next_ = 0;
    /// Saved up for the long turns that put cover first.
    Work savings_ = 0;
};

}  // namespace rosterfront
