// MOEA/D as Hong, Chen, Cao and Fan publish it.
#include "search/published/moead.h"

#include "search/published/selection.h"
#include "search/weights.h"

namespace rosterfront {

double moead::tchebycheff(const Objectives& point, const Objectives& weights, const Objectives& ideal) {
    double distance = 0;
    for (std::size_t axis = 0; axis < point.size(); ++axis)
        distance = std::max(distance, weights[axis] * std::abs(point[axis] - ideal[axis]));
    return distance;
}

std::optional<int> moead::parentToReplace(const Objectives& child, const std::array<Parent, 2>& parents,
                                          const Objectives& ideal, Random& random) {
    const auto beats = [&](const Parent& parent) {
        return tchebycheff(child, parent.weights, ideal) < tchebycheff(parent.point, parent.weights, ideal);
    };
    if (beats(parents[0])) return beats(parents[1]) ? random.below(2) : 0;
    return beats(parents[1]) ? std::optional(1) : std::nullopt;
}

namespace {

class Moead final : public Selection {
public:
    explicit Moead(const Population& population)
        : weights_(uniformWeights(divisionsFor(population.size()))),
          neighbours_(neighbourhoods(weights_, neighbourhoodSize)),
          ideal_(extentOf(population.points()).best) {}

    void advance(Population& population, double /*limitUsed*/, Random& random) override {
        const auto parentAt = [&](int index) {
            return moead::Parent{population.points()[index], weights_[index]};
        };
        for (int index = 0; index < population.size(); ++index) {
            const std::vector<int>& near = neighbours_[index];
            const Parents parents{index, near[random.between(1, static_cast<int>(near.size()) - 1)]};
            population.breed(parents, random);
            const Objectives child = population.points().back();
            ideal_ = extentOf(std::array{ideal_, child}).best;
            const std::optional<int> loser =
                moead::parentToReplace(child, {parentAt(parents[0]), parentAt(parents[1])}, ideal_, random);
            population.settleLast(loser ? std::optional(parents[*loser]) : std::nullopt);
        }
    }

private:
    static constexpr int neighbourhoodSize = 20;

    std::vector<Objectives> weights_;
    std::vector<std::vector<int>> neighbours_;
    Objectives ideal_;
};

}  // namespace

std::unique_ptr<Selection> moeadSelection(const Population& population) {
    return std::make_unique<Moead>(population);
}

}  // namespace rosterfront
