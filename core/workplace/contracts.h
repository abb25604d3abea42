#pragma once

#include "workplace/person.h"

namespace rosterfront {

/// On average.
inline constexpr double weeksInAMonth = 365.25 / 7 / 12;

/// Gives about the same hours for a week or a month instead. A period is taken to be a month.
void restate(Contract& contract, Contract::Per per);
/// "37.5 h a week".
QString contractHours(Minutes hours, Contract::Per per);
/// "25 days", or "187.5 h".
QString leaveText(double amount, bool inHours);

}  // namespace rosterfront
