#pragma once

#include <vector>

#include "plan/period_frame.h"

namespace rosterfront {

// What one person may not work, for each reason. The rules on their row and their shares both go by it.

/// By planned day: the shifts that are not the person's own. A pin comes before them.
std::vector<ShiftSet::Members> otherShiftsOf(const PeriodFrame& frame, const Person& person);
/// By planned day: the shifts that reach into their firm times off, or into those that they only prefer.
std::vector<ShiftSet::Members> shiftsInTimeOff(const PeriodFrame& frame, const Person& person, bool firm);

/// By planned day: the choices with a post for which they lack the skill.
std::vector<ShiftSet::Members> postsNotHeld(const PeriodFrame& frame, const Person& person);
/// By planned day: the pairs of duties that no rule allows them.
std::vector<ShiftSet::Members> secondDutiesBarred(const PeriodFrame& frame, const Person& person);

/// Whether they cannot work on that date for a reason of their own.
bool isAway(const Person& person, QDate date);

/// The known days on which they are absent or not employed, or the workplace is closed.
DayList daysAwayOf(const PeriodFrame& frame, const Person& person);
/// By planned day: the choices that are out of the rotation. Days away and pins come before it.
std::vector<ShiftSet::Members> outOfRotation(const PeriodFrame& frame, const FramedRule& rotation,
                                             const Person& person);

}  // namespace rosterfront
