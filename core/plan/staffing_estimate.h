#pragma once

#include <vector>

#include "plan/period_frame.h"

namespace rosterfront {

/// By planned day: the day off, and the choices of which every duty is asked for.
std::vector<ShiftSet::Members> choicesInDemand(const PeriodFrame& frame);

/// See `PeriodFrame::expected`.
std::vector<Need> expectedStaffing(const PeriodFrame& frame);

}  // namespace rosterfront
