#pragma once

#include <array>

#include "search/suggestion/relaxation.h"

namespace rosterfront {

/// From the relaxation of a part to single rows. It solves the relaxation, then draws the blends together
/// with a rising pull, which unlike a decision can be undone by the prices. Only what stays blended is
/// decided.
class Dive {
public:
    /// How a dive ended.
    enum class Outcome {
        /// Even blends of rows cannot beat the roster.
        NoRoom,
        /// They could, but the rows that it was coming to are worse.
        DeadEnd,
        Rows,
    };

    struct Style {
        /// From 0, for the last few points, to 1.
        double haste = 0;
        /// Of the planner's beam.
        int width = 12;
    };

    /// `penalty` is the one to beat.
    Dive(Relaxation relaxation, const WeightScale& scale, double penalty, Style style, Random random);

    /// Prices one person. `hurry` runs from 0 to 1, by which it has to end. Returns the outcome at the end.
    std::optional<Outcome> step(double hurry, RowPlanner& planner, std::vector<float>& tolls);

    const Relaxation& relaxation() const { return relaxation_; }
    /// As they were before the pull. The prices are empty until then.
    double rootValue() const { return rootValue_; }
    const std::vector<double>& rootPrices() const { return rootPrices_; }

private:
    std::optional<Outcome> endSolvingCycle(double hurry);
    std::optional<Outcome> endPullingCycle(double hurry);
    bool decideCells();

    Relaxation relaxation_;
    WeightScale scale_;
    double penalty_;
    Style style_;
    Random random_;
    /// Beyond it, cells are decided. No one value suits every problem, so it is drawn.
    double strongestPull_;
    double pull_ = 0;
    std::size_t next_ = 0;
    int cycles_ = 0;
    /// The latest first: the values while solving, and then the blended cells.
    std::array<double, 4> recent_{};
    double rootValue_ = 0;
    std::vector<double> rootPrices_;
};

}  // namespace rosterfront
