// PICEA-g: Wang, Purshouse and Fleming, 2013.
#include "search/published/piceag.h"

#include <numeric>

#include "search/published/dominance.h"
#include "search/published/selection.h"

namespace rosterfront {
namespace {

template <class Merit>
std::vector<int> highest(std::size_t among, int count, Merit merit) {
    std::vector<int> order(among);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{}, merit);
    order.resize(count);
    return order;
}

class Piceag final : public Selection {
public:
    Piceag(const Population& population, Random& random) { addGoals(population, population.size(), random); }

    void advance(Population& population, double /*limitUsed*/, Random& random) override {
        const int size = population.size();
        population.breedAtRandom(size, random);
        addGoals(population, size, random);
        const piceag::Fitness fitness = piceag::fitness(population.points(), goals_);
        population.keep(piceag::survivors(population.points(), fitness.ofSolutions, size));
        const std::vector<Objectives> all = std::exchange(goals_, {});
        for (int goal : highest(all.size(), size, [&](int index) { return fitness.ofGoals[index]; }))
            goals_.push_back(all[goal]);
    }

private:
    /// Drawn evenly from the best values up to a fifth beyond the worst.
    void addGoals(const Population& population, int count, Random& random) {
        constexpr double reach = 1.2;
        const Extent box = extentOf(population.points());
        for (int added = 0; added < count; ++added) {
            Objectives& goal = goals_.emplace_back(box.best);
            for (std::size_t axis = 0; axis < goal.size(); ++axis)
                goal[axis] += reach * box.ranges()[axis] * random.fraction();
        }
    }

    std::vector<Objectives> goals_;
};

}  // namespace

piceag::Fitness piceag::fitness(const std::vector<Objectives>& solutions,
                                const std::vector<Objectives>& goals) {
    Fitness result{std::vector<double>(solutions.size()), {}};
    std::vector<int> meeting(solutions.size() + 1);
    for (const Objectives& goal : goals) {
        int count = 0;
        for (int index = 0; index < std::ssize(solutions); ++index) {
            const Objectives& solution = solutions[index];
            meeting[count] = index;
            count += int{solution[0] <= goal[0]} & int{solution[1] <= goal[1]} & int{solution[2] <= goal[2]};
        }
        for (int index : std::span(meeting).first(count)) result.ofSolutions[index] += 1.0 / count;
        const double alpha = count == 0 ? 1 : (count - 1) / static_cast<double>(solutions.size() - 1);
        result.ofGoals.push_back(1 / (1 + alpha));
    }
    return result;
}

std::vector<int> piceag::survivors(const std::vector<Objectives>& solutions,
                                   const std::vector<double>& fitnesses, int count) {
    std::vector<char> isNondominated(solutions.size());
    const std::vector<std::vector<int>> fronts = nondominatedFronts(solutions);
    for (int index : fronts.front()) isNondominated[index] = 1;
    return highest(solutions.size(), count, [&](int index) {
        return std::pair{isNondominated[index], fitnesses[index]};
    });
}

std::unique_ptr<Selection> piceagSelection(const Population& population, Random& random) {
    return std::make_unique<Piceag>(population, random);
}

}  // namespace rosterfront
