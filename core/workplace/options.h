#pragma once

#include "workplace/workplace.h"

namespace rosterfront {

// The single things that a choice can list, in the order in which they are offered.
std::vector<PeopleChoice> optionsFor(const Workplace& workplace, const PeopleChoice& choice);
std::vector<ShiftChoice> optionsFor(const Workplace& workplace, const ShiftChoice& choice);
/// With the dates that `choice` has.
std::vector<DayChoice> optionsFor(const Workplace& workplace, const DayChoice& choice);

// What either lists.
PeopleChoice joined(PeopleChoice choice, PeopleChoice more);
ShiftChoice joined(ShiftChoice choice, ShiftChoice more);
DayChoice joined(DayChoice choice, DayChoice more);

// Adds a set with what the choice lists, and gives a choice of that set.
PeopleChoice keepAsSet(Workplace& workplace, PeopleChoice choice, const QString& name);
ShiftChoice keepAsSet(Workplace& workplace, ShiftChoice choice, const QString& name);
DayChoice keepAsSet(Workplace& workplace, DayChoice choice, const QString& name);

}  // namespace rosterfront
