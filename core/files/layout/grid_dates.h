#pragma once

#include "files/layout/dated_grid.h"
#include "files/layout/roster_sheet.h"

namespace rosterfront {

/// What each day of the grid's blocks stands for: one date, or a range such as a week. Null for one that
/// cannot be, such as a form's 30 February. `isUsed` tells the days with duties. Throws InputError.
std::vector<DateRange> datesOf(const DatedGrid& grid, const SheetRequest& request,
                               const std::vector<bool>& isUsed, bool isFirstSheet);

/// For a sheet without dates. It is on one of the `weekdays` (see `weekdaysOf`), or with 0 the first of a
/// month.
QDate askForFirstDay(const Table& table, const TableRow& row, const DateContext& context, unsigned weekdays);

/// For a grid whose days spell no dates: counted from the owner's `start`, a title or each week's own date.
std::vector<QDate> countedDates(const DatedGrid& grid, const DateContext& context, QDate start);

}  // namespace rosterfront
