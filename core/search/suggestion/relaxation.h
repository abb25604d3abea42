#pragma once

#include <span>
#include <vector>

#include "search/rows/row_spaces.h"
#include "search/suggestion/need_prices.h"

namespace rosterfront {

/// The linear program of least penalty in which each person may work a blend of rows.
///
/// It is solved by an augmented Lagrangian: each need has a price that rises with its supply, each person in
/// turn shifts weight from their dearest row to their cheapest, and the prices' anchors follow. A sweep is
/// linear in the people, and new rows come from the planner against the same prices.
class Relaxation {
public:
    /// Starts from the roster's rows. `anchors` is by need; empty means zero.
    Relaxation(const RowSpaces& spaces, const Roster& roster, std::span<const double> anchors);

    /// By need: the cost of one more unit of supply.
    const std::vector<double>& prices() const { return prices_; }

    /// Asks the planner for a cheaper row for one person.
    void price(PersonIndex person, RowPlanner& planner, std::vector<float>& tolls, Random& random);
    /// Adds a row unless the person has it, or it is not theirs to work.
    void addRow(PersonIndex person, std::span<const Shift> row);
    /// Moves weights and prices towards the best for the rows known.
    void settle(RowPlanner& planner);

    /// From now on the cell holds that choice, or never does. Some of the person's weight must agree already.
    void decide(const Duty& cell, bool holds);
    /// By day and choice.
    std::vector<double> weightsOfCells(PersonIndex person) const;
    Roster heaviestRows() const;

    /// The Lagrangian at the present blend: near the optimum once nothing moves.
    double value() const;
    /// The same if everyone took their cheapest known row: a bound, unless the planner has missed one.
    double floor() const;
    /// How far the blend and the prices are from agreeing, in penalty.
    double unrest() const;
    bool isSolved() const { return unrest() < 0.3; }

private:
    struct Supply {
        int need;
        float amount;
    };
    struct Column {
        std::vector<Shift> row;
        std::vector<Supply> supplies;
        double softWeight = 0;
        double weight = 0;
        /// Sweeps since it last had weight.
        int idle = 0;
    };

    double costOf(const Column& column) const;
    void shiftWeight(Column& column, double weight);
    double bendBetween(const Column& one, const Column& other);
    void rebalance(PersonIndex person);
    Work sweep();

    const RowSpaces* spaces_;
    /// By person.
    std::vector<std::vector<Column>> blends_;
    /// By person: the cells that decisions have ruled out.
    std::vector<std::vector<int>> barred_;
    std::vector<RoundedNeed> needs_;
    std::vector<double> prices_;
    double stiffness_ = 1;
    /// By need, and all zero between uses.
    std::vector<float> differences_;
    RowPrices rowPrices_;
    std::vector<Shift> row_;
};

}  // namespace rosterfront
