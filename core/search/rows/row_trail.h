#pragma once

#include <span>
#include <vector>

#include "search/rows/row_space.h"

namespace rosterfront {

/// A row's way through its space. With it, replanning some days costs nothing for the others.
class RowTrail {
public:
    /// The row must be in the space.
    void follow(const RowSpace& space, std::span<const Shift> row);
    /// The rows may differ only on those days, and must leave them by the same node.
    void change(const RowSpace& space, DayRange days, std::span<const Shift> before,
                std::span<const Shift> after);

    /// Where the row is as the day begins.
    int nodeAt(Day day) const { return nodes_[day]; }
    /// By counter.
    std::span<const int> totals() const { return totals_; }
    std::int64_t softWeight(const RowSpace& space) const;

private:
    void add(const RowSpace& space, DayRange days, std::span<const Shift> row, int sign);

    std::vector<int> nodes_;
    std::vector<int> totals_;
    /// Without the counters'.
    std::int64_t softWeight_ = 0;
};

}  // namespace rosterfront
