#pragma once

#include <span>
#include <vector>

#include "search/rows/row_spaces.h"
#include "search/suggestion/need_prices.h"
#include "search/suggestion/part.h"
#include "search/suggestion/weight_scale.h"

namespace rosterfront {

/// The linear program of least penalty in which each person may work a blend of rows.
///
/// It is solved by an augmented Lagrangian: each need has a price that rises with its supply, each person in
/// turn shifts weight from their dearest row to their cheapest, and the prices' anchors follow. A sweep is
/// linear in the people, and new rows come from the planner against the same prices.
class Relaxation {
public:
    /// Starts from the roster's rows, and keeps what lies outside the part. `anchors` is by need; empty means
    /// zero.
    Relaxation(const RowSpaces& spaces, const WeightScale& scale, const Roster& roster,
               std::span<const double> anchors, Part part);

    /// From now on the needs of the days ahead count for nothing.
    void leaveOutDaysAhead();

    const Part& part() const { return part_; }
    /// By need: the cost of one more unit of supply.
    const std::vector<double>& prices() const { return prices_; }

    /// Asks the planner for a cheaper row for one of the part's people.
    RowPlan price(PersonIndex person, const PlanningEffort& effort, RowPlanner& planner,
                  std::vector<float>& tolls, Random& random);
    /// Adds a row unless the person has it, or it is not theirs to work. The part must be all days.
    void addRow(PersonIndex person, std::span<const Shift> row);
    /// Moves weights and prices towards the best for the rows known.
    void settle(RowPlanner& planner);

    /// Each cell gets cheaper by this much times its present weight, which draws the blends towards single
    /// rows.
    void setPull(double pull) { pull_ = pull; }
    /// From now on the cell holds that choice. Some of the person's weight must agree already.
    void decide(const Duty& cell);
    /// By day of the part, and choice.
    std::vector<double> weightsOfCells(PersonIndex person) const;
    Roster heaviestRows() const;

    /// The Lagrangian at the present blend: near the optimum once nothing moves.
    double value() const;
    /// How far the blend and the prices are from agreeing, in penalty.
    double unrest() const;
    /// About how many cells were not yet whole when their people were last priced.
    double blendedCells() const;

private:
    struct Supply {
        int need;
        float amount;
    };
    /// A row's days in the part.
    struct Column {
        std::vector<Shift> cells;
        std::vector<Supply> supplies;
        /// Of the whole row.
        double softWeight = 0;
        /// What the pull takes off.
        double reward = 0;
        double weight = 0;
        /// Sweeps since it last had weight.
        int idle = 0;
    };
    struct Blend {
        std::vector<Column> columns;
        /// Of the person's row in `rows_`.
        RowTrail trail;
        /// The cells that decisions have ruled out.
        std::vector<int> barred;
        double blendedCells = 0;
    };

    /// For the person's row in `rows_`. Null if they have it already.
    Column* addColumn(PersonIndex person);
    void takeRow(PersonIndex person, std::span<const Shift> cells);
    double rewardOf(const Column& column, std::span<const double> weights) const;
    double costOf(const Column& column) const;
    void shiftWeight(Column& column, double weight);
    double bendBetween(const Column& one, const Column& other);
    Work rebalance(PersonIndex person);
    Work sweep();

    const RowSpaces* spaces_;
    Part part_;
    /// Within the part, whichever column was last worked on.
    Roster rows_;
    /// By person.
    std::vector<Blend> blends_;
    double softWeightOfOthers_ = 0;
    std::vector<RoundedNeed> needs_;
    /// Those that the part supplies.
    std::vector<int> openNeeds_;
    std::vector<double> prices_;
    double stiffness_ = 1;
    double pull_ = 0;
    /// By need, and all zero between uses.
    std::vector<float> differences_;
    RowPrices rowPrices_;
    std::vector<Shift> row_;
};

}  // namespace rosterfront
