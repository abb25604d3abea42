#pragma once

#include <stop_token>

#include "workplace/workplace.h"

namespace rosterfront {

/// The first days of the periods whose rosters break a hard rule. Its time is linear in the periods.
std::set<QDate> periodsBreakingHardRules(const Workplace& workplace, const std::stop_token& stop = {});

}  // namespace rosterfront
