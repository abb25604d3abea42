#pragma once

#include <deque>
#include <optional>

#include "search/front.h"
#include "search/suggestion/relaxation.h"

namespace rosterfront {

/// Branch and price, for the last few points that annealing leaves. It decides blended cells, solves the
/// relaxation again, and steps back where that rules out a better roster. It proves nothing: the relaxation
/// is solved only roughly, and after some dead ends it starts afresh.
class TreeSearch {
public:
    /// `root` should be solved.
    TreeSearch(const RowSpaces& spaces, Relaxation root, Random random);

    /// Works for about that long. Returns a roster only if it beats the penalty.
    std::optional<Candidate> advance(Work work, double penaltyToBeat, RowPlanner& planner);

private:
    /// How one descent from the root goes. Each is drawn anew, since no one style suits every problem.
    struct Style {
        /// Nodes whose relaxation costs more are dead ends.
        double ceiling = 0;
        /// Cells of about this weight are decided first.
        double weight = 0;
        /// The share of the people with a blend who have a cell decided at each node.
        double haste = 0;
    };

    void startAfresh(double penaltyToBeat);
    void stepBack(double penaltyToBeat);
    /// At most one for each person; none if no cell is blended.
    std::vector<Duty> cellsToDecide();
    void descend(std::span<const Duty> cells);

    const RowSpaces& spaces_;
    Random random_;
    std::vector<float> tolls_;
    Relaxation root_;
    Relaxation node_;
    /// The other side of the latest decisions.
    std::deque<Relaxation> untried_;
    Style style_;
    int cyclesAtNode_ = 0;
    int deadEndsLeft_ = 0;
    Work credit_ = 0;
};

}  // namespace rosterfront
