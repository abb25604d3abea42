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
    /// What gaps cost in its weightings.
    enum class Gaps { Dear, Cheap };

    Scout(const RowSpaces& spaces, Gaps gaps, Random random);

    /// Whether the archive's front is one for scouts, and they would get anywhere in the usual time.
    static bool suits(const RowSpaces& spaces, const Archive& archive);

    /// Works for about that long. Returns rosters for the archive.
    std::vector<Candidate> advance(Work work, const Archive& archive, RowPlanner& planner);

private:
    struct Trip {
        Trip(const RowSpaces& usual, const Roster& start, const Weighting& weighting, Random random);

        Problem problem;
        RowSpaces spaces;
        Candidate best;
        Lane lane;
        Work spent = 0;
    };

    const Candidate& bestFor(const Weighting& weighting, const Archive& archive) const;
    Weighting nextWeighting(const Archive& archive);
    void travel(Trip& trip, Work work, RowPlanner& planner, std::vector<Candidate>& found) const;
    Work tripWork() const;

    const RowSpaces& spaces_;
    Gaps gaps_;
    Random random_;
    std::vector<Weighting> tried_;
    Work credit_ = 0;
    std::unique_ptr<Trip> trip_;
};

}  // namespace rosterfront
