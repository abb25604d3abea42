#include "search/suggestion/suggestion_search.h"

#include <algorithm>
#include <cmath>

#include "search/moves/local_search.h"

namespace rosterfront {
namespace {

/// Many rounds where they are cheap, but no more than a planner will wait for, and enough for a few
/// annealings.
Work leastPatience(const RowSpaces& spaces) {
    constexpr Work longestWait = 30'000 * workPerMillisecond;
    return std::max(400 * spaces.sweepWork(), std::min(30'000 * spaces.sweepWork(), longestWait));
}

/// A descent takes about as many nodes as there are cells, and each node plans every row.
bool suitsTreeSearch(const RowSpaces& spaces) {
    const Work cells = Work{spaces.problem().people().size()} * spaces.problem().days().size();
    return cells * spaces.sweepWork() < 10000 * workPerMillisecond;
}

}  // namespace

SuggestionSearch::SuggestionSearch(const RowSpaces& spaces, const Archive& archive, int annealers,
                                   bool resumes, Random random)
    : spaces_(spaces),
      archive_(archive),
      random_(random),
      prover_(spaces, random_.fork()),
      patience_(leastPatience(spaces), 2),
      penalty_(searchCostOf(spaces.problem(), archive.suggested().measures)) {
    const double shortest = resumes ? 400 : 30;
    for (int lane = 0; lane < annealers; ++lane) {
        const double rounds = shortest * std::exp2(1.0 * lane / annealers);
        lanes_.push_back({Annealer(spaces, *archive.suggested().roster, rounds, random_.fork()), {}, {}});
    }
}

void SuggestionSearch::addTasks(std::vector<Task>& tasks, Work work, double limitUsed) {
    work_ = work;
    if (isProvenBest()) {
        for (int half = 0; half < 2; ++half) addPolish(tasks, std::min(work / 2, 20 * spaces_.sweepWork()));
        return;
    }
    const Work forProver = prover_.hasWork() ? work / 6 : 0;
    const Work forPolish = work / 20;
    for (Lane& lane : lanes_) {
        tasks.emplace_back(
            [this, &lane, limitUsed, share = (work - forProver - forPolish) / std::ssize(lanes_)](
                RowPlanner& planner) { return advance(lane, share, limitUsed, planner); });
    }
    tasks.emplace_back([this, forProver](RowPlanner& planner) {
        prover_.advance(forProver, planner);
        return std::vector<Candidate>{};
    });
    addPolish(tasks, forPolish);
}

std::vector<Candidate> SuggestionSearch::advance(Lane& lane, Work work, double limitUsed,
                                                 RowPlanner& planner) const {
    std::vector<Candidate> found;
    const Work forTree = lane.tree ? work / 2 : 0;
    if (lane.tree)
        if (std::optional<Candidate> better = lane.tree->advance(forTree, penalty_, planner))
            found.push_back(std::move(*better));
    for (const Annealer::Find& find : lane.annealer.advance(work - forTree, penalty_, limitUsed, planner)) {
        found.push_back(find.candidate);
        if (find.isFinal) lane.ended = find.candidate;
    }
    return found;
}

/// Takes any small gain in penalty on the way.
void SuggestionSearch::addPolish(std::vector<Task>& tasks, Work work) {
    tasks.emplace_back([this, work, random = random_.fork()](RowPlanner& planner) mutable {
        WorkingRoster working(spaces_, *archive_.suggested().roster);
        const LeastPenalty aim(spaces_.problem(), 0.2 * random.fraction());
        std::vector<float> tolls = spaces_.noTolls();
        LocalSearch moves(spaces_, working, aim, planner, tolls, random);
        const double heat = random.chance(0.5) ? 0 : LeastPenalty::minorTieBreak * random.fraction();
        moves.anneal(work, heat, 0.7);
        return std::vector{working.snapshot()};
    });
}

void SuggestionSearch::endGeneration() {
    for (Lane& lane : lanes_)
        if (const std::optional<Candidate> ended = std::exchange(lane.ended, {}))
            prover_.learnFrom(*ended, lane.annealer.prices());
    if (const std::optional<Relaxation>& root = prover_.solvedRelaxation(); root && suitsTreeSearch(spaces_))
        for (Lane& lane : lanes_)
            if (!lane.tree) lane.tree.emplace(spaces_, *root, random_.fork());
    const double before =
        std::exchange(penalty_, searchCostOf(spaces_.problem(), archive_.suggested().measures));
    patience_.spend(work_, penalty_ < before - 1e-6);
}

}  // namespace rosterfront
