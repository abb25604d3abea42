#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "model/cover.h"
#include "search/rows/priced_window.h"

namespace rosterfront {

/// The penalty of one need, with its corner rounded off. The true cost of one more person jumps from minus
/// the missing weight to the surplus weight where demand is met. Here it climbs between the two at a given
/// stiffness, and passes the *anchor* where demand is met.
struct RoundedNeed {
    double lowest = 0;
    double highest = 0;
    double anchor = 0;
    /// Supply less demand, in people.
    double excess = 0;

    double clamped(double price) const { return std::min(std::max(price, lowest), highest); }
    double price(double stiffness) const { return clamped(anchor + stiffness * excess); }
    double truePenalty() const { return excess * (excess < 0 ? lowest : highest); }

    /// The area under the price while the supply rises by `amount`.
    double costOfMore(double amount, double stiffness) const {
        const auto area = [&](double price) { return clamped(price) * (2 * price - clamped(price)); };
        const double from = anchor + stiffness * excess;
        return (area(from + stiffness * amount) - area(from)) / (2 * stiffness);
    }
};

/// One for each of the problem's needs. `anchors` is by need; empty means zero.
inline std::vector<RoundedNeed> roundedNeeds(const Problem& problem, const Roster& roster,
                                             std::span<const double> anchors) {
    const Cover cover(problem, roster);
    std::vector<RoundedNeed> needs;
    for (const Need& details : problem.needs()) {
        const int need = static_cast<int>(needs.size());
        needs.push_back({-details.missingWeight, details.surplusWeight, anchors.empty() ? 0 : anchors[need],
                         inPeople(cover.supply(need) - problem.demand(need))});
    }
    return needs;
}

/// Prices one person's cells on some days. `costOf(need, amount)` is what that much more supply costs.
template <class Cost>
void priceCells(const Problem& problem, PersonIndex person, DayRange days, RowPrices& prices, Cost costOf) {
    const int choices = problem.calendar().choices().size();
    prices.cells.resize(static_cast<std::size_t>(problem.days().size()) * choices);
    for (Day day : days) {
        for (Shift shift : problem.calendar().choices()) {
            double price = 0;
            problem.forEachSupply(person, day, shift, [&](int need, Staffing amount) {
                price += costOf(need, inPeople(amount));
            });
            prices.cells[day * choices + shift] = static_cast<float>(price);
        }
    }
}

}  // namespace rosterfront
