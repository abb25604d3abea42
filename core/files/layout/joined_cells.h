#pragma once

#include "files/tables/table.h"

namespace rosterfront {

/// Parts a day from what else its cell says, so that the readers find both: "Mon AM", "1 March (holiday)", or
/// a wall calendar's number with the names under it. A row of such cells becomes two with the same line.
void partDaysFromRest(std::span<Table> tables);

}  // namespace rosterfront
