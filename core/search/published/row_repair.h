#pragma once

#include <map>

#include "search/rows/row_space.h"

namespace rosterfront {

/// The paper's repair for one person, which scores the row on its way. It goes along the row, and a choice
/// that would break a hard rule becomes a day off, or else the first shift that breaks none. For the limit
/// on days in a row, that is the paper's sliding window.
class RowRepair {
public:
    /// The space must have rows.
    explicit RowRepair(const RowSpace& space);

    /// The score leaves out the rules on totals.
    RowScore operator()(std::span<Shift> row) const;

private:
    /// Sums that share one number, 21 bits each.
    using Tally = std::uint64_t;
    struct Step {
        /// The first step of the next day's node.
        std::int32_t next;
        std::int32_t softWeight;
        /// Nights, weekends and changes of rhythm.
        Tally tally;
    };
    struct Cell {
        std::int32_t softWeight;
        std::int32_t minutes;
    };

    int choices_;
    std::vector<Day> holidays_;
    /// For each layer, node and choice: what is taken, and what that leads to.
    std::vector<Shift> taken_;
    std::vector<Step> steps_;
    std::vector<int> firstStepOfDay_;
    /// By day and choice.
    std::vector<Cell> cells_;
};

}  // namespace rosterfront
