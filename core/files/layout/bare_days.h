#pragma once

#include "files/layout/date_runs.h"

namespace rosterfront {

/// In "1 Mar, 2, 3", gives the numbers the month of the date that they follow or lead up to. A few such
/// numbers stay as they are, since they may head totals.
void completeBareDays(DayRun& cells);

}  // namespace rosterfront
