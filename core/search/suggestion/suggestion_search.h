#pragma once

#include <optional>
#include <vector>

#include "search/archive.h"
#include "search/moves/patience.h"
#include "search/moves/task.h"
#include "search/suggestion/annealer.h"
#include "search/suggestion/prover.h"
#include "search/suggestion/tree_search.h"

namespace rosterfront {

/// The suggested roster's own subproblem. Annealers and tree searches lower its penalty, the prover raises
/// the bound under it, and a local search settles its tie-breaks.
class SuggestionSearch {
public:
    /// The archive must hold a roster, and outlive it. If `resumes`, the short annealings have been tried
    /// before.
    SuggestionSearch(const RowSpaces& spaces, const Archive& archive, int annealers, bool resumes,
                     Random random);

    /// Adds a generation's tasks, the longest first, for at most that much work.
    void addTasks(std::vector<Task>& tasks, Work work, double limitUsed);
    void addPolish(std::vector<Task>& tasks, Work work);
    /// Call it once the archive has what the tasks found.
    void endGeneration();

    const std::optional<Bounds>& bounds() const { return prover_.bounds(); }
    bool isProvenBest() const { return bounds() && bounds()->areMetBy(archive_.suggested().measures); }
    double settledness() const { return isProvenBest() ? 1 : patience_.used(); }

private:
    struct Lane {
        Annealer annealer;
        /// Once the relaxation is solved, unless the problem is too large for it.
        std::optional<TreeSearch> tree;
        /// What an annealing has ended with in this generation.
        std::optional<Candidate> ended;
    };

    std::vector<Candidate> advance(Lane& lane, Work work, double limitUsed, RowPlanner& planner) const;

    const RowSpaces& spaces_;
    const Archive& archive_;
    Random random_;
    std::vector<Lane> lanes_;
    Prover prover_;
    Patience patience_;
    Work work_ = 0;
    double penalty_;
};

}  // namespace rosterfront
