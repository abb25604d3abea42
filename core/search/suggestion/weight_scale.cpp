#include "search/suggestion/weight_scale.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "model/rule.h"

namespace rosterfront {
namespace {

double commonStepOf(const Problem& problem) {
    bool whole = true;
    std::int64_t step = 0;
    const auto demandWhole = [&](double number) { whole = whole && number == std::round(number); };
    const auto addWeight = [&](double weight) {
        demandWhole(weight);
        step = std::gcd(step, std::llround(weight));
    };
    for (PersonIndex person : problem.people()) {
        for (Staffing amount : problem.amountsOf(person)) demandWhole(inPeople(amount));
        for (const RulePtr& rule : problem.person(person).rules)
            if (!rule->isHard()) addWeight(rule->terms().weight);
    }
    for (int index = 0; index < std::ssize(problem.needs()); ++index) {
        const Need& need = problem.needs()[index];
        demandWhole(problem.peopleToPlan(index));
        if (need.role == Need::Role::Must) continue;
        addWeight(need.missingWeight);
        addWeight(need.surplusWeight);
        for (const Shortage& shortage : need.shortages) {
            demandWhole(shortage.missing);
            addWeight(shortage.weight);
        }
    }
    return whole ? static_cast<double>(step) : 0;
}

}  // namespace

WeightScale::WeightScale(const Problem& problem)
    : large(problem.largestNeedWeight()), step(commonStepOf(problem)) {
    std::vector<double> weights;
    for (PersonIndex person : problem.people())
        for (const RulePtr& rule : problem.person(person).rules)
            if (!rule->isHard()) weights.push_back(rule->terms().weight);
    for (const Need& need : problem.needs()) {
        weights.push_back(need.surplusWeight / need.size);
        if (need.role == Need::Role::SoftRule) weights.push_back(need.missingWeight / need.size);
    }
    std::erase(weights, 0);
    if (weights.empty()) weights = {large};
    const auto tenth = weights.begin() + std::ssize(weights) / 10;
    std::ranges::nth_element(weights, tenth);
    small = std::min(*tenth, large / 10);
    usual = std::min(large, 100 * small);
}

}  // namespace rosterfront
