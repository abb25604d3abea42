#include "search/published/variation.h"

#include <algorithm>
#include <cmath>

namespace rosterfront {
namespace {

constexpr double exponent = 1 / (distributionIndex + 1);

Shift roundedGene(double value, int largestGene) {
    return Shift{std::clamp(static_cast<int>(std::lround(value)), 0, largestGene)};
}

}  // namespace

Roster randomRoster(const Problem& problem, Random& random) {
    Roster roster = problem.emptyRoster();
    for (PersonIndex person : roster.people())
        for (Shift& gene : roster.row(person)) gene = random.from(problem.calendar().choices());
    return roster;
}

Roster crossed(const Roster& first, const Roster& second, int largestGene, Random& random) {
    Roster child = first;
    for (PersonIndex person : child.people()) {
        for (Day day : child.days()) {
            const int one = first.at(person, day);
            const int other = second.at(person, day);
            if (one == other || random.chance(0.5)) continue;
            const double draw = random.fraction();
            const double spread = std::pow(draw <= 0.5 ? 2 * draw : 1 / (2 - 2 * draw), exponent);
            const double side = random.chance(0.5) ? 1 : -1;
            child.set(person, day,
                      roundedGene((one + other + side * spread * (one - other)) / 2, largestGene));
        }
    }
    return child;
}

void mutate(Roster& roster, int largestGene, double geneChance, Random& random) {
    for (PersonIndex person : roster.people()) {
        for (Shift& gene : roster.row(person)) {
            if (!random.chance(geneChance)) continue;
            const double draw = random.fraction();
            const double step =
                draw < 0.5 ? std::pow(2 * draw, exponent) - 1 : 1 - std::pow(2 - 2 * draw, exponent);
            gene = roundedGene(int{gene} + step * largestGene, largestGene);
        }
    }
}

}  // namespace rosterfront
