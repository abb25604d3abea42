#include "search/suggestion/prover.h"
#include "search/rows/price_cells.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace rosterfront {
namespace {

bool isWhole(double number) {
    return number == std::round(number);
}

}  // namespace

Prover::Prover(const RowSpaces& spaces, const WeightScale& scale, Random random)
    : spaces_(spaces), scale_(scale), random_(random), tolls_(spaces.noTolls()) {
    const Problem& problem = spaces.problem();
    std::map<std::pair<PersonIndex, std::vector<Staffing>>, int> first;
    for (PersonIndex person : problem.people()) {
        const PlannedPerson& details = problem.person(person);
        twin_.push_back(
            first.try_emplace({spaces.firstLike(person), problem.amountsOf(person)}, person).first->second);
        wholePeople_ = wholePeople_ && isWhole(details.performance);
    }
    for (const Need& need : problem.needs()) {
        if (need.demand > 0 && need.role == Need::Role::Demand) {
            leastMissingWeight_ = std::min(leastMissingWeight_, need.missingWeight / need.size);
            wholeShifts_ = wholeShifts_ && isWhole(need.size);
        }
        wholePeople_ = wholePeople_ && isWhole(need.demand);
    }
}

void Prover::learnFrom(const Candidate& candidate, std::span<const double> prices) {
    // With a collision no roster keeps the hard rules, so there is nothing to bound.
    if (solved_ || finished_ || spaces_.anyoneCollides()) return;
    if (!relaxation_ ||
        searchCostOf(spaces_.problem(), candidate.measures) < relaxation_->value() - relaxation_->unrest()) {
        relaxation_.emplace(spaces_, scale_, *candidate.roster, prices, Part::allOf(spaces_.problem()));
        relaxation_->leaveOutDaysAhead();
        return;
    }
    for (PersonIndex person : candidate.roster->people())
        relaxation_->addRow(person, candidate.roster->row(person));
}

void Prover::advance(Work work, RowPlanner& planner) {
    // A step that overruns is paid for out of the next turns.
    credit_ += work;
    while (credit_ > 0 && hasWork() && !planner.deadline().passed()) {
        const Work before = planner.work();
        if (proofs_.empty())
            solve(planner);
        else
            prove(planner);
        credit_ -= planner.work() - before;
    }
}

void Prover::solve(RowPlanner& planner) {
    if (spaces_.problem().people().contains(nextToPrice_)) {
        // A row that the planner keeps missing leaves the whole relaxation too high. Those are sought last.
        const int widest = solved_ ? std::max(16, 8000 / spaces_.problem().days().size()) : 16;
        for (PlanningEffort effort{.width = 16, .drift = 3}; effort.width <= widest;
             effort = {.width = 4 * effort.width}) {
            const RowPlan plan = relaxation_->price(nextToPrice_, effort, planner, tolls_, random_);
            if (plan.found || (plan.isExact && effort.drift == 0)) break;
        }
        ++nextToPrice_;
        return;
    }
    if (!solved_ && cycles_ > 4 && relaxation_->unrest() < 0.01 * scale_.usual) {
        solved_ = true;
        nextProofAt_ = cycles_ + 6;
    }
    relaxation_->settle(planner);
    nextToPrice_ = PersonIndex{0};
    if (++cycles_ == nextProofAt_) queueProofs();
}

void Prover::queueProofs() {
    nextProofAt_ += solved_ ? std::max(8, nextProofAt_ / 4) : 2 * nextProofAt_;
    const std::vector<Need>& needs = spaces_.problem().needs();
    std::vector<double> scarce(needs.size());
    for (std::size_t need = 0; need < needs.size(); ++need) {
        const double price = std::min(0.0, relaxation_->prices()[need]);
        // A valid roster keeps every must, so those may have any price.
        if (needs[need].role == Need::Role::Must && leastMissingWeight_ > 0)
            scarce[need] = price / leastMissingWeight_;
        if (needs[need].role == Need::Role::Demand && needs[need].missingWeight > 0)
            scarce[need] = std::max(price / needs[need].missingWeight, -1.0);
    }
    const auto inShifts = [&](std::vector<double> prices) {
        for (std::size_t need = 0; need < needs.size(); ++need)
            if (needs[need].role == Need::Role::Demand) prices[need] *= needs[need].size;
        return prices;
    };
    queueProof(inShifts(scarce), false);
    // Without the soft weights' blur, the best prices are often simple fractions.
    for (double& price : scarce) price = std::round(price * 12) / 12;
    queueProof(inShifts(scarce), false);
    queueProof(relaxation_->prices(), true);
}

void Prover::queueProof(std::vector<double> prices, bool ofPenalty) {
    const Problem& problem = spaces_.problem();
    double bound = 0;
    for (int need = 0; need < std::ssize(prices); ++need) {
        const Need& details = problem.needs()[need];
        // A bound is on the period alone.
        if (!problem.calendar().period().contains(details.day)) prices[need] = 0;
        bound -= prices[need] * problem.peopleToPlan(need);
        if (ofPenalty) bound -= RoundedNeed::rebateAt(details, prices[need]);
    }
    proofs_.push_back({std::move(prices), ofPenalty, bound, {}});
}

void Prover::prove(RowPlanner& planner) {
    Proof& proof = proofs_.back();
    const PersonIndex person{static_cast<int>(proof.cheapest.size())};
    if (!spaces_.problem().people().contains(person)) {
        conclude(proof);
        proofs_.pop_back();
        return;
    }
    const double cheapest =
        twin_[person] == person ? boundCheapestRow(person, proof, planner) : proof.cheapest[twin_[person]];
    proof.cheapest.push_back(cheapest);
    proof.bound += cheapest;
}

double Prover::boundCheapestRow(PersonIndex person, const Proof& proof, RowPlanner& planner) {
    const Problem& problem = spaces_.problem();
    const int days = problem.days().size();
    RowPrices prices{.cells = {}, .soft = proof.ofPenalty ? 1.0F : 0.0F};
    priceCells(problem, person, spaces_.of(person), problem.days(), prices,
               [&](int need, double amount) { return proof.prices[need] * amount; });
    const std::span<const float> warmTolls = spaces_.tollsOf(person, tolls_);
    std::vector<float> tolls(warmTolls.begin(), warmTolls.end());
    if (!proof.ofPenalty) {
        const double dearest = -std::ranges::min(relaxation_->prices());
        for (float& toll : tolls) toll /= static_cast<float>(std::max(1.0, dearest));
    }
    std::vector<Shift> row(days);
    const int widest = std::max(
        16, (proof.ofPenalty && solved_ ? (proofsSinceSolved_ == 0 ? 10'000 : 130'000) : 2'000) / days);
    const RowPlan plan = planner.planThoroughly(spaces_.of(person), prices, widest, row, tolls, false);
    if (plan.found && proof.ofPenalty) relaxation_->addRow(person, row);

    // The planner sums in single precision. Each addition can lose a share of the terms so far, which may
    // cancel in the sum.
    double size = std::abs(double{plan.bound});
    const int choices = problem.calendar().choices().size();
    for (Day day : problem.days()) {
        const auto [least, most] =
            std::ranges::minmax(std::span(prices.cells).subspan(day * choices, choices));
        size += 2 * std::max(0.0, -double{least}) + std::max(0.0, double{most});
    }
    const std::vector<Counter>& counters = spaces_.of(person).counters();
    for (std::size_t index = 0; index < counters.size(); ++index)
        size += std::abs(double{tolls[index]}) * static_cast<double>(counters[index].outcomes.size());
    constexpr double lossInAddition = std::numeric_limits<float>::epsilon() / 2;
    return double{plan.bound} - lossInAddition * (days + 8) * size;
}

void Prover::conclude(const Proof& proof) {
    if (!bounds_) bounds_.emplace();
    const double step = proof.ofPenalty ? scale_.step : wholePeople_ && wholeShifts_ ? 1 : 0;
    double& known = proof.ofPenalty ? bounds_->penalty : bounds_->missing;
    known = std::max(known, step > 0 ? step * std::ceil(proof.bound / step - 1e-6) : proof.bound);
    bounds_->penalty = std::max(bounds_->penalty, bounds_->missing * leastMissingWeight_);
    if (proof.ofPenalty) bestUnrounded_ = std::max(bestUnrounded_, proof.bound);
    if (proofs_.size() > 1) return;
    constexpr int mostCycles = 1000;
    const double value = relaxation_->value();
    const bool tight = relaxation_->unrest() < 1 && value - bestUnrounded_ < std::max(1.0, scale_.step) &&
                       value < bounds_->penalty + 0.02;
    proofsSinceSolved_ += solved_;
    finished_ = (tight && solved_) || cycles_ > mostCycles || proofsSinceSolved_ == 3;
}

}  // namespace rosterfront
