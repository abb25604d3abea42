#include "search/front/scout.h"

#include <cmath>

#include "search/moves/working_roster.h"

namespace rosterfront {
namespace {

/// Those that never open a gap come first, since most managers choose among them.
constexpr std::array<Weighting, 6> firstWeightings{
    {{100, 600}, {12, 200}, {30, 20}, {1, 150}, {3, 5}, {40, 300}}};
/// Enough for an annealing, a dive and some parts. Each round of the weightings gets as many more.
constexpr int sweepsInTrip = 400;

Weighting weightingOf(int turn, Random& random) {
    const Weighting usual = firstWeightings[turn % firstWeightings.size()];
    if (turn < std::ssize(firstWeightings)) return usual;
    const auto around = [&](double weight) { return weight * std::pow(2, 2 * random.fraction() - 1); };
    return {around(usual.unevenness), around(usual.gap)};
}

}  // namespace

Scout::Trip::Trip(const RowSpaces& usual, const Roster& start, const Weighting& weighting,
                  const Deadline& deadline, Random& random)
    : problem(weightedProblem(usual, start, weighting)),
      spaces(problem, 1, deadline, random.fork(), Graphs::Shared),
      scale(problem) {
    if (!spaces.complete()) return;
    best = WorkingRoster(spaces, spaces.withValidRows(start)).snapshot();
    lane.emplace(spaces, scale, *best.roster, std::vector<double>{}, random.fork());
}

Scout::Scout(const RowSpaces& spaces, int number, Random random)
    : spaces_(spaces), number_(number), random_(random) {}

bool Scout::suits(const RowSpaces& spaces, const Archive& archive) {
    constexpr Work longestSweep = 60 * workPerMillisecond;
    return archive.putsCoverFirst() && spaces.problem().goals().fairness == FairnessKind::People &&
           spaces.sweepWork() <= longestSweep && !spaces.anyoneCollides();
}

std::vector<Candidate> Scout::advance(Work work, const Archive& archive, RowPlanner& planner) {
    credit_ += work;
    if (credit_ <= 0) return {};
    const int turn = number_ + trips_ * count;
    if (!trip_) {
        const Weighting weighting = weightingOf(turn, random_);
        const auto start = std::ranges::min_element(archive.members(), {}, [&](const Candidate& member) {
            return weighting.costOf(spaces_.problem(), member.measures);
        });
        trip_ = std::make_unique<Trip>(spaces_, *start->roster, weighting, planner.deadline(), random_);
    }
    if (!trip_->lane) return {};

    const Work length = sweepsInTrip * spaces_.sweepWork() * (1 + turn / std::ssize(firstWeightings));
    const Work before = planner.work();
    const double used =
        std::min(1.0, static_cast<double>(trip_->spent + credit_) / static_cast<double>(length));
    std::vector<Candidate> found;
    for (const Candidate& better : trip_->lane->advance(credit_, trip_->best, used, planner)) {
        trip_->best = better;
        found.push_back(WorkingRoster(spaces_, spaces_.withValidRows(*better.roster)).snapshot());
    }
    credit_ -= planner.work() - before;
    trip_->spent += planner.work() - before;
    if (used >= 1 && (trip_->lane->isBetweenAttempts() || trip_->spent > length + length / 8)) {
        trip_.reset();
        ++trips_;
    }
    return found;
}

}  // namespace rosterfront
