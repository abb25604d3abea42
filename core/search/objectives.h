#pragma once

#include <array>
#include <cmath>
#include <tuple>

#include "model/measures.h"

namespace rosterfront {

/// Coverage, fairness and satisfaction, each turned so that lower is better.
using Objectives = std::array<double, 3>;

/// Measures that agree to nine digits tie.
inline double toNineDigits(double value) {
    return std::round(value * 1e9) / 1e9;
}

inline Objectives objectivesOf(const Measures& measures) {
    return {-toNineDigits(measures.coverage), toNineDigits(measures.fairness),
            -toNineDigits(measures.satisfaction)};
}

inline bool isNoWorse(const Objectives& one, const Objectives& other) {
    return one[0] <= other[0] && one[1] <= other[1] && one[2] <= other[2];
}

/// Lower is better, among rosters that tie on the objectives.
inline auto tieBreakOf(const Measures& measures) {
    return std::tuple{toNineDigits(measures.surplus), toNineDigits(measures.otherFairness), measures.changes};
}

/// Lower is better, for the suggested roster.
inline auto suggestionRankOf(const Measures& measures) {
    const Objectives objectives = objectivesOf(measures);
    return std::tuple{std::round(measures.penalty * 1e6), objectives[1], objectives[0], objectives[2],
                      tieBreakOf(measures)};
}

}  // namespace rosterfront
