#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/rows/cost_to_go.h"

namespace rosterfront {

/// Goes forward through a window with every counter exact, keeping for each day the partial rows that
/// `CostToGo` rates best. It is exact whenever it has to drop none that could have won.
class LabelSearch {
public:
    struct Result {
        /// `unaffordable` if no row was found below the cutoff.
        float cost = unaffordable;
        /// The least that a row through a dropped label could cost.
        float leastDropped = unaffordable;
        Work work = 0;
    };

    /// Writes the window's days of `row` only if it finds one.
    Result run(const PricedWindow& window, const CostToGo& toGo, int width, float cutoff,
               std::span<Shift> row);

private:
    struct Label {
        /// The cost so far, with each counter's floor, or its settlement once it has closed.
        float cost;
        float estimate;
        int node;
        int column;
        /// Of the open counters' amounts.
        std::uint64_t hash;
        int parent;
        const Arc* arc;
    };

    void extend(const PricedWindow& window, const CostToGo& toGo, Day day, float cutoff);
    void offer(const Label& label);
    float keepBest(int width);
    void admit(const PricedWindow& window, Day day);

    /// All days' kept labels; today's start at `firstLive_`.
    std::vector<Label> labels_;
    int firstLive_ = 0;
    std::vector<Label> offers_;
    std::vector<int> slots_;
    std::vector<std::pair<float, int>> ranking_;
    /// By live label, then by counter.
    std::vector<int> amounts_;
    std::vector<int> nextAmounts_;
    std::vector<int> closing_;
    Work work_ = 0;
};

}  // namespace rosterfront
