#include "search/published/variation.h"

#include <cmath>
#include <cstring>

namespace rosterfront {
namespace {

constexpr double exponent = 1 / (distributionIndex + 1);

/// Visits each position below `count` with that chance, by drawing the gaps between them.
template <class Visit>
void forRarePositions(std::size_t count, double chance, Random& random, Visit visit) {
    if (chance <= 0) return;
    const double scale = 1 / std::log1p(-std::min(chance, 1.0));
    const auto gap = [&] { return std::floor(std::log1p(-random.fraction()) * scale); };
    for (double position = gap(); position < static_cast<double>(count);) {
        visit(static_cast<std::size_t>(position));
        position += 1 + gap();
    }
}

/// Takes each gene of `donor` with chance ¼, eight at a time.
void takeAQuarter(std::span<Shift> genes, std::span<const Shift> donor, Random& random) {
    constexpr std::uint64_t lowBits = 0x0101010101010101;
    std::size_t at = 0;
    for (std::uint64_t draws = 0; at + 8 <= genes.size(); at += 8, draws >>= 2) {
        if (at % 32 == 0) draws = random.bits();
        const auto mask = (draws & (draws >> 1) & lowBits) * 0xff;
        std::uint64_t own = 0;
        std::uint64_t other = 0;
        std::memcpy(&own, &genes[at], 8);
        std::memcpy(&other, &donor[at], 8);
        own ^= (own ^ other) & mask;
        std::memcpy(static_cast<void*>(&genes[at]), &own, 8);
    }
    for (; at < genes.size(); ++at)
        if (random.chance(0.25)) genes[at] = donor[at];
}

}  // namespace

Roster randomRoster(const Problem& problem, Random& random) {
    Roster roster = problem.emptyRoster();
    for (Shift& gene : roster.cells()) gene = random.from(problem.calendar().choices());
    return roster;
}

Variation::Variation(int largestGene)
    : largestGene_(largestGene),
      narrowSpreads_(std::pow(1 - 0.99 / std::max(1, largestGene), 1 / exponent) / 2),
      wideSpreads_(std::pow(1 + 0.99 / std::max(1, largestGene), -1 / exponent) / 2),
      longSteps_(std::pow(1 - 0.49 / std::max(1, largestGene), 1 / exponent) / 2) {}

Shift Variation::rounded(double gene) const {
    return Shift{static_cast<int>(std::lround(std::clamp<double>(gene, 0, largestGene_)))};
}

Roster Variation::crossed(const Roster& first, const Roster& second, Random& random) const {
    Roster child = first;
    takeAQuarter(child.cells(), second.cells(), random);
    const double unusual = narrowSpreads_ + wideSpreads_;
    forRarePositions(child.cells().size(), unusual / 2, random, [&](std::size_t at) {
        const double draw = (1 - random.fraction()) * unusual;
        const double spread =
            std::pow(draw <= narrowSpreads_ ? 2 * draw : 1 / (2 * (draw - narrowSpreads_)), exponent);
        const int one = first.cells()[at];
        const int other = second.cells()[at];
        const double side = random.chance(0.5) ? 1 : -1;
        child.cells()[at] = rounded((one + other + side * spread * (one - other)) / 2);
    });
    return child;
}

void Variation::mutate(Roster& roster, double geneChance, Random& random) const {
    forRarePositions(roster.cells().size(), geneChance * 2 * longSteps_, random, [&](std::size_t at) {
        const double length = 1 - std::pow(2 * random.fraction() * longSteps_, exponent);
        const double step = random.chance(0.5) ? length : -length;
        roster.cells()[at] = rounded(int{roster.cells()[at]} + step * largestGene_);
    });
}

}  // namespace rosterfront
