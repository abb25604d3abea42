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

/// The box that a set of trade-offs spans.
struct Extent {
    Objectives best{};
    Objectives worst{};

    Objectives ranges() const { return {worst[0] - best[0], worst[1] - best[1], worst[2] - best[2]}; }
    /// A tenth past the worst, so that the ends of a front add to its hypervolume too.
    Objectives justBeyond() const {
        Objectives point{};
        for (std::size_t axis = 0; axis < point.size(); ++axis)
            point[axis] = worst[axis] + 0.1 * ranges()[axis] + 1e-6;
        return point;
    }
};

/// There must be points.
inline Extent extentOf(std::span<const Objectives> points) {
    Extent extent{points.front(), points.front()};
    for (const Objectives& point : points) {
        for (std::size_t axis = 0; axis < point.size(); ++axis) {
            extent.best[axis] = std::min(extent.best[axis], point[axis]);
            extent.worst[axis] = std::max(extent.worst[axis], point[axis]);
        }
    }
    return extent;
}

/// Lower is better, among rosters that tie on the objectives.
inline auto tieBreakOf(const Measures& measures) {
    return std::tuple{toNineDigits(measures.surplus), toNineDigits(measures.otherFairness), measures.changes};
}

/// Lower is better, for the suggested roster.
inline auto suggestionRankOf(const Measures& measures) {
    const Objectives objectives = objectivesOf(measures);
    return std::tuple{measures.brokenMusts, std::round(measures.penalty * 1e6),
                      objectives[1],        objectives[0],
                      objectives[2],        tieBreakOf(measures)};
}

}  // namespace rosterfront
