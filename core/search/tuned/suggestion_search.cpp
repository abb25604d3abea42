#include "search/tuned/suggestion_search.h"

#include <algorithm>
#include <cmath>

#include "search/tuned/local_search.h"

namespace rosterfront {
namespace {

/// Many rounds where they are cheap, but no more than a planner will wait for, and enough for a few
/// annealings.
Work leastPatience(const RowSpaces& spaces) {
    constexpr Work longestWait = 30'000 * workPerMillisecond;
    return std::max(400 * spaces.sweepWork(), std::min(30'000 * spaces.sweepWork(), longestWait));
}

}  // namespace

SuggestionSearch::SuggestionSearch(const RowSpaces& spaces, const Archive& archive, int annealers,
                                   bool resumes, Random random)
    : spaces_(spaces),
      archive_(archive),
      random_(random),
      prover_(spaces, random_.fork()),
      patience_(leastPatience(spaces)),
      penalty_(archive.suggested().measures.penalty) {
    const double shortest = resumes ? 400 : 30;
    for (int lane = 0; lane < annealers; ++lane) {
        const double rounds = shortest * std::exp2(1.0 * lane / annealers);
        lanes_.push_back({Annealer(spaces, *archive.suggested().roster, rounds, random_.fork()), {}});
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
        tasks.emplace_back([this, &lane, limitUsed,
                            share =
                                (work - forProver - forPolish) / std::ssize(lanes_)](RowPlanner& planner) {
            std::vector<Candidate> found;
            for (const Annealer::Find& find : lane.annealer.advance(share, penalty_, limitUsed, planner)) {
                found.push_back(find.candidate);
                if (find.isFinal) lane.ended = find.candidate;
            }
            return found;
        });
    }
    tasks.emplace_back([this, forProver](RowPlanner& planner) {
        prover_.advance(forProver, planner);
        return std::vector<Candidate>{};
    });
    addPolish(tasks, forPolish);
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
    const double before = std::exchange(penalty_, archive_.suggested().measures.penalty);
    patience_.spend(work_, penalty_ < before - 1e-6);
}

}  // namespace rosterfront
