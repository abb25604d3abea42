#include "search/statistics.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>

namespace rosterfront {

Summary summarise(std::span<const double> values) {
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    double squares = 0;
    for (double value : values) squares += (value - mean) * (value - mean);
    return {mean, std::sqrt(squares / std::max(1.0, count - 1)), std::ranges::min(values),
            std::ranges::max(values)};
}

double rankSumTest(std::span<const double> one, std::span<const double> other) {
    std::map<double, std::array<double, 2>> counts;
    for (double value : one) ++counts[value][0];
    for (double value : other) ++counts[value][1];
    double wins = 0;
    double othersBelow = 0;
    double ties = 0;
    for (const auto& [value, count] : counts) {
        wins += count[0] * (othersBelow + count[1] / 2);
        othersBelow += count[1];
        ties += std::pow(count[0] + count[1], 3) - count[0] - count[1];
    }
    const auto pairs = static_cast<double>(one.size() * other.size());
    const auto all = static_cast<double>(one.size() + other.size());
    if (pairs == 0 || counts.size() < 2) return 1;
    const double variance = pairs / 12 * (all + 1 - ties / (all * (all - 1)));
    return std::erfc(std::max(0.0, std::abs(wins - pairs / 2) - 0.5) / std::sqrt(2 * variance));
}

}  // namespace rosterfront
