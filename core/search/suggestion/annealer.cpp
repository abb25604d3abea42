#include "search/suggestion/annealer.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "search/moves/working_roster.h"

namespace rosterfront {
namespace {

/// Past this length, trying again gains more than trying for longer.
constexpr double mostRounds = 4000;
/// Of the run's limit: when the last annealing has frozen.
constexpr double lastMoment = 0.98;
constexpr double freezingPoint = 0.7;

/// The geometric mean over the soft rules.
double smallWeightOf(const Problem& problem) {
    double logarithms = 0;
    int count = 0;
    for (PersonIndex person : problem.people()) {
        for (const RulePtr& rule : problem.person(person).rules) {
            if (rule->isHard() || rule->terms().weight <= 0) continue;
            logarithms += std::log(rule->terms().weight);
            ++count;
        }
    }
    return std::min(count == 0 ? 1 : std::exp(logarithms / count), problem.largestNeedWeight() / 10);
}

/// The stiffness at which the roster freezes, in small weights. The lower, the more the soft rules count in
/// how it freezes, and the longer that takes.
double depthFor(double rounds) {
    return std::min(1.0, 0.5 * std::pow(rounds / 400, -0.25));
}

/// A short annealing gains more from many quick plans. A long one is held back by the rows that they miss.
int widthFor(double rounds) {
    return static_cast<int>(std::clamp(rounds / 16, 6.0, 48.0));
}

}  // namespace

Annealer::Annealer(const RowSpaces& spaces, const Roster& start, double rounds, Random random)
    : spaces_(spaces),
      random_(random),
      tolls_(spaces.noTolls()),
      smallWeight_(smallWeightOf(spaces.problem())),
      largeWeight_(spaces.problem().largestNeedWeight()),
      annealing_(spaces, start, {}, widthFor(rounds)),
      rounds_(rounds),
      depth_(depthFor(rounds)) {}

std::vector<Annealer::Find> Annealer::advance(Work work, double penaltyToBeat, double limitUsed,
                                              RowPlanner& planner) {
    std::vector<Find> finds;
    const auto report = [&](bool isFinal) {
        finds.push_back({WorkingRoster(spaces_, annealing_.best()).snapshot(), isFinal});
    };
    for (const Work end = planner.work() + work;
         planner.work() < end && limitUsedAtStart_ < lastMoment && !planner.deadline().passed();) {
        const double done = progress(limitUsed);
        annealing_.step(climateAt(done), planner, tolls_, random_);
        if (done >= freezingPoint && !std::exchange(hasKeptPrices_, true)) prices_ = annealing_.anchors();
        if (++steps_ % annealing_.stepsInRound() != 0 || done < 1) continue;
        report(true);
        penaltyToBeat = std::min(penaltyToBeat, annealing_.bestPenalty());
        beginNext(limitUsed);
    }
    if (annealing_.bestPenalty() < penaltyToBeat - 1e-6) report(false);
    return finds;
}

double Annealer::progress(double limitUsed) const {
    const double byLimit = (limitUsed - limitUsedAtStart_) / (lastMoment - limitUsedAtStart_);
    const double byRounds =
        runsToTheLimit_ ? 0 : static_cast<double>(steps_) / annealing_.stepsInRound() / rounds_;
    return std::min(1.0, std::max(byLimit, byRounds));
}

Climate Annealer::climateAt(double progress) const {
    struct Stage {
        double progress;
        Climate climate;
    };
    const double low = depth_ * smallWeight_;
    const std::array stages{
        Stage{0, {std::max(0.15 * largeWeight_, 1.5 * low), 0.33}},  // the prices find their level
        Stage{std::min(0.3, 150 / rounds_), {1.45 * low, 0.21}},
        Stage{freezingPoint, {low, 0.11}},
        Stage{0.97, {std::max(0.07 * largeWeight_, 2 * low), 0.025}},
        Stage{1, {4 * largeWeight_, 0.01}},  // all but the true penalty
    };
    const auto to =
        std::ranges::lower_bound(stages.begin() + 1, stages.end() - 1, progress, {}, &Stage::progress);
    const Stage& from = *(to - 1);
    const double share = (progress - from.progress) / (to->progress - from.progress);
    const auto between = [&](double Climate::*part) {
        return from.climate.*part * std::pow(to->climate.*part / from.climate.*part, share);
    };
    return {between(&Climate::stiffness), between(&Climate::restlessness)};
}

void Annealer::beginNext(double limitUsed) {
    const double roundsLeft =
        limitUsed > limitUsedAtStart_ ? rounds_ * (1 - limitUsed) / (limitUsed - limitUsedAtStart_) : 1e9;
    const bool repeats = rounds_ >= mostRounds;
    if (!repeats) rounds_ *= 2;
    // One long annealing gains more than two short ones.
    runsToTheLimit_ = roundsLeft < (repeats ? 1.5 : 2.5) * rounds_;
    if (runsToTheLimit_) rounds_ = std::max(1.0, roundsLeft);
    depth_ = depthFor(rounds_) * std::exp2((repeats ? 2.5 : 0.8) * (random_.fraction() - 0.5));
    annealing_ = PriceAnnealing(spaces_, Roster(annealing_.best()), prices_, widthFor(rounds_));
    steps_ = 0;
    limitUsedAtStart_ = limitUsed;
    hasKeptPrices_ = false;
}

}  // namespace rosterfront
