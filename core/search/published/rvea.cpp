// RVEA: Cheng, Jin, Olhofer and Sendhoff, 2016.
#include "search/published/rvea.h"

#include <numeric>

#include "search/published/selection.h"
#include "search/weights.h"

namespace rosterfront {
namespace {

/// The paper's α and f_r.
constexpr double penaltyGrowth = 2;
constexpr int adaptationsInARun = 10;

double dot(const Objectives& one, const Objectives& other) {
    return std::inner_product(one.begin(), one.end(), other.begin(), 0.0);
}

double angleOf(double cosine) {
    return std::acos(std::clamp(cosine, -1.0, 1.0));
}

class Rvea final : public Selection {
public:
    explicit Rvea(const Population& population)
        : weights_(uniformWeights(divisionsFor(population.size()))), vectors_(weights_, {1, 1, 1}) {}

    void advance(Population& population, double limitUsed, Random& random) override {
        population.breedAtRandom(static_cast<int>(weights_.size()), random);
        population.keep(vectors_.survivors(population.points(), limitUsed));
        const auto period = static_cast<int>(limitUsed * adaptationsInARun);
        if (std::exchange(period_, period) != period)
            vectors_ = {weights_, extentOf(population.points()).ranges()};
    }

private:
    std::vector<Objectives> weights_;
    rvea::ReferenceVectors vectors_;
    int period_ = -1;
};

}  // namespace

rvea::ReferenceVectors::ReferenceVectors(const std::vector<Objectives>& weights, const Objectives& ranges) {
    for (Objectives direction : weights) {
        // An objective on which all agree must not fold the vectors onto each other.
        for (std::size_t axis = 0; axis < direction.size(); ++axis)
            direction[axis] *= std::max(ranges[axis], 1e-6);
        const double length = std::sqrt(dot(direction, direction));
        for (double& part : direction) part /= length;
        directions_.push_back(direction);
    }
    for (const Objectives& direction : directions_) {
        double nearest = -1;
        for (const Objectives& other : directions_)
            if (&other != &direction) nearest = std::max(nearest, dot(direction, other));
        gaps_.push_back(std::max(angleOf(nearest), 1e-9));
    }
}

std::vector<int> rvea::ReferenceVectors::survivors(const std::vector<Objectives>& points,
                                                   double limitUsed) const {
    const Objectives ideal = extentOf(points).best;
    const double penalty = static_cast<double>(ideal.size()) * std::pow(limitUsed, penaltyGrowth);
    std::vector<int> best(directions_.size(), -1);
    std::vector<double> distances(directions_.size());
    for (int index = 0; index < std::ssize(points); ++index) {
        const Objectives point = Extent{ideal, points[index]}.ranges();
        std::size_t vector = 0;
        double along = -1;
        for (std::size_t other = 0; other < directions_.size(); ++other) {
            if (dot(point, directions_[other]) <= along) continue;
            along = dot(point, directions_[other]);
            vector = other;
        }
        const double length = std::sqrt(dot(point, point));
        const double distance =
            length == 0 ? 0 : (1 + penalty * angleOf(along / length) / gaps_[vector]) * length;
        if (best[vector] >= 0 && distances[vector] <= distance) continue;
        best[vector] = index;
        distances[vector] = distance;
    }
    std::erase(best, -1);
    return best;
}

std::unique_ptr<Selection> rveaSelection(const Population& population) {
    return std::make_unique<Rvea>(population);
}

}  // namespace rosterfront
