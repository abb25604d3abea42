#include "search/suggestion/suggestion_search.h"

#include <algorithm>
#include <cmath>

#include "search/moves/local_search.h"

namespace rosterfront {
namespace {

/// Many rounds where they are cheap, but no more than a planner will wait for, and enough for a few
/// dives.
Work leastPatience(const RowSpaces& spaces) {
    constexpr Work longestWait = 30'000 * workPerMillisecond;
    return std::max(400 * spaces.sweepWork(), std::min(30'000 * spaces.sweepWork(), longestWait));
}

}  // namespace

SuggestionSearch::SuggestionSearch(const RowSpaces& spaces, const Archive& archive, int lanes, Random random)
    : spaces_(spaces),
      archive_(archive),
      scale_(spaces.problem()),
      random_(random),
      mostLanes_(lanes),
      prover_(spaces, scale_, random_.fork()),
      patience_(leastPatience(spaces), 2),
      penalty_(searchCostOf(spaces.problem(), archive.suggested().measures)) {
    lanes_.emplace_back(spaces, scale_, *archive.suggested().roster, std::vector<double>{}, random_.fork());
}

void SuggestionSearch::addTasks(std::vector<Task>& tasks, Work work, Work ofThread, double limitUsed) {
    work_ = work;
    if (isProvenBest()) {
        for (int half = 0; half < 2; ++half) addPolish(tasks, std::min(work / 2, 20 * spaces_.sweepWork()));
        return;
    }
    // On a large problem only one attempt ends in time, so the first lane gets a thread to itself.
    const Work forPolish = work / 20;
    const Work forFirst = std::min(ofThread, work * (prover_.hasWork() ? 15 : 19) / 20);
    const Work forProver = prover_.hasWork() ? std::min(work / 5, work - forPolish - forFirst) : 0;
    const Work forOthers = work - forPolish - forFirst - forProver;
    for (Lane& lane : lanes_) {
        const Work share = &lane == lanes_.data() ? forFirst : forOthers / (std::ssize(lanes_) - 1);
        tasks.emplace_back([this, &lane, limitUsed, share](RowPlanner& planner) {
            return lane.advance(share, archive_.suggested(), limitUsed, planner);
        });
    }
    tasks.emplace_back([this, forProver](RowPlanner& planner) {
        prover_.advance(forProver, planner);
        return std::vector<Candidate>{};
    });
    addPolish(tasks, forPolish + (lanes_.size() == 1 ? forOthers : 0));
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

bool SuggestionSearch::seesNoRoom() const {
    return std::ranges::any_of(lanes_,
                               [](const Lane& lane) { return lane.seesNoRoom() && lane.divesInVain() >= 2; });
}

void SuggestionSearch::endGeneration() {
    const double before =
        std::exchange(penalty_, searchCostOf(spaces_.problem(), archive_.suggested().measures));
    patience_.spend(work_, penalty_ < before - 1e-6);
    if (lanes_.front().attempts() == 0) return;
    const std::vector<double> prices = lanes_.front().prices();
    while (std::ssize(lanes_) < mostLanes_)
        lanes_.emplace_back(spaces_, scale_, *archive_.suggested().roster, prices, random_.fork());
    if (penalty_ < std::exchange(penaltyShownToProver_, penalty_))
        prover_.learnFrom(archive_.suggested(), prices);
}

}  // namespace rosterfront
