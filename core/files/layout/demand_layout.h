#pragma once

#include "files/tables/date_cells.h"

namespace rosterfront {

/// Which parts of a table are demand. It points into the table.
struct DemandLayout {
    const TableRow* header = nullptr;
    int dateColumn = 0;
    /// Neither is empty.
    std::vector<int> shiftColumns{};
    std::vector<const TableRow*> days{};
};

/// Adds the titles, totals, weekdays and notes that it skips to `notices`. Throws InputError.
DemandLayout findDemandLayout(const Table& table, QStringList& notices);
/// Throws InputError.
std::map<QDate, const TableRow*> demandRowsByDate(const Table& table, const DemandLayout& layout,
                                                  const DateContext& context = {});

}  // namespace rosterfront
