#pragma once

#include "files/layout/dated_grid.h"

namespace rosterfront {

/// Where a block's cells only have ticks, a second label or a heading under the dates says for which shift.
/// The grid must outlive it.
class TickLabels {
public:
    /// `names` is the position of the people's labels.
    TickLabels(const DatedGrid& grid, const GridBlock& block, int names, const Likeness& likeness);

    /// The cell that names the shift of a tick under the block's days.
    std::optional<CellPlace> labelOf(const CellPlace& tick) const;

private:
    const DatedGrid& grid_;
    const GridBlock& block_;
    int names_;
    /// The position of the shifts' labels, or -1.
    int shifts_ = -1;
    /// The line that has each line's shift.
    QHash<int, int> labelledLines_;
};

}  // namespace rosterfront
