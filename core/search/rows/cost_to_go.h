#pragma once

#include <span>
#include <vector>

#include "search/rows/least_costs.h"
#include "search/rows/priced_window.h"

namespace rosterfront {

/// For each day, node and total of the main counter: the least that the rest of the window can cost, with the
/// other counters relaxed. One backward pass fills it, many totals to an instruction.
class CostToGo {
public:
    /// For `drift`, see PlanningEffort.
    Work fill(const PricedWindow& window, std::span<const Shift> row, double drift);

    /// `total` sums the arcs' columns from the start of the window.
    float at(Day day, int node, int total) const {
        const Band& band = bands_[day - firstDay_];
        const int column = total - band.firstStored;
        return column < band.stride
                   ? values_[band.offset + static_cast<std::size_t>(node) * band.stride + column]
                   : unaffordable;
    }

    /// Writes the cheapest path into the window's days of `row`. There must be one.
    void follow(const PricedWindow& window, std::span<Shift> row) const;

    /// The totals worth keeping for one day. What is stored reaches past them, so that no read needs a test.
    struct Band {
        int first = 0;
        int width = 1;
        int firstStored = 0;
        int stride = 1;
        /// Of the first node. The junctions lie before it.
        std::size_t offset = 0;
    };

private:
    bool layOut(const PricedWindow& window, std::span<const Shift> row, double drift);
    void settleMainCounter(const PricedWindow& window, std::span<const Shift> row, double drift);
    Work fillDay(const PricedWindow& window, Day day);
    Work fillDayWithoutCounter(const PricedWindow& window, Day day);

    Day firstDay_;
    std::vector<Band> bands_;
    std::vector<float> values_;
    /// By units.
    std::vector<float> atEnd_;
    std::vector<DayOfPass::Choice> choices_;
    LeastCosts leastCosts_;
};

}  // namespace rosterfront
