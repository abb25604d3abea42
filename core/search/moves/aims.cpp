#include "search/moves/aims.h"

#include <cmath>

#include "search/grain.h"

namespace rosterfront {
namespace {

/// So that an objective at its ideal still has a slope.
constexpr double utopianMargin = 0.15;
/// What a trade-off gives up to keep one must.
constexpr double shiftsForAMust = 1000;
/// What it gives up to close one gap, if cover comes first.
constexpr double shiftsForAGap = 100;
/// How much steeper coverage gets below the floor.
constexpr double floorSteepness = 20;

}  // namespace

double Standing::*chosenVariance(const Problem& problem) {
    return problem.goals().fairness == FairnessKind::Shifts ? &Standing::shiftVariance
                                                            : &Standing::peopleVariance;
}

double Standing::*otherVariance(const Problem& problem) {
    return problem.goals().fairness == FairnessKind::Shifts ? &Standing::peopleVariance
                                                            : &Standing::shiftVariance;
}

Standing grainOfStanding(const Problem& problem) {
    const Grain grain = grainOf(problem);
    return {.coverage = grain.coverage,
            .shiftVariance = grain.shiftVariance,
            .peopleVariance = grain.peopleVariance,
            .softWeight = 1,
            .coverPenalty = 1,
            .surplus = 1,
            .changes = 1};
}

LeastPenalty::LeastPenalty(const Problem& problem, double tieBreakPrice) {
    const Standing grain = grainOfStanding(problem);
    const auto weights = [&](double major, double minor, double changes) {
        Standing result{
            .softWeight = 1, .coverPenalty = 1, .changes = changes, .brokenMusts = problem.mustWeight()};
        result.*chosenVariance(problem) = major / (grain.*chosenVariance(problem));
        result.*otherVariance(problem) = minor / (grain.*otherVariance(problem));
        return result;
    };
    weights_ = weights(1000 * minorTieBreak, minorTieBreak, minorTieBreak / 10);
    prices_ = weights(tieBreakPrice, tieBreakPrice / 10, tieBreakPrice / 10);
}

TradeOff::TradeOff(const Problem& problem, const Standing& grain, const Objectives& weights,
                   const Archive& archive)
    : problem_(problem),
      grain_(grain),
      variance_(chosenVariance(problem)),
      weights_(weights),
      coverageFloor_(archive.coverageFloor()) {
    const Extent extent = archive.extent();
    ideal_ = extent.best;
    if (const std::optional<Region>& focus = archive.focus()) {
        coverageFloor_ = std::max(coverageFloor_, focus->leastCoverage);
        fairnessCeiling_ = focus->mostFairness;
    }
    // While the front is a point, a few shifts set the scale.
    const Objectives least{3 * grain.coverage, std::sqrt(grain.*variance_),
                           1 - satisfactionAt(problem, 10) + 1e-9};
    for (std::size_t axis = 0; axis < range_.size(); ++axis)
        range_[axis] = std::max(extent.worst[axis] - extent.best[axis], least[axis]);
}

void TradeOff::putCoverFirst() {
    putsCoverFirst_ = true;
    coverageFloor_ = 0;
    weights_ = {0, weights_[1] / (weights_[1] + weights_[2]), weights_[2] / (weights_[1] + weights_[2])};
}

Objectives TradeOff::objectivesAt(const Standing& standing) const {
    return {-standing.coverage, std::sqrt(standing.*variance_),
            -satisfactionAt(problem_, standing.softWeight)};
}

double TradeOff::beyondIdeal(const Objectives& point, int axis) const {
    return (point[axis] - ideal_[axis]) / range_[axis] + utopianMargin;
}

double TradeOff::distance(const Objectives& point) const {
    double sum = floorSteepness * (std::max(0.0, coverageFloor_ + point[0]) / range_[0] +
                                   std::max(0.0, point[1] - fairnessCeiling_) / range_[1]);
    for (int axis = 0; axis < std::ssize(point); ++axis) {
        // Past the ideal the parabola goes on as its tangent, so that better is always better.
        const double gap = beyondIdeal(point, axis);
        sum += weights_[axis] * (gap > utopianMargin ? gap * gap : utopianMargin * (2 * gap - utopianMargin));
    }
    return sum;
}

void TradeOff::calibrateAt(const Standing& standing) {
    scale_ = 1;
    tieBreaks_ = {};
    Standing steepness = slope(standing);
    steepness.coverage = -steepness.coverage;
    scale_ = 1 / steepness.dot(grain_);
    tieBreaks_ = {.surplus = 30 * minorTieBreak, .changes = minorTieBreak / 5, .brokenMusts = shiftsForAMust};
    if (putsCoverFirst_) tieBreaks_.coverage = -shiftsForAGap / grain_.coverage;
    tieBreaks_.*otherVariance(problem_) = minorTieBreak / (grain_.*otherVariance(problem_));
}

double TradeOff::cost(const Standing& standing) const {
    return scale_ * distance(objectivesAt(standing)) + tieBreaks_.dot(standing);
}

Standing TradeOff::slope(const Standing& standing) const {
    const Objectives point = objectivesAt(standing);
    const auto along = [&](int axis) {
        return scale_ * 2 * weights_[axis] * std::max(utopianMargin, beyondIdeal(point, axis)) / range_[axis];
    };
    Standing slope = tieBreaks_;
    slope.coverage +=
        -along(0) - (standing.coverage < coverageFloor_ ? scale_ * floorSteepness / range_[0] : 0);
    slope.*variance_ = (along(1) + (point[1] > fairnessCeiling_ ? scale_ * floorSteepness / range_[1] : 0)) /
                       (2 * std::max(point[1], std::sqrt(grain_.*variance_) / 2));
    slope.softWeight = along(2) * (1 - satisfactionAt(problem_, 1));
    return slope;
}

}  // namespace rosterfront
