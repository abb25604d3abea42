#pragma once

#include "files/layout/roster_sheet.h"

namespace rosterfront {

/// Reads a table with one duty, absence or wish a row: a name, a date or a range of dates, and what it is.
/// False if it has no such header. Throws InputError.
bool readDutyList(const Table& table, const SheetRequest& request, RosterSheet& sheet);

}  // namespace rosterfront
