#include "model/measures.h"

#include <cmath>

namespace rosterfront {
namespace {

double ratioOf(const Problem& problem, const Cover& cover, int need) {
    return static_cast<double>(cover.supply(need)) / static_cast<double>(problem.demand(need));
}

/// With no demand at all, nothing is left uncovered.
double coverageOf(const Problem& problem, const Cover& cover) {
    const bool capped = problem.goals().coverage == CoverageKind::Capped;

    double sum = 0;
    int slots = 0;
    for (int need = 0; need < std::ssize(problem.needs()); ++need) {
        const Need& details = problem.needs()[need];
        if (problem.demand(need) == 0 || !(capped ? details.role == Need::Role::Demand : details.isSlot()))
            continue;
        const double ratio = ratioOf(problem, cover, need);
        sum += capped ? std::min(ratio, 1.0) : ratio;
        ++slots;
    }
    return slots == 0 ? 1 : sum / slots;
}

double fairnessBetweenShifts(const Problem& problem, const Cover& cover) {
    // Summing around the first ratio makes the result exactly 0 when all are equal.
    double origin = 0;
    double sum = 0;
    double squares = 0;
    int slots = 0;
    for (int need = 0; need < std::ssize(problem.needs()); ++need) {
        if (problem.demand(need) == 0 || !problem.needs()[need].isSlot()) continue;
        const double ratio = ratioOf(problem, cover, need);
        if (slots++ == 0) origin = ratio;
        sum += ratio - origin;
        squares += (ratio - origin) * (ratio - origin);
    }
    return slots == 0 ? 0 : std::sqrt(std::max(0.0, squares - sum * sum / slots) / slots);
}

double fairnessBetweenPeople(const Problem& problem, std::span<const RowScore> rows) {
    if (rows.empty()) return 0;
    double squares = 0;
    for (Burden burden : allBurdens) {
        const double unit = shiftsWorth(problem.calendar(), burden);
        const auto over = [&](PersonIndex person) {
            const PlannedPerson& details = problem.person(person);
            return details.takesShare ? rows[person].load[burden] - details.expected[burden] : 0;
        };
        double total = 0;
        for (PersonIndex person : problem.people()) total += over(person);
        for (PersonIndex person : problem.people()) {
            const double excess = (over(person) - problem.person(person).share[burden] * total) / unit;
            squares += excess * excess;
        }
    }
    const double spread = std::sqrt(squares / static_cast<double>(usualBurdens * rows.size()));
    return spread < 1e-11 ? 0 : spread;  // shares such as 1/3 leave rounding dust
}

}  // namespace

double shiftsWorth(const Calendar& calendar, Burden burden) {
    return burden == Burden::Hours ? static_cast<double>(calendar.usualShift().count()) : 1;
}

double satisfactionAt(const Problem& problem, double softWeight) {
    return problem.softCheckWeight() == 0 ? 1
                                          : 1 - softWeight / static_cast<double>(problem.softCheckWeight());
}

Measures measure(const Problem& problem, const Cover& cover, std::span<const RowScore> rows) {
    Measures result;
    result.coverage = coverageOf(problem, cover);
    result.fairness = fairnessBetweenShifts(problem, cover);
    result.otherFairness = fairnessBetweenPeople(problem, rows);
    if (problem.goals().fairness == FairnessKind::People) std::swap(result.fairness, result.otherFairness);

    double ofTeam = 0;
    for (int need = 0; need < std::ssize(problem.needs()); ++need) {
        const Shortcomings ofNeed = cover.shortcomings(need);
        result.missing += ofNeed.missing;
        result.surplus += ofNeed.surplus;
        result.penalty += ofNeed.penalty;
        result.brokenMusts += static_cast<int>(std::lround(ofNeed.brokenMusts));
        ofTeam += ofNeed.softWeight;
    }
    std::int64_t softWeight = 0;
    for (const RowScore& row : rows) {
        softWeight += row.softWeight;
        result.changes += row.changes;
    }
    result.penalty += static_cast<double>(softWeight) + ofTeam;
    result.satisfaction = satisfactionAt(problem, static_cast<double>(softWeight) + ofTeam);
    return result;
}

}  // namespace rosterfront
