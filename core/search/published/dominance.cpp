#include "search/published/dominance.h"

#include <algorithm>
#include <numeric>

namespace rosterfront {

std::vector<std::vector<int>> nondominatedFronts(const std::vector<Objectives>& points) {
    // In this order, whatever dominates a point comes before it.
    std::vector<int> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](int one, int other) { return points[one] < points[other]; });

    std::vector<std::vector<int>> fronts;
    for (int index : order) {
        const auto front = std::ranges::partition_point(fronts, [&](const std::vector<int>& members) {
            return std::any_of(members.rbegin(), members.rend(), [&](int member) {
                return isNoWorse(points[member], points[index]) && points[member] != points[index];
            });
        });
        (front == fronts.end() ? fronts.emplace_back() : *front).push_back(index);
    }
    return fronts;
}

}  // namespace rosterfront
