#include "search/suggestion/price_annealing.h"

#include <algorithm>

namespace rosterfront {
namespace {

/// The days replanned at once. Longer stretches cost more and gain little.
constexpr int stretchLength = 35;
/// Of the stiffness: picks among equally good rows at random.
constexpr double priceNoise = 0.04;

}  // namespace

PriceAnnealing::PriceAnnealing(const RowSpaces& spaces, const Roster& start, std::span<const double> anchors,
                               int width)
    : spaces_(&spaces),
      width_(width),
      roster_(start),
      needs_(roundedNeeds(spaces.problem(), start, anchors)),
      leanings_(needs_.size()),
      stepsInRound_(start.people().size() * std::max(1, start.days().size() / stretchLength)),
      best_(start),
      hasChanged_(start.people().size()) {
    for (const RoundedNeed& need : needs_) penalty_ += need.truePenalty();
    for (PersonIndex person : start.people())
        penalty_ += softWeights_.emplace_back(spaces.score(person, start.row(person)).value().softWeight);
    bestPenalty_ = penalty_;
}

void PriceAnnealing::step(const Climate& climate, RowPlanner& planner, std::vector<float>& tolls,
                          Random& random) {
    const Problem& problem = spaces_->problem();
    const PersonIndex person{step_ % problem.people().size()};
    // Now and then a longer stretch, so that hours and weekends can move far.
    const DayRange days =
        random.stretch(problem.days(), random.chance(0.04) ? 3 * stretchLength : stretchLength);
    const int choices = problem.calendar().choices().size();

    supply(person, days, -1);
    priceCells(problem, person, days, prices_, [&](int need, double amount) {
        return needs_[need].costOfMore(amount, climate.stiffness) +
               priceNoise * climate.stiffness * (random.fraction() - 0.5);
    });
    const std::span<Shift> row = roster_.row(person);
    row_.assign(row.begin(), row.end());
    planner.addWork(Work{days.size()} * (8 * choices + 15));
    const RowRequest request{.days = days, .effort = {.width = width_}, .mustImprove = true};
    const bool found =
        planner.plan(spaces_->of(person), prices_, request, row_, spaces_->tollsOf(person, tolls)).found;
    const std::optional<RowScore> score = found ? spaces_->score(person, row_) : std::nullopt;
    if (score) {
        std::ranges::copy(row_, row.begin());
        const auto softWeight = static_cast<double>(score->softWeight);
        penalty_ += softWeight - std::exchange(softWeights_[person], softWeight);
        if (!hasChanged_[person]) changed_.push_back(person);
        hasChanged_[person] = true;
    }
    supply(person, days, 1);

    keepIfBest();
    step_ = (step_ + 1) % stepsInRound_;
    if (step_ == 0) moveAnchors(climate);
}

void PriceAnnealing::supply(PersonIndex person, DayRange days, double sign) {
    for (Day day : days) {
        spaces_->problem().forEachSupply(person, day, roster_.at(person, day),
                                         [&](int need, Staffing amount) {
                                             penalty_ -= needs_[need].truePenalty();
                                             needs_[need].excess += sign * inPeople(amount);
                                             penalty_ += needs_[need].truePenalty();
                                         });
    }
}

/// Prices have to travel far, and then be fine. So an anchor speeds up while its need leans the same way.
void PriceAnnealing::moveAnchors(const Climate& climate) {
    constexpr double forgetting = 0.1;
    constexpr double mostSpeedUp = 15;
    for (std::size_t index = 0; index < needs_.size(); ++index) {
        RoundedNeed& need = needs_[index];
        double& leaning = leanings_[index];
        leaning += forgetting * (std::clamp(need.excess, -1.0, 1.0) - leaning);
        if (need.anchor <= need.lowest || need.anchor >= need.highest) leaning = 0;
        const double speed = 1 + (leaning * need.excess > 0 ? mostSpeedUp * leaning * leaning : 0);
        need.anchor =
            need.clamped(need.anchor + speed * climate.restlessness * climate.stiffness * need.excess);
    }
}

void PriceAnnealing::keepIfBest() {
    if (penalty_ > bestPenalty_ + 1e-6) return;
    bestPenalty_ = std::min(bestPenalty_, penalty_);
    for (PersonIndex person : changed_) {
        std::ranges::copy(roster_.row(person), best_.row(person).begin());
        hasChanged_[person] = false;
    }
    changed_.clear();
}

std::vector<double> PriceAnnealing::anchors() const {
    std::vector<double> anchors;
    anchors.reserve(needs_.size());
    for (const RoundedNeed& need : needs_) anchors.push_back(need.anchor);
    return anchors;
}

}  // namespace rosterfront
