#pragma once

#include "workplace/workplace.h"

namespace rosterfront {

bool worksShift(const Availability& availability, const ShiftType& shift);
/// Whether a shift that starts on the date reaches into the time off.
bool reachesInto(const TimeOff& off, const ShiftTimes& times, QDate date);
bool isOffAllDay(const Availability& availability, QDate date);

/// The weekdays on which the contract's hours fall due, by the terms that hold on the date.
Weekdays usualDaysOf(const Workplace& workplace, const Person& person, QDate date);

}  // namespace rosterfront
