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
    // Between these draws the spread is so near 1 that the gene rounds to a parent's, which saves the power.
    const double leastPlainDraw = std::pow(1 - 0.99 / largestGene, 1 / exponent) / 2;
    const double mostPlainDraw = 1 - std::pow(1 + 0.99 / largestGene, -1 / exponent) / 2;
    Roster child = first;
    for (PersonIndex person : child.people()) {
        for (Day day : child.days()) {
            const int one = first.at(person, day);
            const int other = second.at(person, day);
            if (one == other || random.chance(0.5)) continue;
            const double draw = random.fraction();
            const bool plain = draw > leastPlainDraw && draw < mostPlainDraw;
            const double spread = plain ? 1 : std::pow(draw <= 0.5 ? 2 * draw : 1 / (2 - 2 * draw), exponent);
            const double side = random.chance(0.5) ? 1 : -1;
            child.set(person, day,
                      roundedGene((one + other + side * spread * (one - other)) / 2, largestGene));
        }
    }
    return child;
}

void mutate(Roster& roster, int largestGene, double geneChance, Random& random) {
    // Draws further than this from either end give a step that rounds to nothing.
    const double tail = std::pow(1 - 0.49 / largestGene, 1 / exponent) / 2;
    for (PersonIndex person : roster.people()) {
        for (Shift& gene : roster.row(person)) {
            if (!random.chance(geneChance)) continue;
            const double draw = random.fraction();
            if (draw > tail && draw < 1 - tail) continue;
            const double step =
                draw < 0.5 ? std::pow(2 * draw, exponent) - 1 : 1 - std::pow(2 - 2 * draw, exponent);
            gene = roundedGene(int{gene} + step * largestGene, largestGene);
        }
    }
}

}  // namespace rosterfront
