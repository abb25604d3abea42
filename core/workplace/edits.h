#pragma once

#include "workplace/workplace.h"

namespace rosterfront {

/// No shifts and no people yet: the system's time zone, the locale's week, the default rules, the usual kinds
/// of absence, and the period around `date`.
Workplace newWorkplace(const QString& name, QDate date, const Cycle& cycle = {});
/// Annual, sick and unpaid leave.
std::vector<AbsenceKind> usualAbsenceKinds();

/// Each adds an empty period, up to the end or from the start of one of the cycle's, and returns its
/// position.
int addNextPeriod(Workplace& workplace);
int addPreviousPeriod(Workplace& workplace);
/// Unless a period holds the date: adds the cycle's, or as much of that as is free.
void addPeriodAround(Workplace& workplace, QDate date);
/// Cuts anew the periods at the end that hold nothing yet.
void setCycle(Workplace& workplace, const Cycle& cycle);
/// An empty calendar month.
Period monthAround(QDate date);

PersonId freshPersonId(const Workplace& workplace);
ShiftId freshShiftId(const Workplace& workplace);
SkillId freshSkillId(const Workplace& workplace);
AbsenceKindId freshAbsenceKindId(const Workplace& workplace);
ShiftGroupId freshShiftGroupId(const Workplace& workplace);
DayGroupId freshDayGroupId(const Workplace& workplace);
/// "#rrggbb" for the shift at this position, from a set that colour-blind people can tell apart.
QString usualShiftColour(int position);

/// The band with those hours, which is added in its place if there is none.
ShiftId bandFor(Workplace& workplace, QTime start, QTime end);

/// Each removes every reference too, those in rosters and fronts included.
void removePerson(Workplace& workplace, PersonId person);
/// Or a band.
void removeShift(Workplace& workplace, ShiftId shift);
void removeSkill(Workplace& workplace, SkillId skill);
/// Its days become unavailable days, so that nobody is planned on them by surprise.
void removeAbsenceKind(Workplace& workplace, AbsenceKindId kind);

/// Drops from all rosters and fronts the people and shifts that no longer exist, and gives each row its
/// period's length.
void tidyRosters(Workplace& workplace);
void tidyRosters(const Workplace& workplace, Period& period);

/// Keeps the first `count` people, and adds "Staff 7", "Staff 8" and so on to reach it.
void setEqualPeople(Workplace& workplace, int count);

}  // namespace rosterfront
