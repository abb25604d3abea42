#include "search/tuned/prover.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace rosterfront {
namespace {

bool isWhole(double number) {
    return number == std::round(number);
}

}  // namespace

Scope wholeScope(const Problem& problem) {
    Scope scope{{}, problem.days()};
    for (PersonIndex person : problem.people()) scope.people.push_back(person);
    return scope;
}

Prover::Prover(const RowSpaces& spaces, const Roster& start, Random random)
    : spaces_(spaces),
      relaxation_(spaces, start, wholeScope(spaces.problem()), {}),
      random_(random),
      tolls_(spaces.noTolls()),
      // With a collision no roster keeps the hard rules, so there is nothing to bound.
      finished_(spaces.anyoneCollides()) {
    const Problem& problem = spaces.problem();
    std::map<std::tuple<PersonIndex, double, std::vector<SkillIndex>>, int> first;
    for (PersonIndex person : problem.people()) {
        const Person& details = problem.person(person);
        twin_.push_back(
            first.try_emplace({spaces.firstLike(person), details.performance, details.skills}, person)
                .first->second);
        wholePeople_ = wholePeople_ && isWhole(details.performance);
    }
    for (const Need& need : problem.needs()) {
        wholePeople_ = wholePeople_ && isWhole(need.demand);
        wholePenalties_ = wholePenalties_ && isWhole(need.missingWeight) && isWhole(need.surplusWeight);
    }
    wholePenalties_ = wholePenalties_ && wholePeople_;
}

void Prover::step(RowPlanner& planner) {
    if (proofs_.empty())
        solve(planner);
    else
        prove(planner);
}

void Prover::solve(RowPlanner& planner) {
    if (nextMember_ < std::ssize(relaxation_.members())) {
        gain_ += relaxation_.price(nextMember_++, planner, {16, 1}, tolls_, random_);
        return;
    }
    for (int sweep = 0; sweep < 30; ++sweep) planner.addWork(relaxation_.sweep());
    if (++cycles_ == nextProofAt_) queueProofs();
    nextMember_ = 0;
    gain_ = 0;
}

void Prover::queueProofs() {
    nextProofAt_ += nextProofAt_ / 2;
    const std::vector<Need>& needs = spaces_.problem().needs();
    std::vector<double> scarce(needs.size());
    for (std::size_t need = 0; need < needs.size(); ++need)
        scarce[need] = needs[need].missingWeight > 0
                           ? std::min(0.0, relaxation_.prices()[need] / needs[need].missingWeight)
                           : 0;
    queueProof(scarce, false);
    for (double& price : scarce) price = std::round(price * 12) / 12;
    queueProof(scarce, false);
    queueProof(relaxation_.prices(), true);
}

void Prover::queueProof(std::vector<double> prices, bool ofPenalty) {
    double bound = 0;
    for (int need = 0; need < std::ssize(prices); ++need)
        bound -= prices[need] * inPeople(spaces_.problem().demand(need));
    proofs_.push_back({std::move(prices), ofPenalty, bound, 0, {}});
}

void Prover::prove(RowPlanner& planner) {
    const Problem& problem = spaces_.problem();
    Proof& proof = proofs_.back();
    if (proof.nextPerson == problem.people().size()) {
        conclude(proof);
        proofs_.pop_back();
        return;
    }
    const PersonIndex person{proof.nextPerson++};
    if (twin_[person] != person) {
        proof.bound += proof.cheapest.emplace_back(proof.cheapest[twin_[person]]);
        return;
    }
    RowPrices prices{.cells = {}, .soft = proof.ofPenalty ? 1.0F : 0.0F};
    priceCells(problem, person, problem.days(), proof.prices, prices);
    const std::span<const float> warmTolls = spaces_.tollsOf(person, tolls_);
    proofTolls_.assign(warmTolls.begin(), warmTolls.end());
    if (!proof.ofPenalty) {
        const double dearest = -std::ranges::min(relaxation_.prices());
        for (float& toll : proofTolls_) toll /= static_cast<float>(std::max(1.0, dearest));
    }
    std::vector<Shift> row(problem.days().size());
    const int widest = std::max(16, (proof.ofPenalty ? 30'000 : 2'000) / problem.days().size());
    const RowPlan plan = planner.planThoroughly(spaces_.of(person), prices, widest, row, proofTolls_, false);
    if (plan.found && proof.ofPenalty) relaxation_.addRow(person, row);

    // The planner sums in single precision; this is well above what that can lose.
    double size = std::abs(plan.bound);
    for (float toll : proofTolls_) size += std::abs(double{toll}) * problem.days().size() / 4;
    proof.bound +=
        proof.cheapest.emplace_back(plan.bound - 1e-7 * size * std::sqrt(problem.days().size()) * 2);
}

void Prover::conclude(const Proof& proof) {
    if (!bounds_) bounds_.emplace();
    const bool whole = proof.ofPenalty ? wholePenalties_ : wholePeople_;
    double& known = proof.ofPenalty ? bounds_->penalty : bounds_->missing;
    known = std::max(known, whole ? std::ceil(proof.bound - 1e-6) : proof.bound);
    if (proof.ofPenalty) bestUnrounded_ = std::max(bestUnrounded_, proof.bound);
    if (proofs_.size() > 1) return;
    constexpr int mostCycles = 1000;
    const double value = relaxation_.value();
    const bool tight =
        relaxation_.unrest() < 1 && value - bestUnrounded_ < 1 && value < bounds_->penalty + 0.02;
    finished_ = tight || cycles_ > mostCycles;
}

}  // namespace rosterfront
