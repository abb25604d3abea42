#include "search/front/front_search.h"

#include <algorithm>

#include "search/weights.h"

namespace rosterfront {
namespace {

/// The tie-breaks, behind a wall that keeps the three objectives from getting worse.
class TieBreaks final : public Aim {
public:
    TieBreaks(const Problem& problem, const Standing& grain, const Standing& start)
        : start_(start), chosen_(chosenVariance(problem)) {
        weights_ = {.surplus = 1000, .changes = 0.1};
        weights_.*otherVariance(problem) = 1 / (grain.*otherVariance(problem));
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

std::vector<FrontSearch::Turn> FrontSearch::nextTurns(Work work, const Archive& archive) {
    std::vector<Turn> turns;
    const auto add = [&](Work length, bool putsCoverFirst) {
        turns.push_back({std::exchange(next_, (next_ + 1) % size()), length, putsCoverFirst});
    };
    if (archive.putsCoverFirst()) {
        // With no gap to spare, a better roster lies behind worse ones, which takes a slow cooling.
        const Work length = std::clamp(40 * workPerMillisecond, turnWork_, 50 * turnWork_);
        savings_ = std::min(savings_, length) + work * 3 / 4;
        work /= 4;
        for (; savings_ >= length && std::ssize(turns) + 1 < size(); savings_ -= length) add(length, true);
    }
    for (Work count = std::clamp<Work>(work / turnWork_, 1, size() - std::ssize(turns)); count > 0; --count)
        add(turnWork_, false);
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

std::vector<Candidate> FrontSearch::takeTurn(const Turn& turn, const Archive& archive, RowPlanner& planner,
                                             Random random) {
    const Problem& problem = spaces_.problem();
    const Work start = planner.work();
    Subproblem& subproblem = subproblems_[turn.subproblem];
    TradeOff aim(problem, grain_, weightsNear(subproblem.weights, random), archive);
    double leastCoverage = 0;
    if (turn.putsCoverFirst) {
        aim.putCoverFirst();
        // A good roster with a gap or two is often nearer to a good one without than any that is known.
        leastCoverage =
            archive.bestCoverage() - (random.chance(0.3) ? 3 * random.fraction() * grain_.coverage : 0);
    }
    const auto parent = std::ranges::min_element(archive.points(), {}, [&](const Objectives& point) {
        return std::pair{-point[0] < leastCoverage - 1e-9, aim.distance(point)};
    });
    WorkingRoster working(spaces_, *archive.members()[parent - archive.points().begin()].roster);
    aim.calibrateAt(working.standing());
    LocalSearch moves(spaces_, working, aim, planner, subproblem.tolls, random);

    const double heat = turn.putsCoverFirst  ? 0.3 * std::pow(0.1, random.fraction())
                        : random.chance(0.5) ? 0
                                             : 0.3 * std::pow(0.01, random.fraction());
    const double swapShare = turn.putsCoverFirst || random.chance(0.25) ? 0.7 : 0.15;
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
    moves.anneal(turn.work, heat, swapShare, keepIfWanted);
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
