#include "search/front/front_search.h"

#include <algorithm>

#include "search/weights.h"

namespace rosterfront {
namespace {

/// The tie-breaks, behind a wall that keeps the three objectives from getting worse.
class TieBreaks final : public Aim {
public:
    TieBreaks(const Problem& problem, const Standing& grain, const Standing& start) : start_(start) {
        const bool byShifts = problem.goals().fairness == FairnessKind::Shifts;
        chosen_ = byShifts ? &Standing::shiftVariance : &Standing::peopleVariance;
        double Standing::*other = byShifts ? &Standing::peopleVariance : &Standing::shiftVariance;
        weights_ = {.surplus = 1000, .changes = 0.1};
        weights_.*other = 1 / (grain.*other);
    }

    double cost(const Standing& now) const override {
        constexpr double dust = 1e-13;
        const bool worse = now.coverage < start_.coverage - dust || now.*chosen_ > start_.*chosen_ + dust ||
                           now.softWeight > start_.softWeight + 1e-9 ||
                           now.brokenMusts > start_.brokenMusts + 0.5;
        return worse ? unaffordable : weights_.dot(now);
    }
    Standing slope(const Standing& /*now*/) const override { return weights_; }

private:
    Standing start_;
    Standing weights_;
    double Standing::*chosen_;
};

}  // namespace

FrontSearch::FrontSearch(const RowSpaces& spaces, int population)
    : spaces_(spaces),
      grain_(grainOfStanding(spaces.problem())),
      divisions_(divisionsFor(population)),
      turnWork_(std::clamp<Work>(spaces.sweepWork(), workPerMillisecond / 5, 30 * workPerMillisecond)) {
    // Corners first, then each weight as far as can be from those before it: a few turns already span the
    // front.
    std::vector<Objectives> weights = uniformWeights(divisions_);
    std::vector<double> nearest(weights.size(), 2);
    for (std::size_t count = 0; count < weights.size(); ++count) {
        const Objectives next = weights[std::ranges::max_element(nearest) - nearest.begin()];
        subproblems_.push_back({next, spaces.noTolls()});
        for (std::size_t index = 0; index < weights.size(); ++index)
            nearest[index] =
                std::min(nearest[index], std::hypot(weights[index][0] - next[0], weights[index][1] - next[1],
                                                    weights[index][2] - next[2]));
    }
}

std::vector<int> FrontSearch::nextTurns(Work work) {
    std::vector<int> turns(std::clamp<Work>(work / turnWork_, 1, size()));
    for (int& turn : turns) turn = std::exchange(next_, (next_ + 1) % size());
    return turns;
}

/// Anywhere in the lattice's cell, so that the turns fill the gaps between subproblems.
Objectives FrontSearch::weightsNear(const Objectives& centre, Random& random) const {
    Objectives weights{};
    for (std::size_t axis = 0; axis < weights.size(); ++axis) {
        const double weight = std::abs(centre[axis] + (random.fraction() - 0.5) / divisions_);
        // Squaring spreads the subproblems towards the edges, where the front bends most.
        weights[axis] = weight * weight + 1e-4;
    }
    return weights;
}

std::vector<Candidate> FrontSearch::takeTurn(int subproblem, const Archive& archive, RowPlanner& planner,
                                             Random random) {
    const Problem& problem = spaces_.problem();
    const Work start = planner.work();
    TradeOff aim(problem, grain_, weightsNear(subproblems_[subproblem].weights, random), archive);
    const auto parent = std::ranges::min_element(
        archive.points(), {}, [&](const Objectives& point) { return aim.distance(point); });
    WorkingRoster working(spaces_, *archive.members()[parent - archive.points().begin()].roster);
    aim.calibrateAt(working.standing());
    LocalSearch moves(spaces_, working, aim, planner, subproblems_[subproblem].tolls, random);

    const double heat = random.chance(0.5) ? 0 : 0.3 * std::pow(0.01, random.fraction());
    const double swapShare = random.chance(0.25) ? 0.7 : 0.15;
    // Copying a roster has to stay cheap beside the moves.
    const Work betweenCopies = Work{4} * problem.people().size() * problem.days().size() + turnWork_ / 8;
    Work lastCopy = start - betweenCopies;
    std::vector<Candidate> found;
    const auto keepIfWanted = [&] {
        if (planner.work() - lastCopy < betweenCopies || !archive.wants(working.estimate())) return;
        found.push_back(working.snapshot());
        lastCopy = planner.work();
    };
    // No weights lead into the hollows of a front.
    moves.lookAround(std::min<Work>(turnWork_ / 8, 30'000), keepIfWanted);
    moves.anneal(turnWork_, heat, swapShare, keepIfWanted);
    if (archive.wants(working.estimate()) || archive.members().size() == 1)
        found.push_back(working.snapshot());
    return found;
}

Candidate FrontSearch::polish(const Candidate& member, Work work, RowPlanner& planner, Random random) const {
    WorkingRoster working(spaces_, *member.roster);
    const TieBreaks aim(spaces_.problem(), grain_, working.standing());
    std::vector<float> unusedTolls;
    LocalSearch moves(spaces_, working, aim, planner, unusedTolls, random);
    moves.anneal(work, 0, 1);
    return working.snapshot();
}

}  // namespace rosterfront
