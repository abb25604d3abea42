#include "search/suggestion/cooling.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rosterfront {
namespace {

/// From here on, the prices stiffen into the true penalty.
constexpr double hardeningPoint = 0.9;

double geometricBetween(double from, double to, double share) {
    return from * std::pow(to / from, share);
}

}  // namespace

Cooling Cooling::from(const WeightScale& scale, int rounds) {
    return {scale, rounds, 0.25, 0.15 * scale.large};
}

Cooling Cooling::quench(const WeightScale& scale) {
    return {scale, 12, 0, 0.05 * scale.usual};
}

Climate Cooling::climate(double hurry) const {
    const double progress = std::max({progress_, hurry, (roundsDone_ + 1.0) / rounds_});
    // The calmer the anchors, the lower the stiffness at which the roster freezes, and the longer that takes.
    const double rounds = progress_ > 0 ? roundsDone_ / progress_ : 1;
    const double restlessness = std::min(0.3, 4 / std::sqrt(rounds)) * geometricBetween(1, 0.5, progress);
    const double hardness = std::clamp((progress - hardeningPoint) / (0.98 - hardeningPoint), 0.0, 1.0);
    return {geometricBetween(stiffness_, 4 * scale_.large, hardness),
            geometricBetween(restlessness, 0.01, hardness)};
}

void Cooling::endRound(double unrest, double hurry) {
    const double before = std::exchange(progress_, std::max(hurry, 1.0 * ++roundsDone_ / rounds_));
    const double planned = firstUnrest_ * std::pow(std::max(0.0, 1 - progress_ / 0.95), 1.5) + 0.002;
    const double pace = std::min(0.3, 25 * (progress_ - before));
    stiffness_ *= std::exp(pace * std::clamp(unrest / planned - 1, -1.0, 1.0));
    stiffness_ = std::clamp(stiffness_, scale_.small / 10, scale_.large);
}

}  // namespace rosterfront
