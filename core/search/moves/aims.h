#pragma once

#include "search/archive.h"
#include "search/moves/working_roster.h"

namespace rosterfront {

/// What a local search makes small.
class Aim {
public:
    virtual ~Aim() = default;
    virtual double cost(const Standing& standing) const = 0;
    /// The prices that rows are planned against. They only propose; `cost` decides.
    virtual Standing slope(const Standing& standing) const = 0;
};

/// The part of a standing for the fairness that the goals chose, and that for the other.
double Standing::*chosenVariance(const Problem& problem);
double Standing::*otherVariance(const Problem& problem);

/// How much one shift, give or take, changes each part of the standing.
Standing grainOfStanding(const Problem& problem);

/// The penalty, with the suggested roster's tie-breaks far below it.
class LeastPenalty final : public Aim {
public:
    /// `tieBreakPrice` is what the first tie-break is worth to the planner, which cannot see tiny prices.
    LeastPenalty(const Problem& problem, double tieBreakPrice);

    double cost(const Standing& standing) const override { return weights_.dot(standing); }
    Standing slope(const Standing& /*standing*/) const override { return prices_; }

    /// The cost of one shift's worth of the other fairness.
    static constexpr double minorTieBreak = 1e-7;

private:
    Standing weights_;
    Standing prices_;
};

/// One of MOEA/D's subproblems: the weighted squared distance from a point a little beyond the ideal, with
/// each objective scaled to the front's extent. Unlike Tchebycheff's maximum it has a slope along every
/// objective, which is what the planner needs; unlike a weighted sum it tells the points of a flat front
/// apart.
class TradeOff final : public Aim {
public:
    TradeOff(const Problem& problem, const Standing& grain, const Objectives& weights,
             const Archive& archive);

    /// From now on the distance leaves out coverage, and the cost puts that before the rest.
    void putCoverFirst();

    double distance(const Objectives& point) const;
    /// Scales costs so that one shift is worth about 1 here, and adds the tie-breaks far below that.
    void calibrateAt(const Standing& standing);

    double cost(const Standing& standing) const override;
    Standing slope(const Standing& standing) const override;

    /// The cost of one shift's worth of the other fairness.
    static constexpr double minorTieBreak = 1e-4;

private:
    Objectives objectivesAt(const Standing& standing) const;
    double beyondIdeal(const Objectives& point, int axis) const;

    const Problem& problem_;
    Standing grain_;
    double Standing::*variance_;
    Objectives weights_;
    Objectives ideal_{};
    Objectives range_{};
    /// Beyond these two, the distance rises steeply.
    double coverageFloor_;
    double fairnessCeiling_ = unaffordable;
    bool putsCoverFirst_ = false;
    double scale_ = 1;
    Standing tieBreaks_;
};

}  // namespace rosterfront
