#pragma once

#include "files/tables/table.h"

namespace rosterfront {

/// With one header, a row for each date and a column for each shift, though the dates may have run across, or
/// each row may have had one date and one shift. Throws InputError.
Table withDatesDownAndShiftsAcross(Table table, QStringList& notices);

}  // namespace rosterfront
