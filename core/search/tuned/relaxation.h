#pragma once

#include <span>
#include <vector>

#include "search/rows/row_spaces.h"

namespace rosterfront {

/// The part of a roster that is free to change.
struct Scope {
    std::vector<PersonIndex> people;
    DayRange days;
};

/// The linear program of least penalty in which each person may work a blend of rows.
///
/// It is solved by an augmented Lagrangian: each need has a price that rises with its supply, each person in
/// turn shifts weight from their dearest row to their cheapest, and the prices' anchors follow. A sweep is
/// linear in the people, and new rows come from the planner against the same prices.
class Relaxation {
public:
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
    struct Member {
        PersonIndex person;
        std::vector<Column> columns;
        /// By day of the scope: the choice that has been decided.
        std::vector<std::optional<Shift>> decided;
        bool settled = false;
    };

    /// Starts from the roster's rows. `prices` is by need; empty means zero.
    Relaxation(const RowSpaces& spaces, const Roster& roster, const Scope& scope,
               std::span<const double> prices);

    DayRange days() const { return days_; }
    const std::vector<Member>& members() const { return members_; }
    /// By need: the cost of one more unit of supply.
    const std::vector<double>& prices() const { return prices_; }

    /// Asks the planner for a cheaper row for one member. Returns how much cheaper than any they had.
    double price(int member, RowPlanner& planner, PlanningEffort effort, std::vector<float>& tolls,
                 Random& random);
    /// Adds a row unless the member has it, or it is not theirs to work.
    void addRow(int member, std::span<const Shift> row);
    Work sweep();

    /// The Lagrangian at the present blend: near the optimum once nothing moves.
    double value() const;
    /// How far the blend and the prices are from agreeing, in penalty.
    double unrest() const;

    /// The member must have a row with weight that agrees.
    void decide(int member, Day day, Shift shift);
    void settle(int member, int column);

private:
    double costOf(const Column& column) const;
    void shiftWeight(Column& column, double weight);
    void refreshPrice(int need);
    void rebalance(Member& member);
    template <class Predicate>
    void dropColumns(Member& member, Predicate predicate);

    const RowSpaces* spaces_;
    DayRange days_;
    std::vector<Member> members_;
    double fixedSoftWeight_ = 0;
    /// By need. Excess is supply less demand.
    std::vector<double> excess_;
    std::vector<double> anchors_;
    std::vector<double> prices_;
    std::vector<double> lowestPrice_;
    std::vector<double> highestPrice_;
    std::vector<int> freeNeeds_;
    double stiffness_ = 1;
    RowPrices rowPrices_;
    std::vector<Shift> row_;
    std::vector<double> costs_;
};

/// Sets the prices of one person's cells on some days from prices by need.
void priceCells(const Problem& problem, PersonIndex person, DayRange days, std::span<const double> needPrices,
                RowPrices& prices);

}  // namespace rosterfront
