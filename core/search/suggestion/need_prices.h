#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "model/cover.h"

namespace rosterfront {

/// The penalty of one need, with its corners rounded off. The true cost of one more person jumps where demand
/// is met, and at each of the need's shortages. Here it climbs there at a given stiffness, and passes the
/// *anchor* where demand is met.
struct RoundedNeed {
    const Need* need = nullptr;
    double lowest = 0;
    double highest = 0;
    double anchor = 0;
    /// Supply less demand, in people.
    double excess = 0;

    double clamped(double price) const { return std::min(std::max(price, lowest), highest); }
    double price(double stiffness) const { return priceAt(anchor + stiffness * excess, stiffness); }
    double truePenalty() const { return need->penaltyAt(excess); }
    /// The area under the price while the supply rises by `amount`.
    double costOfMore(double amount, double stiffness) const {
        const auto area = [&](double pull) {
            const double price = priceAt(pull, stiffness);
            return price * (2 * pull - price) - 2 * stiffness * rebateAt(*need, price);
        };
        const double from = anchor + stiffness * excess;
        return (area(from + stiffness * amount) - area(from)) / (2 * stiffness);
    }

    /// How far price × excess can lie above the penalty: its convex conjugate.
    static double rebateAt(const Need& need, double price) {
        double rebate = 0;
        Shortage before{0, need.missingWeight};
        for (const Shortage& shortage : need.shortages) {
            if (price >= -before.weight) break;
            rebate += (shortage.missing - before.missing) * (-before.weight - price);
            before = shortage;
        }
        return rebate;
    }

private:
    double priceAt(double pull, double stiffness) const {
        double price = std::min(pull, highest);
        double floor = -need->missingWeight;
        if (price >= floor) return price;
        for (const Shortage& shortage : need->shortages) {
            price = std::min(floor, pull + stiffness * shortage.missing);
            floor = -shortage.weight;
            if (price >= floor) return price;
        }
        return floor;
    }
};

/// One for each of the problem's needs. `anchors` is by need; empty means zero.
inline std::vector<RoundedNeed> roundedNeeds(const Problem& problem, const Roster& roster,
                                             std::span<const double> anchors) {
    const Cover cover(problem, roster);
    std::vector<RoundedNeed> needs;
    for (const Need& details : problem.needs()) {
        const int need = static_cast<int>(needs.size());
        needs.push_back({&details, -details.dearestWeight(), details.surplusWeight,
                         anchors.empty() ? 0 : anchors[need], cover.excess(need)});
    }
    return needs;
}

}  // namespace rosterfront
