#pragma once

#include <QSet>

#include "files/tables/table.h"

namespace rosterfront {

// A code may look like a date: a spreadsheet even makes one of "7-3" as it is typed.

/// Whether three or more of its dates follow each other day by day.
bool headsDays(const TableRow& row);

/// The dates that are strewn about under a row of days, as only codes are.
QSet<QString> datesUsedAsCodes(const Table& table);

}  // namespace rosterfront
