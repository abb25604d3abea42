#include "search/weights.h"

#include <algorithm>

namespace rosterfront {

int divisionsFor(int population) {
    int divisions = 1;
    while (latticeSize(divisions) < population) ++divisions;
    return divisions;
}

std::vector<Objectives> uniformWeights(int divisions) {
    std::vector<Objectives> weights;
    const double whole = divisions;
    for (int first = divisions; first >= 0; --first)
        for (int second = divisions - first; second >= 0; --second)
            weights.push_back({first / whole, second / whole, (divisions - first - second) / whole});
    return weights;
}

std::vector<std::vector<int>> neighbourhoods(const std::vector<Objectives>& weights, int size) {
    std::vector<std::vector<int>> result;
    std::vector<std::pair<double, int>> byDistance(weights.size());
    size = std::min(size, static_cast<int>(weights.size()));
    for (const Objectives& centre : weights) {
        for (int index = 0; index < std::ssize(weights); ++index) {
            const Objectives& other = weights[index];
            byDistance[index] = {
                toNineDigits(std::hypot(other[0] - centre[0], other[1] - centre[1], other[2] - centre[2])),
                index};
        }
        std::ranges::partial_sort(byDistance, byDistance.begin() + size);
        std::vector<int>& nearest = result.emplace_back();
        for (int rank = 0; rank < size; ++rank) nearest.push_back(byDistance[rank].second);
    }
    return result;
}

}  // namespace rosterfront
