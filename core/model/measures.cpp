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
    const int needs = capped ? static_cast<int>(problem.needs().size()) : problem.shiftNeedCount();
    double sum = 0;
    int slots = 0;
    for (int need = 0; need < needs; ++need) {
        if (problem.demand(need) == 0) continue;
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
    for (int need = 0; need < problem.shiftNeedCount(); ++need) {
        if (problem.demand(need) == 0) continue;
        const double ratio = ratioOf(problem, cover, need);
        if (slots++ == 0) origin = ratio;
        sum += ratio - origin;
        squares += (ratio - origin) * (ratio - origin);
    }
    return slots == 0 ? 0 : std::sqrt(std::max(0.0, squares - sum * sum / slots) / slots);
}

double fairnessBetweenPeople(const Problem& problem, std::span<const RowScore> rows) {
    if (rows.empty()) return 0;
    const std::vector<Load> fair = fairLoads(problem, rows);
    double squares = 0;
    for (Burden burden : allBurdens) {
        const double unit = shiftsWorth(problem.calendar(), burden);
        for (PersonIndex person : problem.people()) {
            const double excess = (rows[person].load[burden] - fair[person][burden]) / unit;
            squares += excess * excess;
        }
    }
    const double spread = std::sqrt(squares / static_cast<double>(allBurdens.size() * rows.size()));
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

std::vector<Load> fairLoads(const Problem& problem, std::span<const RowScore> rows) {
    std::vector<Load> fair(rows.size());
    for (Burden burden : allBurdens) {
        double total = 0;
        for (PersonIndex person : problem.people())
            total += rows[person].load[burden] + problem.person(person).carried[burden];
        for (PersonIndex person : problem.people())
            fair[person][burden] =
                problem.person(person).share[burden] * total - problem.person(person).carried[burden];
    }
    return fair;
}

Measures measure(const Problem& problem, const Cover& cover, std::span<const RowScore> rows) {
    Measures result;
    result.coverage = coverageOf(problem, cover);
    result.fairness = fairnessBetweenShifts(problem, cover);
    result.otherFairness = fairnessBetweenPeople(problem, rows);
    if (problem.goals().fairness == FairnessKind::People) std::swap(result.fairness, result.otherFairness);

    for (int need = 0; need < std::ssize(problem.needs()); ++need) {
        const double missing = inPeople(cover.missing(need));
        const double surplus = inPeople(cover.surplus(need));
        result.missing += missing;
        result.surplus += surplus;
        result.penalty +=
            missing * problem.needs()[need].missingWeight + surplus * problem.needs()[need].surplusWeight;
    }
    std::int64_t softWeight = 0;
    for (const RowScore& row : rows) {
        softWeight += row.softWeight;
        result.changes += row.changes;
    }
    result.penalty += static_cast<double>(softWeight);
    result.satisfaction = satisfactionAt(problem, static_cast<double>(softWeight));
    return result;
}

}  // namespace rosterfront
