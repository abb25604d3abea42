#pragma once

#include "plan/workable.h"

namespace rosterfront {

/// Widens the least and the most hours until a whole number of the person's shifts lies between them.
void leaveRoomForShifts(PeriodHours& hours, const Workable& workable);

/// The hours, credits included, that Plan does not go past. Nothing if any overtime is allowed.
std::optional<Minutes> overtimeLimit(const Workplace& workplace, const Person& person,
                                     const PeriodHours& hours, const Workable& workable);

/// The work that brings a balance nearer to zero, and how near to it a roster should come.
struct HoursAim {
    Minutes work{0};
    Minutes slack{0};
};

/// The hours must have a target.
HoursAim aimOf(const PeriodHours& hours, const Workable& workable, std::optional<Minutes> overtimeLimit);

}  // namespace rosterfront
