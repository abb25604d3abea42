#pragma once

#include <memory>

#include "search/archive.h"
#include "search/front/weighted_problem.h"
#include "search/suggestion/lane.h"

namespace rosterfront {

/// Reaches the points of a workplace's front that local search cannot. Where cover is tight, a fairer roster
/// lies many changes away. A scout makes one weighting of the objectives into a penalty, and lowers it as the
/// suggested roster's lanes do; then it takes the next.
class Scout {
public:
    /// They take the weightings in turns.
    static constexpr int count = 2;

    Scout(const RowSpaces& spaces, int number, Random random);

    /// Whether the archive's front is one for scouts, and they would get anywhere in the usual time.
    static bool suits(const RowSpaces& spaces, const Archive& archive);

    /// Works for about that long. Returns rosters for the archive.
    std::vector<Candidate> advance(Work work, const Archive& archive, RowPlanner& planner);

private:
    struct Trip {
        Trip(const RowSpaces& usual, const Roster& start, const Weighting& weighting,
             const Deadline& deadline, Random& random);

        Problem problem;
        RowSpaces spaces;
        WeightScale scale;
        std::optional<Lane> lane;
        Candidate best;
        Work spent = 0;
    };

    const RowSpaces& spaces_;
    int number_;
    Random random_;
    int trips_ = 0;
    Work credit_ = 0;
    std::unique_ptr<Trip> trip_;
};

}  // namespace rosterfront
