#pragma once

#include <vector>

#include "workplace/forecast/staffing.h"

namespace rosterfront {

// Each makes the days' numbers the demand of their dates, in place of the other kind.
void setDemandByShift(Workplace& workplace, const std::vector<StaffedDay>& days);
void setDemandByTheHour(Workplace& workplace, const std::vector<StaffedDay>& days);

}  // namespace rosterfront
