#pragma once

#include <span>
#include <vector>

#include "search/rows/row_spaces.h"
#include "search/suggestion/need_prices.h"
#include "search/suggestion/part.h"

namespace rosterfront {

/// How the prices behave in one round.
struct Climate {
    /// How much a need's price rises with each person on it.
    double stiffness = 1;
    /// How far an anchor follows its price after a round. High values keep the roster moving.
    double restlessness = 0;
};

/// Seeks the least penalty with whole rows. Each person in turn takes their cheapest row against the rounded
/// needs; after each round the anchors rise where there are too many and fall where there are too few.
///
/// The anchors come to hover around the linear relaxation's prices, which say where a shift is worth most.
/// While the stiffness is low, opening one gap to close another costs little, so chains of such moves are
/// found one row at a time. As the climate stiffens and calms, the roster freezes.
class PriceAnnealing {
public:
    PriceAnnealing(const RowSpaces& spaces, const Roster& start);

    /// Forgets all that went before. `anchors` is by need; empty means zero.
    void begin(const Roster& start, std::span<const double> anchors, Part part);
    void setClimate(const Climate& climate);
    /// Replans a stretch of one row. Returns whether that ended a round.
    bool step(RowPlanner& planner, Random& random);

    /// After the last round: the share of the needs with a price that want a person more or less. At 0 the
    /// roster is frozen.
    double unrest() const { return unrest_; }
    std::vector<double> anchors() const;
    /// The best roster passed on the way, and of equals the last. It may be the start.
    const Roster& best() const { return best_; }
    double bestPenalty() const { return bestPenalty_; }

private:
    /// What more supply to a need costs, kept for as long as it holds.
    struct Quote {
        double amount = 0;
        double excess = 0;
        double cost = 0;
    };

    void setPrices(PersonIndex person, DayRange days, Random& random);
    void replan(PersonIndex person, DayRange days, RowPlanner& planner, Random& random);
    void moveThrift(PersonIndex person);
    void supply(PersonIndex person, DayRange days, double sign);
    void moveAnchors();
    void keepIfBest();

    const RowSpaces* spaces_;
    Roster roster_;
    std::vector<RowTrail> trails_;
    std::vector<float> tolls_;
    /// Laid out like the tolls: what a unit of a capped counter is worth on the days outside a stretch.
    /// Without it no stretch would give up a weekend for a busier month.
    std::vector<float> thrift_;
    std::vector<RoundedNeed> needs_;
    std::vector<Quote> quotes_;
    /// By need: the recent mean of its excess, cut off at one person.
    std::vector<double> leanings_;
    double penalty_ = 0;
    double unrest_ = 1;

    Part part_;
    Climate climate_;
    int step_ = 0;

    Roster best_;
    double bestPenalty_ = 0;
    /// Whose rows in `best_` are behind.
    std::vector<PersonIndex> changed_;
    std::vector<bool> hasChanged_;

    RowPrices prices_;
    std::vector<Shift> row_;
};

}  // namespace rosterfront
