#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/population.hpp>
#include <pagmo/utils/hypervolume.hpp>

#include "probes.h"
#include "search/algorithm.h"
#include "search/hypervolume.h"
#include "search/published/breeder.h"

namespace rosterfront::probe {
namespace {

struct PagmoRostering {
    pagmo::vector_double fitness(const pagmo::vector_double& genes) const {
        Roster roster = problem->emptyRoster();
        auto gene = genes.begin();
        for (PersonIndex person : roster.people())
            for (Shift& cell : roster.row(person)) cell = Shift{static_cast<int>(std::lround(*gene++))};
        const Objectives point = objectivesOf(breeder->scored(std::move(roster))->measures);
        return {point.begin(), point.end()};
    }
    std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const {
        return {pagmo::vector_double(get_nix(), 0),
                pagmo::vector_double(get_nix(), problem->calendar().shifts().size())};
    }
    std::size_t get_nix() const {
        return static_cast<std::size_t>(problem->people().size()) * problem->days().size();
    }
    std::size_t get_nobj() const { return 3; }

    const Problem* problem = nullptr;
    const Breeder* breeder = nullptr;
};

}  // namespace

std::vector<Objectives> pagmoNsga2(const Problem& problem) {
    const Breeder breeder(RowSpaces(problem, 1, {}, Random(0)), {});
    const PagmoRostering rostering{&problem, &breeder};
    // pagmo redraws a whole-number gene that it mutates, so the usual rate is one gene a child.
    const pagmo::nsga2 algorithm(1000, infoOf(Algorithm::Nsga2).rates.value().crossover, distributionIndex,
                                 1 / static_cast<double>(rostering.get_nix()), distributionIndex, 1);
    const pagmo::population last = algorithm.evolve(pagmo::population(rostering, 100, 1));
    std::vector<Objectives> points;
    for (const pagmo::vector_double& point : last.get_f()) points.push_back({point[0], point[1], point[2]});
    return points;
}

double pagmoHypervolume(const std::vector<Objectives>& points, const Objectives& reference) {
    std::vector<pagmo::vector_double> inside;
    for (const Objectives& point : points)
        if (isNoWorse(point, reference) && point != reference)
            inside.emplace_back(point.begin(), point.end());
    return inside.empty() ? 0 : pagmo::hypervolume(inside).compute({reference.begin(), reference.end()});
}

double largestVolumeDifference() {
    Random random(1);
    double largest = 0;
    for (int trial = 0; trial < 1000; ++trial) {
        std::vector<Objectives> points(random.between(1, 500));
        for (Objectives& point : points) {
            for (double& value : point) value = trial % 3 == 0 ? random.below(12) / 10.0 : random.fraction();
            const double length = trial % 3 == 1 ? std::hypot(point[0], point[1], point[2]) : 1;
            for (double& value : point) value /= length;
        }
        const double expected = pagmoHypervolume(points, {1, 1, 1});
        largest =
            std::max(largest, std::abs(hypervolume(points, {1, 1, 1}) - expected) / std::max(expected, 1e-6));
    }
    return largest;
}

}  // namespace rosterfront::probe
