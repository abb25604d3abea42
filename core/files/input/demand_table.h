#pragma once

#include "files/input/open_input.h"
#include "files/tables/table.h"

namespace rosterfront {

/// Shifts, demand and the paper's rules; no people. Throws InputError.
Workplace readDemandTable(const Table& given, PeriodSplit split, QStringList& notices);

}  // namespace rosterfront
