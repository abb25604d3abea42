#include "search/suggestion/prover.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace rosterfront {
namespace {

bool isWhole(double number) {
    return number == std::round(number);
}

}  // namespace

Prover::Prover(const RowSpaces& spaces, Random random)
    : spaces_(spaces), random_(random), tolls_(spaces.noTolls()) {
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
        wholePenalties_ = wholePenalties_ && isWhole(need.missingWeight) && isWhole(need.surplusWeight);
        for (const Shortage& shortage : need.shortages)
            wholePenalties_ = wholePenalties_ && isWhole(shortage.missing) && isWhole(shortage.weight);
    }
    wholePenalties_ = wholePenalties_ && wholePeople_;
}

void Prover::learnFrom(const Candidate& candidate, std::span<const double> prices) {
    // With a collision no roster keeps the hard rules, so there is nothing to bound.
    if (solved_ || finished_ || spaces_.anyoneCollides()) return;
    if (!relaxation_ ||
        searchCostOf(spaces_.problem(), candidate.measures) < relaxation_->value() - relaxation_->unrest())
        relaxation_.emplace(spaces_, *candidate.roster, prices);
    else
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
        relaxation_->price(nextToPrice_, planner, tolls_, random_);
        ++nextToPrice_;
        return;
    }
    if (!solved_ && cycles_ > 4 && relaxation_->isSolved()) {
        solved_ = relaxation_;
        nextProofAt_ = cycles_ + 1;
    }
    relaxation_->settle(planner);
    nextToPrice_ = PersonIndex{0};
    if (++cycles_ == nextProofAt_) queueProofs();
}

void Prover::queueProofs() {
    nextProofAt_ += std::max(8, nextProofAt_ / 2);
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
    priceCells(problem, person, problem.days(), prices,
               [&](int need, double amount) { return proof.prices[need] * amount; });
    const std::span<const float> warmTolls = spaces_.tollsOf(person, tolls_);
    std::vector<float> tolls(warmTolls.begin(), warmTolls.end());
    if (!proof.ofPenalty) {
        const double dearest = -std::ranges::min(relaxation_->prices());
        for (float& toll : tolls) toll /= static_cast<float>(std::max(1.0, dearest));
    }
    std::vector<Shift> row(days);
    const int widest = std::max(16, (!proof.ofPenalty ? 2'000 : solved_ ? 130'000 : 30'000) / days);
    const RowPlan plan = planner.planThoroughly(spaces_.of(person), prices, widest, row, tolls, false);
    if (plan.found && proof.ofPenalty) relaxation_->addRow(person, row);

    // The planner sums in single precision. What that loses goes by the size of the terms, which can cancel.
    double size = std::abs(double{plan.bound});
    const int choices = problem.calendar().choices().size();
    for (Day day : problem.days())
        size -= 2.0 * std::ranges::min(std::span(prices.cells).subspan(day * choices, choices));
    for (double toll : tolls) size += std::abs(toll) * days / 4;
    return double{plan.bound} - 2e-7 * size * std::sqrt(days);
}

void Prover::conclude(const Proof& proof) {
    if (!bounds_) bounds_.emplace();
    const bool whole = proof.ofPenalty ? wholePenalties_ : wholePeople_ && wholeShifts_;
    double& known = proof.ofPenalty ? bounds_->penalty : bounds_->missing;
    known = std::max(known, whole ? std::ceil(proof.bound - 1e-6) : proof.bound);
    bounds_->penalty = std::max(bounds_->penalty, bounds_->missing * leastMissingWeight_);
    if (proof.ofPenalty) bestUnrounded_ = std::max(bestUnrounded_, proof.bound);
    if (proofs_.size() > 1) return;
    constexpr int mostCycles = 1000;
    const double value = relaxation_->value();
    const bool tight =
        relaxation_->unrest() < 1 && value - bestUnrounded_ < 1 && value < bounds_->penalty + 0.02;
    proofsSinceSolved_ += solved_.has_value();
    finished_ = (tight && solved_) || cycles_ > mostCycles || proofsSinceSolved_ == 3;
}

}  // namespace rosterfront
