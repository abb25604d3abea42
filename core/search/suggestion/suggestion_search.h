#pragma once

#include <optional>
#include <vector>

#include "search/archive.h"
#include "search/moves/patience.h"
#include "search/moves/task.h"
#include "search/suggestion/lane.h"
#include "search/suggestion/prover.h"

namespace rosterfront {

/// The suggested roster's own subproblem. Lanes lower its penalty, the prover raises the bound under it, and
/// a local search settles its tie-breaks.
class SuggestionSearch {
public:
    /// The archive must hold a roster, and outlive it.
    SuggestionSearch(const RowSpaces& spaces, const Archive& archive, int lanes, Random random);

    /// Adds a generation's tasks, the longest first, for at most that much work. One thread can do
    /// `ofThread`.
    void addTasks(std::vector<Task>& tasks, Work work, Work ofThread, double limitUsed);
    void addPolish(std::vector<Task>& tasks, Work work);
    /// Call it once the archive has what the tasks found.
    void endGeneration();

    const std::optional<Bounds>& bounds() const { return prover_.bounds(); }
    const std::vector<double>& prices() const { return lanes_.front().prices(); }
    bool isProvenBest() const { return bounds() && bounds()->areMetBy(archive_.suggested().measures); }
    /// Whether it has come further than its first quick annealing.
    bool hasTriedInEarnest() const { return lanes_.front().attempts() > 1; }
    /// Whether the dives have run out of room, which is less than a proof.
    bool seesNoRoom() const;
    double settledness() const { return isProvenBest() ? 1 : patience_.used(); }

private:
    const RowSpaces& spaces_;
    const Archive& archive_;
    WeightScale scale_;
    Random random_;
    int mostLanes_;
    /// The others begin once the first has found the prices.
    std::vector<Lane> lanes_;
    Prover prover_;
    Patience patience_;
    Work work_ = 0;
    double penalty_;
    double penaltyShownToProver_ = unaffordable;
};

}  // namespace rosterfront
