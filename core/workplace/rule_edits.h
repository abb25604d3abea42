#pragma once

#include "workplace/workplace.h"

namespace rosterfront {

// With a date, each leaves the days before it under the rules that they had. A null date is from the start.

void addRule(Workplace& workplace, WorkRule rule, QDate from);
/// Gives the position of the rule as it now is.
int replaceRule(Workplace& workplace, int position, WorkRule rule, QDate from);
void removeRule(Workplace& workplace, int position, QDate from);
/// In place of all that bind everyone. Those for a group or a person stay, and so do those on the team and on
/// second duties.
void replaceCommonRules(Workplace& workplace, const WorkRules& rules, QDate from);

// Each keeps the rule's other parts within what the new one allows.
void setMeasure(WorkRule& rule, Measure measure);
void setBound(WorkRule& rule, Bound bound);

std::vector<ShiftChoice*> shiftChoicesOf(WorkRule& rule);

/// Whether it names the person, as one that it binds or spares or with a number of their own.
bool names(const WorkRule& rule, PersonId person);
/// Has the rules treat one person as they do another.
void copyOwnRules(Workplace& workplace, PersonId from, PersonId to);

/// The rules that named the group name its members instead, so that they mean what they did.
void removeShiftGroup(Workplace& workplace, ShiftGroupId group);
void removeDayGroup(Workplace& workplace, DayGroupId group);

}  // namespace rosterfront
