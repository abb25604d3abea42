#pragma once

#include "files/tables/table.h"

namespace rosterfront {

/// The month and year that a title names. Of several, the first. 0 for what it does not name.
struct TitleDate {
    int year = 0;
    int month = 0;
    bool namesSeveralMonths = false;
};

/// From the rows above, the nearest first, and then from the sheet's name. The day on which the sheet was
/// written or printed does not count.
TitleDate titleAbove(const Table& table, const TableRow& row, const TableRow* first = nullptr);

}  // namespace rosterfront
