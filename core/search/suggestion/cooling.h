#pragma once

#include "search/suggestion/price_annealing.h"
#include "search/suggestion/weight_scale.h"

namespace rosterfront {

/// The climates of one annealing. The stiffness at which a roster freezes differs a hundredfold between
/// workplaces, so it is steered: up while there is more unrest than planned, and down while there is less.
class Cooling {
public:
    /// From a liquid roster to a frozen one.
    static Cooling from(const WeightScale& scale, int rounds);
    /// For a roster that is nearly right.
    static Cooling quench(const WeightScale& scale);

    /// `hurry` runs from 0 to 1, at which the roster has to be frozen whatever the rounds.
    Climate climate(double hurry) const;
    void endRound(double unrest, double hurry);
    bool isOver() const { return progress_ >= 1; }
    /// Until then the anchors say what a shift is worth. Later they only hold the roster still.
    bool isLiquid() const { return progress_ < 0.75; }

private:
    Cooling(const WeightScale& scale, int rounds, double firstUnrest, double stiffness)
        : scale_(scale), rounds_(rounds), firstUnrest_(firstUnrest), stiffness_(stiffness) {}

    WeightScale scale_;
    int rounds_;
    double firstUnrest_;
    double stiffness_;
    int roundsDone_ = 0;
    double progress_ = 0;
};

}  // namespace rosterfront
