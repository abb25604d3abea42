#pragma once

#include <vector>

#include "model/calendar.h"
#include "workplace/workplace.h"

namespace rosterfront {

/// What a cell of the period can hold, by `Shift`. The same period has the same first ones, whatever lies
/// around it.
std::vector<Assignment> choicesOf(const Workplace& workplace, const Period& period,
                                  const std::vector<const StoredRoster*>& around);

/// For all but the day off.
std::vector<ShiftKind> kindsOf(const Workplace& workplace, const std::vector<Assignment>& choices);

}  // namespace rosterfront
