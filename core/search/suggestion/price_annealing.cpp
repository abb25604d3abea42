#include "search/suggestion/price_annealing.h"
#include "search/rows/price_cells.h"

#include <algorithm>
#include <cmath>

namespace rosterfront {
namespace {

/// So many days are replanned at once. In a longer period, shorter stretches leave the planner less to miss.
constexpr int longestMonth = 42;
constexpr int stretchLength = 21;
constexpr PlanningEffort annealingEffort{.width = 6, .drift = 2};
/// Of the stiffness: picks among equally good rows at random.
constexpr double priceNoise = 0.04;
/// Thrift rises by this much of an anchor's step at the cap, and falls once there is room for one more.
constexpr double thriftStep = 0.6;
constexpr double thriftPerRoom = 1.3;
}  // namespace

PriceAnnealing::PriceAnnealing(const RowSpaces& spaces, const Roster& start)
    : spaces_(&spaces),
      roster_(start),
      trails_(start.people().size()),
      tolls_(spaces.noTolls()),
      thrift_(tolls_),
      needs_(roundedNeeds(spaces.problem(), start, {})),
      best_(start),
      hasChanged_(start.people().size()) {
    for (PersonIndex person : start.people()) trails_[person].follow(spaces.of(person), start.row(person));
}

void PriceAnnealing::begin(const Roster& start, std::span<const double> anchors, Part part) {
    double penalty = 0;
    for (PersonIndex person : start.people()) {
        if (!std::ranges::equal(start.row(person), roster_.row(person))) {
            supply(person, start.days(), -1);
            std::ranges::copy(start.row(person), roster_.row(person).begin());
            supply(person, start.days(), 1);
            trails_[person].follow(spaces_->of(person), start.row(person));
        }
        penalty += static_cast<double>(trails_[person].softWeight(spaces_->of(person)));
    }
    for (std::size_t need = 0; need < needs_.size(); ++need) {
        needs_[need].anchor = anchors.empty() ? 0 : anchors[need];
        penalty += needs_[need].truePenalty();
    }
    bestPenalty_ = penalty_ = penalty;
    best_ = roster_;
    changed_.clear();
    hasChanged_.assign(hasChanged_.size(), false);
    leanings_.assign(needs_.size(), 0);
    quotes_.assign(needs_.size(), {});
    part_ = std::move(part);
    std::ranges::fill(thrift_, 0);
    step_ = 0;
}

void PriceAnnealing::setClimate(const Climate& climate) {
    climate_ = climate;
    quotes_.assign(needs_.size(), {});
}

bool PriceAnnealing::step(RowPlanner& planner, Random& random) {
    // Now and then a longer stretch, so that hours and weekends can move far.
    const DayRange days =
        part_.days.size() <= longestMonth
            ? part_.days
            : random.stretch(part_.days, random.chance(0.04) ? 4 * stretchLength : stretchLength);
    replan(part_.people[step_ % part_.people.size()], days, planner, random);
    keepIfBest();
    if (++step_ < std::ssize(part_.people) * std::max(1, part_.days.size() / 28)) return false;
    step_ = 0;
    moveAnchors();
    planner.addWork(8 * std::ssize(needs_));
    return true;
}

void PriceAnnealing::setPrices(PersonIndex person, DayRange days, Random& random) {
    const RowSpace& space = spaces_->of(person);
    priceCells(spaces_->problem(), person, space, days, prices_, [&](int need, double amount) {
        Quote& quote = quotes_[need];
        if (quote.amount != amount || quote.excess != needs_[need].excess)
            quote = {amount, needs_[need].excess, needs_[need].costOfMore(amount, climate_.stiffness)};
        return quote.cost;
    });
    const std::span<const float> thrift = spaces_->tollsOf(person, thrift_);
    const bool isThrifty = part_.days.size() > Part::mostDays;
    for (int cell = space.cell(days.first, dayOff); cell < space.cell(days.limit, dayOff); ++cell) {
        prices_.cells[cell] +=
            static_cast<float>(priceNoise * climate_.stiffness * (random.fraction() - 0.5));
        if (!isThrifty) continue;
        for (const RowSpace::Use& use : space.uses(cell, false))
            prices_.cells[cell] += thrift[use.counter] * static_cast<float>(use.amount);
    }
    prices_.weekend = 0;
    for (std::size_t index = 0; isThrifty && index < thrift.size(); ++index)
        if (space.counters()[index].ofWeekends) prices_.weekend += thrift[index];
}

void PriceAnnealing::replan(PersonIndex person, DayRange days, RowPlanner& planner, Random& random) {
    const RowSpace& space = spaces_->of(person);
    const std::span<Shift> row = roster_.row(person);
    RowTrail& trail = trails_[person];
    supply(person, days, -1);
    setPrices(person, days, random);
    planner.addWork(Work{days.size()} * (5 * space.calendar().choices().size() + 30));
    row_.assign(row.begin(), row.end());
    const RowRequest request{.days = days, .effort = annealingEffort, .mustImprove = true, .trail = &trail};
    if (planner.plan(space, prices_, request, row_, spaces_->tollsOf(person, tolls_)).found &&
        (space.leniency() == Leniency::Strict || spaces_->score(person, row_))) {
        penalty_ -= static_cast<double>(trail.softWeight(space));
        trail.change(space, days, row, row_);
        penalty_ += static_cast<double>(trail.softWeight(space));
        std::ranges::copy(row_, row.begin());
        if (!hasChanged_[person]) changed_.push_back(person);
        hasChanged_[person] = true;
    }
    supply(person, days, 1);
    if (part_.days.size() > Part::mostDays) moveThrift(person);
}

/// Like an anchor, it rises while the counter is at its cap, and falls while there is room.
void PriceAnnealing::moveThrift(PersonIndex person) {
    const std::vector<Counter>& counters = spaces_->of(person).counters();
    const std::span<float> thrift = spaces_->tollsOf(person, thrift_);
    for (std::size_t index = 0; index < counters.size(); ++index) {
        const Counter& counter = counters[index];
        if (!counter.onlyRises || counter.days.size() <= Part::mostDays) continue;
        const auto cap = std::ranges::upper_bound(counter.outcomes, counter.outcomes.front().softWeight, {},
                                                  &Counter::Outcome::softWeight) -
                         counter.outcomes.begin() - 1;
        const double room =
            static_cast<double>(cap - trails_[person].totals()[index]) / counter.largestAmount;
        const double step = thriftStep * climate_.restlessness * climate_.stiffness *
                            std::clamp(1 - thriftPerRoom * room, -4.0, 1.0);
        thrift[index] = std::max(0.0F, thrift[index] + static_cast<float>(step / counter.largestAmount));
    }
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
void PriceAnnealing::moveAnchors() {
    constexpr double forgetting = 0.1;
    constexpr double mostSpeedUp = 15;
    const double stiffness = climate_.stiffness;
    int restless = 0;
    int priced = 0;
    for (std::size_t index = 0; index < needs_.size(); ++index) {
        RoundedNeed& need = needs_[index];
        const bool isPriced = need.anchor > need.lowest && need.anchor < need.highest;
        priced += isPriced;
        restless += std::abs(need.price(stiffness) - need.anchor) > stiffness / 2;
        double& leaning = leanings_[index];
        leaning = isPriced ? leaning + forgetting * (std::clamp(need.excess, -1.0, 1.0) - leaning) : 0;
        const double speed = 1 + (leaning * need.excess > 0 ? mostSpeedUp * leaning * leaning : 0);
        need.anchor = need.clamped(need.anchor + speed * climate_.restlessness * stiffness * need.excess);
    }
    constexpr int fewestPriced = 20;
    unrest_ = 1.0 * restless / std::max(priced, fewestPriced);
    quotes_.assign(needs_.size(), {});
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
