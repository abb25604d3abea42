#pragma once

#include "files/layout/roster_sheet.h"

namespace rosterfront {

/// A row under dates, or a column beside them.
struct GridLine {
    struct Cell {
        /// Null for an impossible date that nobody asked for.
        QDate date;
        CellPlace place;
    };

    QString label;
    CellPlace place;
    /// The filled ones.
    std::vector<Cell> cells{};
    /// A filled cell past the end of the header.
    std::optional<CellPlace> stray{};
};

struct DatedGrid {
    CellPlace header{};
    std::set<QDate> dates{};
    /// Of all blocks, where months or weeks are stacked.
    std::vector<GridLine> lines{};
};

/// Nothing if the table has no dates across or down. Throws InputError.
std::optional<DatedGrid> findDatedGrid(const Table& table, const SheetRequest& request);

}  // namespace rosterfront
